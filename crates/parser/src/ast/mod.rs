//! The syntax tree: a program as it is written, with a span on every node.
//!
//! Names are still text here; the resolver finds out what each one means.
//!
//! The tree is only as deep as the program is nested. What is written flat, such as a long sum, a
//! chain of calls or a run of `else if`, is a flat `Vec` however long it gets. So code that walks
//! the tree may simply recurse; [`Node`] helps with that.

mod class;
mod expression;
mod operator;
mod statement;
mod walk;

use wren_diagnostics::Span;

pub use class::{
    Attribute, AttributeEntry, AttributeKind, Class, Method, MethodKind, Signature, SignatureKind,
};
pub use expression::{
    Arguments, BlockArgument, Call, ConditionalBranch, Expr, ExprKind, Link, MapEntry, Operation,
    Subscript, Super,
};
pub use operator::{BinaryOp, Precedence, UnaryOp};
pub use statement::{
    Block, Body, For, If, IfBranch, Import, ImportedVariable, Stmt, StmtKind, Var, While,
};
pub use walk::Node;

/// A whole source file.
#[derive(Clone, Debug)]
pub struct Program {
    /// Its top-level statements.
    pub statements: Vec<Stmt>,
    /// All of the file.
    pub span: Span,
}

/// The name of a variable, a field or a method.
#[derive(Clone, Debug)]
pub struct Name {
    /// As written. Empty where a broken program lacks a name.
    pub text: String,
    /// Where it is written.
    pub span: Span,
}

impl Name {
    /// Whether it starts with a lowercase letter. Inside a method such a name, unless it is a
    /// local variable, is a call on `this`; a capitalised one is a module variable.
    pub fn is_lowercase(&self) -> bool {
        self.text
            .starts_with(|first: char| first.is_ascii_lowercase())
    }
}
