//! Dropping a chain of any length on a small native stack.
//!
//! Left to itself, dropping a list drops the list inside it, and so on down, one native frame for
//! each. So every object hands what it holds to [`release`], which recurses only so far, and puts
//! off anything deeper until the outermost drop comes back to it.

use std::cell::{Cell, RefCell};

use crate::object::Value;

/// How many drops may be under way, one inside another.
const MAX_DEPTH: u32 = 48;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    static POSTPONED: RefCell<Vec<Value>> = const { RefCell::new(Vec::new()) };
}

/// Drops a value that was inside an object.
#[inline(always)]
pub(crate) fn release(value: Value) {
    if value.is_object() && value.reference_count() == 1 {
        free(value);
    } else {
        value.discard();
    }
}

pub(crate) fn release_all(values: impl IntoIterator<Item = Value>) {
    values.into_iter().for_each(release);
}

fn free(value: Value) {
    let depth = DEPTH.get();
    if depth == MAX_DEPTH {
        // This fails only while the thread is ending, and `value` is then dropped in place.
        let _ = POSTPONED.try_with(|postponed| postponed.borrow_mut().push(value));
        return;
    }
    DEPTH.set(depth + 1);
    value.discard();
    if depth == 0 {
        while let Ok(Some(value)) = POSTPONED.try_with(|postponed| postponed.borrow_mut().pop()) {
            drop(value);
        }
    }
    DEPTH.set(depth);
}
