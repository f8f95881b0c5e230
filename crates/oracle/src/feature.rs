//! The features of Wren that a program uses, so that those an implementation lacks can be left out.
//!
//! Most features show in a single token, which serves for programs that do not parse as well.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

use wren_diagnostics::Source;
use wren_lexer::{Literal, Token, TokenKind, lex};
use wren_parser::ast::{ExprKind, Link, Node, StmtKind};

use crate::behaviour::{EXIT_COMPILE_ERROR, EXIT_RUNTIME_ERROR};

/// A part of the language, such as `fibers`, or the calls of one method, such as `.sort`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Feature(String);

/// Every feature but the methods.
const NAMES: [&str; 23] = [
    "attributes",
    "break",
    "classes",
    "compile-errors",
    "continue",
    "fibers",
    "for",
    "foreign",
    "functions",
    "import-as",
    "imports",
    "inheritance",
    "interpolation",
    "lists",
    "maps",
    "meta",
    "random",
    "ranges",
    "raw-strings",
    "runtime-errors",
    "static-fields",
    "unicode",
    "while",
];

impl Feature {
    /// What `source` uses, given the exit code that it should end with.
    pub(crate) fn all_in(source: &Source, exit_code: i32) -> BTreeSet<Feature> {
        let (tokens, tree) = (lex(source).tokens, wren_parser::parse(source).tree);
        let nodes = || Node::Program(&tree).descendants();
        let names = (tokens.iter().filter_map(|token| of_token(token, source)))
            .chain(tokens.iter().filter_map(of_text))
            .chain(nodes().filter_map(of_node))
            .chain(of_ending(exit_code));
        let methods = nodes().filter_map(|node| match node {
            Node::Link(Link::Call(call)) => Some(format!(".{}", call.name.text)),
            _ => None,
        });
        names
            .map(str::to_owned)
            .chain(methods)
            .map(Feature)
            .collect()
    }

    /// Whether `source`, which should end with `exit_code`, uses any of `features`.
    pub(crate) fn any_in(features: &[Feature], source: &Source, exit_code: i32) -> bool {
        let is_among = |used: Feature| features.contains(&used);
        !features.is_empty() && Feature::all_in(source, exit_code).into_iter().any(is_among)
    }

    /// Whether it tells how a program ends, and not what is in it.
    pub(crate) fn is_an_ending(&self) -> bool {
        self.0.ends_with("-errors")
    }

    pub(crate) fn name(&self) -> &str {
        &self.0
    }
}

fn of_token(token: &Token, source: &Source) -> Option<&'static str> {
    let text = source.slice(token.span);
    Some(match token.kind {
        TokenKind::As => "import-as",
        TokenKind::Break => "break",
        TokenKind::Class => "classes",
        TokenKind::Continue => "continue",
        TokenKind::DotDot | TokenKind::DotDotDot => "ranges",
        TokenKind::Foreign => "foreign",
        TokenKind::Hash => "attributes",
        TokenKind::Import => "imports",
        TokenKind::In => "for",
        TokenKind::InterpolationStart => "interpolation",
        TokenKind::StaticField => "static-fields",
        TokenKind::Super => "inheritance",
        TokenKind::While => "while",
        TokenKind::String if text.starts_with(b"\"\"\"") => "raw-strings",
        TokenKind::Name => match text {
            b"Fiber" => "fibers",
            b"Fn" => "functions",
            b"List" => "lists",
            b"Map" | b"MapEntry" => "maps",
            b"Range" => "ranges",
            _ => return None,
        },
        _ => return None,
    })
}

fn of_text(token: &Token) -> Option<&'static str> {
    matches!(&token.literal, Some(Literal::Text(text)) if !text.is_ascii()).then_some("unicode")
}

fn of_node(node: Node) -> Option<&'static str> {
    match node {
        Node::BlockArgument(_) => Some("functions"),
        Node::Expr(expression) => match expression.kind {
            ExprKind::List(_) => Some("lists"),
            ExprKind::Map(_) => Some("maps"),
            _ => None,
        },
        Node::Stmt(statement) => match &statement.kind {
            StmtKind::Class(class) if class.superclass.is_some() => Some("inheritance"),
            StmtKind::Import(import) if import.path == b"meta" => Some("meta"),
            StmtKind::Import(import) if import.path == b"random" => Some("random"),
            _ => None,
        },
        _ => None,
    }
}

fn of_ending(exit_code: i32) -> Option<&'static str> {
    match exit_code {
        EXIT_COMPILE_ERROR => Some("compile-errors"),
        EXIT_RUNTIME_ERROR => Some("runtime-errors"),
        _ => None,
    }
}

impl fmt::Display for Feature {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl FromStr for Feature {
    type Err = String;

    fn from_str(text: &str) -> Result<Feature, String> {
        let is_in_name = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
        let is_name = |name: &str| !name.is_empty() && name.chars().all(is_in_name);
        match NAMES.contains(&text) || text.strip_prefix('.').is_some_and(is_name) {
            true => Ok(Feature(text.to_owned())),
            false => Err(format!(
                "a feature is a method's name after a dot, such as .sort, or one of {}",
                NAMES.join(", ")
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn features(program: &str, exit_code: i32) -> Vec<String> {
        let found = Feature::all_in(&Source::new("test", program), exit_code);
        found.into_iter().map(|feature| feature.0).collect()
    }

    #[test]
    fn every_feature_is_found_where_it_is_used() {
        let mut found = BTreeSet::new();
        for (program, exit_code, wanted) in [
            ("\"class Fiber\" // while", 0, ""),
            ("[1].sort {}", 0, ".sort functions lists"),
            ("var a = {\"é\": 1..2}", 0, "maps ranges unicode"),
            ("{\n}", EXIT_RUNTIME_ERROR, "runtime-errors"),
            (
                ") while break",
                EXIT_COMPILE_ERROR,
                "break compile-errors while",
            ),
            ("for (a in Fiber) continue", 0, "continue fibers for"),
            (
                "#a\nforeign class A is B {}",
                0,
                "attributes classes foreign inheritance",
            ),
            ("import \"meta\" for Meta", 0, "imports meta"),
            (
                "import \"random\" for A as B",
                0,
                "import-as imports random",
            ),
            (
                "\"%(__a)\" + \"\"\"b\"\"\"",
                0,
                "interpolation raw-strings static-fields",
            ),
        ] {
            assert_eq!(features(program, exit_code).join(" "), wanted, "{program}");
            found.extend(wanted.split_whitespace().filter(|it| !it.starts_with('.')));
        }
        assert_eq!(found, BTreeSet::from(NAMES));
    }

    #[test]
    fn a_misspelt_feature_is_refused() {
        assert!("fibers".parse::<Feature>().is_ok() && ".sort".parse::<Feature>().is_ok());
        for text in ["fiber", "sort", ".", ".a b", ""] {
            assert!(text.parse::<Feature>().is_err(), "{text}");
        }
    }
}
