//! Fast paths: shortcuts that give the same result as the walk, in the same number of steps.
//!
//! Most rest on one fact. The core classes cannot be changed or inherited from, so once a value is
//! known to be a number, a list or a range, what its methods will do is known too. The rest only save
//! work on a common shape of code, such as a getter.
//!
//! This is a layer above the walk, which knows nothing of it. A run is in one of two modes: [`On`]
//! tries a shortcut for some nodes, and [`Off`] gives every node to the walk.
//!
//! A shortcut need only handle a node's first visit. If a child parks, the shortcut leaves the stack
//! as the walk's function would have, and that function resumes the node. Those for `if` and `for`
//! keep the walk's own rules instead, and so can resume their nodes themselves.
//!
//! `docs/performance.md` gives what each shortcut gains. One that gains under 2% on every benchmark
//! does not belong here.

mod branch;
mod call;
mod interpolation;
mod list_methods;
mod loops;
mod operator;
mod peek;
mod subscript;

use wren_resolver::tree::{Expr, Stmt};

use crate::flow::{Eval, Exec};
use crate::parking::{First, Mode, Visit, Walk};

/// The mode with fast paths.
pub(crate) struct On;

/// The walk at the start of a node, in that mode.
type FastWalk<'a> = Walk<'a, First<On>>;

impl Mode for On {
    const IS_TRACEABLE: bool = false;

    /// Inlined, this is one jump at each place that evaluates a child, and the processor learns what
    /// each of those places usually finds.
    #[inline(always)]
    fn expression(walk: FastWalk, node: &Expr) -> Eval {
        match node {
            Expr::Operator(node) => operator::operator(walk, node),
            Expr::Not(node) => operator::not(walk, node),
            Expr::Subscript(node) => subscript::subscript(walk, node),
            Expr::Call(node) if node.operands.len() == 1 => call::without_arguments(walk, node),
            Expr::Call(node) => call::with_arguments(walk, node),
            Expr::Interpolation(node) => interpolation::interpolation(walk, node),
            _ => walk.expression(node),
        }
    }

    #[inline(always)]
    fn statement(walk: Walk<impl Visit<Mode = On>>, node: &Stmt) -> Exec {
        match node {
            Stmt::For(node) => loops::for_statement(walk, node),
            Stmt::If(node) if branch::has_one_branch(node) => branch::if_statement(walk, node),
            _ => walk.statement(node),
        }
    }

    #[inline(always)]
    fn function(mut walk: Walk<impl Visit<Mode = On>>) -> Eval {
        match list_methods::shortcut(&mut walk) {
            Some(shortcut) => list_methods::take(walk, shortcut),
            None => walk.function(),
        }
    }
}

/// The mode without them, in which an observer can see all that the language says happens.
pub(crate) struct Off;

impl Mode for Off {
    const IS_TRACEABLE: bool = true;

    fn expression(walk: Walk<First<Off>>, node: &Expr) -> Eval {
        walk.expression(node)
    }

    fn statement(walk: Walk<impl Visit<Mode = Off>>, node: &Stmt) -> Exec {
        walk.statement(node)
    }

    fn function(mut walk: Walk<impl Visit<Mode = Off>>) -> Eval {
        // The shortcut is not taken, but the steps are to be those that it would have cost.
        if let Some(shortcut) = list_methods::shortcut(&mut walk) {
            list_methods::pay_the_same(&mut walk, shortcut)?;
        }
        let result = walk.function();
        walk.machine.runtime.budget.expire_prepaid();
        result
    }
}
