//! The nodes for code that has a value.

use wren_diagnostics::Span;

use super::{BinaryOp, Block, Name, UnaryOp};

/// An expression.
#[derive(Clone, Debug)]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// All of it.
    pub span: Span,
}

/// The kinds of expression.
#[derive(Clone, Debug)]
pub enum ExprKind {
    /// `null`
    Null,
    /// `true` or `false`
    Bool(bool),
    /// `1.5`. Never negative: `-1` is a [`Unary`](Self::Unary).
    Number(f64),
    /// `"text"`, with its escapes decoded.
    String(Vec<u8>),
    /// `"a %(b) c"`. Text and code take turns: the first piece, the last, and every second one is
    /// a [`String`](Self::String), perhaps an empty one.
    Interpolation(Vec<Expr>),
    /// `[a, b]`
    List(Vec<Expr>),
    /// `{a: b}`
    Map(Vec<MapEntry>),
    /// `this`
    This,
    /// `a`: a variable, or a getter on `this`.
    Name(Name),
    /// `_a`
    Field(Name),
    /// `__a`
    StaticField(Name),
    /// `a(b)` or `a { b }` inside a method: a call on `this`.
    BareCall(Box<Call>),
    /// `super.a(b)` or `super(b)`
    Super(Box<Super>),
    /// `(a)`
    Group(Box<Expr>),
    /// `a.b(c)[d].e`
    Chain {
        /// What the first link is called on.
        receiver: Box<Expr>,
        /// At least one. Each is called on the result of the one before.
        links: Vec<Link>,
    },
    /// `-a`
    Unary {
        /// The operator.
        op: UnaryOp,
        /// What it is called on.
        operand: Box<Expr>,
    },
    /// `a + b - c`: a run of operators of one precedence, which apply from left to right.
    Binary {
        /// The leftmost operand.
        first: Box<Expr>,
        /// At least one.
        rest: Vec<Operation>,
    },
    /// `a ? b : c ? d : e`
    Conditional {
        /// At least one. They are tried in order.
        branches: Vec<ConditionalBranch>,
        /// What follows the last `:`.
        otherwise: Box<Expr>,
    },
    /// `a = b`
    Assign {
        /// An expression for which [`Expr::is_assignable`] holds.
        target: Box<Expr>,
        /// What follows the `=`.
        value: Box<Expr>,
    },
    /// A hole where a broken program lacks an expression.
    Error,
}

impl Expr {
    /// Whether it may stand before `=`: `a`, `_a`, `__a`, `a.b`, `a[b]` or `super.a`.
    pub fn is_assignable(&self) -> bool {
        match &self.kind {
            ExprKind::Name(_) | ExprKind::Field(_) | ExprKind::StaticField(_) => true,
            ExprKind::Super(call) => call.name.is_some() && call.arguments.is_getter(),
            ExprKind::Chain { links, .. } => match links.last() {
                Some(Link::Call(call)) => call.arguments.is_getter(),
                Some(Link::Subscript(_)) => true,
                None => false,
            },
            _ => false,
        }
    }
}

/// `key: value`
#[derive(Clone, Debug)]
pub struct MapEntry {
    /// Before the colon.
    pub key: Expr,
    /// After it.
    pub value: Expr,
    /// All of it.
    pub span: Span,
}

/// `+ b` in `a + b`
#[derive(Clone, Debug)]
pub struct Operation {
    /// The operator.
    pub op: BinaryOp,
    /// Its right operand.
    pub operand: Expr,
    /// From the operator to the end of the operand.
    pub span: Span,
}

/// `a ? b` in `a ? b : c`
#[derive(Clone, Debug)]
pub struct ConditionalBranch {
    /// The test.
    pub condition: Expr,
    /// The value if it holds.
    pub then: Expr,
    /// All of it.
    pub span: Span,
}

/// One step of an [`ExprKind::Chain`].
#[derive(Clone, Debug)]
pub enum Link {
    /// `.b(c)`
    Call(Call),
    /// `[b, c]`
    Subscript(Subscript),
}

impl Link {
    /// From the name or the `[` to the last token.
    pub fn span(&self) -> Span {
        match self {
            Link::Call(call) => call.span,
            Link::Subscript(subscript) => subscript.span,
        }
    }
}

/// A method's name and its arguments: `count`, `add(a)`, `each { a }`.
#[derive(Clone, Debug)]
pub struct Call {
    /// The method's name.
    pub name: Name,
    /// What follows it.
    pub arguments: Arguments,
    /// From the name to the last token.
    pub span: Span,
}

/// `[a, b]` after a receiver.
#[derive(Clone, Debug)]
pub struct Subscript {
    /// At least one.
    pub arguments: Vec<Expr>,
    /// From bracket to bracket.
    pub span: Span,
}

/// See [`ExprKind::Super`].
#[derive(Clone, Debug)]
pub struct Super {
    /// What follows `super.`; `None` means the name of the method that it is in.
    pub name: Option<Name>,
    /// What follows that.
    pub arguments: Arguments,
}

/// What follows a method's name in a call: `(a, b) { c }`, either half, or nothing.
#[derive(Clone, Debug, Default)]
pub struct Arguments {
    /// What is in the parentheses, if there are any.
    pub list: Option<Vec<Expr>>,
    /// A function, passed as one more argument.
    pub block: Option<Box<BlockArgument>>,
}

impl Arguments {
    /// Whether there are neither parentheses nor a block. `a.b` and `a.b()` differ.
    pub fn is_getter(&self) -> bool {
        self.list.is_none() && self.block.is_none()
    }

    /// How many arguments there are, the block included.
    pub fn count(&self) -> usize {
        self.list.as_ref().map_or(0, Vec::len) + usize::from(self.block.is_some())
    }
}

/// `{|a, b| a + b }`, the only way to write a function.
#[derive(Clone, Debug)]
pub struct BlockArgument {
    /// The names between the bars.
    pub parameters: Vec<Name>,
    /// Its code. The span runs from brace to brace, so it includes the parameters.
    pub block: Block,
}
