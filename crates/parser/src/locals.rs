//! The one place where Wren's grammar depends on scope.
//!
//! Inside a method, `size(1)` and `each { … }` are calls on `this`, unless `size` or `each` is a
//! local variable: a variable takes no arguments. So in `class Dog is base { … }` the brace opens
//! the class if `base` is a local, and a block argument if it is not. To tell, the parser keeps
//! the names of the current method's locals. All else about scope is the resolver's job.

use foldhash::fast::RandomState;
use indexmap::IndexSet;

use crate::ast::Name;
use crate::parser::Parser;

#[derive(Default)]
pub(crate) enum Locals<'source> {
    /// Outside a class every name is a variable.
    #[default]
    OutsideMethod,
    /// The names in scope, in the order in which they came into it.
    InMethod(IndexSet<&'source [u8], RandomState>),
}

/// The start of a scope, as the number of names that outlive it.
pub(crate) struct Scope(usize);

impl Parser<'_> {
    /// Whether `name`, standing alone, is a call on `this`.
    ///
    /// Spec: syntax.callee
    pub fn is_call_on_this(&self, name: &Name) -> bool {
        match &self.locals {
            Locals::OutsideMethod => false,
            Locals::InMethod(names) => name.is_lowercase() && !names.contains(name.text.as_bytes()),
        }
    }

    pub fn declare(&mut self, name: &Name) {
        if let Locals::InMethod(names) = &mut self.locals {
            names.insert(self.source.slice(name.span));
        }
    }

    pub fn begin_scope(&self) -> Scope {
        match &self.locals {
            Locals::OutsideMethod => Scope(0),
            Locals::InMethod(names) => Scope(names.len()),
        }
    }

    pub fn end_scope(&mut self, scope: Scope) {
        if let Locals::InMethod(names) = &mut self.locals {
            while names.len() > scope.0 {
                names.pop();
            }
        }
    }
}
