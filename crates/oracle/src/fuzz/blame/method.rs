//! Finds the rule for a call. That depends on the receiver, so it takes a run of the program.

use std::cell::RefCell;
use std::io;
use std::ops::ControlFlow;
use std::rc::Rc;

use wren_evaluator::observe::{Event, Observer, Run, Shape};
use wren_evaluator::{Bytes, Vm};

use super::only;
use crate::fuzz::difference::Difference;
use crate::oracle::Oracle;
use crate::spec;

/// The rule for the calls of the method `name`, or for just those that end at the byte `end`. There
/// is none if they reach the program's own methods, or methods with different rules, or if the
/// peer raises the very error that they should.
pub(super) fn rule(
    name: &str,
    end: Option<usize>,
    difference: &Difference,
    oracle: &Oracle,
) -> Option<&'static str> {
    let found = Rc::default();
    let finder = RuleFinder {
        name: name.to_owned(),
        end,
        peers_error: difference.actual().runtime_error.map(|it| it.message),
        was_just_called: false,
        found: Rc::clone(&found),
    };
    oracle.run(
        &difference.program,
        Vm::builder().observer(finder),
        io::sink(),
    );
    only(found.take())?
}

struct RuleFinder {
    name: String,
    end: Option<usize>,
    peers_error: Option<Vec<u8>>,
    /// Whether the last event was one of the calls.
    was_just_called: bool,
    /// The rule for each call so far.
    found: Rc<RefCell<Vec<Option<&'static str>>>>,
}

impl Observer for RuleFinder {
    fn observe(&mut self, event: &Event, run: &Run) -> ControlFlow<()> {
        let mut found = self.found.borrow_mut();
        let was_just_called = std::mem::take(&mut self.was_just_called);
        match event {
            Event::Lookup {
                source,
                span,
                signature,
                operands,
                tried,
                is_found,
                ..
            } if !run.is_library(source)
                && name_in(signature) == self.name
                && self.end.is_none_or(|end| end == span.end()) =>
            {
                let is_range = |it| matches!(run.shape(it, 0), Shape::Range { .. });
                let rule = tried.last().and_then(|it| rule_of_method(it, signature));
                found.push(match rule {
                    _ if !is_found => Some("classes.missing-method"),
                    Some("list.subscript") if operands.iter().any(is_range) => Some("list.slice"),
                    Some("string.subscript") if operands.iter().any(is_range) => {
                        Some("string.slice")
                    }
                    rule => rule,
                });
                self.was_just_called = true;
            }
            Event::Abort { error, .. } if was_just_called && let Some(rule) = found.last_mut() => {
                let message = error.get::<Bytes>().ok().map(|bytes| bytes.0);
                let is_raised_too = message.is_some() && message == self.peers_error;
                *rule = rule.map(rule_of_refusal).filter(|_| !is_raised_too);
            }
            _ => {}
        }
        ControlFlow::Continue(())
    }
}

fn name_in(signature: &str) -> &str {
    match signature.split_once('(') {
        _ if signature.starts_with('[') => "[]",
        Some((name, _)) => name,
        None => signature,
    }
}

fn rule_of_method(class: &str, signature: &str) -> Option<&'static str> {
    let method = match class.strip_suffix(" metaclass") {
        Some(class) => format!("`static {class}.{signature}`"),
        None => format!("`{class}.{signature}`"),
    };
    let lists_it = |line: &str| line.starts_with("Methods:") && line.contains(&method);
    let mut rules = spec::rules().iter();
    let rule = rules.find(|rule| rule.text.lines().any(lists_it));
    rule.map(|rule| rule.id)
}

/// Some methods have a rule of their own for when they fail.
fn rule_of_refusal(rule: &'static str) -> &'static str {
    match rule {
        "fibers.call" | "fibers.try" => "fibers.cannot-call",
        "fibers.transfer" => "fibers.cannot-transfer",
        "functions.call" => "functions.too-few-arguments",
        "map.subscript" | "map.subscript-setter" | "map.contains-key" | "map.remove" => {
            "map.key-types"
        }
        _ => rule,
    }
}
