//! Making the core classes: `Object` and `Class` by hand, and the rest by running the prelude.

use std::rc::Rc;

use wren_diagnostics::Source;
use wren_resolver::{CORE_NAMES, Goal, Module, Symbols};

use super::add_primitives;
use crate::object::{Class, ClassKind, Closure, MethodTable, Value};
use crate::walk::{Machine, Methods};

/// The classes that the evaluator itself has to know.
pub(crate) struct CoreClasses {
    pub object: Rc<Class>,
    pub class: Rc<Class>,
    /// The class of each [`BuiltIn`].
    pub built_in: [Rc<Class>; BuiltIn::NAMES.len()],
    pub attributes: Rc<Class>,
    /// The value of each of the [`CORE_NAMES`].
    pub by_name: Vec<Value>,
}

/// The kinds of value that do not point to their class.
#[derive(Clone, Copy)]
pub(crate) enum BuiltIn {
    Null,
    Bool,
    Num,
    String,
    Range,
    List,
    Map,
    Fn,
    Fiber,
}

impl BuiltIn {
    const NAMES: [&str; 9] = [
        "Null", "Bool", "Num", "String", "Range", "List", "Map", "Fn", "Fiber",
    ];

    /// The kind of `value`, which must not be one that points to its class.
    #[inline]
    pub fn of(value: &Value) -> BuiltIn {
        match value {
            Value::False | Value::True => BuiltIn::Bool,
            Value::Num(_) => BuiltIn::Num,
            Value::String(_) => BuiltIn::String,
            Value::Range(_) => BuiltIn::Range,
            Value::List(_) => BuiltIn::List,
            Value::Map(_) => BuiltIn::Map,
            Value::Fn(_) => BuiltIn::Fn,
            Value::Fiber(_) => BuiltIn::Fiber,
            _ => BuiltIn::Null,
        }
    }
}

impl CoreClasses {
    /// Just `Object` and `Class`, without which no declaration can run. Until the prelude has
    /// declared the others, `Object` stands in for them.
    pub fn before_prelude(symbols: &mut Symbols) -> CoreClasses {
        let mut methods_of = |name| {
            let mut methods = Methods::default();
            add_primitives(name, &mut ClassKind::Ordinary, &mut methods, symbols);
            methods
        };
        let (of_object, of_class) = (methods_of("Object"), methods_of("Class"));
        let object_methods = MethodTable::new(of_object.of_instances, &MethodTable::default());
        let class_methods = MethodTable::new(of_class.of_instances, &object_methods);
        let object_statics = MethodTable::new(of_object.of_class, &class_methods);

        let mut object = Class::new("Object", ClassKind::Ordinary, object_methods);
        object.metaclass = Some(Class::metaclass_for("Object", object_statics));
        let object = Rc::new(object);
        let mut class = Class::new("Class", ClassKind::BuiltIn, class_methods);
        class.superclass = Some(object.clone());
        let class = Rc::new(class);
        CoreClasses::find(|name| if name == "Class" { &class } else { &object }.clone())
    }

    fn find(named: impl Fn(&str) -> Rc<Class>) -> CoreClasses {
        CoreClasses {
            object: named("Object"),
            class: named("Class"),
            built_in: BuiltIn::NAMES.map(&named),
            attributes: named("ClassAttributes"),
            by_name: CORE_NAMES
                .iter()
                .map(|name| Value::Class(named(name)))
                .collect(),
        }
    }
}

/// Runs the prelude, in a module of its own that nothing can import.
///
/// Spec: object.core-classes
pub(crate) fn load_prelude(machine: &mut Machine) {
    let source = Source::new("(core)", include_str!("prelude.wren"));
    machine.library_sources.push(source.clone());

    let mut module = Module::default();
    for class in [
        &machine.runtime.classes.object,
        &machine.runtime.classes.class,
    ] {
        machine.symbols.define(&mut module, &class.name);
        machine.module_variables.push(Value::Class(class.clone()));
    }
    let options = machine.compile_options(Goal::Statements);
    let function = wren_resolver::compile(&source, &mut module, &mut machine.symbols, options);
    let code = Closure::top_level(function.expect("the prelude compiles"));
    machine.make_room_for_variables();
    assert!(machine.run(code, Vec::new()).is_ok(), "the prelude runs");

    machine.runtime.classes = CoreClasses::find(|name| {
        match module
            .get(name)
            .map(|variable| machine.module_variable(variable))
        {
            Some(Value::Class(class)) => class.clone(),
            _ => unreachable!("the prelude declares {name}"),
        }
    });
}
