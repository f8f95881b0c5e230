//! The part of the machine that a primitive may use: the core classes, the heap and the meter.
//!
//! It leaves out the stack and the tree, so a primitive cannot call back into Wren.

use std::iter;
use std::rc::Rc;

use wren_diagnostics::Source;
use wren_resolver::ByteString;

use crate::failure::{Failure, Fallible};
use crate::library::{BuiltIn, CoreClasses};
use crate::memory::Heap;
use crate::meter::Meter;
use crate::object::{Class, ClassKind, List, Value};
use crate::observe::Reliance;

/// How many bytes a primitive may copy or search for the price of one step.
pub(crate) const BYTES_PER_STEP: usize = 1024;

/// How many things it may handle one by one for that price.
const ITEMS_PER_STEP: usize = 8;

/// The longest string.
const MAX_STRING_BYTES: usize = 1 << 30;

pub(crate) struct Runtime {
    pub classes: CoreClasses,
    pub heap: Heap,
    pub meter: Meter,
    /// Whether anyone wants to hear of [`rely_on`](Self::rely_on).
    pub reports_reliance: bool,
    /// What the observer has yet to hear of.
    pub reliance: Option<Reliance>,
    /// Strings of one byte, made on first use. Iterating over text makes little else.
    one_byte_strings: [Option<Rc<ByteString>>; 256],
}

impl Runtime {
    pub fn new(classes: CoreClasses, heap: Heap) -> Runtime {
        Runtime {
            classes,
            heap,
            meter: Meter::new(None, Meter::USUAL_RATION),
            reports_reliance: false,
            reliance: None,
            one_byte_strings: [const { None }; 256],
        }
    }

    /// Spec: object.type
    #[inline(always)]
    pub fn class_of<'a>(&'a self, value: &'a Value) -> &'a Rc<Class> {
        let built_in = match value {
            Value::Instance(instance) => return &instance.class,
            Value::Class(class) => return class.metaclass.as_ref().unwrap_or(&self.classes.class),
            Value::Foreign(foreign) => return &foreign.class,
            _ => BuiltIn::of(value),
        };
        &self.classes.built_in[built_in as usize]
    }

    /// Spec: object.class-supertype
    pub fn superclass_of<'a>(&'a self, class: &'a Class) -> Option<&'a Rc<Class>> {
        match class.kind {
            ClassKind::Metaclass => Some(&self.classes.class),
            _ => class.superclass.as_ref(),
        }
    }

    /// `class`, its superclass, and so on up to `Object`.
    pub fn lineage<'a>(&'a self, class: &'a Rc<Class>) -> impl Iterator<Item = &'a Rc<Class>> {
        iter::successors(Some(class), |class| self.superclass_of(class))
    }

    /// Notes that the result of the current call is one that other implementations need not share.
    #[inline]
    pub fn rely_on(&mut self, reliance: Reliance) {
        if self.reports_reliance {
            self.reliance = Some(reliance);
            self.meter.make_due();
        }
    }

    /// Notes that the C VM would go wrong here, if `rule` says so. It is asked only if anyone cares.
    #[inline]
    pub fn check_divergence(&mut self, rule: impl FnOnce() -> Option<&'static str>) {
        if self.reports_reliance
            && let Some(rule) = rule()
        {
            self.rely_on(Reliance::Divergence(rule));
        }
    }

    /// Charges steps for work in bulk, so that a budget of steps is a budget of time as well.
    #[inline]
    pub fn work_through(&mut self, bytes: usize) {
        self.meter.take(bytes / BYTES_PER_STEP);
    }

    /// Charges steps for `count` small jobs, such as printing a number or finding a match.
    #[inline]
    pub fn work_on_items(&mut self, count: usize) {
        self.meter.take(count / ITEMS_PER_STEP);
    }

    /// Charges steps for compiling, where a program can have it done over and over.
    pub fn count_compiling(&mut self, source: &Source) {
        self.work_on_items(2 * source.bytes().len());
    }

    /// To be called before an allocation whose size the program chooses.
    #[inline]
    pub fn reserve(&mut self, bytes: usize) -> Fallible<()> {
        if bytes >= BYTES_PER_STEP {
            self.heap.check_request(bytes)?;
            self.work_through(bytes);
            self.meter.make_due();
        }
        self.heap.charge(bytes);
        Ok(())
    }

    /// Makes room for `more` items in `vector`, or fails if that is too much.
    #[inline]
    pub fn grow<T>(&mut self, vector: &mut Vec<T>, more: usize) -> Fallible<()> {
        if more <= vector.capacity() - vector.len() {
            return Ok(());
        }
        // Doubling keeps the cost of growing linear overall.
        let more = more.max(vector.capacity());
        self.reserve(more.saturating_mul(size_of::<T>()))?;
        let grown = vector.try_reserve_exact(more);
        grown.map_err(|_| Failure::out_of_memory())
    }

    /// Makes room for `more` bytes in what is to become a string.
    #[inline]
    pub fn grow_text(&mut self, text: &mut Vec<u8>, more: usize) -> Fallible<()> {
        if more > MAX_STRING_BYTES - text.len() {
            self.heap.check_request(text.len().saturating_add(more))?;
            return Err(Failure::out_of_memory());
        }
        self.grow(text, more)
    }

    /// An empty vector with room for `capacity` values.
    #[inline]
    pub fn elements(&mut self, capacity: usize) -> Fallible<Vec<Value>> {
        let mut elements = Vec::new();
        self.grow(&mut elements, capacity)?;
        Ok(elements)
    }

    /// A list of `elements`, whose own room has been paid for already.
    #[inline]
    pub fn list(&mut self, elements: Vec<Value>) -> Value {
        self.heap.charge(size_of::<List>());
        Value::List(List::new(elements))
    }

    /// A string with a copy of `bytes`.
    #[inline]
    pub fn string(&mut self, bytes: &[u8]) -> Fallible<Value> {
        if let &[byte] = bytes {
            let cached = &mut self.one_byte_strings[usize::from(byte)];
            let string = cached.get_or_insert_with(|| Rc::new(bytes.into()));
            return Ok(Value::String(string.clone()));
        }
        self.concatenate(bytes, &[])
    }

    #[inline]
    pub fn concatenate(&mut self, left: &[u8], right: &[u8]) -> Fallible<Value> {
        let length = left.len() + right.len();
        if length < BYTES_PER_STEP {
            let string = Value::string(ByteString::concat(left, right));
            return Ok(self.heap.track(string));
        }
        let mut text = Vec::new();
        self.grow_text(&mut text, length)?;
        text.extend_from_slice(left);
        text.extend_from_slice(right);
        Ok(self.finish_text(text))
    }

    /// The string that was built with [`grow_text`](Self::grow_text).
    pub fn finish_text(&mut self, text: Vec<u8>) -> Value {
        self.heap.charge(size_of::<ByteString>());
        Value::string(text)
    }
}
