//! The resolved tree: the syntax tree with every name replaced by the place it lives in.
//!
//! This is what the evaluator walks. Inner nodes are behind `Rc` so that a suspended fiber can
//! hold on to the ones that it has not finished.
//!
//! A *site* is the span blamed when a node fails. It ends at the node's last token, whose line is
//! the one that Wren reports.

use std::cell::RefCell;
use std::mem;
use std::rc::Rc;

use wren_diagnostics::{Source, Span};

use crate::{ByteString, ModuleVariable, Signature};

/// Code that can be called: a method, a block argument, or the top level of a module.
///
/// A call's variables are *slots* on its fiber's stack. Slot 0 is `this`, the parameters follow,
/// and each local takes the next slot when its declaration runs and gives it up with its block.
#[derive(Debug)]
pub struct Function {
    /// Its name in a stack trace: `add(_)`, `init new()`, `each(_) block argument`, `(script)`.
    pub name: Box<str>,
    /// The number of parameters.
    pub arity: usize,
    /// What it does.
    pub body: Body,
    /// Where each of its upvalues comes from.
    pub captures: Box<[Capture]>,
    /// Whether it, or a block inside it, reads slot 0: by `this`, `super`, a field or a bare call.
    pub uses_this: bool,
    /// Its named slots, for those who watch it run.
    pub locals: Box<[Local]>,
    /// The text that its spans point into.
    pub source: Source,
    /// All of it.
    pub span: Span,
}

/// The two forms of a function's body.
#[derive(Debug)]
pub enum Body {
    /// `{ a + b }` returns its expression.
    Expression(Expr),
    /// Statements return `null` if they run to their end. A constructor always has this form, and
    /// in it every `return`, and one added at its end, returns `this`.
    Statements(Rc<Block>),
}

/// One variable that a function takes with it when it is made.
#[derive(Debug)]
pub struct Capture {
    /// The variable's name.
    pub name: Box<str>,
    /// Where the enclosing code keeps it.
    pub from: CaptureFrom,
}

/// Where a captured variable is found when its closure is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CaptureFrom {
    /// A slot of the enclosing function.
    Local(u32),
    /// An upvalue of the enclosing function.
    Upvalue(u32),
    /// A static field of the class being declared. These are all that a method can capture.
    StaticField(u32),
}

/// The name of a slot over part of a function.
#[derive(Debug)]
pub struct Local {
    /// The parameter or local variable.
    pub name: Box<str>,
    /// Its slot.
    pub slot: u32,
    /// From the end of its declaration to the end of its scope.
    pub scope: Span,
}

/// Code that runs for its effect.
#[derive(Clone, Debug)]
pub enum Stmt {
    /// An expression whose value is dropped.
    Expression(Expr),
    /// `var a = 1`
    Var(Rc<Var>),
    /// `{ … }`
    Block(Rc<Block>),
    /// `if (a) b else if (c) d else e`
    If(Rc<If>),
    /// `while (a) b`
    While(Rc<While>),
    /// `for (a in b) c`
    For(Rc<For>),
    /// `break`
    Break,
    /// `continue`
    Continue,
    /// `return a`
    Return(Expr),
    /// `class A is B { … }`
    Class(Rc<Class>),
    /// `import "a" for B as C`
    Import(Rc<Import>),
}

/// Code that has a value.
#[derive(Clone, Debug)]
pub enum Expr {
    /// `null`
    Null,
    /// `true` or `false`
    Bool(bool),
    /// `1.5`
    Number(f64),
    /// `"text"`
    String(Rc<ByteString>),
    /// A slot of the running function. `this` is slot 0, in a method and in the blocks inside it.
    Local(u32),
    /// One of the running function's [`captures`](Function::captures): an outer local or a
    /// static field.
    Upvalue(u32),
    /// A field of `this`, counted among those of the class that mentions it.
    Field(u32),
    /// A variable at the top level of a module.
    ModuleVariable(ModuleVariable),
    /// `a = b`, where `a` is a variable or a field.
    Assign(Rc<Assign>),
    /// `a.b(c)`, and all else that is a method call underneath: `-a`, `a.b = c`, `a..b`.
    Call(Rc<Call>),
    /// `a[b]` or `a[b] = c`: a call that a list can answer without a lookup.
    Subscript(Rc<Call>),
    /// `!a`: a call that a Boolean can answer without a lookup.
    Not(Rc<Call>),
    /// `super.a(b)`: a call on `this` whose lookup starts at the superclass.
    Super(Rc<Call>),
    /// `a + b`: a call too, but one that two numbers can answer without a lookup.
    Operator(Rc<Operator>),
    /// `a && b` or `a || b`
    Logical(Rc<Logical>),
    /// `a ? b : c`
    Conditional(Rc<Conditional>),
    /// `[a, b]`
    List(Rc<List>),
    /// `{a: b}`
    Map(Rc<Map>),
    /// `"a %(b) c"`
    Interpolation(Rc<List>),
    /// A block argument, which evaluates to a closure.
    Function(Rc<Function>),
    /// Not in the source: a place where the evaluator may pause.
    Checkpoint(Rc<Checkpoint>),
}

/// A variable being declared, by `var`, `class` or `import`.
#[derive(Debug)]
pub struct Declaration {
    /// The variable's name.
    pub name: Box<str>,
    /// Where the name is written.
    pub span: Span,
    /// `None` for a local, which takes the next free slot.
    pub module_variable: Option<ModuleVariable>,
}

/// See [`Stmt::Var`].
#[derive(Debug)]
pub struct Var {
    /// The variable.
    pub declaration: Declaration,
    /// Its first value; `null` if none is written.
    pub value: Expr,
}

/// See [`Stmt::Block`].
#[derive(Debug)]
pub struct Block {
    /// What it does.
    pub statements: Box<[Stmt]>,
    /// The first slot that was free before it, and is free again after it.
    pub first_slot: u32,
}

/// See [`Stmt::If`]. An `else if` is one more branch, so a long chain is not a deep tree.
#[derive(Debug)]
pub struct If {
    /// Tried in order until a condition holds.
    pub branches: Box<[Branch]>,
    /// What runs if none does.
    pub otherwise: Option<Stmt>,
}

/// One `if (condition) body`.
#[derive(Debug)]
pub struct Branch {
    /// The test.
    pub condition: Expr,
    /// What runs if it holds.
    pub body: Stmt,
}

/// See [`Stmt::While`].
#[derive(Debug)]
pub struct While {
    /// The test.
    pub condition: Expr,
    /// What repeats.
    pub body: Stmt,
    /// `while (…)`
    pub site: Span,
}

/// See [`Stmt::For`]. It takes three slots: the sequence, the iterator, and the loop variable.
#[derive(Debug)]
pub struct For {
    /// What is iterated over.
    pub sequence: Expr,
    /// The first of the three slots.
    pub first_slot: u32,
    /// The call `sequence.iterate(iterator)`, on the first two slots.
    pub iterate: Expr,
    /// The call `sequence.iteratorValue(iterator)`, likewise.
    pub iterator_value: Expr,
    /// The loop variable.
    pub variable: Declaration,
    /// What repeats.
    pub body: Stmt,
    /// `for (… in …)`
    pub site: Span,
}

/// See [`Stmt::Class`].
#[derive(Debug)]
pub struct Class {
    /// The variable that will hold the class.
    pub declaration: Declaration,
    /// What follows `is`; `None` means `Object`.
    pub superclass: Option<Expr>,
    /// Whether the host supplies its instances.
    pub is_foreign: bool,
    /// The fields that its own methods mention.
    pub fields: Box<[Box<str>]>,
    /// The static fields that its own methods mention.
    pub static_fields: Box<[Box<str>]>,
    /// Its methods, in the order written.
    pub methods: Box<[Method]>,
    /// Its `#!` attributes. Those without the `!` are gone.
    pub attributes: Box<[Attribute]>,
    /// From its name to the end of its superclass.
    pub site: Span,
}

/// One definition in a class.
#[derive(Debug)]
pub struct Method {
    /// How it is called. For a constructor this is the class's `new(_)`.
    pub signature: Signature,
    /// What it is called on.
    pub kind: MethodKind,
    /// `None` for a foreign method.
    pub function: Option<Rc<Function>>,
    /// Its `#!` attributes.
    pub attributes: Box<[Attribute]>,
    /// The signature as written.
    pub site: Span,
}

/// What a method is called on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    /// An instance.
    Instance,
    /// The class.
    Static,
    /// The class, which makes an instance and runs the body on it.
    Constructor {
        /// The body as an instance method, `init new(_)`, which only `super` can call.
        initializer: Signature,
    },
}

/// `#!key = value`, or one entry of `#!group(key = value)`.
#[derive(Debug)]
pub struct Attribute {
    /// The group, if it is in one.
    pub group: Option<Box<str>>,
    /// The key.
    pub key: Box<str>,
    /// The value.
    pub value: AttributeValue,
}

/// The literal after an attribute's `=`.
#[derive(Debug)]
pub enum AttributeValue {
    /// There is none.
    Null,
    /// `true` or `false`
    Bool(bool),
    /// A number.
    Number(f64),
    /// A string, or a bare name.
    String(Rc<ByteString>),
}

/// See [`Stmt::Import`].
#[derive(Debug)]
pub struct Import {
    /// The string after `import`.
    pub path: Box<str>,
    /// What follows `for`.
    pub variables: Box<[ImportedVariable]>,
    /// The string.
    pub site: Span,
}

/// `B` or `B as C` in an import.
#[derive(Debug)]
pub struct ImportedVariable {
    /// Its name in the other module.
    pub name: Box<str>,
    /// The variable that gets a copy of it.
    pub declaration: Declaration,
    /// `B as C`
    pub site: Span,
}

/// See [`Expr::Assign`].
#[derive(Debug)]
pub struct Assign {
    /// What changes.
    pub target: Target,
    /// Its new value, which is also the assignment's.
    pub value: Expr,
}

/// A place that can be assigned to. Each is numbered like the [`Expr`] that reads it.
#[derive(Clone, Copy, Debug)]
pub enum Target {
    /// See [`Expr::Local`].
    Local(u32),
    /// See [`Expr::Upvalue`].
    Upvalue(u32),
    /// See [`Expr::Field`].
    Field(u32),
    /// See [`Expr::ModuleVariable`].
    ModuleVariable(ModuleVariable),
}

/// See [`Expr::Call`].
#[derive(Debug)]
pub struct Call {
    /// The method.
    pub signature: Signature,
    /// The receiver, then the arguments.
    pub operands: Box<[Expr]>,
    /// From the method's name or `[` to the last token; all of an operator's expression.
    pub site: Span,
}

/// See [`Expr::Operator`].
#[derive(Debug)]
pub struct Operator {
    /// Which one.
    pub op: Op,
    /// The receiver.
    pub left: Expr,
    /// The argument.
    pub right: Expr,
    /// The method that it calls, such as `+(_)`.
    pub signature: Signature,
    /// All of it.
    pub site: Span,
}

/// The infix operators that turn two numbers into a number or a Boolean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is what its name says")]
pub enum Op {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
}

/// See [`Expr::Logical`].
#[derive(Debug)]
pub struct Logical {
    /// Which one.
    pub op: LogicalOp,
    /// Always evaluated.
    pub left: Expr,
    /// Evaluated only if `left` does not decide the result.
    pub right: Expr,
}

/// The two operators that short-circuit, and so are not methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LogicalOp {
    /// `&&`
    And,
    /// `||`
    Or,
}

/// See [`Expr::Conditional`].
#[derive(Debug)]
pub struct Conditional {
    /// The test.
    pub condition: Expr,
    /// The value if it holds.
    pub then: Expr,
    /// The value if not.
    pub otherwise: Expr,
}

/// The elements of an [`Expr::List`], or the pieces of an [`Expr::Interpolation`].
#[derive(Debug)]
pub struct List {
    /// In order. An interpolation has no empty pieces of text.
    pub elements: Box<[Expr]>,
    /// All of it.
    pub site: Span,
}

/// See [`Expr::Map`].
#[derive(Debug)]
pub struct Map {
    /// In order.
    pub entries: Box<[MapEntry]>,
}

/// One `key: value`.
#[derive(Debug)]
pub struct MapEntry {
    /// Evaluated first.
    pub key: Expr,
    /// Evaluated second.
    pub value: Expr,
    /// All of it.
    pub site: Span,
}

/// A place where the evaluator may pause before it goes on into `inner`.
///
/// Ordinarily there is one at every so many levels of a tall expression, such as a sum of
/// thousands of terms, which keeps the walk off the end of the native stack. For a run that is
/// being watched there is one around every expression, and so no other run pays for watching.
#[derive(Debug)]
pub struct Checkpoint {
    /// The expression.
    pub inner: Expr,
    /// Where it is written, or what gave rise to it.
    pub span: Span,
    /// Whether the resolver made it up: an implicit `this`, a missing value, a part of a `for`.
    pub is_implicit: bool,
    /// The steps charged for passing it. This is zero unless it starts a long loop or function.
    pub toll: usize,
}

/// Drops a tall tree in pieces, each from one checkpoint to the next, to bound the recursion.
impl Drop for Checkpoint {
    fn drop(&mut self) {
        thread_local! {
            /// The pieces still to drop, or `None` when no checkpoint is being dropped.
            static WAITING: RefCell<Option<Vec<Expr>>> = const { RefCell::new(None) };
        }
        let inner = mem::replace(&mut self.inner, Expr::Null);
        // This fails only while the thread is ending, and `inner` is then dropped in place.
        let _ = WAITING.try_with(|waiting| {
            let is_outermost = waiting.borrow().is_none();
            waiting.borrow_mut().get_or_insert_default().push(inner);
            if is_outermost {
                let next = || waiting.borrow_mut().as_mut()?.pop();
                std::iter::from_fn(next).for_each(drop);
                waiting.take();
            }
        });
    }
}
