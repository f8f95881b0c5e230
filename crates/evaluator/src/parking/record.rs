//! Records each node that the walk unwinds through, if it has more to do, and each call.

use std::mem;

use wren_resolver::tree::{Expr, Stmt};

use crate::flow::{Outcome, Parked};
use crate::machine::{Machine, Parking};
use crate::object::{Child, Continuation, Frame, ParkedFrame};

#[cold]
pub(super) fn record_expression(machine: &mut Machine, node: &Expr) -> Parked {
    record_if_waiting(machine, |child| {
        Continuation::Expression(node.clone(), child)
    })
}

#[cold]
pub(super) fn record_statement(machine: &mut Machine, node: &Stmt) -> Parked {
    match node {
        // These two could not be visited again: they hold their child in place, so it would have
        // another address in a clone. But all that this one has left to do is to drop a value.
        Stmt::Expression(_) => record_if_waiting(machine, |_| Continuation::Discard),
        // And this one has nothing, as a resumed expression's value travels as a `Flow::Return` already.
        Stmt::Return(_) => {
            machine.parking.awaited = None;
            Parked
        }
        _ => record_if_waiting(machine, |child| {
            Continuation::Statement(node.clone(), child)
        }),
    }
}

/// Records the node that is being unwound, unless it was waiting for no child and so is done.
#[inline(always)]
pub(crate) fn record_if_waiting(
    machine: &mut Machine,
    waiting_for: impl FnOnce(Child) -> Continuation,
) -> Parked {
    match machine.parking.awaited.take() {
        Some(child) => record(machine, waiting_for(child)),
        None => Parked,
    }
}

#[inline(always)]
pub(crate) fn record(machine: &mut Machine, continuation: Continuation) -> Parked {
    push_sparingly(&mut machine.stack.continuations, continuation);
    machine.parking.continuation_count += 1;
    Parked
}

/// Moves a call that is under way from the native stack to its fiber.
#[cold]
pub(crate) fn record_frame(machine: &mut Machine, frame: Frame) -> Parked {
    let mut parked = ParkedFrame::at_entry(frame);
    record_progress(&mut parked, &mut machine.parking);
    push_sparingly(&mut machine.stack.frames, parked);
    Parked
}

/// Goes on with `work` in the fiber's innermost call, which is parked already. If the walk parks again,
/// that call is not recorded anew but brought up to date.
#[inline(always)]
pub(crate) fn in_parked_frame<T>(
    machine: &mut Machine,
    work: impl FnOnce(&mut Machine) -> Outcome<T>,
) -> Outcome<T> {
    let frames = machine.stack.frames.len();
    let continuations = machine.stack.continuations.len();
    work(machine).inspect_err(|Parked| {
        let Machine { stack, parking, .. } = machine;
        record_progress(&mut stack.frames[frames - 1], parking);
        // The new ones were recorded on the way out, but are needed innermost last.
        stack.frames[frames..].reverse();
        stack.continuations[continuations..].reverse();
    })
}

/// Notes in `parked` how far its call has come, now that the walk has unwound through all of it.
#[inline(always)]
fn record_progress(parked: &mut ParkedFrame, parking: &mut Parking) {
    // If only a node inside the function was resumed, the function waits for the same child as before.
    parked.awaited = parking.awaited.take().unwrap_or(parked.awaited);
    parked.continuation_count += mem::take(&mut parking.continuation_count);
    parked.site = parking.site.take();
}

/// A program may have a million fibers, and most never need the room for four that a `Vec` starts with.
#[inline(always)]
fn push_sparingly<T>(vector: &mut Vec<T>, item: T) {
    if vector.capacity() == 0 {
        vector.reserve_exact(1);
    }
    vector.push(item);
}
