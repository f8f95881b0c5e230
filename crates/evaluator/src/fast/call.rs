//! Calls of methods that are written in Wren, which nearly all those of an instance or a class are. They
//! skip the walk's tests for every other kind of receiver and method. A getter such as `x { _x }` and a
//! setter such as `x=(value) { _x = value }` do not even need a frame.

use std::rc::Rc;

use wren_resolver::tree::{Body, Call, Expr, Target};

use super::FastWalk;
use super::operator::send;
use crate::flow::Eval;
use crate::machine::Machine;
use crate::object::{Closure, Method, Value};
use crate::parking::count_call;
use crate::runtime::MethodCall;

#[inline(never)]
pub(super) fn without_arguments(mut walk: FastWalk, node: &Call) -> Eval {
    let receiver = walk.evaluate(&node.operands[0])?;
    let base = walk.machine.stack.len();
    let Value::Instance(instance) = &receiver else {
        walk.push(receiver);
        return walk.send(MethodCall::new(node.signature, base, node.site));
    };
    let Some(Method::Wren(method)) = instance.class.methods.get(node.signature) else {
        walk.push(receiver);
        return send(walk, node.signature, base, node.site);
    };
    if let Some(field) = field_read_by(method) {
        let value = instance.get(field);
        receiver.discard();
        let counted = count_call(walk.machine);
        return walk.check(node.site, counted).and(Ok(value));
    }
    let method = method.clone();
    walk.push(receiver);
    invoke(method, walk, node, base)
}

#[inline(never)]
pub(super) fn with_arguments(mut walk: FastWalk, node: &Call) -> Eval {
    let base = walk.push_each(&node.operands)?;
    let class = match &walk.machine.stack[base] {
        // A watcher looks out for some of the library's methods, and only the walk tells it of a call.
        _ if walk.machine.watcher.is_some() => None,
        Value::Instance(instance) => Some(&instance.class),
        Value::Class(class) => class.metaclass.as_ref(),
        _ => None,
    };
    let Some(Method::Wren(method)) = class.and_then(|it| it.methods.get(node.signature)) else {
        return walk.send(MethodCall::new(node.signature, base, node.site));
    };
    match field_set_by(method) {
        Some(field) => set_field(walk, node, field),
        None => invoke(method.clone(), walk, node, base),
    }
}

#[inline(always)]
fn invoke(method: Rc<Closure>, mut walk: FastWalk, node: &Call, base: usize) -> Eval {
    let result = walk.invoke(method, base);
    walk.blame(node.site, result)
}

/// The field that `method` gives, if it is a getter.
#[inline(always)]
fn field_read_by(method: &Closure) -> Option<usize> {
    match method.function.body {
        Body::Expression(Expr::Field(field)) => Some(method.first_field + field as usize),
        _ => None,
    }
}

/// The field that `method` puts its one argument in, if that is all that it does.
#[inline(always)]
fn field_set_by(method: &Closure) -> Option<usize> {
    let Body::Expression(Expr::Assign(assign)) = &method.function.body else {
        return None;
    };
    match (assign.target, &assign.value, method.function.arity) {
        (Target::Field(field), Expr::Local(1), 1) => Some(method.first_field + field as usize),
        _ => None,
    }
}

/// Does what a setter would with the two operands on top of the stack.
#[inline(always)]
fn set_field(mut walk: FastWalk, node: &Call, field: usize) -> Eval {
    let counted = count_call(walk.machine);
    walk.check(node.site, counted)?;
    let Machine { stack, runtime, .. } = walk.machine;
    let (value, receiver) = (stack.pop(), stack.pop());
    let Value::Instance(instance) = receiver else {
        unreachable!("a static method has no fields");
    };
    instance.set(field, value.clone(), &runtime.heap.suspects);
    Ok(value)
}
