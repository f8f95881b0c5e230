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

    /// Where the object lives, which is its identity for as long as it does.
    #[inline]
    pub fn address(&self) -> Option<usize> {
        Some(match self {
            Value::Null | Value::False | Value::True | Value::Num(_) => return None,
            Value::String(object) => Rc::as_ptr(object).addr(),
            Value::Range(object) => Rc::as_ptr(object).addr(),
            Value::Foreign(object) => Rc::as_ptr(object).addr(),
            Value::Instance(object) => Rc::as_ptr(object).addr(),
            Value::List(object) => Rc::as_ptr(object).addr(),
            Value::Map(object) => Rc::as_ptr(object).addr(),
            Value::Fn(object) => Rc::as_ptr(object).addr(),
            Value::Class(object) => Rc::as_ptr(object).addr(),
            Value::Fiber(object) => Rc::as_ptr(object).addr(),
            Value::Upvalue(object) => Rc::as_ptr(object).addr(),
        })
    }

    /// How many references to the object there are; zero if this is no object.
    #[inline]
    pub fn reference_count(&self) -> usize {
        match self {
            Value::Null | Value::False | Value::True | Value::Num(_) => 0,
            Value::String(object) => Rc::strong_count(object),
            Value::Range(object) => Rc::strong_count(object),
            Value::Foreign(object) => Rc::strong_count(object),
            Value::Instance(object) => Rc::strong_count(object),
            Value::List(object) => Rc::strong_count(object),
            Value::Map(object) => Rc::strong_count(object),
            Value::Fn(object) => Rc::strong_count(object),
            Value::Class(object) => Rc::strong_count(object),
            Value::Fiber(object) => Rc::strong_count(object),
            Value::Upvalue(object) => Rc::strong_count(object),
        }
    }

    /// Exactly `drop`, but with no call at all for the commonest values.
    #[inline(always)]
    pub fn discard(self) {
        #[inline(never)]
        fn drop_any(_: Value) {}

        match self {
            Value::Null | Value::False | Value::True | Value::Num(_) => mem::forget(self),
            Value::Instance(instance) => drop(instance),
            Value::Class(class) => drop(class),
            _ => drop_any(self),
        }
    }

    /// Exactly `*self = value`, by way of [`discard`](Self::discard).
    #[inline(always)]
    pub fn assign(&mut self, value: Value) {
        mem::replace(self, value).discard();
    }
}

/// What `derive` would write, in two parts: the commonest values are cloned in line, with a
/// comparison or two, and only the rest cost a call and a jump through a table.
impl Clone for Value {
    #[inline(always)]
    fn clone(&self) -> Value {
        match self {
            Value::Num(number) => Value::Num(*number),
            Value::Instance(instance) => Value::Instance(instance.clone()),
            _ => self.clone_any(),
        }
    }
}

impl Value {
    #[inline(never)]
    fn clone_any(&self) -> Value {
        match self {
            Value::Null => Value::Null,
            Value::False => Value::False,
            Value::True => Value::True,
            Value::Num(number) => Value::Num(*number),
            Value::String(object) => Value::String(object.clone()),
            Value::Range(object) => Value::Range(object.clone()),
            Value::Foreign(object) => Value::Foreign(object.clone()),
            Value::Instance(object) => Value::Instance(object.clone()),
            Value::List(object) => Value::List(object.clone()),
            Value::Map(object) => Value::Map(object.clone()),
            Value::Fn(object) => Value::Fn(object.clone()),
            Value::Class(object) => Value::Class(object.clone()),
            Value::Fiber(object) => Value::Fiber(object.clone()),
            Value::Upvalue(object) => Value::Upvalue(object.clone()),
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
