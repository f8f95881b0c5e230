//! Code together with what it took from the place where it was made.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use smallvec::SmallVec;
use wren_resolver::tree::Function;

use super::{Class, Value};
use crate::memory::{Header, Suspects, note_stored, release};

/// A `Fn`, the body of a method, or the top level of a module.
#[repr(C)]
pub(crate) struct Closure {
    pub header: Header,
    pub function: Rc<Function>,
    /// One for each of the function's captures.
    pub upvalues: Upvalues,
    /// For a block that uses `this`, the receiver of the method that made it.
    pub this: Value,
    /// Inside a method, where `super` starts to look.
    pub superclass: Option<Rc<Class>>,
    /// Inside a method, how many of the receiver's fields come before its own class's.
    pub first_field: usize,
}

/// Most closures capture little, and keeping that in place saves a second allocation.
type Upvalues = SmallVec<[Rc<Upvalue>; 2]>;

impl Closure {
    /// Code that is inside nothing and so captures nothing.
    pub fn top_level(function: Rc<Function>) -> Rc<Closure> {
        Closure::new(function, Upvalues::new(), Value::Null, None)
    }

    #[inline]
    pub fn new(
        function: Rc<Function>,
        upvalues: Upvalues,
        this: Value,
        superclass: Option<Rc<Class>>,
    ) -> Rc<Closure> {
        note_stored(&this);
        Rc::new(Closure {
            header: Header::default(),
            function,
            upvalues,
            this,
            first_field: superclass.as_ref().map_or(0, |class| class.field_count),
            superclass,
        })
    }

    /// Roughly the bytes that the closure takes, without the objects in it.
    pub fn size(&self) -> usize {
        match self.upvalues.spilled() {
            true => size_of::<Closure>() + size_of_val(&*self.upvalues),
            false => size_of::<Closure>(),
        }
    }
}

/// A variable that closures share: a captured local, or a static field.
#[repr(C)]
pub(crate) struct Upvalue {
    pub header: Header,
    value: RefCell<Value>,
}

impl Upvalue {
    pub fn new(value: Value) -> Rc<Upvalue> {
        note_stored(&value);
        Rc::new(Upvalue {
            // It exists only to be inside a closure.
            header: Header::already_stored(),
            value: RefCell::new(value),
        })
    }

    #[inline(always)]
    pub fn value(&self) -> Ref<'_, Value> {
        self.value.borrow()
    }

    #[inline(never)]
    pub fn get(&self) -> Value {
        self.value().clone()
    }

    #[inline]
    pub fn set(self: &Rc<Self>, value: Value, suspects: &Suspects) {
        suspects.write_barrier(self, &value);
        self.value.replace(value).discard();
    }

    pub fn clear(&self) {
        release(self.value.take());
    }
}

impl Drop for Upvalue {
    fn drop(&mut self) {
        self.clear();
    }
}
