//! The heap as a graph: which objects refer to which, and a walk over it that hardly recurses.

use std::rc::Rc;

use super::Header;
use crate::object::{Method, Stack, Value};

/// How many objects deep a node may be.
const MAX_NESTING: u32 = 16;

/// The containers that can be reached from some starting points.
///
/// A *container* is an object that can refer to others, and so has a [`Header`]. Most have only one
/// reference to them, and live and die with their owner. So a *node* of the graph is a container
/// together with those that it alone holds, which makes the graph far smaller than the heap.
///
/// While a container is a node, its header holds its place, so only one graph may exist at a time.
#[derive(Default)]
pub(super) struct Graph {
    /// Each node's outermost container. The graph holds one reference to it.
    pub nodes: Vec<Value>,
    /// The size of each node that has been explored.
    pub sizes: Vec<usize>,
    /// For each reference from a node to a node, the place of the second.
    pub edges: Vec<u32>,
    /// Where in `edges` those from each node end.
    edges_end: Vec<usize>,
    /// Whether to stay out of the containers that have been in a graph before.
    pub is_young_only: bool,
}

impl Graph {
    /// The place of the node for `value`, which is added if it is new; `None` for no container.
    #[inline]
    pub fn add(&mut self, value: &Value) -> Option<usize> {
        let header = header(value)?;
        Some(header.place().unwrap_or_else(|| {
            header.set_place(Some(self.nodes.len()));
            self.nodes.push(value.clone());
            self.nodes.len() - 1
        }))
    }

    /// Adds all that the nodes so far lead to. `size_of` is asked once about each container, and
    /// once for each reference to a string or a range.
    pub fn explore(&mut self, size_of: &mut impl FnMut(&Value) -> usize) {
        while let Some(node) = self.nodes.get(self.sizes.len()).cloned() {
            let size = self.explore_inside(&node, 0, size_of);
            self.sizes.push(size);
            self.edges_end.push(self.edges.len());
        }
    }

    fn explore_inside(
        &mut self,
        container: &Value,
        nesting: u32,
        size_of: &mut impl FnMut(&Value) -> usize,
    ) -> usize {
        header(container).inspect(|header| header.is_old.set(true));
        let mut size = size_of(container);
        for_each_child(container, |child| match header(child) {
            None if child.is_object() => size += size_of(child),
            None => {}
            Some(header)
                if self.is_young_only && header.is_old.get() && header.place().is_none() => {}
            Some(_) if child.reference_count() == 1 && nesting < MAX_NESTING => {
                size += self.explore_inside(child, nesting + 1, size_of);
            }
            Some(_) => {
                let place = self.add(child);
                self.edges.extend(place.map(|place| place as u32));
            }
        });
        size
    }

    /// The places of the nodes that the one at `place` refers to.
    pub fn edges_from(&self, place: usize) -> &[u32] {
        let start = place
            .checked_sub(1)
            .map_or(0, |before| self.edges_end[before]);
        &self.edges[start..self.edges_end[place]]
    }
}

impl Drop for Graph {
    fn drop(&mut self) {
        for node in self.nodes.drain(..) {
            header(&node).inspect(|header| header.set_place(None));
            node.discard();
        }
    }
}

#[inline(always)]
pub(super) fn header(value: &Value) -> Option<&Header> {
    match value {
        Value::Null | Value::False | Value::True | Value::Num(_) => None,
        Value::String(_) | Value::Range(_) => None,
        Value::Foreign(foreign) => Some(&foreign.header),
        Value::Instance(instance) => Some(&instance.header),
        Value::List(list) => Some(&list.header),
        Value::Map(map) => Some(&map.header),
        Value::Fn(closure) => Some(&closure.header),
        Value::Class(class) => Some(&class.header),
        Value::Fiber(fiber) => Some(&fiber.header),
        Value::Upvalue(upvalue) => Some(&upvalue.header),
    }
}

/// Calls `visit` once for every reference that `object` holds.
///
/// To miss one would only leak, but to report one twice would free something that is in use.
pub(super) fn for_each_child(object: &Value, mut visit: impl FnMut(&Value)) {
    match object {
        Value::Null | Value::False | Value::True | Value::Num(_) => {}
        Value::String(_) | Value::Range(_) => {}
        Value::Foreign(foreign) => visit(&Value::Class(foreign.class.clone())),
        Value::Instance(instance) => {
            visit(&Value::Class(instance.class.clone()));
            instance.fields().iter().for_each(visit);
        }
        Value::List(list) if list.is_flat() => {}
        Value::List(list) => list.elements().iter().for_each(visit),
        Value::Map(map) => map.for_each_value(visit),
        Value::Upvalue(upvalue) => visit(&upvalue.value()),
        Value::Fn(closure) => {
            visit(&closure.this);
            visit(&optional(&closure.superclass, Value::Class));
            for upvalue in &closure.upvalues {
                visit(&Value::Upvalue(upvalue.clone()));
            }
        }
        Value::Class(class) => {
            visit(&class.attributes);
            visit(&optional(&class.superclass, Value::Class));
            visit(&optional(&class.metaclass, Value::Class));
            for entry in class.methods.entries() {
                if let Method::Wren(closure) | Method::Constructor(closure) = &entry.method {
                    visit(&Value::Fn(closure.clone()));
                }
            }
        }
        Value::Fiber(fiber) => {
            visit(&fiber.error.borrow());
            visit(&optional(&fiber.function.borrow(), Value::Fn));
            visit(&optional(&fiber.caller.borrow(), Value::Fiber));
            for_each_value_in(&fiber.stack.borrow(), visit);
        }
    }
}

pub(super) fn for_each_value_in(stack: &Stack, mut visit: impl FnMut(&Value)) {
    stack.iter().for_each(&mut visit);
    for parked in &stack.frames {
        visit(&Value::Fn(parked.frame.closure.clone()));
    }
}

fn optional<T>(object: &Option<Rc<T>>, variant: fn(Rc<T>) -> Value) -> Value {
    object.clone().map_or(Value::Null, variant)
}
