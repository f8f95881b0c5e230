//! All that advice can see of a program that has failed. The evaluator implements it.

use std::rc::Rc;

use wren_diagnostics::Span;
use wren_resolver::tree::Function;
use wren_resolver::{ByteString, Module};

use crate::ClassFacts;

/// The fiber that failed, and the objects that it can reach. Nothing here changes or runs anything.
pub trait ParkedFiber {
    /// The innermost calls, innermost first.
    fn frames(&self, most: usize) -> Vec<Frame>;

    /// How many values are on its stack.
    fn height(&self) -> usize;

    /// One of them, counting from the bottom.
    fn slot(&self, index: usize) -> Option<Value>;

    /// A list's element, a map's key, an instance's field or a closure's upvalue.
    fn part(&self, object: Id, index: usize) -> Option<Value>;

    /// What `map` holds for `key`, which is null, a Boolean, a number or a string.
    fn entry(&self, map: Id, key: &Value) -> Option<Value>;

    /// The first modules that were loaded, with their names.
    fn modules(&self, most: usize) -> Vec<(&str, &Module)>;

    /// The value that a module's variable has now.
    fn module_variable(&self, module: &str, name: &str) -> Option<Value>;

    /// The core classes.
    fn core(&self) -> Vec<Rc<ClassFacts>>;
}

/// Stands for an object, whose parts can be asked for.
#[derive(Clone, Copy, Debug)]
pub struct Id(pub usize);

/// A Wren value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value {
    /// `null`
    Null,
    /// `true` or `false`
    Bool(bool),
    /// A number.
    Num(f64),
    /// A string.
    String(Rc<ByteString>),
    /// A range's two ends, and whether it includes the second.
    Range(f64, f64, bool),
    /// A list, and its count.
    List(Id, usize),
    /// A map, and its count.
    Map(Id, usize),
    /// A function.
    Fn(Rc<Closure>),
    /// A class.
    Class(Rc<ClassFacts>),
    /// Anything else, fibers included, and its class.
    Instance(Id, Rc<ClassFacts>),
}

/// A function, the body of a method, or the top level of a module.
#[derive(Debug)]
#[non_exhaustive]
pub struct Closure {
    /// For its upvalues.
    pub id: Id,
    /// Its code.
    pub function: Rc<Function>,
    /// The receiver that a block took from the method that made it.
    pub this: Option<Value>,
    /// Whether it is part of the core library.
    pub is_library: bool,
}

/// A call that is under way.
#[derive(Debug)]
#[non_exhaustive]
pub struct Frame {
    /// What it is running.
    pub closure: Rc<Closure>,
    /// Where on the stack its slot 0 is.
    pub base: usize,
    /// The call that it is waiting for.
    pub site: Span,
}

impl Value {
    pub(super) fn is_null(&self) -> bool {
        matches!(self, Value::Null)
    }

    pub(super) fn as_number(&self) -> Option<f64> {
        match self {
            Value::Num(number) => Some(*number),
            _ => None,
        }
    }

    /// The name of its class. That of a class is taken to be `Class`.
    pub(super) fn class_name(&self) -> &str {
        match self {
            Value::Null => "Null",
            Value::Bool(_) => "Bool",
            Value::Num(_) => "Num",
            Value::String(_) => "String",
            Value::Range(..) => "Range",
            Value::List(..) => "List",
            Value::Map(..) => "Map",
            Value::Fn(_) => "Fn",
            Value::Class(_) => "Class",
            Value::Instance(_, class) => &class.name,
        }
    }
}

impl Frame {
    /// A frame with these fields.
    pub fn new(closure: Rc<Closure>, base: usize, site: Span) -> Frame {
        Frame {
            closure,
            base,
            site,
        }
    }
}

impl Closure {
    /// A closure with these fields.
    pub fn new(
        id: Id,
        function: Rc<Function>,
        this: Option<Value>,
        is_library: bool,
    ) -> Rc<Closure> {
        Rc::new(Closure {
            id,
            function,
            this,
            is_library,
        })
    }

    /// Whether it came with the interpreter: in the core library, or in one of the host's modules,
    /// which have no file.
    pub(crate) fn is_built_in(&self) -> bool {
        let source = &self.function.source;
        let is_host_module = ["io", "os", "scheduler", "timer"].contains(&source.name());
        self.is_library || (is_host_module && source.path() == source.name())
    }

    pub(super) fn is_top_level(&self) -> bool {
        &*self.function.name == "(script)"
    }
}
