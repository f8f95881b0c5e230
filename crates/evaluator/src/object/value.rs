//! The one type that every Wren expression evaluates to.
//!
//! Its layout decides the interpreter's speed. Every variant holds either nothing or exactly one
//! integer word, so a `Value` is a tag and a word, and Rust passes and returns it in two
//! registers. `Bool(bool)` or `Num(f64)` would read better, but either sends every value through
//! memory, and makes calls several times slower.

use std::mem;
use std::rc::Rc;

use wren_resolver::ByteString;

use super::{Class, Closure, Fiber, Foreign, Instance, List, Map, Range, Upvalue};

/// A Wren value. Cloning one shares the object; it never copies it.
#[derive(Default)]
pub(crate) enum Value {
    #[default]
    Null,
    False,
    True,
    Num(Num),
    String(Rc<ByteString>),
    Range(Rc<Range>),
    Foreign(Rc<Foreign>),
    Instance(Rc<Instance>),
    List(Rc<List>),
    Map(Rc<Map>),
    Fn(Rc<Closure>),
    Class(Rc<Class>),
    Fiber(Rc<Fiber>),
    /// What a local's slot holds once a closure has captured it. No program ever sees one.
    Upvalue(Rc<Upvalue>),
}

/// An `f64` kept as its bits, so that it travels in the same register as a pointer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Num(u64);

impl Num {
    #[inline]
    pub fn get(self) -> f64 {
        f64::from_bits(self.0)
    }
}

impl Value {
    pub fn string(bytes: impl Into<ByteString>) -> Value {
        Value::String(Rc::new(bytes.into()))
    }

    /// Only `false` and `null` fail a condition.
    ///
    /// Spec: expressions.truth
    #[inline]
    pub fn is_truthy(&self) -> bool {
        !matches!(self, Value::Null | Value::False)
    }

    #[inline]
    pub fn is_null(&self) -> bool {
        matches!(self, Value::Null)
    }

    #[inline]
    pub fn as_number(&self) -> Option<f64> {
        match self {
            Value::Num(number) => Some(number.get()),
            _ => None,
        }
    }

    /// Built-in equality, which no class can override: numbers by their bits, strings and ranges
    /// by their contents, and everything else by identity.
    ///
    /// Spec: object.same
    #[inline]
    pub fn same(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Num(left), Value::Num(right)) => left == right,
            (Value::String(left), Value::String(right)) => left == right,
            (Value::Range(left), Value::Range(right)) => Rc::ptr_eq(left, right) || left == right,
            _ => {
                mem::discriminant(self) == mem::discriminant(other)
                    && self.address() == other.address()
            }
        }
    }
}

impl From<f64> for Value {
    #[inline]
    fn from(number: f64) -> Value {
        Value::Num(Num(number.to_bits()))
    }
}

impl From<usize> for Value {
    #[inline]
    fn from(count: usize) -> Value {
        Value::from(count as i64 as f64)
    }
}

impl From<bool> for Value {
    #[inline]
    fn from(truth: bool) -> Value {
        if truth { Value::True } else { Value::False }
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Value::string(text.as_bytes())
    }
}
