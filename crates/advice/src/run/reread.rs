//! Finds the value of an expression again, without running anything.
//!
//! A variable, a field or an element can simply be read, and so can a getter that only passes one
//! on. Anything else has no answer, and nor has a variable that may have changed since.

use std::rc::Rc;

use super::Value;
use super::scene::{Callee, Context, Expression, Scene};
use crate::outline::{Call, Definition, Form, Kind, Variable};
use crate::{ClassFacts, Receiver};

impl Scene<'_> {
    pub fn value(&self, expression: &Expression) -> Option<Value> {
        self.hop()?;
        match expression.kind() {
            Kind::Null => Some(Value::Null),
            Kind::Bool(truth) => Some(Value::Bool(*truth)),
            Kind::Number(number) => Some(Value::Num(*number)),
            Kind::String(text) => Some(Value::String(Rc::new(text[..].into()))),
            Kind::This => expression.context.this.clone(),
            Kind::Variable(variable) => self.variable(expression, &expression.outline[*variable]),
            Kind::Call(call) => self.result(expression, call),
            _ => None,
        }
    }

    fn variable(&self, read: &Expression, variable: &Variable) -> Option<Value> {
        let (context, name) = (&read.context, variable.name.as_str());
        match variable.definition {
            Definition::Field(_) if name.starts_with("__") => self.upvalue(context, name),
            Definition::Field(class) => {
                let this = context.this.as_ref()?;
                self.field(this, read.outline.class_name(class), name)
            }
            _ if context.is_stale && !variable.assignments.is_empty() => None,
            _ if variable.is_module_variable => {
                self.fiber.module_variable(read.outline.source.name(), name)
            }
            _ if variable.function != read.outline[read.term].function => {
                self.upvalue(context, name)
            }
            Definition::Parameter(index) if context.depth.is_none() => {
                self.value(&context.caller.as_ref()?.operand(1 + index)?)
            }
            _ => self.local(context.depth?, variable),
        }
    }

    fn upvalue(&self, context: &Context, name: &str) -> Option<Value> {
        let closure = context.closure.as_ref()?;
        let mut captures = closure.function.captures.iter();
        self.fiber
            .part(closure.id, captures.position(|it| *it.name == *name)?)
    }

    /// A local's scope starts where its declaration ends, so the first such scope is this one's.
    fn local(&self, depth: usize, variable: &Variable) -> Option<Value> {
        let frame = &self.calls[depth];
        let locals = frame.closure.function.locals.iter();
        let namesakes = locals.filter(|it| *it.name == variable.name);
        let later = namesakes.filter(|it| it.scope.start() >= variable.span.end());
        let local = later.min_by_key(|local| local.scope)?;
        let is_live = local.scope.range().contains(&frame.site.start());
        is_live.then(|| self.fiber.slot(frame.base + local.slot as usize))?
    }

    /// The field `name` that the class called `owner` gives to `this`. Inherited fields come first.
    pub fn field(&self, this: &Value, owner: &str, name: &str) -> Option<Value> {
        let Value::Instance(instance, class) = this else {
            return None;
        };
        let owner = class.lineage().find(|class| class.name == owner)?;
        let inherited = owner.lineage().skip(1).flat_map(|class| &class.fields);
        let first = inherited.filter(|it| !it.starts_with("__")).count();
        let index = owner.fields.iter().position(|it| it == name)?;
        self.fiber.part(*instance, first + index)
    }

    fn result(&self, expression: &Expression, call: &Call) -> Option<Value> {
        let argument = || self.value(&expression.operand(1)?);
        match (
            self.value(&expression.operand(0)?)?,
            call.signature.as_str(),
        ) {
            (Value::Map(map, _), "[_]") => self.fiber.entry(map, &argument()?),
            (Value::List(list, count), "[_]") => {
                let index = argument()?.as_number()?;
                let from_start = if index < 0.0 {
                    index + count as f64
                } else {
                    index
                };
                self.fiber.part(list, from_start as usize)
            }
            _ => {
                let callee = self.callee(expression)?;
                self.value(&callee.expression(callee.only_result()?))
            }
        }
    }

    /// The user's method or function that `call` ran.
    pub fn callee(&self, call: &Expression) -> Option<Callee> {
        let written = call.call().filter(|it| it.form != Form::Super)?;
        let mut context = Context {
            this: self.value(&call.operand(0)?),
            caller: Some(Rc::new(call.clone())),
            is_stale: true,
            ..Context::default()
        };
        let closure = match context.this.clone() {
            Some(Value::Fn(closure)) if written.signature.starts_with("call(") => {
                context.this.clone_from(&closure.this);
                closure
            }
            Some(Value::Class(class)) => Receiver::Class(class).body(&written.signature)?,
            Some(Value::Instance(_, class)) => {
                Receiver::Instance(class).body(&written.signature)?
            }
            Some(_) => return None,
            None => {
                context.class = self.class_constructed_by(&call.operand(0)?);
                Receiver::Instance(context.class.clone()?).body(&written.signature)?
            }
        };
        context.closure = Some(closure.clone());
        let callee = self.body_of(&closure)?;
        Some(Callee { context, ..callee })
    }

    /// `Point` for `Point.new(1, 2)`, whose instance is gone.
    fn class_constructed_by(&self, call: &Expression) -> Option<Rc<ClassFacts>> {
        let Value::Class(class) = self.value(&call.operand(0)?)? else {
            return None;
        };
        class
            .constructors
            .contains(&call.call()?.signature)
            .then_some(class)
    }
}
