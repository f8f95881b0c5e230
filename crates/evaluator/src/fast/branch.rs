//! An `if` with no `else`, whose condition is tested in line, in the code for the statements around it.
//! When it is false, as it often is, the `if` has cost no call of a function.

use wren_resolver::tree::{Branch, If, Stmt};

use super::{FastWalk, On};
use crate::flow::{Exec, Flow};
use crate::parking::{Visit, Walk};

/// Whether there is neither an `else if` nor an `else`.
#[inline(always)]
pub(super) fn has_one_branch(node: &If) -> bool {
    node.branches.len() == 1 && node.otherwise.is_none()
}

#[inline(always)]
pub(super) fn if_statement(mut walk: Walk<impl Visit<Mode = On>>, node: &If) -> Exec {
    let Branch { condition, body } = &node.branches[0];
    match walk.test(condition)? {
        true => execute(walk.first_visit(), body),
        false => Ok(Flow::Next),
    }
}

/// The body may be another `if`, so the inlining has to end here.
#[inline(never)]
fn execute(mut walk: FastWalk, body: &Stmt) -> Exec {
    walk.execute_last(body)
}
