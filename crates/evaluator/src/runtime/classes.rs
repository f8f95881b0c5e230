//! The core classes, and how to find the class of a value or of a call.

use std::iter;
use std::rc::Rc;

use wren_diagnostics::Span;
use wren_resolver::{CORE_NAMES, Signature};

use crate::object::{Class, ClassKind, Frame, Stack, Value};

/// The classes that the evaluator itself has to know.
pub(crate) struct CoreClasses {
    pub object: Rc<Class>,
    pub class: Rc<Class>,
    pub attributes: Rc<Class>,
    /// The classes that [`BUILT_IN`] names.
    built_in: [Rc<Class>; BUILT_IN.len()],
    /// The value of each of the [`CORE_NAMES`].
    pub by_name: Vec<Value>,
}

/// The classes of the values that do not point to their class.
const BUILT_IN: [&str; 9] = [
    "Null", "Bool", "Num", "String", "Range", "List", "Map", "Fn", "Fiber",
];

impl CoreClasses {
    pub fn find(named: impl Fn(&str) -> Rc<Class>) -> CoreClasses {
        let by_name = CORE_NAMES.iter().map(|name| Value::Class(named(name)));
        CoreClasses {
            object: named("Object"),
            class: named("Class"),
            attributes: named("ClassAttributes"),
            built_in: BUILT_IN.map(&named),
            by_name: by_name.collect(),
        }
    }

    /// Spec: object.type
    #[inline(always)]
    pub fn of<'a>(&'a self, value: &'a Value) -> &'a Rc<Class> {
        let [null, bool, num, string, range, list, map, function, fiber] = &self.built_in;
        match value {
            Value::Instance(instance) => &instance.class,
            Value::Class(class) => class.metaclass.as_ref().unwrap_or(&self.class),
            Value::Foreign(foreign) => &foreign.class,
            Value::Null | Value::Upvalue(_) => null,
            Value::False | Value::True => bool,
            Value::Num(_) => num,
            Value::String(_) => string,
            Value::Range(_) => range,
            Value::List(_) => list,
            Value::Map(_) => map,
            Value::Fn(_) => function,
            Value::Fiber(_) => fiber,
        }
    }

    /// Spec: object.class-supertype
    pub fn superclass_of<'a>(&'a self, class: &'a Class) -> Option<&'a Rc<Class>> {
        match class.kind {
            ClassKind::Metaclass => Some(&self.class),
            _ => class.superclass.as_ref(),
        }
    }

    /// `class`, its superclass, and so on up to `Object`.
    pub fn lineage<'a>(&'a self, class: &'a Rc<Class>) -> impl Iterator<Item = &'a Rc<Class>> {
        iter::successors(Some(class), |class| self.superclass_of(class))
    }
}

/// A call whose receiver and arguments are on the stack.
#[derive(Clone, Copy)]
pub(crate) struct MethodCall {
    pub signature: Signature,
    /// Where the receiver is.
    pub base: usize,
    pub site: Span,
    pub is_super: bool,
}

impl MethodCall {
    #[inline(always)]
    pub fn new(signature: Signature, base: usize, site: Span) -> MethodCall {
        MethodCall {
            signature,
            base,
            site,
            is_super: false,
        }
    }

    pub fn to_super(mut self) -> MethodCall {
        self.is_super = true;
        self
    }

    /// The class in which to look for the method, if the code of `frame` makes this call.
    ///
    /// Spec: classes.super
    #[inline(always)]
    pub fn class<'a>(
        self,
        frame: &'a Frame,
        stack: &'a Stack,
        classes: &'a CoreClasses,
    ) -> &'a Rc<Class> {
        match &frame.closure.superclass {
            Some(superclass) if self.is_super => superclass,
            _ => classes.of(&stack[self.base]),
        }
    }
}
