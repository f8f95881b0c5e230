//! The plain data in which a [`Run`](super::Run) describes variables, calls and values.

use wren_diagnostics::{Source, Span};

use crate::handle::Value;

/// A variable or a field, and what it holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variable {
    /// Its name.
    pub name: String,
    /// Its value. For a variable that a closure has captured, this is a [`Shape::Cell`].
    pub value: Value,
    /// For an instance's field, the class that it belongs to.
    pub owner: Option<String>,
}

/// A method that a class defines.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MethodView {
    /// Its signature, such as `add(_)`.
    pub signature: String,
    /// Whether it is called on the class, as a constructor is too.
    pub is_static: bool,
    /// Whether it makes an instance.
    pub is_constructor: bool,
}

/// One call that is under way.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CallView {
    /// The name of the function, as in a stack trace.
    pub function: String,
    /// The text of its module.
    pub source: Source,
    /// Where the function is written.
    pub function_span: Span,
    /// What it is waiting for.
    pub span: Span,
    /// `this`, if the function has a receiver; then its parameters and its locals.
    pub locals: Vec<Variable>,
    /// The variables that it captured.
    pub captures: Vec<Variable>,
}

/// How far a fiber has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FiberState {
    /// It has not started.
    New,
    /// It is the current fiber.
    Running,
    /// It has called another fiber, which has not come back.
    Waiting,
    /// It has yielded, transferred or been suspended.
    Suspended,
    /// Its function returned.
    Finished,
    /// It ended in an error.
    Aborted,
}

/// What a value is, one level deep.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are what their names say")]
pub enum Shape {
    /// `null`, a Boolean or a number: read it with [`Value::get`], or print it.
    Plain,
    /// A string: its length in bytes, and its first bytes.
    String { length: usize, start: Vec<u8> },
    /// A range.
    Range {
        from: f64,
        to: f64,
        is_inclusive: bool,
    },
    /// A list: its length, and its first elements.
    List { length: usize, elements: Vec<Value> },
    /// A map: its length, and its first entries.
    Map {
        length: usize,
        entries: Vec<(Value, Value)>,
    },
    /// An instance of a class. That of a foreign class has no fields.
    Instance {
        class: String,
        fields: Vec<Variable>,
    },
    /// A class.
    Class {
        name: String,
        superclass: Option<Value>,
        static_fields: Vec<Variable>,
    },
    /// A closure, whose captures include `this` if it uses that.
    Function {
        name: String,
        source: Source,
        span: Span,
        captures: Vec<Variable>,
    },
    /// A fiber. It has its `function` only until it starts; then see [`Run::calls`](super::Run::calls).
    Fiber {
        state: FiberState,
        function: Option<Value>,
        caller: Option<Value>,
        error: Value,
    },
    /// The place where a captured variable lives, shared by all who can see the variable.
    Cell(Value),
}
