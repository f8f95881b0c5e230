//! Measures how much memory a program holds, by following every reference from its roots.
//!
//! Sizes are computed, not asked of the allocator, so a run always stops at the same place.

use std::collections::HashSet;

use wren_resolver::ByteString;

use super::graph::{Graph, for_each_value_in};
use crate::object::{Fiber, Range, Stack, Upvalue, Value};

/// The path of every source that `Meta` compiles.
pub(crate) const RUN_TIME_PATH: &str = "(compiled at run time)";

/// Roughly the bytes of tree that a byte of source becomes.
pub(crate) const TREE_BYTES_PER_BYTE: usize = 32;

/// The bytes in the `running` fiber's stack, and in all that it and the other `roots` lead to.
pub(crate) fn live_bytes<'a>(running: &Stack, roots: impl Iterator<Item = &'a Value>) -> usize {
    let mut run_time_sources = HashSet::new();
    let mut size_of = |value: &Value| match value {
        // A string has no header to mark, so each reference to it pays for a share instead.
        Value::String(_) | Value::Range(_) => own_size(value).div_ceil(value.reference_count()),
        // A closure keeps alive all the code that `Meta` compiled along with it.
        Value::Fn(closure) if closure.function.source.path() == RUN_TIME_PATH => {
            let text = closure.function.source.bytes();
            let is_first = run_time_sources.insert(text.as_ptr());
            own_size(value) + usize::from(is_first) * text.len() * TREE_BYTES_PER_BYTE
        }
        _ => own_size(value),
    };
    let (mut graph, mut total) = (Graph::default(), running.size());
    let mut add_root = |root: &Value| {
        if graph.add(root).is_none() {
            total += size_of(root);
        }
    };
    for_each_value_in(running, &mut add_root);
    roots.for_each(add_root);
    graph.explore(&mut size_of);
    total + graph.sizes.iter().sum::<usize>()
}

/// Roughly the bytes that an object takes, without the objects that it refers to.
#[inline]
pub(crate) fn own_size(value: &Value) -> usize {
    const REFERENCE_COUNTS: usize = 2 * size_of::<usize>();
    let contents = match value {
        Value::Null | Value::False | Value::True | Value::Num(_) => return 0,
        Value::String(string) => size_of::<ByteString>() + string.len(),
        Value::Range(_) => size_of::<Range>(),
        Value::Foreign(foreign) => foreign.size(),
        Value::Instance(instance) => instance.size(),
        Value::List(list) => list.size(),
        Value::Map(map) => map.size(),
        Value::Fn(closure) => closure.size(),
        Value::Class(class) => class.size(),
        Value::Fiber(fiber) => size_of::<Fiber>() + fiber.stack.borrow().size(),
        Value::Upvalue(_) => size_of::<Upvalue>(),
    };
    REFERENCE_COUNTS + contents
}
