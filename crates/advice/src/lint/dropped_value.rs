//! The lint for a last line whose value was meant to be returned.
//!
//! There are two kinds of evidence. The line may do nothing but make a value, as `n * 2` does. Or
//! the function may have no `return` at all, although its result is plainly wanted.

use std::collections::{HashMap, HashSet};

use wren_diagnostics::{Code, Diagnostic};
use wren_parser::ast::MethodKind;

use crate::outline::{Call, Definition, Function, Kind, Outline, TermId};
use crate::{Advice, name_of};

/// Core methods that only compute. `<<` is left out, as programs define it to append.
const ONLY_COMPUTE: &str = "+(_) -(_) *(_) /(_) %(_) <(_) <=(_) >(_) >=(_) ==(_) !=(_) is(_) \
    &(_) |(_) ^(_) ..(_) ...(_) - ! ~ [_] count isEmpty toString abs ceil floor round sqrt pow(_) \
    min(_) max(_) contains(_) containsKey(_) indexOf(_) startsWith(_) endsWith(_) join() join(_) \
    split(_) trim() replace(_,_) keys values";

/// Core methods that use what their block returns.
const USE_THEIR_BLOCK: &str = "map where reduce any all count sort";

pub(super) fn find(outline: &Outline) -> impl Iterator<Item = Diagnostic> {
    let used = signatures_whose_results_are_used(outline);
    let functions = outline
        .functions
        .iter()
        .filter(|it| has_a_result(outline, it));
    let dropped = functions.flat_map(move |function| {
        let is_wanted = function.results.is_empty() && is_result_wanted(outline, function, &used);
        let last_lines = function.last_expressions.iter();
        last_lines.filter(move |&&term| {
            outline.makes_a_value(term) && (is_wanted || only_computes(outline, term))
        })
    });
    dropped.map(|&term| {
        let message = "The value of this last line is not returned.";
        let span = outline[term].span;
        let finding = Diagnostic::new(Code::DroppedValue, message, &outline.source, span);
        Advice::on_dropped_value(outline, term).add_to(finding.with_label("computed and dropped"))
    })
}

/// A constructor cannot return a value, and a fiber is often run only to see whether it fails.
fn has_a_result(outline: &Outline, function: &Function) -> bool {
    match (function.method, call_with_block(outline, function)) {
        (Some((class, index)), _) => outline[class].methods[index].kind != MethodKind::Constructor,
        (None, Some(call)) => outline.quote(call.receiver) != Some("Fiber"),
        (None, None) => false,
    }
}

fn is_result_wanted(outline: &Outline, function: &Function, used: &HashSet<&str>) -> bool {
    if let Some((class, index)) = function.method {
        let signature = outline[class].methods[index].signature.as_str();
        return signature == "toString" || used.contains(signature);
    }
    let call = call_with_block(outline, function);
    call.is_some_and(|call| is_among(USE_THEIR_BLOCK, name_of(&call.signature)))
}

/// The signatures that one method in the source has, and every call of which is an operand or the
/// value of a `var`.
fn signatures_whose_results_are_used(outline: &Outline) -> HashSet<&str> {
    let initial_values = outline
        .variables
        .iter()
        .filter_map(|it| match it.definition {
            Definition::Var(value) => value,
            _ => None,
        });
    let initial_values: HashSet<_> = initial_values.collect();
    let mut is_always_used = HashMap::new();
    for (term, call) in outline.calls() {
        let is_used = outline[term].parent.is_some() || initial_values.contains(&term);
        *is_always_used
            .entry(call.signature.as_str())
            .or_insert(true) &= is_used;
    }
    let mut defined = HashSet::new();
    for method in outline.classes.iter().flat_map(|class| &class.methods) {
        if !defined.insert(&method.signature) {
            is_always_used.remove(method.signature.as_str());
        }
    }
    is_always_used.retain(|_, is_used| *is_used);
    is_always_used.into_keys().collect()
}

fn call_with_block<'a>(outline: &'a Outline, function: &Function) -> Option<&'a Call> {
    outline.call(outline[function.term?].parent?)
}

/// `a && b()` and `a ? b() : c()` can stand for an `if`, so their last operand decides.
fn only_computes(outline: &Outline, mut term: TermId) -> bool {
    while let Kind::Choice(operands) = &outline[term].kind
        && let Some(&last) = operands.last()
    {
        term = last;
    }
    match &outline[term].kind {
        Kind::Call(call) => is_among(ONLY_COMPUTE, &call.signature),
        Kind::Null | Kind::Other => false,
        _ => true,
    }
}

fn is_among(words: &str, word: &str) -> bool {
    words.split_whitespace().any(|it| it == word)
}
