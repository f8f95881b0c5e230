//! `sort()` on a list of numbers, and `join(_)` on a list of strings and numbers. The prelude's
//! versions call `<` and `toString`, but on such a list no program can see those calls.
//!
//! These two do far less work than the code that they stand in for, and are charged accordingly. So
//! that a run takes the same steps in either mode, the prelude's version is given the same price.
//! That has two limits: the prelude's calls go deeper, and it pays for work beyond the [`ALLOWANCE`].

use crate::failure::Fallible;
use crate::flow::{Eval, Outcome};
use crate::library::text;
use crate::machine::Machine;
use crate::object::{Child, Frame, List, Primitive, Value};
use crate::parking::{Visit, Walk};
use crate::runtime::Runtime;

/// How many steps the prelude's version may take for each one that it pays for. Its sort is quadratic
/// at worst, and a budget of steps must still bound its time.
const ALLOWANCE: u64 = 1024;

/// What can stand in for the function that has just been called, given the slots of its frame.
#[inline(always)]
pub(super) fn shortcut(walk: &mut Walk<impl Visit>) -> Option<Primitive> {
    let is_list = matches!(walk.machine.stack[walk.frame.base], Value::List(_));
    (is_list && !walk.is_catching_up()).then(|| shortcut_for_list(walk.machine, walk.frame))?
}

#[cold]
fn shortcut_for_list(machine: &mut Machine, frame: &Frame) -> Option<Primitive> {
    let is_text = |piece: &Value| matches!(piece, Value::String(_) | Value::Num(_));
    match (&*frame.closure.function.name, &machine.stack[frame.base..]) {
        ("sort()", [Value::List(list)]) if has_one_sorted_order(&list.elements()) => Some(sort),
        ("join(_)", [Value::List(list), Value::String(_)])
            if list.elements().iter().all(is_text) =>
        {
            Some(join)
        }
        ("join(_)", _) => {
            // This pays for having looked.
            machine.runtime.budget.charge(1);
            None
        }
        _ => None,
    }
}

#[cold]
pub(super) fn take(mut walk: Walk<impl Visit>, shortcut: Primitive) -> Eval {
    let slots = walk.machine.stack[walk.frame.base..].to_vec();
    let result = apply(&mut walk, shortcut, &slots)?;
    // The prelude's version ends the same way, which leaves no parts of a step over.
    walk.machine.runtime.budget.prepay(0);
    walk.leave_frame(result)
}

/// Finds the shortcut's price by trying it on a copy of the list, and pays that in advance for the
/// prelude's version.
pub(super) fn pay_the_same(walk: &mut Walk<impl Visit>, shortcut: Primitive) -> Outcome<()> {
    let mut slots = walk.machine.stack[walk.frame.base..].to_vec();
    let copy = list(&slots).elements().clone();
    slots[0] = Value::List(List::new(copy));
    let before = walk.machine.runtime.budget.steps_taken();
    apply(walk, shortcut, &slots)?;
    let budget = &mut walk.machine.runtime.budget;
    budget.prepay((budget.steps_taken() - before + 1) * ALLOWANCE);
    Ok(())
}

fn apply(walk: &mut Walk<impl Visit>, shortcut: Primitive, slots: &[Value]) -> Eval {
    walk.perform(Child::ENTRY, |Walk { machine, .. }| {
        let result = shortcut(&mut machine.runtime, slots);
        let result = machine.runtime.budget.steps_left().and(result);
        result.map_err(|failure| machine.fail(failure))
    })
}

/// Whether they are all numbers that every algorithm would put in the same order. NaN is not ordered
/// at all, and the two zeros tie although they can be told apart.
fn has_one_sorted_order(elements: &[Value]) -> bool {
    let is_ordered = |value: &Value| value.as_number().is_some_and(|number| !number.is_nan());
    let has = |zero: f64| elements.iter().any(|value| value.same(&zero.into()));
    // The prelude's sort compares each with the last. If that is no number it fails at once, and
    // would not pay for a search from the front.
    elements.last().is_none_or(is_ordered)
        && elements.iter().all(is_ordered)
        && !(has(0.0) && has(-0.0))
}

fn sort(runtime: &mut Runtime, slots: &[Value]) -> Fallible<Value> {
    list(slots).rearrange(|elements| {
        runtime.budget.charge(elements.len());
        let mut numbers: Vec<f64> = elements.drain(..).filter_map(|it| it.as_number()).collect();
        numbers.sort_unstable_by(f64::total_cmp);
        elements.extend(numbers.into_iter().map(Value::from));
    });
    Ok(slots[0].clone())
}

fn join(runtime: &mut Runtime, slots: &[Value]) -> Fallible<Value> {
    match &slots[1] {
        Value::String(separator) => text::join(runtime, &list(slots).elements(), separator),
        _ => unreachable!("the separator has been checked"),
    }
}

fn list(slots: &[Value]) -> &List {
    match &slots[0] {
        Value::List(list) => list,
        _ => unreachable!("the receiver has been checked"),
    }
}
