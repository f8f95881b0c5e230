//! Building one string out of many: for interpolation, and for the prelude's `Text`.

use std::cell::RefMut;
use std::mem;
use std::rc::Rc;

use super::argument::{string, wrong_receiver};
use super::{FOREIGN, Primitives, numeral};
use crate::failure::Fallible;
use crate::object::{Foreign, ForeignData, Value};
use crate::runtime::Runtime;

pub(super) const TEXT: Primitives = Primitives {
    methods: &[
        ("add(_)", add),
        ("toString", |runtime, args| {
            Ok(runtime.finish_text(mem::take(&mut buffer(args))))
        }),
    ],
    static_methods: &[
        ("new()", new),
        ("joinPlain(_,_)", join_plain),
        // Not `is`, which a class can override.
        ("isList(_)", |_, args| {
            Ok(matches!(args[1], Value::List(_)).into())
        }),
        ("isMap(_)", |_, args| {
            Ok(matches!(args[1], Value::Map(_)).into())
        }),
    ],
    ..FOREIGN
};

/// The `pieces`, which must all be strings or numbers, with `separator` between them.
pub(crate) fn join(runtime: &mut Runtime, pieces: &[Value], separator: &[u8]) -> Fallible<Value> {
    let room = |piece: &Value| match piece {
        Value::String(string) => separator.len() + string.len(),
        _ => separator.len() + 8,
    };
    let mut text = Vec::new();
    runtime.grow_text(
        &mut text,
        pieces.iter().map(room).fold(0, usize::saturating_add),
    )?;
    for (index, piece) in pieces.iter().enumerate() {
        if index > 0 && !separator.is_empty() {
            append(runtime, &mut text, separator)?;
        }
        match piece {
            Value::String(string) => append(runtime, &mut text, string)?,
            Value::Num(number) => append(runtime, &mut text, &numeral::format(number.get()))?,
            _ => {}
        }
    }
    runtime.work_on_items(pieces.len());
    Ok(runtime.finish_text(text))
}

/// Fast path: joins a list of strings and numbers, whose `toString` no program can change.
/// It answers `null` for any other list.
fn join_plain(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let is_plain = |piece: &Value| matches!(piece, Value::String(_) | Value::Num(_));
    match (&args[1], &args[2]) {
        (Value::List(list), Value::String(separator)) if list.elements().iter().all(is_plain) => {
            join(runtime, &list.elements(), separator)
        }
        _ => Ok(Value::Null),
    }
}

fn new(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let Value::Class(class) = &args[0] else {
        wrong_receiver()
    };
    let buffer = Rc::new(ForeignData::new(Box::new(Vec::<u8>::new())));
    Ok(runtime
        .heap
        .track(Value::Foreign(Foreign::new(class.clone(), buffer))))
}

/// Fails as `+` would for anything but a string. Returns the receiver, so that calls chain.
fn add(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    append(
        runtime,
        &mut buffer(args),
        string(&args[1], "Right operand")?,
    )?;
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
