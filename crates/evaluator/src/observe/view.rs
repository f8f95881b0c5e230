//! What an observer can see of a run: its fibers, their calls, and the objects they lead to.
//!
//! Looking runs no Wren code and changes nothing.

use std::any::Any;
use std::hash::{Hash, Hasher};
use std::rc::{Rc, Weak};

use wren_diagnostics::{Source, Span};
use wren_resolver::CORE_NAMES;

use crate::Value;
use crate::object::{self, Closure, Fiber, Frame, Progress, Work};
use crate::walk::Machine;

/// A run, at the moment of an event.
pub struct Run<'a> {
    machine: &'a Machine,
    /// Where the innermost call is, if the event knows better than the fiber's parked nodes.
    site: Option<Span>,
}

/// Tells one object from every other, past or to come, without keeping it alive.
#[derive(Clone, Debug)]
pub struct Identity(Weak<dyn Any>);

impl PartialEq for Identity {
    fn eq(&self, other: &Identity) -> bool {
        self.0.ptr_eq(&other.0)
    }
}

impl Eq for Identity {}

impl Hash for Identity {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.as_ptr().addr().hash(hasher);
    }
}

/// A variable or a field, and what it holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variable {
    /// Its name.
    pub name: String,
    /// Its value. For a variable that a closure has captured, this is a [`Shape::Cell`].
    pub value: Value,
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
    /// A fiber. It has its `function` only until it starts; then see [`Run::calls`].
    Fiber {
        state: FiberState,
        function: Option<Value>,
        caller: Option<Value>,
        error: Value,
    },
    /// The place where a captured variable lives, shared by all who can see the variable.
    Cell(Value),
}

impl<'a> Run<'a> {
    pub(super) fn new(machine: &'a Machine, site: Option<Span>) -> Run<'a> {
        Run { machine, site }
    }

    /// The fiber that is running.
    pub fn fiber(&self) -> Value {
        self.machine
            .export(&object::Value::Fiber(self.machine.fiber.clone()))
    }

    /// Whether `source` is part of the core library, rather than the user's.
    pub fn is_library(&self, source: &Source) -> bool {
        self.machine.is_library(source)
    }

    /// Which object `value` is. Numbers, strings and the like have only their contents.
    pub fn identity(&self, value: &Value) -> Option<Identity> {
        use object::Value as Object;
        Some(Identity(match value.object()? {
            Object::Null | Object::False | Object::True => return None,
            Object::Num(_) | Object::String(_) | Object::Range(_) => return None,
            Object::Foreign(object) => Rc::downgrade(object) as _,
            Object::Instance(object) => Rc::downgrade(object) as _,
            Object::List(object) => Rc::downgrade(object) as _,
            Object::Map(object) => Rc::downgrade(object) as _,
            Object::Fn(object) => Rc::downgrade(object) as _,
            Object::Class(object) => Rc::downgrade(object) as _,
            Object::Fiber(object) => Rc::downgrade(object) as _,
            Object::Upvalue(object) => Rc::downgrade(object) as _,
        }))
    }

    /// The variables of the module called `name`, without the core classes.
    pub fn module_variables(&self, name: &str) -> impl Iterator<Item = Variable> + use<'_, 'a> {
        let module = self.machine.modules.get(name).into_iter();
        let variables = module.flat_map(|module| module.variables().skip(CORE_NAMES.len()));
        variables
            .map(|(name, variable)| self.variable(name, self.machine.module_variable(variable)))
    }

    /// At most `limit` of the calls that are under way in `fiber`, innermost first.
    pub fn calls(&self, fiber: &Value, limit: usize) -> Vec<CallView> {
        match fiber.object() {
            Some(object::Value::Fiber(fiber)) if Rc::ptr_eq(fiber, &self.machine.fiber) => {
                self.calls_in(&self.machine.work, self.site, limit)
            }
            Some(object::Value::Fiber(fiber)) => self.calls_in(&fiber.work.borrow(), None, limit),
            _ => Vec::new(),
        }
    }

    /// What `value` is, with at most `limit` of its bytes, elements or entries.
    pub fn shape(&self, value: &Value, limit: usize) -> Shape {
        use object::Value as Object;
        let export = |object: &Object| self.machine.export(object);
        match value.object() {
            Some(Object::String(bytes)) => Shape::String {
                length: bytes.len(),
                start: bytes.iter().take(limit).copied().collect(),
            },
            Some(Object::Range(range)) => Shape::Range {
                from: range.from,
                to: range.to,
                is_inclusive: range.is_inclusive,
            },
            Some(Object::List(list)) => Shape::List {
                length: list.len(),
                elements: list.elements().iter().take(limit).map(export).collect(),
            },
            Some(Object::Map(map)) => {
                let entries = (0..map.slot_count())
                    .filter_map(|slot| map.entry(slot))
                    .take(limit);
                Shape::Map {
                    length: map.len(),
                    entries: entries
                        .map(|(key, value)| (export(&key), export(&value)))
                        .collect(),
                }
            }
            Some(Object::Instance(instance)) => {
                let (names, values) = (instance.class.all_field_names(), instance.fields());
                let fields = names.into_iter().zip(values.iter());
                Shape::Instance {
                    class: instance.class.name.to_string(),
                    fields: fields
                        .map(|(name, value)| self.variable(name, value))
                        .collect(),
                }
            }
            Some(Object::Foreign(foreign)) => Shape::Instance {
                class: foreign.class.name.to_string(),
                fields: Vec::new(),
            },
            Some(Object::Class(class)) => self.class_shape(class),
            Some(Object::Fn(closure)) => Shape::Function {
                name: closure.function.name.to_string(),
                source: closure.function.source.clone(),
                span: closure.function.span,
                captures: self.captures(closure),
            },
            Some(Object::Fiber(fiber)) => Shape::Fiber {
                state: self.state_of(fiber),
                function: fiber
                    .function
                    .borrow()
                    .clone()
                    .map(|it| export(&Object::Fn(it))),
                caller: fiber.caller().map(|caller| export(&Object::Fiber(caller))),
                error: export(&fiber.error.borrow()),
            },
            Some(Object::Upvalue(upvalue)) => Shape::Cell(export(&upvalue.value())),
            _ => Shape::Plain,
        }
    }

    fn class_shape(&self, class: &object::Class) -> Shape {
        // A static field is whatever the class's own methods captured.
        let tables = class
            .metaclass
            .iter()
            .map(|it| &it.methods)
            .chain([&class.methods]);
        let methods = tables.flat_map(|table| table.entries().filter(|it| !it.is_inherited));
        let mut static_fields = Vec::new();
        for entry in methods {
            if let object::Method::Wren(closure) = &entry.method {
                static_fields.extend(self.captures(closure));
            }
        }
        static_fields.sort_by(|left, right| left.name.cmp(&right.name));
        static_fields.dedup_by(|left, right| left.name == right.name);
        let superclass = self.machine.runtime.superclass_of(class).cloned();
        Shape::Class {
            name: class.name.to_string(),
            superclass: superclass.map(|it| self.machine.export(&object::Value::Class(it))),
            static_fields,
        }
    }

    fn state_of(&self, fiber: &Rc<Fiber>) -> FiberState {
        match fiber.progress.get() {
            Progress::New => FiberState::New,
            Progress::Finished => FiberState::Finished,
            Progress::Aborted => FiberState::Aborted,
            Progress::Started if Rc::ptr_eq(fiber, &self.machine.fiber) => FiberState::Running,
            Progress::Started if fiber.callee_count.get() > 0 => FiberState::Waiting,
            Progress::Started => FiberState::Suspended,
        }
    }

    fn calls_in(&self, work: &Work, mut site: Option<Span>, limit: usize) -> Vec<CallView> {
        let mut end = work.stack.len();
        let calls = work.calls().take(limit).map(|(frame, span)| {
            let slots = work.stack.get(frame.base..end).unwrap_or_default();
            end = frame.base;
            self.call(frame, slots, site.take().unwrap_or(span))
        });
        calls.collect()
    }

    fn call(&self, frame: &Frame, slots: &[object::Value], span: Span) -> CallView {
        let function = &frame.closure.function;
        let this = slots.first().filter(|this| !this.is_null());
        let mut locals: Vec<_> = this
            .map(|this| self.variable("this", this))
            .into_iter()
            .collect();
        for local in &function.locals {
            let is_parameter = local.slot as usize <= function.arity;
            if let Some(value) = slots.get(local.slot as usize)
                && local.slot > 0
                && (is_parameter || local.scope.range().contains(&span.start()))
            {
                locals.push(self.variable(&local.name, value));
            }
        }
        let mut captures = self.captures(&frame.closure);
        captures.retain(|capture| capture.name != "this");
        CallView {
            function: function.name.to_string(),
            source: function.source.clone(),
            function_span: function.span,
            span,
            locals,
            captures,
        }
    }

    pub(super) fn captures(&self, closure: &Closure) -> Vec<Variable> {
        let this = (!closure.this.is_null()).then(|| self.variable("this", &closure.this));
        let upvalues = closure.function.captures.iter().zip(&closure.upvalues);
        let upvalues = upvalues.map(|(capture, upvalue)| {
            self.variable(&capture.name, &object::Value::Upvalue(upvalue.clone()))
        });
        this.into_iter().chain(upvalues).collect()
    }

    fn variable(&self, name: &str, value: &object::Value) -> Variable {
        Variable {
            name: name.to_owned(),
            value: self.machine.export(value),
        }
    }
}
