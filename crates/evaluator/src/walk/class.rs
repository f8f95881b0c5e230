//! Running a class declaration, which makes a new class and its metaclass each time.

use std::rc::Rc;

use wren_diagnostics::{Code, Source, Span};
use wren_resolver::Signature;
use wren_resolver::tree::{self, Body, CaptureFrom, Expr, MethodKind, Stmt};

use super::statement::{Exec, Flow};
use super::{Machine, Rest};
use crate::failure::{Failure, Fallible};
use crate::library::{self, attributes};
use crate::object::{Class, ClassKind, Closure, Frame, Method, MethodTable, Upvalue, Value};

/// The most fields that an instance may have, inherited ones included.
const MAX_FIELDS: usize = 255;

/// The methods of a class being made.
#[derive(Default)]
pub(crate) struct Methods {
    pub of_instances: Vec<(Signature, Method)>,
    pub of_class: Vec<(Signature, Method)>,
}

/// The failure for a foreign method that the host does not have, and where it is declared.
struct MissingMethod(Failure, Span);

impl Machine {
    /// `class Name is Superclass { methods }`
    ///
    /// Spec: classes.declaration, classes.superclass, divergences.literals-ignore-variables
    #[inline(never)]
    pub(super) fn class_statement(&mut self, node: &Rc<tree::Class>, frame: &Frame) -> Exec {
        let superclass = match &node.superclass {
            Some(named) => self.child(named, frame, || Rest::Superclass(node.clone()))?,
            None => Value::Class(self.runtime.classes.object.clone()),
        };
        self.after_superclass(node, superclass, frame)
    }

    pub(super) fn after_superclass(
        &mut self,
        node: &tree::Class,
        superclass: Value,
        frame: &Frame,
    ) -> Exec {
        self.note_class(node, &superclass, frame);
        let superclass = check_superclass(node, superclass);
        let superclass = superclass.map_err(|failure| self.fail_at(node.site, failure))?;
        let (class, missing) = self.make_class(node, superclass, frame);
        let size = class.size() + class.metaclass.as_deref().map_or(0, Class::size);
        let size = size + node.methods.len() * size_of::<Closure>();
        self.runtime.heap.charge(size);
        self.count_work(size, node.site)?;
        self.declare_and_report(&node.declaration, Value::Class(class), frame);
        match missing {
            Some(MissingMethod(failure, site)) => Err(self.fail_at(site, failure)),
            // Inherited methods are copied, so a few lines with no call can take much memory.
            None if self.runtime.heap.is_measurement_due() => {
                Err(self.pause_after_statement(node.site))
            }
            None => Ok(Flow::Next),
        }
    }

    /// A new class and its metaclass. The tree is only read, so a declaration can run many times.
    /// If a foreign method is missing, the class still comes out, with the methods before that one.
    ///
    /// Spec: classes.static, classes.no-default-constructor, divergences.class-declared-twice
    fn make_class(
        &mut self,
        node: &tree::Class,
        superclass: Rc<Class>,
        frame: &Frame,
    ) -> (Rc<Class>, Option<MissingMethod>) {
        let name = &*node.declaration.name;
        let source = &frame.closure.function.source;
        let mut kind = if node.is_foreign {
            ClassKind::Foreign
        } else {
            ClassKind::Ordinary
        };
        let mut methods = Methods::default();
        if self.is_library(source) {
            library::add_primitives(name, &mut kind, &mut methods, &mut self.symbols);
        }
        let added = self.add_methods(node, &superclass, source, &mut methods);

        let statics = MethodTable::new(methods.of_class, &self.runtime.classes.class.methods);
        let table = MethodTable::new(methods.of_instances, &superclass.methods);
        let mut class = Class::new(name, kind, table);
        class.metaclass = Some(Class::metaclass_for(name, statics));
        class.field_count = superclass.field_count + node.fields.len();
        class.field_names = node.fields.clone();
        class.overrides_equality = superclass.overrides_equality
            || node
                .methods
                .iter()
                .any(|it| matches!(self.symbols.text(it.signature), "==(_)" | "!=(_)"));
        class.superclass = Some(superclass);
        if added.is_ok() {
            class.attributes = attributes::of_class(node, &self.symbols, &mut self.runtime);
        }
        if node.is_foreign {
            class.allocator = self.host.allocator(source.name(), name);
        }
        let class = Rc::new(class);
        self.host.note_declared(source.name(), &class);
        (class, added.err())
    }

    /// Adds to `methods` those that the declaration lists. A constructor becomes two.
    ///
    /// Spec: classes.methods, classes.static-field, classes.static-super
    fn add_methods(
        &self,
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
                MethodKind::Static => &self.runtime.classes.class,
                _ => superclass,
            };
            let method = match &definition.function {
                Some(function) => wren_method(function, superclass, &static_fields),
                None => self.foreign_method(node, definition, source.name())?,
            };
            match definition.kind {
                MethodKind::Instance => methods.of_instances.push((definition.signature, method)),
                MethodKind::Static => methods.of_class.push((definition.signature, method)),
                MethodKind::Constructor { initializer } => {
                    let constructor = Method::Constructor(match &method {
                        Method::Wren(body) => body.clone(),
                        _ => self.calling_body(initializer, source, definition.site),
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
        &self,
        class: &tree::Class,
        definition: &tree::Method,
        module: &str,
    ) -> Result<Method, MissingMethod> {
        let class = &*class.declaration.name;
        let is_static = definition.kind == MethodKind::Static;
        let signature = self.symbols.text(match definition.kind {
            MethodKind::Constructor { initializer } => initializer,
            _ => definition.signature,
        });
        if let Some(method) = self.host.method(module, class, is_static, signature) {
            return Ok(Method::Host(method));
        }
        let metaclass = if is_static { " metaclass" } else { "" };
        let message = format!(
            "Could not find foreign method '{signature}' for class {class}{metaclass} in module '{module}'."
        );
        let failure = Failure::new(Code::MissingForeign, message);
        Err(MissingMethod(failure, definition.site))
    }

    /// For a `foreign construct`, a body that calls the host's `initializer` and returns `this`.
    fn calling_body(&self, initializer: Signature, source: &Source, site: Span) -> Rc<Closure> {
        let name = self.symbols.text(initializer);
        let parameters = name.split_once('(').unwrap_or_default().1;
        let arity = parameters.matches('_').count();
        let call = Expr::Call(Rc::new(tree::Call {
            signature: initializer,
            operands: (0..=arity as u32).map(Expr::Local).collect(),
            site,
        }));
        let body = tree::Block {
            statements: [Stmt::Expression(call), Stmt::Return(Expr::Local(0))].into(),
            first_slot: 1 + arity as u32,
        };
        Closure::top_level(Rc::new(tree::Function {
            name: name.into(),
            arity,
            body: Body::Statements(Rc::new(body)),
            captures: Box::default(),
            uses_this: true,
            locals: Box::default(),
            source: source.clone(),
            span: site,
        }))
    }
}

/// A method with a body, closed over its class's static fields.
fn wren_method(
    function: &Rc<tree::Function>,
    superclass: &Rc<Class>,
    static_fields: &[Rc<Upvalue>],
) -> Method {
    if let Body::Expression(Expr::Field(field)) = function.body {
        return Method::Getter(superclass.field_count + field as usize);
    }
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
