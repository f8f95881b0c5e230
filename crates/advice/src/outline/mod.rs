//! A program as tables that are easy to ask questions of.
//!
//! Advice follows values backwards: from a receiver to its variable, to what was assigned to that,
//! to the method that gave it. A syntax tree has no links of that kind, and a resolved tree has
//! lost its names. So an [`Outline`] lists a source's expressions, variables, functions and
//! classes, and they refer to one another by number. Statements are left out.

mod build;
mod expression;
mod questions;

use std::ops::Index;

use wren_diagnostics::{Source, Span};
use wren_parser::ast::MethodKind;

/// One source's expressions, variables, functions and classes. Index it with their ids.
pub(crate) struct Outline {
    /// The text that its spans point into.
    pub source: Source,
    /// Each expression comes after those inside it.
    pub terms: Vec<Term>,
    /// Variables and fields.
    pub variables: Vec<Variable>,
    /// The top level of the source is the first.
    pub functions: Vec<Function>,
    /// In the order written.
    pub classes: Vec<Class>,
    /// How many statements, other than last lines, are nothing but a number.
    pub idle_numbers: usize,
}

/// Makes the id of an entry in one of an outline's tables.
macro_rules! id {
    ($id:ident, $entry:ident, $table:ident) => {
        #[doc = concat!("Which [`", stringify!($entry), "`] of an [`Outline`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) struct $id(pub usize);

        impl Index<$id> for Outline {
            type Output = $entry;

            fn index(&self, id: $id) -> &$entry {
                &self.$table[id.0]
            }
        }
    };
}

id!(TermId, Term, terms);
id!(VariableId, Variable, variables);
id!(FunctionId, Function, functions);
id!(ClassId, Class, classes);

/// An expression.
pub(crate) struct Term {
    /// What it is.
    pub kind: Kind,
    /// All of it.
    pub span: Span,
    /// The function that it is directly in.
    pub function: FunctionId,
    /// The call, list or map of which it is an operand, element or key.
    pub parent: Option<TermId>,
}

/// The kinds of expression.
pub(crate) enum Kind {
    /// `null`
    Null,
    /// `true` or `false`
    Bool(bool),
    /// `1.5`
    Number(f64),
    /// `"text"`, or a piece of text in an interpolation.
    String(Vec<u8>),
    /// `"a %(b)"`, with its pieces.
    Interpolation(Vec<TermId>),
    /// `[a, b]`
    List(Vec<TermId>),
    /// `{a: b}`, with its keys.
    Map(Vec<TermId>),
    /// `this`, written or not.
    This,
    /// A read of a variable or a field.
    Variable(VariableId),
    /// Anything that calls a method.
    Call(Call),
    /// A block argument.
    Function(FunctionId),
    /// `a && b`, `a || b` or `a ? b : c`, with the operands that may become its value.
    Choice(Vec<TermId>),
    /// An assignment to a variable or a field, or a hole in a broken program.
    Other,
}

/// See [`Kind::Call`].
pub(crate) struct Call {
    /// What it is called on.
    pub receiver: TermId,
    /// Such as `add(_)`.
    pub signature: String,
    /// A block argument and a setter's value are among them.
    pub arguments: Vec<TermId>,
    /// How it is written.
    pub form: Form,
    /// The span that the evaluator blames if it fails.
    pub site: Span,
}

/// How a call is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// With its receiver.
    Plain,
    /// As a bare name in a method, which is a call on `this`.
    Bare,
    /// With `super`.
    Super,
    /// Not at all: it is the `iterate(_)` of a `for` loop.
    Loop,
}

/// A variable or a field.
pub(crate) struct Variable {
    /// As written.
    pub name: String,
    /// What brings it into being.
    pub definition: Definition,
    /// Its name in that definition; for a field, the first mention.
    pub span: Span,
    /// The function that the definition is in.
    pub function: FunctionId,
    /// Whether it is at the top level of the module.
    pub is_module_variable: bool,
    /// The value of each `name = value` after its definition.
    pub assignments: Vec<TermId>,
}

/// What brings a variable into being.
#[derive(Clone, Copy)]
pub(crate) enum Definition {
    /// `var`, perhaps with a value.
    Var(Option<TermId>),
    /// The parameter with this index.
    Parameter(usize),
    /// A `for` loop over this sequence.
    Loop(TermId),
    /// `class`
    Class(ClassId),
    /// `import`
    Import,
    /// The first mention of a field, static or not, in this class.
    Field(ClassId),
    /// Nothing in this source: it is a core class, or earlier code in the module defined it.
    Elsewhere,
}

/// A method's body, a block argument, or the top level.
#[derive(Default)]
pub(crate) struct Function {
    /// From brace to brace.
    pub span: Span,
    /// The function that it is written in.
    pub parent: Option<FunctionId>,
    /// If it is a method's body, the class and the index among its methods.
    pub method: Option<(ClassId, usize)>,
    /// If it is a block argument, that expression.
    pub term: Option<TermId>,
    /// The expression of a one-line body, and the value of each `return` that has one.
    pub results: Vec<TermId>,
    /// Whether its body is statements, and not one expression.
    pub has_statements: bool,
    /// Whether it can get to its closing brace, and so give null.
    pub can_reach_end: bool,
    /// Whether it has a `return` with no value.
    pub has_empty_return: bool,
    /// The expression statements after which it ends. Their values are dropped.
    pub last_expressions: Vec<TermId>,
}

/// A class declaration.
pub(crate) struct Class {
    /// The variable that holds it.
    pub variable: VariableId,
    /// What follows `is`.
    pub superclass: Option<TermId>,
    /// In the order written.
    pub methods: Vec<Method>,
}

/// One definition in a class.
pub(crate) struct Method {
    /// What it is called on.
    pub kind: MethodKind,
    /// Such as `add(_)`.
    pub signature: String,
    /// The signature as written.
    pub span: Span,
}
