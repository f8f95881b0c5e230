//! `Range`.

use super::argument::{iterator_or_false, number, wrong_receiver};
use super::{BUILT_IN, Primitives, numeral};
use crate::budget::parts::CALCULATION;
use crate::failure::Fallible;
use crate::object::{Range, Value};
use crate::runtime::Runtime;

#[rustfmt::skip]
pub(super) const RANGE: Primitives = Primitives {
    methods: &[
        // Spec: range.ends
        ("from", |_, args| Ok(this(args).from.into())),
        ("to", |_, args| Ok(this(args).to.into())),
        ("min", |_, args| Ok(end(this(args), |from, to| from < to).into())),
        ("max", |_, args| Ok(end(this(args), |from, to| from > to).into())),
        ("isInclusive", |_, args| Ok(this(args).is_inclusive.into())),
        ("iterate(_)", iterate),
        // The iterator is the number itself.
        // Spec: range.iterator-value
        ("iteratorValue(_)", |_, args| Ok(args[1].clone())),
        ("toString", to_string),
    ],
    ..BUILT_IN
};

/// `from` if it `beats` the other end, or else `to`. An end that is NaN always loses.
///
/// Spec: range.min-max, divergences.range-between-zeros
fn end(range: &Range, beats: fn(f64, f64) -> bool) -> f64 {
    let from_wins = beats(range.from, range.to) || range.to.is_nan();
    if from_wins { range.from } else { range.to }
}

/// Spec: range.iterate
fn iterate(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let range = this(args);
    // An empty range does not look at the iterator.
    let previous = match args[1].is_null() || range.next(None).is_none() {
        true => None,
        false => Some(number(&args[1], "Iterator")?),
    };
    Ok(iterator_or_false(range.next(previous)))
}

/// Spec: range.to-string
fn to_string(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let range = this(args);
    let dots: &[u8] = if range.is_inclusive { b".." } else { b"..." };
    let [from, to] = [range.from, range.to].map(numeral::format);
    let parts = 2 * CALCULATION + from.extra_parts + to.extra_parts;
    runtime.budget.charge_parts(parts);
    runtime.string(&[&from, dots, &to].concat())
}

fn this(args: &[Value]) -> &Range {
    match &args[0] {
        Value::Range(range) => range,
        _ => wrong_receiver(),
    }
}
