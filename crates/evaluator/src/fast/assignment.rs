//! An assignment that is a whole statement. Nobody wants its value, which can therefore move into
//! place without a clone.

use wren_resolver::tree::{Assign, Expr};

use crate::flow::{Exec, Flow, Parked};
use crate::parking::{Visit, Walk, record_expression};

#[inline(never)]
pub(super) fn statement(mut walk: Walk<impl Visit>, whole: &Expr, node: &Assign) -> Exec {
    let value = walk.evaluate(&node.value);
    let value = value.map_err(|Parked| record_expression(walk.machine, whole))?;
    walk.store(node.target, value);
    Ok(Flow::Next)
}
