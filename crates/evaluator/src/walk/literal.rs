//! List literals, map literals and interpolated strings.

use std::rc::Rc;

use wren_diagnostics::Span;
use wren_resolver::tree;

use crate::failure::Failure;
use crate::flow::Eval;
use crate::library::{map, text};
use crate::machine::Moment;
use crate::object::{Child, List, Value};
use crate::parking::{Visit, Walk};
use crate::runtime::MethodCall;

impl<V: Visit> Walk<'_, V> {
    /// `[a, b]`
    ///
    /// Spec: expressions.list, divergences.literals-ignore-variables
    pub(super) fn list(mut self, node: &tree::List) -> Eval {
        let base = self.push_each(&node.elements)?;
        let elements: Vec<Value> = self.machine.stack.drain(base..).collect();
        let runtime = &mut self.machine.runtime;
        runtime.budget.charge_bytes(size_of_val(&*elements));
        let list = runtime.new_object(Value::List(List::new(elements)));
        self.safepoint(node.site, list)
    }

    /// `{key: value}`. Each key is checked after its value is known, and before the next key.
    ///
    /// Spec: expressions.map
    pub(super) fn map(mut self, node: &tree::Map) -> Eval {
        self.push_new(|| Value::Map(Rc::default()));
        for entry in self.each(&node.entries) {
            let key = self.evaluate(&entry.key)?;
            self.push(key);
            let value = self.evaluate(&entry.value)?;
            self.push(value);
            self.perform(Child::of(&entry.site), |walk| walk.add_entry(entry.site))?;
        }
        Ok(self.machine.stack.pop())
    }

    /// Does `map[key] = value` with the three values on top of the stack, and leaves the map there.
    fn add_entry(mut self, site: Span) -> Eval {
        self.machine.announce(Moment::MapEntry);
        let base = self.machine.stack.len() - 3;
        let added = map::set(&mut self.machine.runtime, &self.machine.stack[base..]);
        self.check(site, added)?;
        self.machine.stack.pop_to(base + 1);
        self.safepoint(site, Value::Null)
    }

    /// `"a %(b) c"`. All the pieces are evaluated first, and only then is each asked for its text.
    ///
    /// Spec: expressions.interpolation
    pub(super) fn interpolation(mut self, node: &tree::List) -> Eval {
        let base = self.push_each(&node.elements)?;
        self.join_pieces(base, node.site)
    }

    /// Replaces each value from `base` up with its `toString`, and then joins them all.
    pub fn join_pieces(&mut self, base: usize, site: Span) -> Eval {
        let to_string = self.machine.symbols.intern("toString");
        for index in self.each_number(self.machine.stack.len() - base) {
            let text = self.perform(Child::numbered(index), |mut walk| {
                let receiver = walk.machine.stack.len();
                walk.push(walk.machine.stack[base + index].clone());
                walk.send(MethodCall::new(to_string, receiver, site))
            })?;
            if !matches!(text, Value::String(_)) {
                let failure = Failure::argument("Right operand must be a string.");
                return self.check(site, Err(failure));
            }
            self.machine.stack[base + index] = text;
        }
        let joined = text::join(&mut self.machine.runtime, &self.machine.stack[base..], b"");
        let joined = self.check(site, joined)?;
        self.machine.stack.pop_to(base);
        self.safepoint(site, joined)
    }
}
