//! Looks at a variable's value where it lies, which saves a clone and a drop.

use wren_resolver::tree::Expr;

use super::FastWalk;
use crate::object::Value;

/// What `look` makes of the value of `node`, if all that `node` does is to read a variable. There are
/// no effects, so whoever gets `None` can still evaluate the node.
#[inline(always)]
pub(super) fn peek<T>(
    walk: &FastWalk,
    node: &Expr,
    look: impl FnOnce(&Value) -> Option<T>,
) -> Option<T> {
    match node {
        Expr::Local(slot) => look(&walk.machine.stack[walk.frame.base + *slot as usize]),
        Expr::Field(field) => look(&walk.this().fields()[walk.frame.field_index(*field)]),
        Expr::ModuleVariable(variable) => look(walk.machine.modules.get(*variable)),
        _ => None,
    }
}

#[inline(always)]
pub(super) fn peek_number(walk: &FastWalk, node: &Expr) -> Option<f64> {
    match node {
        Expr::Number(number) => Some(*number),
        _ => peek(walk, node, Value::as_number),
    }
}
