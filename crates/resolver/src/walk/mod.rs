//! The walk over the syntax tree. Each kind of node has a function that builds its resolved form.
//!
//! Nodes are visited in the order written, because a variable exists only after its declaration.

mod call;
mod class;
mod expression;
mod function;
mod statement;

pub(crate) use class::ClassScope;
