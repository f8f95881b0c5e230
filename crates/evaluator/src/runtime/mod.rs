//! The part of the machine that a primitive may use: the core classes, the heap and the budget. New
//! objects are made through it, so that they are paid for.
//!
//! It leaves out the stack and the tree, so a primitive cannot call back into Wren.

mod classes;

use std::rc::Rc;

use wren_resolver::ByteString;

pub(crate) use classes::{CoreClasses, MethodCall};

use crate::budget::parts::ALLOCATION;
use crate::budget::{BYTES_PER_STEP, Budget};
use crate::failure::{Failure, Fallible};
use crate::memory::{Findings, Heap, own_size};
use crate::object::{List, Primitive, Value};

/// The longest string.
const MAX_STRING_BYTES: usize = 1 << 30;

pub(crate) struct Runtime {
    pub classes: CoreClasses,
    pub heap: Heap,
    pub budget: Budget,
    /// Strings of one byte, made on first use. Iterating over text makes little else.
    one_byte_strings: [Option<Rc<ByteString>>; 256],
}

impl Runtime {
    pub fn new(classes: CoreClasses) -> Runtime {
        Runtime {
            classes,
            heap: Heap::default(),
            budget: Budget::default(),
            one_byte_strings: [const { None }; 256],
        }
    }

    pub fn collect_garbage(&mut self) -> Findings {
        self.heap.collect_all(self.budget.memory.allocated)
    }

    /// Looks for cycles if enough has been allocated. With a safepoint at every step, as only a test
    /// has, it looks every time.
    pub fn collect_garbage_if_due(&mut self) {
        let allocated = self.budget.memory.allocated;
        if self.budget.safepoint_interval > 0 {
            self.heap.collect_if_due(allocated);
        } else {
            self.heap.collect_young(allocated);
            self.heap.collect_all(allocated);
        }
    }

    /// Pays for a new object, and hands it back.
    #[inline]
    pub fn new_object(&mut self, object: Value) -> Value {
        self.budget.charge_parts(ALLOCATION);
        self.record(object)
    }

    /// The same for an object whose making has been charged for already.
    #[inline]
    pub fn record(&mut self, object: Value) -> Value {
        self.budget.memory.record(own_size(&object));
        object
    }

    /// Runs a `method` that finds something in its receiver, which may not be in the processor's cache.
    #[inline(always)]
    pub fn look_up(&mut self, args: &[Value], method: Primitive) -> Fallible<Value> {
        let found = method(self, args)?;
        self.budget.count_lookup(&args[0], &found);
        Ok(found)
    }

    /// To be called before an allocation whose size the program chooses.
    #[inline]
    pub fn reserve(&mut self, bytes: usize) -> Fallible<()> {
        if bytes >= BYTES_PER_STEP {
            self.budget.memory.check_request(bytes)?;
            self.budget.request_safepoint();
        }
        self.budget.charge_bytes(bytes);
        self.budget.memory.record(bytes);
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
            let length = text.len().saturating_add(more);
            self.budget.memory.check_request(length)?;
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

    /// A list of `elements`, whose own room has been paid for already. Each must have been inside
    /// another object before. See [`List::of_stored`].
    #[inline]
    pub fn list(&mut self, elements: Vec<Value>, is_flat: bool) -> Value {
        self.budget.charge_parts(ALLOCATION);
        self.budget.memory.record(size_of::<List>());
        Value::List(List::of_stored(elements, is_flat))
    }

    /// A string with a copy of `bytes`.
    #[inline]
    pub fn string(&mut self, bytes: &[u8]) -> Fallible<Value> {
        match bytes {
            [_] => self.piece(bytes),
            _ => self.concatenate(bytes, &[]),
        }
    }

    /// The same for a string whose making has been charged for already, unless it is long.
    #[inline]
    pub fn piece(&mut self, bytes: &[u8]) -> Fallible<Value> {
        match *bytes {
            [byte] => {
                let cached = &mut self.one_byte_strings[usize::from(byte)];
                let string = cached.get_or_insert_with(|| Rc::new(bytes.into()));
                Ok(Value::String(string.clone()))
            }
            _ if bytes.len() < BYTES_PER_STEP => Ok(self.record(Value::string(bytes))),
            _ => self.concatenate(bytes, &[]),
        }
    }

    #[inline]
    pub fn concatenate(&mut self, left: &[u8], right: &[u8]) -> Fallible<Value> {
        let length = left.len() + right.len();
        if length < BYTES_PER_STEP {
            self.budget.charge_bytes(length);
            let string = Value::string(ByteString::concat(left, right));
            return Ok(self.new_object(string));
        }
        let mut text = Vec::new();
        self.grow_text(&mut text, length)?;
        text.extend_from_slice(left);
        text.extend_from_slice(right);
        Ok(self.finish_text(text))
    }

    /// The string that was built with [`grow_text`](Self::grow_text).
    pub fn finish_text(&mut self, text: Vec<u8>) -> Value {
        self.budget.charge_parts(ALLOCATION);
        self.budget.memory.record(size_of::<ByteString>());
        Value::string(text)
    }
}
