//! List literals, map literals and interpolated strings.
//!
//! Each keeps its unfinished work on the stack, where it is safe if the walk parks.

use std::rc::Rc;

use wren_resolver::tree;

use super::call::Lookup;
use super::{Eval, Machine, Parked, Rest};
use crate::failure::{Failure, Fallible};
use crate::library::{map, text};
use crate::object::{Frame, Value};

impl Machine {
    /// `[a, b]`, from element number `first` on.
    ///
    /// Spec: expressions.list, divergences.literals-ignore-variables
    #[inline(never)]
    pub(super) fn list(&mut self, node: &Rc<tree::List>, first: u32, frame: &Frame) -> Eval {
        let base = self.push_elements(node, first, frame, Rest::Element)?;
        let elements = self.work.stack.drain(base..).collect();
        let list = crate::object::List::new(elements);
        self.count_work(node.elements.len() * size_of::<Value>(), node.site)?;
        Ok(self.runtime.heap.track(Value::List(list)))
    }

    pub(super) fn after_element(
        &mut self,
        node: &Rc<tree::List>,
        index: u32,
        element: Value,
        frame: &Frame,
    ) -> Eval {
        self.push(element);
        self.list(node, index + 1, frame)
    }

    /// Evaluates the elements from number `first` on, and returns where on the stack number 0 is.
    #[inline(always)]
    fn push_elements(
        &mut self,
        node: &Rc<tree::List>,
        first: u32,
        frame: &Frame,
        rest: fn(Rc<tree::List>, u32) -> Rest,
    ) -> Result<usize, Parked> {
        let base = self.work.stack.len() - first as usize;
        for (element, index) in node.elements[first as usize..].iter().zip(first..) {
            let value = self.child(element, frame, move || rest(node.clone(), index))?;
            self.push(value);
        }
        Ok(base)
    }

    /// `{key: value}`. Each key is checked after its value is known, and before the next key.
    ///
    /// Spec: expressions.map
    #[inline(never)]
    pub(super) fn map(&mut self, node: &Rc<tree::Map>, frame: &Frame) -> Eval {
        let map = self.runtime.heap.track(Value::Map(Rc::default()));
        self.push(map);
        self.map_entries(node, 0, frame)
    }

    fn map_entries(&mut self, node: &Rc<tree::Map>, first: u32, frame: &Frame) -> Eval {
        for (entry, index) in node.entries[first as usize..].iter().zip(first..) {
            let key = self.child(&entry.key, frame, || Rest::MapKey(node.clone(), index))?;
            self.map_value(node, index, key, frame)?;
        }
        Ok(self.pop())
    }

    fn map_value(
        &mut self,
        node: &Rc<tree::Map>,
        index: u32,
        key: Value,
        frame: &Frame,
    ) -> Result<(), Parked> {
        self.push(key);
        let entry = &node.entries[index as usize];
        let value = self.child(&entry.value, frame, || Rest::MapValue(node.clone(), index))?;
        self.add_entry(entry, value)
    }

    /// Does `map[key] = value` with the map and the key that are on the stack.
    fn add_entry(&mut self, entry: &tree::MapEntry, value: Value) -> Result<(), Parked> {
        self.push(value);
        let base = self.work.stack.len() - 3;
        let added = map::set(&mut self.runtime, &self.work.stack[base..]);
        added.map_err(|failure| self.fail_at(entry.site, failure))?;
        self.pop_to(base + 1);
        // `set` has counted its own work, which may have been the last of the budget.
        self.count_work(0, entry.site)
    }

    pub(super) fn after_map_key(
        &mut self,
        node: &Rc<tree::Map>,
        index: u32,
        key: Value,
        frame: &Frame,
    ) -> Eval {
        self.map_value(node, index, key, frame)?;
        self.map_entries(node, index + 1, frame)
    }

    pub(super) fn after_map_value(
        &mut self,
        node: &Rc<tree::Map>,
        index: u32,
        value: Value,
        frame: &Frame,
    ) -> Eval {
        self.add_entry(&node.entries[index as usize], value)?;
        self.map_entries(node, index + 1, frame)
    }

    /// `"a %(b) c"`, from piece number `first` on. All the pieces are evaluated first, and only
    /// then is each asked for its `toString`.
    ///
    /// Spec: expressions.interpolation
    #[inline(never)]
    pub(super) fn interpolation(
        &mut self,
        node: &Rc<tree::List>,
        first: u32,
        frame: &Frame,
    ) -> Eval {
        self.push_elements(node, first, frame, Rest::Piece)?;
        self.convert_pieces(node, 0, frame)
    }

    pub(super) fn after_piece(
        &mut self,
        node: &Rc<tree::List>,
        index: u32,
        piece: Value,
        frame: &Frame,
    ) -> Eval {
        self.push(piece);
        self.interpolation(node, index + 1, frame)
    }

    /// Turns the pieces on the stack into text, from number `first` on, and then joins them all.
    fn convert_pieces(&mut self, node: &Rc<tree::List>, first: u32, frame: &Frame) -> Eval {
        let base = self.work.stack.len() - node.elements.len();
        for index in first..node.elements.len() as u32 {
            let piece = &self.work.stack[base + index as usize];
            // Fast path: `join_pieces` knows what `toString` would say for these.
            if matches!(piece, Value::String(_) | Value::Num(_)) {
                continue;
            }
            self.push(piece.clone());
            let receiver = self.work.stack.len() - 1;
            let to_string = self.symbols.intern("toString");
            let text =
                self.report_and_send(to_string, Lookup::Receiver, receiver, node.site, frame);
            let text = self.or_park(text, || Rest::PieceText(node.clone(), index))?;
            self.replace_piece(node, index, text)?;
        }
        let joined = self.join_pieces(base);
        let joined = joined.map_err(|failure| self.fail_at(node.site, failure))?;
        self.pop_to(base);
        let settled = self.settle(joined);
        self.or_park(settled, || Rest::Reply(node.site))
    }

    pub(super) fn after_piece_text(
        &mut self,
        node: &Rc<tree::List>,
        index: u32,
        text: Value,
        frame: &Frame,
    ) -> Eval {
        self.replace_piece(node, index, text)?;
        self.convert_pieces(node, index + 1, frame)
    }

    fn replace_piece(&mut self, node: &tree::List, index: u32, text: Value) -> Result<(), Parked> {
        if !matches!(text, Value::String(_)) {
            let failure = Failure::argument("Right operand must be a string.");
            return Err(self.fail_at(node.site, failure));
        }
        let base = self.work.stack.len() - node.elements.len();
        self.work.stack[base + index as usize] = text;
        Ok(())
    }

    fn join_pieces(&mut self, base: usize) -> Fallible<Value> {
        text::join(&mut self.runtime, &self.work.stack[base..], b"")
    }
}
