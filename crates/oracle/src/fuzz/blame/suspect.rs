//! Blames a construct because a shrunk program has no other.
//!
//! Many constructs cannot stand alone: `break` needs a loop, and a method of lists needs a list. What
//! is there only to hold up something else is not counted.

use wren_lexer::{TokenKind, lex};
use wren_parser::ast::{ExprKind, MethodKind, Node};

use super::{Blame, method, only};
use crate::fuzz::construct::{Construct, constructs};
use crate::fuzz::difference::Difference;
use crate::oracle::{Oracle, Program};

/// What programs are built from. A fault in scopes or in the stack leaves these behind as well, so
/// they are neither blamed nor counted.
const SCAFFOLDING: &[&str] = &[
    "classes.constructor",
    "classes.declaration",
    "classes.methods",
    "classes.static",
    "expressions.assignment",
    "expressions.block-argument",
    "expressions.list",
    "expressions.map",
    "statements.return",
    "call",
    "new",
    "try",
];

/// Each construct, with those that it needs.
const NEEDS: &[(&str, &[&str])] = &[
    ("statements.break", LOOP),
    ("statements.continue", LOOP),
    ("statements.for", &["..", "..."]),
    ("classes.super", &["classes.superclass"]),
];
const LOOP: &[&str] = &["statements.for", "statements.while", "statements.if"];

/// Methods that can return the right value and yet leave their receiver wrong.
const CHANGERS: &[&str] = &[
    "add", "addAll", "clear", "insert", "remove", "removeAt", "shuffle", "swap",
];

/// The one construct in the program that can be at fault. If `results_agree`, a probe has shown
/// that no expression gave a wrong result from right operands.
pub(super) fn only_suspect(
    difference: &Difference,
    oracle: &Oracle,
    results_agree: bool,
) -> Option<Blame> {
    let program = &difference.program;
    let used = constructs(&program.source);
    let is_used = |name: &str| used.iter().any(|it| it.name() == name);
    let is_needed = |name| (NEEDS.iter()).any(|(by, needs)| needs.contains(&name) && is_used(by));
    let suspects = used.iter().filter(|construct| {
        let name = construct.name();
        let only_gives_a_value = match construct {
            Construct::Call(_) => !CHANGERS.contains(&name),
            _ => name.starts_with("lexical.") || name.starts_with("expressions."),
        };
        let is_cleared = results_agree && only_gives_a_value;
        !SCAFFOLDING.contains(&name) && !is_needed(name) && !is_cleared
    });
    let construct = only(suspects)?;
    let rule = match construct {
        Construct::Syntax(rule) => narrowed(rule, program)?,
        Construct::Mistake(_) => return None,
        Construct::Call(_) if !results_agree && !can_be_down_to_a_call(difference) => return None,
        Construct::Call(name) => method::rule(name, None, difference, oracle)?,
    };
    let construct = construct.clone();
    Some(Blame { construct, rule })
}

/// No method keeps a program from compiling. And if there are variables, the call may be there only
/// to give one a value.
fn can_be_down_to_a_call(difference: &Difference) -> bool {
    let tokens = lex(&difference.program.source).tokens;
    difference.actual().first_compile_error.is_none()
        && !tokens.iter().any(|token| token.kind == TokenKind::Var)
}

/// `rule`, unless it is that of `super`, which has another in each kind of method.
pub(super) fn narrowed(rule: &'static str, program: &Program) -> Option<&'static str> {
    if rule != "classes.super" {
        return Some(rule);
    }
    let is_super = |node| matches!(node, Node::Expr(it) if matches!(it.kind, ExprKind::Super(_)));
    let tree = wren_parser::parse(&program.source).tree;
    only(
        Node::Program(&tree)
            .descendants()
            .filter_map(|node| match node {
                Node::Method(method) if node.descendants().any(is_super) => {
                    Some(match method.kind {
                        MethodKind::Instance => rule,
                        MethodKind::Static => "classes.static-super",
                        MethodKind::Constructor => "classes.super-constructor",
                    })
                }
                _ => None,
            }),
    )
}
