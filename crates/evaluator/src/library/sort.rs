//! The parts of the prelude's `Sort` that are written in Rust.

use super::argument::{index, must_be};
use super::{ORDINARY, Primitives};
use crate::failure::Fallible;
use crate::object::{List, Value};
use crate::runtime::Runtime;

pub(super) const SORT: Primitives = Primitives {
    static_methods: &[
        ("plainNumbers(_)", plain_numbers),
        ("exchange(_,_,_)", exchange),
    ],
    ..ORDINARY
};

/// Fast path: sorts and returns a list of numbers, in n log n time whatever their order. It
/// answers `null` for any list whose result could depend on the algorithm.
fn plain_numbers(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let list = list(&args[1])?;
    let numbers: Option<Vec<f64>> = list.elements().iter().map(Value::as_number).collect();
    let Some(mut numbers) = numbers.filter(|numbers| has_one_sorted_order(numbers)) else {
        return Ok(Value::Null);
    };
    runtime.meter.take(numbers.len());
    numbers.sort_unstable_by(f64::total_cmp);
    list.rearrange(|elements| {
        elements.clear();
        elements.extend(numbers.into_iter().map(Value::from));
    });
    Ok(args[1].clone())
}

/// NaN is not ordered at all, and the two zeros tie although they can be told apart.
fn has_one_sorted_order(numbers: &[f64]) -> bool {
    let has = |zero: f64| {
        numbers
            .iter()
            .any(|number| number.to_bits() == zero.to_bits())
    };
    let has_both_zeros = has(0.0) && has(-0.0);
    !has_both_zeros && !numbers.iter().any(|number| number.is_nan())
}

/// Swaps two elements. A comparer may have shortened the list, so they can be out of bounds.
fn exchange(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let list = list(&args[1])?;
    let first = index(&args[2], list.len(), "Subscript")?;
    let second = index(&args[3], list.len(), "Subscript")?;
    list.rearrange(|elements| elements.swap(first, second));
    Ok(Value::Null)
}

fn list(value: &Value) -> Fallible<&List> {
    match value {
        Value::List(list) => Ok(list),
        _ => Err(must_be("Argument", "a list")),
    }
}
