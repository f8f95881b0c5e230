//! `Map`. An iterator is the number of a slot, counted from 1.

use std::rc::Rc;

use super::argument::{index, iterator_or_false, must_be, next_index, wrong_receiver};
use super::{BUILT_IN, Primitives};
use crate::failure::{Failure, Fallible};
use crate::object::{Key, Map, Value};
use crate::runtime::Runtime;

#[rustfmt::skip]
pub(super) const MAP: Primitives = Primitives {
    methods: &[
        ("[_]", |runtime, args| runtime.look_up(args, get)),
        ("[_]=(_)", |runtime, args| runtime.look_up(args, set)),
        ("clear()", clear),
        ("containsKey(_)", |runtime, args| runtime.look_up(args, contains_key)),
        // Spec: map.count
        ("count", |_, args| Ok(this(args).len().into())),
        ("remove(_)", |runtime, args| runtime.look_up(args, remove)),
        ("iterate(_)", |runtime, args| runtime.look_up(args, iterate)),
        ("keyIteratorValue_(_)", |runtime, args| runtime.look_up(args, |_, args| Ok(entry(args)?.0))),
        ("valueIteratorValue_(_)", |runtime, args| runtime.look_up(args, |_, args| Ok(entry(args)?.1))),
        // Spec: map.new
        ("static new()", |runtime, _| Ok(runtime.new_object(Value::Map(Rc::default())))),
    ],
    ..BUILT_IN
};

/// Spec: map.subscript
fn get(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    Ok(this(args).get(key(runtime, args)?).unwrap_or_default())
}

/// Spec: map.contains-key
fn contains_key(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    Ok(this(args).get(key(runtime, args)?).is_some().into())
}

/// Spec: map.remove
fn remove(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    Ok(this(args).remove(key(runtime, args)?).unwrap_or_default())
}

/// `map[key] = value`, which is also how a map literal adds each of its entries.
///
/// Spec: map.subscript-setter
pub(crate) fn set(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let (map, key) = (this(args), key(runtime, args)?);
    let slots = map.growth_needed();
    if slots > 0 {
        runtime.reserve(slots * Map::SLOT_SIZE)?;
        map.try_grow(slots).map_err(|_| Failure::out_of_memory())?;
    }
    map.insert(key, args[2].clone(), &runtime.heap.suspects);
    Ok(args[2].clone())
}

/// Spec: map.clear
fn clear(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    this(args).clear();
    Ok(Value::Null)
}

/// Spec: map.iterate, map.stale-iterator
fn iterate(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let map = this(args);
    let slot = match &args[1] {
        // An empty map does not look at the iterator.
        _ if map.len() == 0 => None,
        Value::Null => map.first_slot(),
        previous => next_index(previous, usize::MAX)?.and_then(|next| {
            // The iterator `next` stands for the slot `next - 1`.
            let slot = map.next_slot(next - 1);
            let gaps = slot.unwrap_or(map.slot_count()).saturating_sub(next);
            runtime.budget.charge_bytes(gaps * Map::SLOT_SIZE);
            slot
        }),
    };
    Ok(iterator_or_false(slot.map(|slot| slot + 1)))
}

/// The key and value that an iterator stands for.
fn entry(args: &[Value]) -> Fallible<(Value, Value)> {
    let map = this(args);
    // Iterators count from 1, so there is one more of them than there are slots.
    let iterators = if map.len() == 0 {
        0
    } else {
        map.slot_count() + 1
    };
    let slot = index(&args[1], iterators, "Iterator")?.checked_sub(1);
    let entry = slot.and_then(|slot| map.entry(slot));
    entry.ok_or_else(|| Failure::argument("Invalid map iterator."))
}

#[inline]
fn key<'a>(runtime: &mut Runtime, args: &'a [Value]) -> Fallible<Key<'a>> {
    if let Value::String(string) = &args[1] {
        runtime.budget.charge_bytes(string.len());
    }
    Key::new(&args[1]).ok_or_else(|| must_be("Key", "a value type"))
}

#[inline]
fn this(args: &[Value]) -> &Rc<Map> {
    match &args[0] {
        Value::Map(map) => map,
        _ => wrong_receiver(),
    }
}
