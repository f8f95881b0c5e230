//! Checks that each profile makes the programs that it promises.

use std::collections::BTreeSet;

use wren_evaluator::{Stress, Vm};
use wren_host::Capture;

use super::grammar::{Piece, RULES};
use super::*;
use crate::fuzz::construct::{Construct, constructs};

fn campaign(profile: Profile) -> Campaign {
    Campaign {
        profiles: vec![profile],
        ..Campaign::default()
    }
}

fn programs(campaign: &Campaign, count: u64) -> Vec<Generated> {
    let series = Series::new(campaign).unwrap();
    (1..=count).map(|it| series.program(it).unwrap()).collect()
}

fn drafts(profile: Profile, count: u64) -> Vec<Program> {
    let campaign = campaign(profile);
    let series = Series::new(&campaign).unwrap();
    let draft = |number| series.draft(profile, &mut Dice::for_program(0, number));
    let drafts = (0..count).map(|number| draft(number).unwrap());
    drafts.map(Program::from_source).collect()
}

fn text(generated: &Generated) -> String {
    String::from_utf8_lossy(generated.program.text()).into_owned()
}

#[test]
fn a_seed_stands_for_the_same_program_everywhere() {
    let first = programs(&Campaign::default(), 2);
    insta::assert_snapshot!(text(&first[0]));
    assert_ne!(text(&first[1]), text(&first[0]));
    let other_seed = Campaign {
        seed: 2,
        ..Campaign::default()
    };
    assert_ne!(text(&programs(&other_seed, 1)[0]), text(&first[0]));
}

#[test]
fn a_program_does_not_depend_on_the_other_profiles() {
    let mixed = Campaign {
        profiles: vec![Profile::General, Profile::Fibers],
        ..Campaign::default()
    };
    let alone = programs(&campaign(Profile::Fibers), 2);
    assert_eq!(text(&programs(&mixed, 2)[1]), text(&alone[1]));
    assert_eq!(
        Series::new(&mixed).unwrap().origin(2),
        "program 2 of wren fuzz --seed 1 --profile fibers"
    );
}

#[test]
fn every_draft_compiles_and_most_are_used() {
    for (profile, count, most_replaced) in [
        (Profile::General, 300, 30),
        (Profile::Corners, 200, 60),
        (Profile::Hot, 20, 6),
        (Profile::Heap, 20, 4),
        (Profile::Fibers, 100, 70),
        (Profile::Layout, 50, 10),
    ] {
        let campaign = campaign(profile);
        let series = Series::new(&campaign).unwrap();
        let mut replaced = 0;
        for program in drafts(profile, count) {
            let seen = series.oracle(profile).observe(&program);
            let (text, error) = (String::from_utf8_lossy(program.text()), seen.error());
            assert_ne!(seen.outcome, Outcome::CompileError, "{text}{error:?}");
            replaced += usize::from(!series.is_usable(profile, &program, &seen));
        }
        assert!(replaced <= most_replaced, "{profile:?}: {replaced}");
    }
}

#[test]
fn some_programs_end_in_an_error_and_most_mutants_do_not_compile() {
    let count = |profile, outcome| {
        let programs = programs(&campaign(profile), 200);
        programs
            .iter()
            .filter(|it| it.seen.outcome == outcome)
            .count()
    };
    assert!((10..50).contains(&count(Profile::General, Outcome::RuntimeError)));
    assert!((100..190).contains(&count(Profile::Mutants, Outcome::CompileError)));
}

#[test]
fn programs_do_the_same_under_stress() {
    for (profile, count) in [
        (Profile::General, 60),
        (Profile::Corners, 20),
        (Profile::Fibers, 40),
    ] {
        for Generated { program, seen, .. } in programs(&campaign(profile), count) {
            for vm in [
                Vm::builder().fast_paths(false),
                Vm::builder().stress(Stress::ParkEverywhere),
                Vm::builder().stress(Stress::CollectOften),
            ] {
                let output = Capture::default();
                let outcome = Oracle::default().run(&program, vm, output.clone()).outcome;
                assert_eq!((outcome, &output.take()), (seen.outcome, &seen.stdout));
            }
        }
    }
}

#[test]
fn hot_programs_run_for_thousands_of_steps() {
    let brief = Oracle {
        max_steps: 2000,
        ..Oracle::default()
    };
    for generated in programs(&campaign(Profile::Hot), 8) {
        let outcome = brief.observe(&generated.program).outcome;
        assert_eq!(outcome, Outcome::BudgetExhausted, "{}", text(&generated));
    }
}

#[test]
fn the_layout_profile_has_each_kind_of_oddity() {
    let texts: Vec<_> = programs(&campaign(Profile::Layout), 40)
        .iter()
        .map(text)
        .collect();
    for oddity in [
        "\r\n", " \r ", "\t", "/*", "//", "\u{feff}", "#!/", "\n.", ",]",
    ] {
        assert!(texts.iter().any(|it| it.contains(oddity)), "{oddity:?}");
    }
}

#[test]
fn size_multiplies_the_length() {
    let length = |size| {
        let campaign = Campaign {
            size,
            ..Campaign::default()
        };
        let programs = programs(&campaign, 10);
        programs.iter().map(|it| text(it).len()).sum::<usize>()
    };
    assert!(length(4) > 3 * length(1));
}

#[test]
fn unwanted_features_are_left_out_and_so_is_a_profile_that_needs_them() {
    let without = ["fibers", "classes", "interpolation", ".count"];
    let mut campaign = Campaign {
        profiles: vec![Profile::General, Profile::Fibers, Profile::Mutants],
        without: without.map(|name| name.parse().unwrap()).into(),
        ..Campaign::default()
    };
    let kept = Series::new(&campaign).unwrap().profiles;
    assert_eq!(kept, [Profile::General, Profile::Mutants]);
    campaign.profiles = vec![Profile::General];
    for text in programs(&campaign, 30).iter().map(text) {
        let traces = ["Fiber", "class ", "\"%(", ".count"];
        assert!(!traces.iter().any(|it| text.contains(it)), "{text}");
    }
    campaign.profiles = vec![Profile::Fibers];
    assert!(matches!(Series::new(&campaign), Err(Error::Usage(_))));
}

#[test]
fn a_few_hundred_programs_use_every_construct() {
    let drafts = drafts(Profile::General, 300);
    let used: BTreeSet<_> = drafts
        .iter()
        .flat_map(|it| constructs(&it.source))
        .collect();
    let names: Vec<_> = used.iter().map(Construct::name).collect();
    insta::assert_snapshot!(names.join("\n"));
}

#[test]
fn every_rule_is_used_and_can_end_anywhere() {
    /// These are used only where the variable that they need is in scope.
    const NEED_A_VARIABLE: [&str; 6] = [
        "subclass",
        "use_object",
        "fold",
        "held",
        "temporaries",
        "growing_stack",
    ];
    fn hole(piece: &Piece) -> &Piece {
        match piece {
            Piece::Remember(_, hole) => hole,
            _ => piece,
        }
    }
    let mut used: BTreeSet<_> = Profile::ALL.iter().map(|it| it.start()).collect();
    for (name, rule) in RULES.iter() {
        let mut always_ends = false;
        for template in &rule.templates {
            let holes = || template.pieces.iter().map(hole);
            always_ends |=
                template.is_simple && !holes().any(|it| matches!(it, Piece::Variable(_)));
            used.extend(holes().filter_map(|it| match it {
                Piece::Rule(name) => Some(name),
                _ => None,
            }));
        }
        assert!(always_ends || NEED_A_VARIABLE.contains(name), "{name}");
    }
    assert_eq!(used, RULES.keys().copied().collect());
}

#[test]
fn no_two_rules_have_one_name() {
    let headings = grammar::FILES.iter().flat_map(|file| file.lines());
    let is_heading = |line: &&str| line.starts_with(char::is_alphabetic);
    assert_eq!(headings.filter(is_heading).count(), RULES.len());
}
