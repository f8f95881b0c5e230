//! The walk: a function for each kind of node, from its syntax to its resolved form.
//!
//! Nodes are visited in the order written, because a variable exists only after its declaration.

mod call;
mod class;
mod expression;
mod function;
mod statement;

pub(crate) use class::ClassScope;
