//! The kinds of method, and the table in which a class finds them by signature.

use std::cell::RefCell;
use std::rc::Rc;

use wren_resolver::{Signature, Symbols};

use super::{Closure, Frame, Value};
use crate::failure::Fallible;
use crate::machine::{Machine, Stop};
use crate::runtime::Runtime;

#[derive(Clone)]
pub(crate) enum Method {
    /// Written in Wren.
    Wren(Rc<Closure>),
    /// Makes an instance of the receiver, and runs the closure on it.
    Constructor(Rc<Closure>),
    /// `Fn.call(…)`: runs the receiver.
    CallFunction,
    Primitive(Primitive),
    Native(Rc<Native>),
}

/// A core method in Rust that computes a result from its receiver and arguments.
pub(crate) type Primitive = fn(&mut Runtime, &[Value]) -> Fallible<Value>;

/// A method in Rust that needs the whole machine: one of the host's `foreign` methods, or a core
/// method that switches fibers, say. The closure is boxed so that an `Rc` of it stays one word.
pub(crate) struct Native(RefCell<Box<NativeClosure>>);

type NativeClosure = dyn FnMut(&mut Machine, &Frame, usize) -> Result<Value, Stop>;

impl Native {
    /// `code` is given the calling frame, and where on the stack the operands start. It leaves them
    /// there, unless it stops the walk for something other than an error.
    pub fn new(
        code: impl FnMut(&mut Machine, &Frame, usize) -> Result<Value, Stop> + 'static,
    ) -> Rc<Native> {
        Rc::new(Native(RefCell::new(Box::new(code))))
    }

    #[inline]
    pub fn call(&self, machine: &mut Machine, caller: &Frame, base: usize) -> Result<Value, Stop> {
        self.0.borrow_mut()(machine, caller, base)
    }

    /// Drops the closure, and with it whatever it holds.
    pub fn forget(&self) {
        *self.0.borrow_mut() = Box::new(|_, _, _| unreachable!("its machine is gone"));
    }
}

/// The methods of a class that is being made.
#[derive(Default)]
pub(crate) struct Methods {
    pub of_instances: Vec<(Signature, Method)>,
    pub of_class: Vec<(Signature, Method)>,
}

impl Methods {
    /// Adds a method by the text of its signature, which may start with `static `.
    pub fn add(&mut self, signature: &str, method: Method, symbols: &mut Symbols) {
        match signature.strip_prefix("static ") {
            Some(signature) => self.of_class.push((symbols.intern(signature), method)),
            None => self.of_instances.push((symbols.intern(signature), method)),
        }
    }
}

/// A small open-addressing hash table, in which a signature's number is its own hash.
///
/// An array indexed by that number would be simpler, but every class would then pay for every
/// signature in the program.
#[derive(Default)]
pub(crate) struct MethodTable {
    /// A power of two long and at most half full, so that a search always meets an empty slot.
    slots: Box<[Option<Entry>]>,
}

#[derive(Clone)]
pub(crate) struct Entry {
    pub signature: Signature,
    pub is_inherited: bool,
    pub method: Method,
}

impl MethodTable {
    /// A table of `own` methods, and of those `inherited` ones that they do not override. Of two
    /// own methods with one signature, the later wins.
    ///
    /// Spec: classes.dispatch
    pub fn new(own: Vec<(Signature, Method)>, inherited: &MethodTable) -> MethodTable {
        let count = own.len() + inherited.entries().count();
        let slots = vec![None; (2 * count).next_power_of_two()].into();
        let mut table = MethodTable { slots };
        for (signature, method) in own.into_iter().rev() {
            table.add_unless_present(signature, method, false);
        }
        for entry in inherited.entries() {
            table.add_unless_present(entry.signature, entry.method.clone(), true);
        }
        table
    }

    #[inline(always)]
    pub fn get(&self, signature: Signature) -> Option<&Method> {
        Some(&self.entry(signature)?.method)
    }

    #[inline(always)]
    pub fn entry(&self, signature: Signature) -> Option<&Entry> {
        self.slots.get(self.slot_for(signature))?.as_ref()
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.slots.iter().flatten()
    }

    pub fn size(&self) -> usize {
        size_of_val(&*self.slots)
    }

    fn add_unless_present(&mut self, signature: Signature, method: Method, is_inherited: bool) {
        self.slots[self.slot_for(signature)].get_or_insert(Entry {
            signature,
            is_inherited,
            method,
        });
    }

    /// The slot that holds `signature`, or else the empty one where it belongs.
    #[inline(always)]
    fn slot_for(&self, signature: Signature) -> usize {
        let mask = self.slots.len().wrapping_sub(1);
        let mut slot = signature.0 as usize & mask;
        while matches!(self.slots.get(slot), Some(Some(entry)) if entry.signature != signature) {
            // A class's own signatures are mostly a run of numbers, which small steps would crawl along.
            // An odd stride still comes to every slot.
            slot = (slot + (signature.0.wrapping_mul(0x9e37_79b9) >> 8 | 1) as usize) & mask;
        }
        slot
    }
}
