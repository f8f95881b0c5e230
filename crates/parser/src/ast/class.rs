//! The nodes for a class and what it holds.

use wren_diagnostics::Span;

use super::{Block, Expr, Name};

/// `class A is B { … }`
#[derive(Clone, Debug)]
pub struct Class {
    /// The attributes on the lines above it.
    pub attributes: Vec<Attribute>,
    /// Whether `foreign` comes first.
    pub is_foreign: bool,
    /// Its name, which is also a variable's.
    pub name: Name,
    /// What follows `is`.
    pub superclass: Option<Expr>,
    /// In the order written.
    pub methods: Vec<Method>,
}

/// One definition in a class.
#[derive(Clone, Debug)]
pub struct Method {
    /// The attributes on the lines above it.
    pub attributes: Vec<Attribute>,
    /// What it is called on.
    pub kind: MethodKind,
    /// How it is called.
    pub signature: Signature,
    /// `None` for a foreign method.
    pub body: Option<Block>,
    /// All of it, with its attributes.
    pub span: Span,
}

/// What a method is called on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    /// An instance.
    Instance,
    /// The class: `static`.
    Static,
    /// The class, to make an instance: `construct`.
    Constructor,
}

/// A method's name and parameters.
#[derive(Clone, Debug)]
pub struct Signature {
    /// Its shape.
    pub kind: SignatureKind,
    /// A name, or an operator such as `+`. Empty for a subscript.
    pub name: Name,
    /// All of them. A setter's value comes last.
    pub parameters: Vec<Name>,
    /// All of it, without `foreign`, `static` or `construct`.
    pub span: Span,
}

/// The shapes of a signature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SignatureKind {
    /// `name`, or a prefix operator: `-`
    Getter,
    /// `name(a, b)`, or an infix operator: `-(other)`
    Method,
    /// `name=(value)`
    Setter,
    /// `[a, b]`
    Subscript,
    /// `[a, b]=(value)`
    SubscriptSetter,
}

/// A line that starts with `#`.
#[derive(Clone, Debug)]
pub struct Attribute {
    /// Whether it starts with `#!`, which lets the running program see it.
    pub is_runtime: bool,
    /// What follows.
    pub kind: AttributeKind,
    /// All of it.
    pub span: Span,
}

/// The two forms of an attribute.
#[derive(Clone, Debug)]
pub enum AttributeKind {
    /// `#key` or `#key = value`
    Single(AttributeEntry),
    /// `#group(key, key = value)`
    Group {
        /// The name before the parentheses.
        name: Name,
        /// At least one.
        entries: Vec<AttributeEntry>,
    },
}

/// `key` or `key = value` in an attribute.
#[derive(Clone, Debug)]
pub struct AttributeEntry {
    /// The key.
    pub key: Name,
    /// A Boolean, a number, a string, or a name, which stands for its own text.
    pub value: Option<Expr>,
    /// All of it.
    pub span: Span,
}
