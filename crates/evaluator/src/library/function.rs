//! `Fn`.

use super::argument::{function, wrong_receiver};
use super::{BUILT_IN, Primitives};
use crate::object::Value;

const MAX_ARGUMENTS: usize = 16;

#[rustfmt::skip]
pub(super) const FN: Primitives = Primitives {
    methods: &[
        // Spec: functions.arity
        ("arity", |_, args| match &args[0] {
            Value::Fn(closure) => Ok(closure.function.arity.into()),
            _ => wrong_receiver(),
        }),
        // Spec: functions.to-string
        ("toString", |runtime, _| runtime.string(b"<fn>")),
        // The block argument is a function already.
        // Spec: functions.new
        ("static new(_)", |_, args| function(&args[1], "Argument").map(|_| args[1].clone())),
    ],
    call_arities: 0..MAX_ARGUMENTS + 1,
    ..BUILT_IN
};
