//! Whatever the input, there is no panic, and every span lies inside it.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use wren_diagnostics::{Source, Span};
use wren_parser::ast::Node;

use crate::compile;

const PIECES: &str = "( ) [ ] { } { } \n \n \n \t : , . .. # #! ? = + - * ! | || && < == \
    as break class construct continue else false for foreign if import in is null return static \
    super this var while a b A _a __a 1 1e 0x \"s\" \" \"\"\" \"%( )\" \\ % /* */ // ; ' \u{201c}";

const VALID: &str = include_str!("cases/trees.txt");

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_bytes(bytes in prop::collection::vec(any::<u8>(), 0..64)) {
        check(bytes);
    }

    #[test]
    fn token_soup(pieces in prop::collection::vec(piece(), 0..40)) {
        check(pieces.join(" ").into());
    }

    #[test]
    fn a_damaged_program(at in 0..VALID.len(), length in 0..12_usize, new in piece()) {
        let mut program = VALID.replace("---", "   ").into_bytes();
        program.splice(at..VALID.len().min(at + length), new.bytes());
        check(program);
    }
}

#[test]
fn an_unclosed_block_covers_a_hole_at_its_end() {
    check("{\n  a ?\nb\n{\n  a +\nvar b".into());
    check("class A {\n  b {\n    c ?\n}".into());
}

fn piece() -> impl Strategy<Value = &'static str> {
    prop::sample::select(PIECES.split(' ').collect::<Vec<_>>())
}

fn check(bytes: Vec<u8>) {
    let source = Source::new("test", bytes.clone());
    let is_inside = |span: Span| span.end() <= source.bytes().len();

    let tokens = wren_lexer::lex(&source).tokens;
    assert!(tokens.iter().all(|token| is_inside(token.span)));
    assert!(tokens.is_sorted_by(|left, right| left.span.end() <= right.span.start()));

    let program = wren_parser::parse(&source).tree;
    let expression = wren_parser::parse_expression(&source).tree;
    for root in [Node::Program(&program), Node::Expr(&expression)] {
        assert!(is_inside(root.span()));
        for node in root.descendants() {
            let covers = |child: &Node| node.span().to(child.span()) == node.span();
            assert!(node.children().iter().all(covers), "{node:?}");
        }
    }

    let table = wren_resolver::bindings(&source);
    for binding in &table.names {
        assert_eq!(source.slice(binding.span), binding.name.as_bytes());
    }
    let errors = compile(bytes).err().unwrap_or_default();
    let firsts = errors.iter().filter(|error| error.is_first).count();
    assert_eq!(firsts, usize::from(!table.errors.is_empty()));
    // The first error is added, if none of the others stands for it.
    assert!((table.errors.len()..=table.errors.len() + firsts).contains(&errors.len()));
    for error in errors {
        let related = error.related.iter().map(|label| label.span);
        assert!(
            related
                .chain(error.token)
                .chain([error.span])
                .all(is_inside)
        );
    }
}
