//! `Object`, `Class`, `Bool` and `Null`.

use std::rc::Rc;

use super::argument::{must_be, wrong_receiver};
use super::{BUILT_IN, ORDINARY, Primitives};
use crate::failure::Fallible;
use crate::object::{Class, Value};
use crate::runtime::Runtime;

#[rustfmt::skip]
pub(super) const OBJECT: Primitives = Primitives {
    methods: &[
        // `Bool` and `Null` inherit this one too.
        // Spec: object.not, object.bool-not, object.null-not
        ("!", |_, args| Ok((!args[0].is_truthy()).into())),
        // Spec: object.equality
        ("==(_)", |runtime, args| Ok(same(runtime, &args[0], &args[1]).into())),
        ("!=(_)", |runtime, args| Ok((!same(runtime, &args[0], &args[1])).into())),
        ("is(_)", is),
        ("toString", describe_instance),
        ("type", |runtime, args| Ok(Value::Class(runtime.classes.of(&args[0]).clone()))),
        ("static same(_,_)", |runtime, args| Ok(same(runtime, &args[1], &args[2]).into())),
    ],
    ..ORDINARY
};

#[rustfmt::skip]
pub(super) const CLASS: Primitives = Primitives {
    methods: &[
        ("name", name),
        ("toString", name),
        ("supertype", |runtime, args| runtime.look_up(args, supertype)),
        // Spec: object.class-attributes
        ("attributes", |_, args| Ok(class(args).attributes.clone())),
    ],
    ..BUILT_IN
};

/// Spec: object.bool-to-string
#[rustfmt::skip]
pub(super) const BOOL: Primitives = Primitives {
    methods: &[
        ("toString", |runtime, args| runtime.string(if args[0].is_truthy() { b"true" } else { b"false" })),
    ],
    ..BUILT_IN
};

/// Spec: object.null-to-string
#[rustfmt::skip]
pub(super) const NULL: Primitives = Primitives {
    methods: &[
        ("toString", |runtime, _| runtime.string(b"null")),
    ],
    ..BUILT_IN
};

/// [`Value::same`], with the steps for comparing long strings.
#[inline]
pub(super) fn same(runtime: &mut Runtime, left: &Value, right: &Value) -> bool {
    if let (Value::String(left), Value::String(right)) = (left, right)
        && left.len() == right.len()
    {
        runtime.budget.charge_bytes(left.len());
    }
    left.same(right)
}

/// Whether the receiver's class is the argument, or inherits from it.
///
/// Spec: object.is
fn is(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let Value::Class(wanted) = &args[1] else {
        return Err(must_be("Right operand", "a class"));
    };
    let mut passed = 0;
    let classes = &runtime.classes;
    let is_found = classes.lineage(classes.of(&args[0])).any(|class| {
        passed += 1;
        Rc::ptr_eq(class, wanted)
    });
    runtime.budget.charge_items(passed);
    Ok(is_found.into())
}

/// Spec: object.to-string
fn describe_instance(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let class = runtime.classes.of(&args[0]).clone();
    runtime.concatenate(b"instance of ", class.name.as_bytes())
}

/// Spec: object.class-name
fn name(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    runtime.string(class(args).name.as_bytes())
}

fn supertype(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let superclass = runtime.classes.superclass_of(class(args));
    Ok(superclass.cloned().map_or(Value::Null, Value::Class))
}

fn class(args: &[Value]) -> &Class {
    match &args[0] {
        Value::Class(class) => class,
        _ => wrong_receiver(),
    }
}
