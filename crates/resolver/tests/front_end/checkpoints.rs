//! Checks where the checkpoints go, and how many steps they charge.

use wren_resolver::Checkpoints;

use crate::trees::outline;

#[test]
fn a_tall_expression_has_a_checkpoint_every_32_levels() {
    for step in [" + 1", " && 1", ".a", "[1]", " ? 1 : 1"] {
        let checkpoints = |height: usize| count('‹', &format!("1{}", step.repeat(height - 1)));
        assert_eq!([31, 32, 62, 64].map(checkpoints), [0, 1, 1, 2], "{step}");
    }
}

#[test]
fn an_expression_is_as_tall_as_its_tallest_part_and_not_its_neighbour() {
    let tall = format!("1{}", ".a".repeat(29));
    assert_eq!(count('‹', &format!("[{tall}, 1.a.a, {tall}]\n1.a.a")), 0);
    assert_eq!(count('‹', &format!("[1, {tall}, 1].a")), 1);
    assert_eq!(count('‹', &format!("Fn.new {{\n{tall}\n1\n}}")), 1);
}

#[test]
fn nested_statements_have_a_checkpoint_every_32_levels() {
    let checkpoints = |depth: usize| count('«', &format!("{}1", "if (1) ".repeat(depth)));
    assert_eq!([31, 32, 63, 64].map(checkpoints), [0, 1, 1, 2]);
}

#[test]
fn a_body_is_charged_a_step_for_each_256_nodes_that_it_repeats() {
    // Each program, with how many nodes count apart from the elements that replace its `@`.
    let programs = [
        ("while (1) [@]", 3),
        ("while ([@]) 1", 3),
        ("for (a in [1, 2, 3]) [@]", 2),
        ("Fn.new(1, 2) { [@] }", 1),
        ("class A {\na { 1 }\nconstruct new() {\nb([@])\n}\n}", 3),
    ];
    for (program, others) in programs {
        for mode in [Checkpoints::InTallExpressions, Checkpoints::Everywhere] {
            let charges = |nodes: usize| {
                let tree = outline(&program.replace('@', &"1,".repeat(nodes - others)), mode);
                let charges = tree.split("charge ").skip(1);
                charges.map(|rest| &rest[..1]).collect::<String>()
            };
            let charges = [255, 256, 511, 512].map(charges);
            assert_eq!(charges, ["", "1", "1", "2"], "{program}");
        }
    }
}

/// How many checkpoints in the outline of `program` start with `bracket`.
fn count(bracket: char, program: &str) -> usize {
    let tree = outline(program, Checkpoints::InTallExpressions);
    tree.matches(bracket).count()
}
