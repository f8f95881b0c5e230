//! Makes the core classes: `Object` and `Class` by hand, and the rest by running the prelude.

use std::rc::Rc;

use wren_diagnostics::{Source, Span};
use wren_resolver::{Goal, Module, Symbols};

use crate::fast::Off;
use crate::machine::{Host, Machine};
use crate::object::{Class, ClassKind, MethodTable, Value};
use crate::runtime::{CoreClasses, Runtime};
use crate::{fibers, library};

/// A machine with the core library loaded, and no budget.
///
/// Spec: object.core-classes
pub(super) fn new_machine(host: Host, is_stepping: bool) -> Machine {
    let source = Source::new("(core)", library::PRELUDE);
    let mut symbols = Symbols::default();
    let [object, class] = first_classes(&mut symbols, &source);
    // Until the prelude has declared the other classes, `Object` stands in for them.
    let classes = CoreClasses::find(|name| if name == "Class" { &class } else { &object }.clone());
    let mut machine = Machine::new(Runtime::new(classes), symbols, host);
    machine.parking.is_stepping = is_stepping;
    machine.modules.library_sources.push(source.clone());

    let mut module = Module::default();
    for class in [object, class] {
        machine.symbols.define(&mut module, &class.name);
        machine.modules.variables.push(Value::Class(class));
    }
    machine.modules.by_name.insert(source.name().into(), module);
    let code = machine
        .compile(&source, Goal::Statements)
        .expect("the prelude compiles");
    assert!(
        fibers::run::<Off>(&mut machine, code, Vec::new()).is_ok(),
        "the prelude runs"
    );

    machine.runtime.classes =
        CoreClasses::find(|name| match machine.modules.find(source.name(), name) {
            Ok(Value::Class(class)) => class.clone(),
            _ => unreachable!("the prelude declares {name}"),
        });
    // No program can import the prelude's own module, and so none can reach its helpers.
    machine.modules.by_name.clear();
    machine
}

/// `Object` and `Class`, without which no declaration can run.
fn first_classes(symbols: &mut Symbols, source: &Source) -> [Rc<Class>; 2] {
    let [of_object, of_class] = ["Object", "Class"].map(|name| {
        let in_rust = library::class_named(name).expect("it is a core class");
        in_rust.methods(symbols, source, Span::default())
    });
    let object_methods = MethodTable::new(of_object.of_instances, &MethodTable::default());
    let class_methods = MethodTable::new(of_class.of_instances, &object_methods);
    let object_statics = MethodTable::new(of_object.of_class, &class_methods);

    let mut object = Class::new("Object", ClassKind::Ordinary, object_methods);
    object.metaclass = Some(Class::metaclass_for("Object", object_statics));
    let object = Rc::new(object);
    let mut class = Class::new("Class", ClassKind::BuiltIn, class_methods);
    class.superclass = Some(object.clone());
    [object, Rc::new(class)]
}
