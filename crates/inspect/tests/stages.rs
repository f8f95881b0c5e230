//! Snapshots of what each stage shows.

use std::io::{self, Write};

use insta::assert_snapshot;
use serde_json::Value;
use wren_diagnostics::{Diagnostic, Source};
use wren_inspect::{Format, ast, resolve, tokens};

type View = fn(&Source, Format, &mut dyn Write) -> io::Result<Vec<Diagnostic>>;

const NAMES: &str = "\
class Counter {
  construct new(step) { _step = step }
  ticker {
    var count = 0
    return Fn.new { __last = count = count + _step + bonus }
  }
}
System.print(Counter.new(2).ticker.call())
";

/// The view, and how many errors came with it.
fn show(view: View, code: impl Into<Vec<u8>>, format: Format) -> (String, usize) {
    let mut out = Vec::new();
    let errors = view(&Source::new("main", code), format, &mut out).unwrap();
    (String::from_utf8(out).unwrap(), errors.len())
}

#[test]
fn tokens_show_their_values() {
    let code = "var é = 0x1f // comment\n\"a\\n%(_b)\"";
    assert_snapshot!(show(tokens, code, Format::Text).0);
}

#[test]
fn the_tree_shows_precedence_and_roles() {
    let code = "if (a - b - c * 2) x.y[0] = {1: !z} else f.g {|n| n ? 1 : 2 }";
    assert_snapshot!(show(ast, code, Format::Text).0);
}

#[test]
fn resolving_shows_every_kind_of_name() {
    assert_snapshot!(show(resolve, NAMES, Format::Text).0);
}

#[test]
fn json_has_a_version_and_spans() {
    let views = [tokens as View, ast, resolve].map(|view| show(view, "var a", Format::Json).0);
    for view in &views {
        assert_eq!(serde_json::from_str::<Value>(view).unwrap()["version"], 1);
    }
    assert_snapshot!(views.concat());
}

#[test]
fn a_broken_program_shows_what_it_can() {
    let code = "var a = 1 +* 2\nSystem.print(a, Missing) $";
    let views = [tokens as View, ast, resolve].map(|view| show(view, code, Format::Text));
    assert!(views.iter().all(|(_, errors)| *errors > 0));
    assert_snapshot!(views.map(|(text, _)| text).join("\n"));
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    for view in [tokens as View, ast, resolve] {
        let (text, _) = show(view, b"var a = \"\x1b[2J\xff\"", Format::Text);
        assert!(text.contains(r"\x1b[2J\xff"), "{text}");
    }
}

#[test]
fn a_tall_tree_is_drawn_in_proportion_to_its_source() {
    let code = vec!["1"; 20_000].join(" + ");
    let (text, errors) = show(ast, code, Format::Text);
    assert_eq!((text.lines().count(), errors), (40_000, 0));
    assert!(text.lines().all(|line| line.chars().count() < 160));
}
