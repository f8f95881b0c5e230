//! `Fn`.

use wren_resolver::Symbols;

use super::argument::{function, wrong_receiver};
use super::{BUILT_IN, Primitives};
use crate::object::{Method, Value};
use crate::walk::Methods;

const MAX_ARGUMENTS: usize = 16;

pub(super) const FN: Primitives = Primitives {
    methods: &[
        // Spec: functions.arity
        ("arity", |_, args| match &args[0] {
            Value::Fn(closure) => Ok(closure.function.arity.into()),
            _ => wrong_receiver(),
        }),
        // Spec: functions.to-string
        ("toString", |runtime, _| runtime.string(b"<fn>")),
    ],
    // The block argument is a function already.
    // Spec: functions.new
    static_methods: &[("new(_)", |_, args| {
        function(&args[1], "Argument").map(|_| args[1].clone())
    })],
    ..BUILT_IN
};

/// `call()`, `call(_)`, `call(_,_)` and so on, which the walk carries out itself.
pub(super) fn add_call_methods(methods: &mut Methods, symbols: &mut Symbols) {
    for count in 0..=MAX_ARGUMENTS {
        let signature = ["call(", "_,".repeat(count).trim_end_matches(','), ")"].concat();
        let method = (symbols.intern(&signature), Method::CallFunction);
        methods.of_instances.push(method);
    }
}
