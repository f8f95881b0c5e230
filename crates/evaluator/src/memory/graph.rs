//! The heap as a graph: which objects refer to which, and a walk over it that does not recurse.

use std::rc::Rc;

use super::Header;
use crate::object::{Method, Stack, Value};

/// The containers that can be reached from some starting points, each held exactly once.
///
/// A *container* is an object that can refer to others, and so has a [`Header`]. While it is in a
/// graph, its header holds its place there, so only one graph may exist at a time.
#[derive(Default)]
pub(super) struct Graph {
    pub objects: Vec<Value>,
}

impl Graph {
    /// The place of `value` in the graph, which it joins if it is new; `None` for no container.
    #[inline]
    pub fn add(&mut self, value: &Value) -> Option<usize> {
        let header = header(value)?;
        Some(header.place().unwrap_or_else(|| {
            header.set_place(Some(self.objects.len()));
            self.objects.push(value.clone());
            self.objects.len() - 1
        }))
    }

    /// Adds all that the objects so far lead to. `on_reference` is told of each reference that
    /// they hold: to which value, and to which place if that is a container.
    pub fn explore(&mut self, mut on_reference: impl FnMut(&Value, Option<usize>)) {
        let mut next = 0;
        while let Some(object) = self.objects.get(next).cloned() {
            for_each_child(&object, |child| on_reference(child, self.add(child)));
            next += 1;
        }
    }
}

impl Drop for Graph {
    fn drop(&mut self) {
        for header in self.objects.iter().filter_map(header) {
            header.set_place(None);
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
    for frame in &stack.frames {
        visit(&Value::Fn(frame.closure.clone()));
    }
}

fn optional<T>(object: &Option<Rc<T>>, variant: fn(Rc<T>) -> Value) -> Value {
    object.clone().map_or(Value::Null, variant)
}
