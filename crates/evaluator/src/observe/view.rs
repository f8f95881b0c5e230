//! What an observer can see of a run: its fibers, their calls, and the objects they lead to.
//!
//! Looking runs no Wren code and changes nothing.

use std::iter::{repeat_n, successors};
use std::rc::Rc;

use wren_diagnostics::{Source, Span};
use wren_resolver::{CORE_NAMES, Signature};

use super::{CallView, FiberState, Identity, MethodView, Shape, Variable};
use crate::handle::{Value, export};
use crate::machine::Machine;
use crate::object::{self, Closure, Fiber, Frame, Method, Progress, Stack};

/// A run, at the moment of an event.
pub struct Run<'a> {
    machine: &'a Machine,
    /// Where the innermost call is, if the event knows better than the fiber's parked nodes.
    site: Option<Span>,
}

impl<'a> Run<'a> {
    pub(super) fn new(machine: &'a Machine, site: Option<Span>) -> Run<'a> {
        Run { machine, site }
    }

    /// The fiber that is running.
    pub fn fiber(&self) -> Value {
        export(
            self.machine,
            &object::Value::Fiber(self.machine.fiber.clone()),
        )
    }

    /// Whether `source` is part of the core library, rather than the user's.
    pub fn is_library(&self, source: &Source) -> bool {
        self.machine.modules.is_library(source)
    }

    /// Which object `value` is. Numbers, strings and the like have only their contents.
    pub fn identity(&self, value: &Value) -> Option<Identity> {
        Identity::of(value.object()?)
    }

    /// The variables of the module called `name`, without the core classes.
    pub fn module_variables(&self, name: &str) -> impl Iterator<Item = Variable> + use<'_, 'a> {
        let module = self.machine.modules.by_name.get(name).into_iter();
        let variables = module.flat_map(|module| module.variables().skip(CORE_NAMES.len()));
        variables.map(|(name, variable)| self.variable(name, self.machine.modules.get(variable)))
    }

    /// At most `limit` of the calls that are under way in `fiber`, innermost first.
    pub fn calls(&self, fiber: &Value, limit: usize) -> Vec<CallView> {
        match fiber.object() {
            Some(object::Value::Fiber(fiber)) if Rc::ptr_eq(fiber, &self.machine.fiber) => {
                self.calls_in(&self.machine.stack, self.site, limit)
            }
            Some(object::Value::Fiber(fiber)) => self.calls_in(&fiber.stack.borrow(), None, limit),
            _ => Vec::new(),
        }
    }

    /// What `value` is, with at most `limit` of its bytes, elements or entries.
    pub fn shape(&self, value: &Value, limit: usize) -> Shape {
        use object::Value as Object;
        let export = |object: &Object| export(self.machine, object);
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
                let mut fields: Vec<_> = fields.map(|(name, it)| self.variable(name, it)).collect();
                let lineage = successors(Some(&instance.class), |it| it.superclass.as_ref());
                let owners = lineage.flat_map(|it| repeat_n(&it.name, it.field_names.len()));
                for (field, owner) in fields.iter_mut().rev().zip(owners) {
                    field.owner = Some(owner.to_string());
                }
                Shape::Instance {
                    class: instance.class.name.to_string(),
                    fields,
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

    /// The methods that `class` defines itself, in the order in which they are written.
    pub fn methods(&self, class: &Value) -> Vec<MethodView> {
        let Some(object::Value::Class(class)) = class.object() else {
            return Vec::new();
        };
        let mut entries: Vec<_> = own_methods(class).collect();
        entries.sort_by_key(|(_, method, _)| match method {
            Method::Wren(it) | Method::Constructor(it) => it.function.span.start(),
            _ => usize::MAX,
        });
        let methods = entries
            .into_iter()
            .map(|(signature, method, is_static)| MethodView {
                signature: self.machine.symbols.text(signature).to_owned(),
                is_static,
                is_constructor: matches!(method, Method::Constructor(_)),
            });
        // A constructor's body is a second method, which only `super` can call.
        methods
            .filter(|it| !it.signature.starts_with("init "))
            .collect()
    }

    fn class_shape(&self, class: &object::Class) -> Shape {
        // A static field is whatever the class's own methods captured.
        let mut static_fields = Vec::new();
        for (_, method, _) in own_methods(class) {
            if let Method::Wren(closure) = method {
                static_fields.extend(self.captures(closure));
            }
        }
        static_fields.sort_by(|left, right| left.name.cmp(&right.name));
        static_fields.dedup_by(|left, right| left.name == right.name);
        let superclass = self.machine.runtime.classes.superclass_of(class).cloned();
        Shape::Class {
            name: class.name.to_string(),
            superclass: superclass.map(|it| export(self.machine, &object::Value::Class(it))),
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

    fn calls_in(&self, stack: &Stack, mut site: Option<Span>, limit: usize) -> Vec<CallView> {
        let mut end = stack.len();
        let calls = stack.calls().take(limit).map(|(frame, span)| {
            let slots = stack.get(frame.base..end).unwrap_or_default();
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
            value: export(self.machine, value),
            owner: None,
        }
    }
}

/// The methods that `class` has not inherited, each with whether it is static.
fn own_methods(class: &object::Class) -> impl Iterator<Item = (Signature, &Method, bool)> {
    let statics = class.metaclass.iter().flat_map(|it| it.methods.entries());
    let all = statics
        .map(|it| (it, true))
        .chain(class.methods.entries().map(|it| (it, false)));
    let own = all.filter(|(entry, _)| !entry.is_inherited);
    own.map(|(entry, is_static)| (entry.signature, &entry.method, is_static))
}
