//! Shows the machine to the crate `wren-advice`, which can look at it but not change or run it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use wren_advice::run::{self, Id, ParkedFiber};
use wren_advice::{ClassFacts, Receiver};
use wren_resolver::Module;

use crate::machine::Machine;
use crate::object::{Class, ClassKind, Closure, Frame, Key, Method, Value};

/// A class with more superclasses or methods is not shown, and a longer key is not looked for.
const MOST_ANCESTORS: usize = 64;
const MOST_METHODS: usize = 2000;
const LONGEST_KEY: usize = 4096;

pub(crate) struct View<'m> {
    machine: &'m Machine,
    /// The objects that have been shown, by [`Id`].
    objects: RefCell<Vec<Value>>,
    classes: RefCell<HashMap<*const Class, Rc<ClassFacts>>>,
}

impl<'m> View<'m> {
    pub fn new(machine: &'m Machine) -> View<'m> {
        let (objects, classes) = Default::default();
        View {
            machine,
            objects,
            classes,
        }
    }

    /// What a failed search in `class` was for. A metaclass has no link to its class, but that was
    /// the receiver, so it is near the top of the stack.
    pub fn receiver(&self, class: &Rc<Class>) -> Option<Receiver> {
        if class.kind != ClassKind::Metaclass {
            return self.class(class).map(Receiver::Instance);
        }
        self.machine
            .stack
            .iter()
            .rev()
            .find_map(|value| match value {
                Value::Class(it) if Rc::ptr_eq(it.metaclass.as_ref()?, class) => {
                    Some(self.class(it))
                }
                _ => None,
            })?
            .map(Receiver::Class)
    }

    fn id(&self, object: Value) -> Id {
        let mut objects = self.objects.borrow_mut();
        objects.push(object);
        Id(objects.len() - 1)
    }

    fn value(&self, value: &Value) -> Option<run::Value> {
        let id = || self.id(value.clone());
        Some(match value {
            Value::Null => run::Value::Null,
            Value::False | Value::True => run::Value::Bool(value.is_truthy()),
            Value::Num(number) => run::Value::Num(number.get()),
            Value::String(text) => run::Value::String(text.clone()),
            Value::Range(it) => run::Value::Range(it.from, it.to, it.is_inclusive),
            Value::List(list) => run::Value::List(id(), list.len()),
            Value::Map(map) => run::Value::Map(id(), map.len()),
            Value::Fn(closure) => run::Value::Fn(self.closure(closure)),
            Value::Class(class) => run::Value::Class(self.class(class)?),
            Value::Upvalue(shared) => self.value(&shared.get())?,
            _ => run::Value::Instance(id(), self.class(self.machine.runtime.classes.of(value))?),
        })
    }

    fn closure(&self, closure: &Rc<Closure>) -> Rc<run::Closure> {
        let (id, function) = (self.id(Value::Fn(closure.clone())), &closure.function);
        let is_library = self.machine.modules.is_library(&function.source);
        run::Closure::new(id, function.clone(), self.value(&closure.this), is_library)
    }

    fn class(&self, class: &Rc<Class>) -> Option<Rc<ClassFacts>> {
        if let Some(known) = self.classes.borrow().get(&Rc::as_ptr(class)) {
            return Some(known.clone());
        }
        let classes = &self.machine.runtime.classes;
        let mut tables = class.metaclass.iter().chain([class]);
        let is_huge = tables.any(|it| it.methods.entries().nth(MOST_METHODS).is_some());
        if is_huge || classes.lineage(class).nth(MOST_ANCESTORS).is_some() {
            return None;
        }
        let superclass = match classes.superclass_of(class) {
            Some(superclass) => Some(self.class(superclass)?),
            None => None,
        };
        let mut facts = ClassFacts::new(&class.name, superclass);
        facts
            .fields
            .extend(class.field_names.iter().map(|it| it.to_string()));
        let mut core = classes.by_name.iter();
        facts.is_library |= core.any(|it| matches!(it, Value::Class(it) if Rc::ptr_eq(it, class)));
        for (owner, is_static) in [(Some(class), false), (class.metaclass.as_ref(), true)] {
            let entries = owner.into_iter().flat_map(|it| it.methods.entries());
            for entry in entries.filter(|entry| !entry.is_inherited) {
                let body = match &entry.method {
                    Method::Wren(body) | Method::Constructor(body) => Some(self.closure(body)),
                    _ => None,
                };
                facts.add_method(self.machine.symbols.text(entry.signature), is_static, body);
            }
        }
        let facts = Rc::new(facts);
        self.classes
            .borrow_mut()
            .insert(Rc::as_ptr(class), facts.clone());
        Some(facts)
    }
}

impl ParkedFiber for View<'_> {
    fn frames(&self, most: usize) -> Vec<run::Frame> {
        let calls = self.machine.stack.calls().take(most);
        let frame =
            |(it, site): (&Frame, _)| run::Frame::new(self.closure(&it.closure), it.base, site);
        calls.map(frame).collect()
    }

    fn height(&self) -> usize {
        self.machine.stack.len()
    }

    fn slot(&self, index: usize) -> Option<run::Value> {
        self.value(self.machine.stack.get(index)?)
    }

    fn part(&self, object: Id, index: usize) -> Option<run::Value> {
        let part = match &self.objects.borrow()[object.0] {
            Value::List(list) => list.get(index),
            Value::Map(map) => map.entry(index).map(|(key, _)| key),
            Value::Instance(instance) => instance.fields().get(index).cloned(),
            Value::Fn(closure) => closure.upvalues.get(index).map(|it| it.get()),
            _ => None,
        };
        self.value(&part?)
    }

    fn entry(&self, map: Id, key: &run::Value) -> Option<run::Value> {
        let key = match key {
            run::Value::Null => Value::Null,
            run::Value::Bool(truth) => Value::from(*truth),
            run::Value::Num(number) => Value::from(*number),
            run::Value::String(text) if text.len() <= LONGEST_KEY => Value::String(text.clone()),
            _ => return None,
        };
        let Value::Map(map) = self.objects.borrow()[map.0].clone() else {
            return None;
        };
        self.value(&map.get(Key::new(&key)?)?)
    }

    fn modules(&self, most: usize) -> Vec<(&str, &Module)> {
        let modules = self.machine.modules.by_name.iter().take(most);
        modules.map(|(name, module)| (&**name, module)).collect()
    }

    fn module_variable(&self, module: &str, name: &str) -> Option<run::Value> {
        self.value(self.machine.modules.find(module, name).ok()?)
    }

    fn core(&self) -> Vec<Rc<ClassFacts>> {
        let classes = self.machine.runtime.classes.by_name.iter();
        let facts = classes.filter_map(|value| match value {
            Value::Class(class) => self.class(class),
            _ => None,
        });
        facts.collect()
    }
}
