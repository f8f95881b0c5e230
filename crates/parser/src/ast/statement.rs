//! The nodes for code that runs for its effect.

use wren_diagnostics::Span;

use super::{Class, Expr, Name};

/// A statement or a definition.
#[derive(Clone, Debug)]
pub struct Stmt {
    /// What it is.
    pub kind: StmtKind,
    /// All of it, without the newline that ends it.
    pub span: Span,
}

/// The kinds of statement. The first three are definitions, which cannot be the whole body of an
/// `if` or a loop.
#[derive(Clone, Debug)]
pub enum StmtKind {
    /// `var a = 1`
    Var(Box<Var>),
    /// `class A is B { … }`
    Class(Box<Class>),
    /// `import "a" for B as C`
    Import(Box<Import>),
    /// An expression whose value is dropped.
    Expression(Expr),
    /// `{ … }`
    Block(Block),
    /// `if (a) b else if (c) d else e`
    If(If),
    /// `while (a) b`
    While(Box<While>),
    /// `for (a in b) c`
    For(Box<For>),
    /// `break`
    Break,
    /// `continue`
    Continue,
    /// `return` or `return a`
    Return(Option<Expr>),
}

/// See [`StmtKind::Var`].
#[derive(Clone, Debug)]
pub struct Var {
    /// The variable.
    pub name: Name,
    /// What follows `=`, if anything.
    pub value: Option<Expr>,
}

/// See [`StmtKind::Import`].
#[derive(Clone, Debug)]
pub struct Import {
    /// The string after `import`, with its escapes decoded.
    pub path: Vec<u8>,
    /// Where that string is written.
    pub path_span: Span,
    /// What follows `for`.
    pub variables: Vec<ImportedVariable>,
}

/// `B` or `B as C` in an import.
#[derive(Clone, Debug)]
pub struct ImportedVariable {
    /// Its name in the other module.
    pub name: Name,
    /// Its name here, if that differs.
    pub alias: Option<Name>,
    /// All of it.
    pub span: Span,
}

/// Code in braces: a statement, or the body of a method or a block argument.
#[derive(Clone, Debug)]
pub struct Block {
    /// What is inside.
    pub body: Body,
    /// From brace to brace.
    pub span: Span,
}

/// The two forms of a block. A newline after the `{` makes the difference.
#[derive(Clone, Debug)]
pub enum Body {
    /// `{ a + b }`. A function with this body returns the value.
    Expression(Box<Expr>),
    /// Statements on lines of their own, or `{}`.
    Statements(Vec<Stmt>),
}

/// See [`StmtKind::If`].
#[derive(Clone, Debug)]
pub struct If {
    /// The `if` and each `else if`.
    pub branches: Vec<IfBranch>,
    /// What follows the last `else`, if it is not an `if`.
    pub otherwise: Option<Box<Stmt>>,
}

/// One `if (condition) body`.
#[derive(Clone, Debug)]
pub struct IfBranch {
    /// The test.
    pub condition: Expr,
    /// What runs if it holds.
    pub body: Stmt,
    /// From `if` to the end of the body.
    pub span: Span,
}

/// See [`StmtKind::While`].
#[derive(Clone, Debug)]
pub struct While {
    /// The test.
    pub condition: Expr,
    /// What repeats.
    pub body: Stmt,
    /// `while (…)`
    pub header: Span,
}

/// See [`StmtKind::For`].
#[derive(Clone, Debug)]
pub struct For {
    /// The loop variable.
    pub variable: Name,
    /// What is iterated over.
    pub sequence: Expr,
    /// What repeats.
    pub body: Stmt,
    /// `for (… in …)`
    pub header: Span,
}
