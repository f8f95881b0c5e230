//! A call without arguments on an instance. If the method is a getter such as `x { _x }`, it needs
//! no frame to read its field, and the receiver need not be pushed.

use wren_resolver::tree::{Body, Call, Expr};

use super::FastWalk;
use crate::flow::Eval;
use crate::object::{Method, Value};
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
    let Some(Method::Wren(closure)) = instance.class.methods.get(node.signature) else {
        walk.push(receiver);
        return super::operator::send(walk, node.signature, base, node.site);
    };
    if let Body::Expression(Expr::Field(field)) = closure.function.body {
        let value = instance.get(closure.first_field + field as usize);
        receiver.discard();
        let counted = count_call(walk.machine);
        return walk.check(node.site, counted).and(Ok(value));
    }
    let closure = closure.clone();
    walk.push(receiver);
    let result = walk.invoke(closure, base);
    walk.blame(node.site, result)
}
