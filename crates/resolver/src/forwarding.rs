//! Builds functions that have no source text and only pass their arguments on to a method.
//!
//! The evaluator runs nothing but resolved trees. So where it must make a call that no program
//! spells out, for its host, a `foreign construct` or a view, it asks for one of these.

use std::rc::Rc;

use wren_diagnostics::{Source, Span};

use crate::tree::{Block, Body, Call, Expr, Function, Stmt};
use crate::{Signature, Symbols};

/// The receiver of the call that a [`forwarding_function`] makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ForwardTo {
    /// The function is `{|receiver, a, b| receiver.method(a, b) }`.
    FirstArgument,
    /// The function is a constructor's body: it calls `this.method(a, b)` and returns `this`.
    NewInstance,
    /// The function is a method that returns `_first.method(a, b)`.
    FirstField,
}

/// A function that calls the method `signature` with the arguments that it is given.
///
/// A stack trace names it after that method, and places it at `site` in `source`.
pub fn forwarding_function(
    receiver: ForwardTo,
    signature: Signature,
    symbols: &Symbols,
    source: &Source,
    site: Span,
) -> Rc<Function> {
    let name = symbols.text(signature);
    let (receiver_slot, target) = match receiver {
        ForwardTo::FirstArgument => (1, Expr::Local(1)),
        ForwardTo::NewInstance => (0, Expr::Local(0)),
        ForwardTo::FirstField => (0, Expr::Field(0)),
    };
    let last_slot = receiver_slot + argument_count(name);
    let arguments = (receiver_slot + 1..=last_slot).map(Expr::Local);
    let call = Expr::Call(Rc::new(Call {
        signature,
        operands: [target].into_iter().chain(arguments).collect(),
        site,
    }));
    let body = match receiver {
        ForwardTo::FirstArgument | ForwardTo::FirstField => Body::Expression(call),
        ForwardTo::NewInstance => Body::Statements(Rc::new(Block {
            statements: [Stmt::Expression(call), Stmt::Return(Expr::Local(0))].into(),
            first_slot: last_slot + 1,
        })),
    };
    Rc::new(Function {
        name: name.into(),
        arity: last_slot as usize,
        body,
        captures: Box::default(),
        uses_this: receiver != ForwardTo::FirstArgument,
        locals: Box::default(),
        source: source.clone(),
        span: site,
    })
}

/// Counts the underscores after the method's name, which may have some of its own.
fn argument_count(signature: &str) -> u32 {
    let name_length = signature.find(['(', '[']).unwrap_or(signature.len());
    signature[name_length..].matches('_').count() as u32
}
