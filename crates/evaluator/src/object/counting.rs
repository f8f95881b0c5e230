//! Cloning and dropping a [`Value`], which is what the walk does more than anything else.
//!
//! These do exactly what `derive(Clone)` and `drop` would. But those jump through a table to code
//! for each kind of object, although nearly always it is the same code: add or subtract one. Here
//! the rare cases are ruled out first. What is left is alike for every kind, so the compiler drops
//! the `match`, and a clone or a drop comes to a handful of instructions in line.

use std::mem;
use std::rc::Rc;

use super::Value;

/// A `match` with one arm for every kind of object, and another for all other values. In the
/// first, `$object` is the `Rc` and `$variant` puts one of its type back into a `Value`.
macro_rules! match_object {
    ($value:expr, |$object:ident, $variant:pat_param| $arm:expr, else $other:expr) => {
        match_object!($value, $object, $variant, $arm, $other,
            String Range Foreign Instance List Map Fn Class Fiber Upvalue)
    };
    ($value:expr, $object:ident, $variant:pat_param, $arm:expr, $other:expr, $($kind:ident)*) => {
        match $value {
            $(Value::$kind($object) => {
                let $variant = Value::$kind;
                $arm
            })*
            Value::Null | Value::False | Value::True | Value::Num(_) => $other,
        }
    };
}

impl Clone for Value {
    #[inline]
    fn clone(&self) -> Value {
        if !self.is_object() {
            return match self {
                Value::Num(number) => Value::Num(*number),
                Value::True => Value::True,
                Value::False => Value::False,
                _ => Value::Null,
            };
        }
        // `Rc` makes this check too, but separately in each arm, which would keep them apart.
        assert!(self.reference_count() != usize::MAX);
        match_object!(self, |object, variant| variant(object.clone()), else unreachable!())
    }
}

impl Value {
    /// Clones a value that is known to be no object, which comes to copying two words.
    #[inline(always)]
    pub fn clone_flat(&self) -> Value {
        assert!(!self.is_object());
        self.clone()
    }

    /// Exactly `drop`.
    #[inline]
    pub fn discard(self) {
        #[inline(never)]
        fn free(_: Value) {}

        if !self.is_object() {
            mem::forget(self);
        } else if self.reference_count() == 1 {
            free(self);
        } else {
            match_object!(self, |object, _| drop(object), else unreachable!());
        }
    }

    /// Exactly `*self = value`, by way of [`discard`](Self::discard).
    #[inline(always)]
    pub fn assign(&mut self, value: Value) {
        mem::replace(self, value).discard();
    }

    /// How many references to the object there are; zero if this is no object.
    #[inline]
    pub fn reference_count(&self) -> usize {
        match_object!(self, |object, _| Rc::strong_count(object), else 0)
    }

    /// Where the object lives, which is its identity for as long as it does.
    #[inline]
    pub fn address(&self) -> Option<usize> {
        match_object!(self, |object, _| Some(Rc::as_ptr(object).addr()), else None)
    }

    #[inline]
    pub fn is_object(&self) -> bool {
        match_object!(self, |_object, _| true, else false)
    }
}
