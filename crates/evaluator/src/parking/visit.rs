//! The two ways to visit a node: from its start, and again after it has parked.
//!
//! They are types and not a flag, so each node's function is compiled twice. In the copy for a
//! first visit, which nearly every visit is, all the tests for catching up are compiled away.

use std::marker::PhantomData;

use wren_resolver::tree::{Expr, Stmt};

use super::Walk;
use crate::flow::{Eval, Exec, Flow};
use crate::object::Child;

pub(crate) trait Visit {
    type Mode: Mode;

    /// The child that the node has yet to catch up with.
    fn awaited(&self) -> Option<Child>;

    /// The outcome of `child`, if it is the one that was awaited. The node has then caught up.
    fn take_outcome(&mut self, child: Child) -> Option<Flow>;
}

/// Chooses the code that runs a node: the walk's function for it, or a fast path.
pub(crate) trait Mode: Sized + Default {
    /// Whether an observer can follow every expression.
    const IS_TRACEABLE: bool;

    fn expression(walk: Walk<First<Self>>, node: &Expr) -> Eval;
    fn statement(walk: Walk<impl Visit<Mode = Self>>, node: &Stmt) -> Exec;
    fn function(walk: Walk<impl Visit<Mode = Self>>) -> Eval;
}

#[derive(Default)]
pub(crate) struct First<M>(PhantomData<M>);

impl<M: Mode> Visit for First<M> {
    type Mode = M;

    #[inline(always)]
    fn awaited(&self) -> Option<Child> {
        None
    }

    #[inline(always)]
    fn take_outcome(&mut self, _: Child) -> Option<Flow> {
        None
    }
}

pub(crate) struct Resumed<M>(Option<(Child, Flow)>, PhantomData<M>);

impl<M> Resumed<M> {
    pub fn new(awaited: Child, outcome: Flow) -> Self {
        Resumed(Some((awaited, outcome)), PhantomData)
    }
}

impl<M: Mode> Visit for Resumed<M> {
    type Mode = M;

    fn awaited(&self) -> Option<Child> {
        self.0.as_ref().map(|(awaited, _)| *awaited)
    }

    fn take_outcome(&mut self, child: Child) -> Option<Flow> {
        let (_, outcome) = self.0.take_if(|(awaited, _)| *awaited == child)?;
        Some(outcome)
    }
}
