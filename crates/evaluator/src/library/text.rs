//! Building one string out of many: for interpolation, and for the prelude's `Text`.

use std::cell::RefMut;
use std::mem;
use std::rc::Rc;

use super::argument::{string, wrong_receiver};
use super::{FOREIGN, Primitives, numeral};
use crate::failure::{Failure, Fallible};
use crate::object::{Foreign, ForeignData, Value};
use crate::runtime::Runtime;

#[rustfmt::skip]
pub(super) const TEXT: Primitives = Primitives {
    methods: &[
        ("add(_)", add),
        ("toString", |runtime, args| Ok(runtime.finish_text(mem::take(&mut buffer(args))))),
        ("static new()", new),
        ("static nextMark(_,_,_)", next_mark),
        // Not `is`, which a class can override.
        ("static isList(_)", |_, args| Ok(matches!(args[1], Value::List(_)).into())),
        ("static isMap(_)", |_, args| Ok(matches!(args[1], Value::Map(_)).into())),
    ],
    ..FOREIGN
};

/// The `pieces`, which must all be strings or numbers, with `separator` between them.
pub(crate) fn join(runtime: &mut Runtime, pieces: &[Value], separator: &[u8]) -> Fallible<Value> {
    let room = |piece: &Value| match piece {
        Value::String(string) => separator.len() + string.len(),
        _ => separator.len() + 8,
    };
    runtime.budget.charge_items(pieces.len());
    let mut text = Vec::new();
    let room = pieces.iter().map(room).fold(0, usize::saturating_add);
    runtime.grow_text(&mut text, room)?;
    for (index, piece) in pieces.iter().enumerate() {
        if index > 0 && !separator.is_empty() {
            append(runtime, &mut text, separator)?;
        }
        match piece {
            Value::String(string) => append(runtime, &mut text, string)?,
            Value::Num(number) => {
                let numeral = numeral::format(number.get());
                runtime.budget.charge_parts(numeral.extra_parts);
                append(runtime, &mut text, &numeral)?;
            }
            _ => {}
        }
    }
    Ok(runtime.finish_text(text))
}

/// Notices a list or map that is inside itself, which would otherwise be written out a million times
/// before the stack overflowed. This is Brent's cycle detection: on the way down, the container at
/// depth 8, 16, 32 and so on becomes the mark, and to meet the mark again is to go round in circles.
///
/// Spec: divergences.stack-overflow
fn next_mark(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let (container, mark) = (&args[1], &args[3]);
    if container.same(mark) {
        return Err(Failure::stack_overflow());
    }
    let depth = args[2].as_number().unwrap_or_default() as usize;
    let is_marked = depth >= 8 && depth.is_power_of_two();
    Ok(if is_marked { container } else { mark }.clone())
}

fn new(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let Value::Class(class) = &args[0] else {
        wrong_receiver()
    };
    let buffer = Rc::new(ForeignData::new(Box::new(Vec::<u8>::new())));
    Ok(runtime.new_object(Value::Foreign(Foreign::new(class.clone(), buffer))))
}

/// Fails as `+` would for anything but a string. Returns the receiver, so that calls chain.
fn add(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let text = string(&args[1], "Right operand")?;
    append(runtime, &mut buffer(args), text)?;
    Ok(args[0].clone())
}

#[inline]
fn append(runtime: &mut Runtime, text: &mut Vec<u8>, bytes: &[u8]) -> Fallible<()> {
    runtime.grow_text(text, bytes.len())?;
    text.extend_from_slice(bytes);
    Ok(())
}

fn buffer(args: &[Value]) -> RefMut<'_, Vec<u8>> {
    match &args[0] {
        Value::Foreign(text) => text.borrow_as().unwrap_or_else(|| wrong_receiver()),
        _ => wrong_receiver(),
    }
}
