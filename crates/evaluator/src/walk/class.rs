//! Classes: running a declaration, which makes a new class and its metaclass each time, and making
//! an instance.

use std::rc::Rc;

use wren_diagnostics::{Code, Source, Span};
use wren_resolver::tree::{self, CaptureFrom, MethodKind};
use wren_resolver::{ForwardTo, MAX_FIELDS, forwarding_function};

use crate::budget::parts::ALLOCATION;
use crate::failure::{Failure, Fallible};
use crate::flow::{Eval, Exec};
use crate::library::{self, attributes};
use crate::machine::{Machine, Moment};
use crate::object::{
    Class, ClassKind, Closure, Instance, Method, MethodTable, Methods, Upvalue, Value,
};
use crate::parking::{Visit, Walk};

/// Roughly the bytes for a method's closure. Steps are charged by it, so it must not follow the layout.
const METHOD_SIZE: usize = 64;

impl<V: Visit> Walk<'_, V> {
    /// `class Name is Superclass { methods }`
    ///
    /// Spec: classes.declaration, classes.superclass, divergences.literals-ignore-variables
    pub(super) fn class_statement(mut self, node: &tree::Class) -> Exec {
        let superclass = match &node.superclass {
            Some(named) => self.evaluate(named)?,
            None => Value::Class(self.machine.runtime.classes.object.clone()),
        };
        let moment = Moment::Inherit(self.frame, node, &superclass);
        self.machine.announce(moment);
        let superclass = self.check(node.site, check_superclass(node, superclass))?;
        let source = &self.frame.closure.function.source;
        let (class, missing) = make_class(self.machine, node, superclass, source);
        self.declare(&node.declaration, Value::Class(class));
        if let Some(MissingMethod(failure, site)) = missing {
            return self.check(site, Err(failure));
        }
        // Inherited methods are copied, so a few lines with no call can take much memory.
        self.end_with_safepoint(node.site)
    }

    /// `Class.new(arguments)`, with the class on the stack at `base`. A new instance takes its place
    /// there, and so is `this` in the constructor's `body`.
    ///
    /// Spec: classes.constructor, divergences.constructor-frame
    pub(super) fn construct(&mut self, body: Rc<Closure>, base: usize) -> Eval {
        let Value::Class(class) = &self.machine.stack[base] else {
            unreachable!("a constructor is a method of a metaclass");
        };
        let instance = match class.kind {
            ClassKind::Foreign => self.allocate_foreign(&class.clone(), base)?,
            _ => Value::Instance(Instance::new(class.clone())),
        };
        let instance = self.machine.runtime.record(instance);
        self.machine.stack[base].assign(instance);
        self.invoke(body, base)
    }

    /// Asks the host for an instance of a foreign class, given the constructor's arguments.
    ///
    /// Spec: classes.foreign-class, divergences.foreign-class-missing
    fn allocate_foreign(&mut self, class: &Class, base: usize) -> Eval {
        let Some(allocator) = &class.allocator else {
            let name = &class.name;
            let message = format!("Could not find an allocator for foreign class {name}.");
            let failure = Failure::new(Code::MissingForeign, message);
            return Err(self.machine.fail(failure));
        };
        self.machine.call_native(allocator, self.frame, base)
    }
}

/// The failure for a foreign method that the host does not have, and where it is declared.
struct MissingMethod(Failure, Span);

/// A new class and its metaclass. The tree is only read, so a declaration can run many times.
/// If a foreign method is missing, the class still comes out, with the methods before that one.
///
/// Spec: classes.static, classes.no-default-constructor, divergences.class-declared-twice
fn make_class(
    machine: &mut Machine,
    node: &tree::Class,
    superclass: Rc<Class>,
    source: &Source,
) -> (Rc<Class>, Option<MissingMethod>) {
    let name = &*node.declaration.name;
    let mut kind = match node.is_foreign {
        true => ClassKind::Foreign,
        false => ClassKind::Ordinary,
    };
    let mut methods = Methods::default();
    if machine.modules.is_library(source)
        && let Some(in_rust) = library::class_named(name)
    {
        kind = in_rust.kind;
        methods = in_rust.methods(&mut machine.symbols, source, node.site);
    }
    let added = add_methods(machine, node, &superclass, source, &mut methods);

    let runtime = &mut machine.runtime;
    let statics = MethodTable::new(methods.of_class, &runtime.classes.class.methods);
    let table = MethodTable::new(methods.of_instances, &superclass.methods);
    let mut class = Class::new(name, kind, table);
    class.metaclass = Some(Class::metaclass_for(name, statics));
    class.field_count = superclass.field_count + node.fields.len();
    class.field_names = node.fields.clone();
    class.superclass = Some(superclass);
    if added.is_ok() {
        class.attributes = attributes::of_class(node, &machine.symbols, runtime);
    }
    let size = class.size() + class.metaclass.as_deref().map_or(0, Class::size);
    let size = size + node.methods.len() * METHOD_SIZE;
    runtime.budget.memory.record(size);
    runtime.budget.charge_bytes(size);
    let field_count = node.fields.len() + node.static_fields.len();
    runtime.budget.charge_parts(field_count * ALLOCATION);
    let class = match node.is_foreign {
        true => machine.host.bind_class(source.name(), class),
        false => Rc::new(class),
    };
    (class, added.err())
}

/// Adds to `methods` those that the declaration lists. A constructor becomes two: a static method
/// that makes the instance, and its body as an instance method, for a subclass's `super` to call.
///
/// Spec: classes.methods, classes.static-field, classes.static-super
fn add_methods(
    machine: &Machine,
    node: &tree::Class,
    superclass: &Rc<Class>,
    source: &Source,
    methods: &mut Methods,
) -> Result<(), MissingMethod> {
    // A static field is a variable that the class's methods capture, and nothing else sees.
    let static_fields = node.static_fields.iter();
    let static_fields: Vec<_> = static_fields.map(|_| Upvalue::new(Value::Null)).collect();
    for definition in &node.methods {
        // A static method belongs to the metaclass, whose superclass is `Class`.
        let superclass = match definition.kind {
            MethodKind::Static => &machine.runtime.classes.class,
            _ => superclass,
        };
        let method = match &definition.function {
            Some(function) => wren_method(function, superclass, &static_fields),
            None => foreign_method(machine, node, definition, source.name())?,
        };
        match definition.kind {
            MethodKind::Instance => methods.of_instances.push((definition.signature, method)),
            MethodKind::Static => methods.of_class.push((definition.signature, method)),
            MethodKind::Constructor { initializer } => {
                let constructor = Method::Constructor(match &method {
                    Method::Wren(body) => body.clone(),
                    _ => Closure::top_level(forwarding_function(
                        ForwardTo::NewInstance,
                        initializer,
                        &machine.symbols,
                        source,
                        definition.site,
                    )),
                });
                methods.of_class.push((definition.signature, constructor));
                methods.of_instances.push((initializer, method));
            }
        }
    }
    Ok(())
}

/// Asks the host for the code of a method that has no body.
///
/// Spec: classes.foreign-method
fn foreign_method(
    machine: &Machine,
    class: &tree::Class,
    definition: &tree::Method,
    module: &str,
) -> Result<Method, MissingMethod> {
    let class = &*class.declaration.name;
    let is_static = definition.kind == MethodKind::Static;
    let signature = machine.symbols.text(match definition.kind {
        MethodKind::Constructor { initializer } => initializer,
        _ => definition.signature,
    });
    if let Some(method) = machine.host.method(module, class, is_static, signature) {
        return Ok(Method::Native(method));
    }
    let metaclass = if is_static { " metaclass" } else { "" };
    let message = format!(
        "Could not find foreign method '{signature}' for class {class}{metaclass} in module '{module}'."
    );
    let failure = Failure::new(Code::MissingForeign, message);
    Err(MissingMethod(failure, definition.site))
}

/// A method with a body, closed over its class's static fields.
fn wren_method(
    function: &Rc<tree::Function>,
    superclass: &Rc<Class>,
    static_fields: &[Rc<Upvalue>],
) -> Method {
    let upvalues = function.captures.iter().map(|capture| match capture.from {
        CaptureFrom::StaticField(index) => static_fields[index as usize].clone(),
        _ => unreachable!("a method does not see the variables around its class"),
    });
    let superclass = Some(superclass.clone());
    Method::Wren(Closure::new(
        function.clone(),
        upvalues.collect(),
        Value::Null,
        superclass,
    ))
}

/// The class that `superclass` holds, if the one being declared may inherit from it.
///
/// Spec: classes.superclass, classes.sealed, classes.foreign-class, limits.fields
/// Spec: divergences.metaclass-superclass
fn check_superclass(node: &tree::Class, superclass: Value) -> Fallible<Rc<Class>> {
    let name = &node.declaration.name;
    let refuse = |message: String| Err(Failure::new(Code::InvalidSuperclass, message));
    let Value::Class(superclass) = superclass else {
        return refuse(format!(
            "Class '{name}' cannot inherit from a non-class object."
        ));
    };
    let other = &superclass.name;
    match superclass.kind {
        ClassKind::BuiltIn | ClassKind::Metaclass => refuse(format!(
            "Class '{name}' cannot inherit from built-in class '{other}'."
        )),
        ClassKind::Foreign => refuse(format!(
            "Class '{name}' cannot inherit from foreign class '{other}'."
        )),
        _ if node.is_foreign && superclass.field_count > 0 => refuse(format!(
            "Foreign class '{name}' may not inherit from a class with fields."
        )),
        _ if superclass.field_count + node.fields.len() > MAX_FIELDS => refuse(format!(
            "Class '{name}' may not have more than {MAX_FIELDS} fields, including inherited ones."
        )),
        ClassKind::Ordinary => Ok(superclass),
    }
}
