//! The kinds of method, and the table in which a class finds them by signature.

use std::cell::RefCell;
use std::rc::Rc;

use wren_resolver::Signature;

use super::{Closure, Frame, Value};
use crate::api::{Abort, Call};
use crate::failure::Fallible;
use crate::runtime::Runtime;
use crate::walk::{Eval, Machine};

#[derive(Clone)]
pub(crate) enum Method {
    /// Written in Wren.
    Wren(Rc<Closure>),
    /// Fast path for a method such as `x { _x }`: the field's index, which needs no frame to read.
    Getter(usize),
    /// Makes an instance of the receiver, and runs the closure on it.
    Constructor(Rc<Closure>),
    /// `Fn.call(…)`: runs the receiver.
    CallFunction,
    Primitive(Primitive),
    Control(Control),
    /// A `foreign` method that the host supplied.
    Host(Rc<HostMethod>),
}

/// A core method in Rust that computes a result from its receiver and arguments.
pub(crate) type Primitive = fn(&mut Runtime, &[Value]) -> Fallible<Value>;

/// A core method in Rust that needs the whole machine, to switch fibers, say. It is given the
/// calling frame, the receiver, and the argument or `null`.
pub(crate) type Control = fn(&mut Machine, &Frame, Value, Value) -> Eval;

/// A closure of the host's, boxed so that the `Rc` around it stays one word.
pub(crate) struct HostMethod(pub RefCell<Box<HostClosure>>);

type HostClosure = dyn FnMut(&mut Call) -> Result<crate::api::Value, Abort>;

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
    pub fn get(&self, signature: Signature) -> Option<&Entry> {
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
            slot = (slot + 1) & mask;
        }
        slot
    }
}
