//! `List`. Its methods that call back into Wren, such as `sort(_)`, are in the prelude.

use std::rc::Rc;

use super::argument::{self, Subscript, index, integer, iterator_or_false, next_index};
use super::{BUILT_IN, ORDINARY, Primitives, object};
use crate::budget::parts::ALLOCATION;
use crate::failure::{Failure, Fallible};
use crate::memory::note_stored;
use crate::object::{List, Value};
use crate::runtime::Runtime;

/// The length from which a list's elements take whole pages of memory.
const LARGE: usize = 4096;

#[rustfmt::skip]
pub(super) const LIST: Primitives = Primitives {
    methods: &[
        ("[_]", |runtime, args| runtime.look_up(args, get)),
        ("[_]=(_)", |runtime, args| runtime.look_up(args, set)),
        ("*(_)", repeat),
        ("add(_)", add),
        ("clear()", clear),
        // Spec: list.count
        ("count", |_, args| Ok(this(args).len().into())),
        ("indexOf(_)", index_of),
        ("insert(_,_)", insert),
        ("iterate(_)", iterate),
        ("iteratorValue(_)", |runtime, args| runtime.look_up(args, iterator_value)),
        ("remove(_)", remove),
        ("removeAt(_)", |runtime, args| runtime.look_up(args, remove_at)),
        ("swap(_,_)", |runtime, args| runtime.look_up(args, swap)),
        ("toList", |runtime, args| copy(runtime, this(args), this(args).elements().iter())),
        // Spec: list.new
        ("static new()", |runtime, _| Ok(runtime.list(Vec::new(), true))),
        ("static filled(_,_)", filled),
    ],
    ..BUILT_IN
};

/// The prelude's helper for `sort(_)`. A comparer may have shortened the list, so the indexes can be
/// out of bounds.
#[rustfmt::skip]
pub(super) const SORT: Primitives = Primitives {
    methods: &[
        ("static exchange(_,_,_)", |_, args| {
            exchange(&args[1..], ["Subscript"; 2])
        }),
    ],
    ..ORDINARY
};

/// Spec: list.filled
fn filled(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let size = integer(&args[1], "Size")?;
    if size < 0.0 {
        return Err(Failure::argument("Size cannot be negative."));
    }
    let mut elements = runtime.elements(size as usize)?;
    note_stored(&args[2]);
    elements.extend((0..size as usize).map(|_| args[2].clone()));
    Ok(runtime.list(elements, !args[2].is_object()))
}

/// One element, or a new list of those in a range.
///
/// Spec: list.subscript
fn get(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let elements = this(args).elements();
    match argument::subscript(&args[1], elements.len())? {
        Subscript::Index(index) => Ok(elements[index].clone()),
        Subscript::Forwards(range) => copy(runtime, this(args), elements[range].iter()),
        Subscript::Backwards(range) => copy(runtime, this(args), elements[range].iter().rev()),
    }
}

/// Spec: list.subscript-setter
fn set(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let list = this(args);
    let index = index(&args[1], list.len(), "Subscript")?;
    list.set(index, args[2].clone(), &runtime.heap.suspects);
    Ok(args[2].clone())
}

/// Spec: list.times
fn repeat(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let original = this(args).elements();
    let length = original.len().saturating_mul(argument::count(&args[1])?);
    let mut elements = runtime.elements(length)?;
    while elements.len() < length {
        elements.extend_from_slice(&original);
    }
    Ok(runtime.list(elements, this(args).is_flat()))
}

/// Spec: list.add
fn add(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let list = this(args);
    make_room(runtime, list)?;
    list.push(args[1].clone(), &runtime.heap.suspects);
    Ok(args[1].clone())
}

/// The index is a position in the list as it will be afterwards.
///
/// Spec: list.insert
fn insert(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let list = this(args);
    let index = index(&args[1], list.len() + 1, "Index")?;
    make_room(runtime, list)?;
    let moved = list.len() - index;
    runtime.budget.charge_bytes(moved * size_of::<Value>());
    list.insert(index, args[2].clone(), &runtime.heap.suspects);
    Ok(args[2].clone())
}

/// Spec: list.clear
fn clear(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    this(args).clear();
    Ok(Value::Null)
}

/// Spec: list.index-of
fn index_of(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let found = find(runtime, this(args), &args[1])?;
    Ok(found.map_or(Value::from(-1.0), Value::from))
}

/// Spec: list.remove
fn remove(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let found = find(runtime, this(args), &args[1])?;
    Ok(found.map_or(Value::Null, |index| take(runtime, this(args), index)))
}

/// Spec: list.remove-at
fn remove_at(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let index = index(&args[1], this(args).len(), "Index")?;
    Ok(take(runtime, this(args), index))
}

/// Spec: list.swap
fn swap(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    exchange(args, ["Index 0", "Index 1"])
}

fn exchange(args: &[Value], names: [&str; 2]) -> Fallible<Value> {
    let list = this(args);
    let first = index(&args[1], list.len(), names[0])?;
    let second = index(&args[2], list.len(), names[1])?;
    list.rearrange(|elements| elements.swap(first, second));
    Ok(Value::Null)
}

/// Spec: list.iterate
fn iterate(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    next_index(&args[1], this(args).len()).map(iterator_or_false)
}

fn iterator_value(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let elements = this(args).elements();
    Ok(elements[index(&args[1], elements.len(), "Iterator")?].clone())
}

/// A new list of some of the elements of `list`.
fn copy<'a>(
    runtime: &mut Runtime,
    list: &List,
    from: impl ExactSizeIterator<Item = &'a Value>,
) -> Fallible<Value> {
    let mut elements = runtime.elements(from.len())?;
    match list.is_flat() {
        true => elements.extend(from.map(Value::clone_flat)),
        false => elements.extend(from.cloned()),
    }
    Ok(runtime.list(elements, list.is_flat()))
}

/// Makes sure that one more element fits.
#[inline]
fn make_room(runtime: &mut Runtime, list: &List) -> Fallible<()> {
    list.rearrange(|elements| match elements.len() < elements.capacity() {
        true => Ok(()),
        false => grow(runtime, elements),
    })
}

#[cold]
fn grow(runtime: &mut Runtime, elements: &mut Vec<Value>) -> Fallible<()> {
    let length = elements.len();
    runtime.budget.charge_parts(ALLOCATION);
    runtime.grow(elements, if length == 0 { 4 } else { 1 })?;
    if length < LARGE {
        return Ok(());
    }
    // A loop that copies a large list and adds to it would ask for a slightly larger block each
    // time. With only a few sizes, the allocator can reuse the last.
    let rounded = (2 * length).next_multiple_of(length.next_power_of_two() / 8);
    let grown = elements.try_reserve_exact(rounded - length);
    grown.map_err(|_| Failure::out_of_memory())
}

/// Searches by built-in equality; an overridden `==` is not asked.
fn find(runtime: &mut Runtime, list: &List, wanted: &Value) -> Fallible<Option<usize>> {
    let elements = list.elements();
    let mut found = None;
    for (index, each) in elements.iter().enumerate() {
        if object::same(runtime, each, wanted) {
            found = Some(index);
            break;
        }
        // One long string many times over takes little memory, and a long time to compare.
        if runtime.budget.is_safepoint_due() {
            runtime.budget.steps_left()?;
        }
    }
    let passed = found.unwrap_or(elements.len());
    runtime.budget.charge_bytes(passed * size_of::<Value>());
    Ok(found)
}

fn take(runtime: &mut Runtime, list: &List, index: usize) -> Value {
    let moved = list.len() - index;
    runtime.budget.charge_bytes(moved * size_of::<Value>());
    list.rearrange(|elements| elements.remove(index))
}

#[inline]
fn this(args: &[Value]) -> &Rc<List> {
    match &args[0] {
        Value::List(list) => list,
        _ => argument::wrong_receiver(),
    }
}
