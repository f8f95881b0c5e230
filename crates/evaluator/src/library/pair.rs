//! `MapEntry` and `ClassAttributes`, each of which only holds two values.
//!
//! A program may inherit from them, so an instance is an ordinary one, and the values are its first
//! two fields. Each method is charged the step that it would take if it were written in Wren.

use std::rc::Rc;

use super::argument::wrong_receiver;
use super::{ORDINARY, Primitives};
use crate::failure::Fallible;
use crate::object::{Class, Instance, Value};
use crate::runtime::Runtime;

/// Spec: map.entry
#[rustfmt::skip]
pub(super) const MAP_ENTRY: Primitives = Primitives {
    methods: &[("static new(_,_)", new), ("init new(_,_)", fill), ("key", get::<0>), ("value", get::<1>)],
    ..ORDINARY
};

/// Spec: object.class-attributes-record
#[rustfmt::skip]
pub(super) const CLASS_ATTRIBUTES: Primitives = Primitives {
    methods: &[("static new(_,_)", new), ("init new(_,_)", fill), ("self", get::<0>), ("methods", get::<1>)],
    ..ORDINARY
};

/// A new instance of `class` that holds the two `values`.
pub(super) fn make(runtime: &mut Runtime, class: Rc<Class>, values: &[Value]) -> Value {
    let instance = Instance::new(class);
    store(runtime, &instance, values);
    runtime.record(Value::Instance(instance))
}

fn new(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let Value::Class(class) = &args[0] else {
        wrong_receiver()
    };
    runtime.budget.charge(1);
    Ok(make(runtime, class.clone(), &args[1..]))
}

/// What a subclass's constructor runs with `super(first, second)`.
fn fill(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    runtime.budget.charge(1);
    store(runtime, this(args), &args[1..]);
    Ok(args[0].clone())
}

fn get<const FIELD: usize>(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    runtime.budget.charge(1);
    Ok(this(args).get(FIELD))
}

fn store(runtime: &Runtime, instance: &Rc<Instance>, values: &[Value]) {
    for (field, value) in values.iter().enumerate() {
        instance.set(field, value.clone(), &runtime.heap.suspects);
    }
}

fn this(args: &[Value]) -> &Rc<Instance> {
    match &args[0] {
        Value::Instance(instance) => instance,
        _ => wrong_receiver(),
    }
}
