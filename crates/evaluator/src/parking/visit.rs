//! The two ways to visit a node: from its start, and again after it has parked.
//!
//! They are types and not a flag, so each node's function is compiled twice. In the copy for a
//! first visit, which nearly every visit is, all the tests for catching up are compiled away.

use std::marker::PhantomData;

use wren_resolver::tree::{Expr, Stmt};

use super::Walk;
use crate::flow::{Eval, Exec};

pub(crate) trait Visit {
    type Mode: Mode;

    /// Whether the node has parked before, and so may have to catch up.
    const IS_RESUMED: bool;
}

/// Chooses the code that runs a node: the walk's function for it, or a fast path.
pub(crate) trait Mode: Sized {
    /// Whether an observer can follow every expression.
    const IS_TRACEABLE: bool;

    fn expression(walk: Walk<First<Self>>, node: &Expr) -> Eval;
    fn statement(walk: Walk<impl Visit<Mode = Self>>, node: &Stmt) -> Exec;
    fn function(walk: Walk<impl Visit<Mode = Self>>) -> Eval;
}

pub(crate) struct First<M>(PhantomData<M>);

impl<M: Mode> Visit for First<M> {
    type Mode = M;
    const IS_RESUMED: bool = false;
}

pub(crate) struct Resumed<M>(PhantomData<M>);

impl<M: Mode> Visit for Resumed<M> {
    type Mode = M;
    const IS_RESUMED: bool = true;
}
