//! The checks that primitives make of their arguments. `name` is what an error calls the argument.
//!
//! Spec: object.argument-checks

use std::rc::Rc;

use wren_diagnostics::Code;
use wren_resolver::ByteString;

use super::{ORDINARY, Primitives};
use crate::failure::{Failure, Fallible};
use crate::object::{Closure, Range, Value};

/// The same checks, for the prelude. Each returns its argument.
#[rustfmt::skip]
pub(super) const CHECK: Primitives = Primitives {
    methods: &[
        ("static count(_)", |_, args| count(&args[1]).map(|_| args[1].clone())),
        ("static comparer(_)", |_, args| function(&args[1], "Comparer").map(|_| args[1].clone())),
    ],
    ..ORDINARY
};

#[inline]
pub(super) fn number(value: &Value, name: &str) -> Fallible<f64> {
    value.as_number().ok_or_else(|| must_be(name, "a number"))
}

/// A number without a fraction. The infinities pass, and NaN does not.
#[inline]
pub(super) fn integer(value: &Value, name: &str) -> Fallible<f64> {
    let number = number(value, name)?;
    // The first test settles nearly every case, and is much the quicker.
    if number as i64 as f64 == number || libm::trunc(number) == number {
        return Ok(number);
    }
    Err(must_be(name, "an integer"))
}

/// How many times to do something.
pub(super) fn count(value: &Value) -> Fallible<usize> {
    match value.as_number() {
        Some(count) if count >= 0.0 && count.is_finite() && libm::trunc(count) == count => {
            Ok(count as usize)
        }
        _ => Err(must_be("Count", "a non-negative integer")),
    }
}

#[inline]
pub(super) fn string<'a>(value: &'a Value, name: &str) -> Fallible<&'a Rc<ByteString>> {
    match value {
        Value::String(string) => Ok(string),
        _ => Err(must_be(name, "a string")),
    }
}

pub(super) fn non_empty_string<'a>(value: &'a Value, name: &str) -> Fallible<&'a [u8]> {
    match value {
        Value::String(string) if !string.is_empty() => Ok(string),
        _ => Err(must_be(name, "a non-empty string")),
    }
}

pub(super) fn function<'a>(value: &'a Value, name: &str) -> Fallible<&'a Rc<Closure>> {
    match value {
        Value::Fn(closure) => Ok(closure),
        _ => Err(must_be(name, "a function")),
    }
}

/// A position among `length` items. A negative one counts back from the end.
#[inline]
pub(crate) fn index(value: &Value, length: usize, name: &str) -> Fallible<usize> {
    let index = integer(value, name)? as i64;
    let from_start = index + if index < 0 { length as i64 } else { 0 };
    match usize::try_from(from_start) {
        Ok(index) if index < length => Ok(index),
        _ => Err(out_of_bounds(name)),
    }
}

/// What `iterate(_)` answers for items that are numbered from 0 up to `length`.
///
/// Spec: divergences.huge-iterator
#[inline]
pub(super) fn next_index(iterator: &Value, length: usize) -> Fallible<Option<usize>> {
    let next = match iterator {
        Value::Null => 0,
        _ => match integer(iterator, "Iterator")? {
            previous if previous < 0.0 => return Ok(None),
            previous => (previous as i64 as u64 + 1)
                .try_into()
                .unwrap_or(usize::MAX),
        },
    };
    Ok((next < length).then_some(next))
}

/// An iterator, or the `false` that ends an iteration.
#[inline]
pub(super) fn iterator_or_false(next: Option<impl Into<Value>>) -> Value {
    next.map_or_else(|| Value::False, Into::into)
}

/// What a subscript picks out of a list or a string.
pub(crate) enum Subscript {
    Index(usize),
    Forwards(std::ops::Range<usize>),
    /// These positions, last first.
    Backwards(std::ops::Range<usize>),
}

#[inline]
pub(crate) fn subscript(value: &Value, length: usize) -> Fallible<Subscript> {
    match value {
        Value::Num(_) => index(value, length, "Subscript").map(Subscript::Index),
        Value::Range(range) => slice(range, length),
        _ => Err(must_be("Subscript", "a number or a range")),
    }
}

/// The positions that `range` selects among `length` items.
///
/// Spec: list.slice
fn slice(range: &Range, length: usize) -> Fallible<Subscript> {
    // `list[n..-1]` and `list[n...n]` are empty when `n` is the length, although it is no index.
    let end_of_everything = match range.is_inclusive {
        true => -1.0,
        false => length as f64,
    };
    if range.from == length as f64 && range.to == end_of_everything {
        return Ok(Subscript::Forwards(0..0));
    }
    let first = index(&range.from.into(), length, "Range start")?;
    let end = integer(&range.to.into(), "Range end")?;
    let end = if end < 0.0 { end + length as f64 } else { end };
    let last = match range.is_inclusive {
        true => end,
        false if end == first as f64 => return Ok(Subscript::Forwards(0..0)),
        false => end - (end - first as f64).signum(),
    };
    if last < 0.0 || last >= length as f64 {
        return Err(out_of_bounds("Range end"));
    }
    Ok(match last as usize {
        last if last >= first => Subscript::Forwards(first..last + 1),
        last => Subscript::Backwards(last..first + 1),
    })
}

#[cold]
pub(super) fn must_be(name: &str, what: &str) -> Failure {
    Failure::argument(format!("{name} must be {what}."))
}

#[cold]
fn out_of_bounds(name: &str) -> Failure {
    Failure::new(Code::OutOfBounds, format!("{name} out of bounds."))
}

/// The receiver of a built-in class's primitive is always of that class: nothing inherits from it.
#[cold]
pub(super) fn wrong_receiver() -> ! {
    unreachable!("a primitive was found in a class other than its own")
}
