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
    let mut total = running.size();
    // A string has no header to mark, so each reference to it pays for a share instead.
    let mut add_share = |value: &Value, place: Option<usize>| {
        if place.is_none() {
            total += own_size(value).div_ceil(value.reference_count().max(1));
        }
    };
    let mut graph = Graph::default();
    for_each_value_in(running, |value| add_share(value, graph.add(value)));
    roots.for_each(|value| add_share(value, graph.add(value)));
    graph.explore(add_share);
    total + graph.objects.iter().map(own_size).sum::<usize>() + tree_bytes(&graph.objects)
}

/// The bytes in the code that `Meta` compiled and that closures among `objects` keep alive.
fn tree_bytes(objects: &[Value]) -> usize {
    let sources = objects.iter().filter_map(|object| match object {
        Value::Fn(closure) => Some(&closure.function.source),
        _ => None,
    });
    let mut seen = HashSet::new();
    sources
        .filter(|source| source.path() == RUN_TIME_PATH && seen.insert(source.bytes().as_ptr()))
        .map(|source| source.bytes().len() * TREE_BYTES_PER_BYTE)
        .sum()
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
