//! Notices an iterator that is given to a map whose keys have changed since its iteration began.
//!
//! An iterator is only a number, so it does not say which iteration it belongs to. But a loop calls
//! `iterate` at the same height of its fiber's stack each time, and any loop inside it does so higher
//! up. That tells them apart.

use std::rc::Rc;

use crate::machine::Machine;
use crate::object::{Fiber, Key, Map, Value};
use crate::observe::Reliance;
use crate::observe::notes::Notes;

/// How many iterations of one map are remembered.
const MAX_ITERATIONS: usize = 16;
const STALE: Reliance = Reliance::Unspecified("map.stale-iterator");

/// The iterations that may be under way in each map, the latest last.
#[derive(Default)]
pub(super) struct Iterations(Notes<Map, Vec<Iteration>>);

struct Iteration {
    fiber: *const Fiber,
    height: usize,
    /// What it would rely on if it went on.
    reliance: Option<Reliance>,
}

impl Iterations {
    /// What a call of one of the map's methods relies on, given the calls before it.
    pub fn of_call(
        &mut self,
        map: &Rc<Map>,
        signature: &str,
        arguments: &[Value],
        machine: &Machine,
    ) -> Option<Reliance> {
        let (fiber, height) = (Rc::as_ptr(&machine.fiber), machine.stack.len());
        match (signature, arguments) {
            _ if map.len() == 0 => {}
            ("iterate(_)", [Value::Null]) => self.begin(map, fiber, height),
            ("iterate(_)", [Value::Num(iterator)]) if iterator.get() < 0.0 => {}
            (
                "iterate(_)" | "keyIteratorValue_(_)" | "valueIteratorValue_(_)",
                [Value::Num(iterator)],
            ) if iterator.get().fract() == 0.0 => {
                // An iterator is the number of a slot, counted from 1.
                let slot = (iterator.get() as usize).checked_sub(1);
                let is_of_an_entry = slot.and_then(|slot| map.entry(slot)).is_some();
                // A view may read an entry from lower down than it stepped to it.
                let height = if signature == "iterate(_)" {
                    height
                } else {
                    usize::MAX
                };
                let iteration = self.find(map, fiber, height).filter(|_| is_of_an_entry);
                return iteration.map_or(Some(STALE), |it| it.reliance);
            }
            _ => self.note_change(map, signature, arguments),
        }
        None
    }

    fn begin(&mut self, map: &Rc<Map>, fiber: *const Fiber, height: usize) {
        let iterations = self.0.about(map);
        iterations.retain(|it| it.fiber != fiber || it.height < height);
        if iterations.len() == MAX_ITERATIONS {
            iterations.remove(0);
        }
        iterations.push(Iteration {
            fiber,
            height,
            reliance: None,
        });
    }

    /// The innermost iteration that a call at this height could be part of, or else the latest.
    fn find(&mut self, map: &Rc<Map>, fiber: *const Fiber, height: usize) -> Option<&Iteration> {
        let iterations = &*self.0.get(map)?;
        let encloses = |it: &&Iteration| it.fiber == fiber && it.height <= height;
        iterations.iter().rfind(encloses).or(iterations.last())
    }

    fn note_change(&mut self, map: &Rc<Map>, signature: &str, arguments: &[Value]) {
        let Some(iterations) = self.0.get(map) else {
            return;
        };
        let key = arguments.first().and_then(Key::new);
        // The C VM's table has 16, 32, 64… slots, and any store grows one that is three quarters full.
        let is_full = map.len().is_multiple_of(12) && (map.len() / 12).is_power_of_two();
        let reliance = match (signature, key.map(|key| map.get(key).is_some())) {
            ("[_]=(_)", Some(false)) | ("remove(_)", Some(true)) | ("clear()", _) => STALE,
            ("[_]=(_)", Some(true)) if is_full => {
                Reliance::Divergence("divergences.map-assignment-in-loop")
            }
            _ => return,
        };
        for iteration in iterations {
            iteration.reliance.get_or_insert(reliance);
        }
    }
}
