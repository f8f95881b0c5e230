//! Classes: their methods and attributes, and the fields that the methods turn out to mention.

use std::rc::Rc;

use foldhash::HashMap;
use foldhash::fast::RandomState;
use indexmap::IndexMap;
use wren_diagnostics::{Code, Span};
use wren_parser::ast::{self, AttributeKind, ExprKind, Name};

use super::expression::string;
use crate::Signature;
use crate::resolver::Resolver;
use crate::scope::FunctionKind;
use crate::tree::{Attribute, AttributeValue, Class, Expr, Function, Method, MethodKind, Stmt};

/// One class that we are inside.
#[derive(Default)]
pub(crate) struct ClassScope<'a> {
    name: &'a str,
    pub is_foreign: bool,
    /// How many slots the function around it has in use.
    pub first_free_slot: u32,
    /// The method that we are inside.
    pub method: Option<&'a ast::Method>,
    pub fields: Fields<'a>,
    pub static_fields: Fields<'a>,
    /// Where each signature was first defined, on the class and on its instances.
    static_signatures: HashMap<Signature, Span>,
    instance_signatures: HashMap<Signature, Span>,
}

/// Fields, numbered in the order of their first mention.
#[derive(Default)]
pub(crate) struct Fields<'a>(IndexMap<&'a str, &'a Name, RandomState>);

impl<'a> Resolver<'a> {
    /// `class A is B { … }`
    ///
    /// Spec: errors.definition-line, divergences.local-class-name
    pub(super) fn class(&mut self, class: &'a ast::Class) -> Stmt {
        let declaration = self.declare(&class.name, class.name.span);
        let mut site = class.name.span;
        let superclass = class.superclass.as_ref().map(|superclass| {
            site = site.to(superclass.span);
            self.superclass(superclass)
        });
        self.begin_class(class);
        let mut methods = Vec::with_capacity(class.methods.len());
        for method in &class.methods {
            methods.push(self.method(method));
        }
        let [fields, static_fields] = self.end_class();
        Stmt::Class(Rc::new(Class {
            declaration,
            superclass,
            is_foreign: class.is_foreign,
            fields,
            static_fields,
            methods: methods.into(),
            attributes: attributes(&class.attributes),
            site,
        }))
    }

    /// What follows `is`. A local class's name is in scope here, but has no slot yet.
    fn superclass(&mut self, superclass: &'a ast::Expr) -> Expr {
        self.scopes.set_newest_live_from(None);
        let resolved = self.expression(superclass);
        self.scopes
            .set_newest_live_from(Some(superclass.span.end()));
        resolved
    }

    /// Makes `class` the one whose fields are meant, until it ends.
    ///
    /// Spec: classes.nested
    fn begin_class(&mut self, class: &'a ast::Class) {
        self.classes.push(ClassScope {
            name: &class.name.text,
            is_foreign: class.is_foreign,
            first_free_slot: self.scopes.next_slot(),
            ..ClassScope::default()
        });
    }

    /// Gives the names of the class's fields and of its static fields.
    fn end_class(&mut self) -> [Box<[Box<str>]>; 2] {
        let class = self.classes.pop().unwrap_or_default();
        [class.fields.names(), class.static_fields.names()]
    }

    /// `static add(a, b) { a + b }`
    fn method(&mut self, method: &'a ast::Method) -> Method {
        let written = &method.signature;
        self.check_method_name(&written.name);
        let signature = self.signature(&written.name.text, written.kind, written.parameters.len());
        let (kind, own_signature) = match method.kind {
            ast::MethodKind::Instance => (MethodKind::Instance, signature),
            ast::MethodKind::Static => (MethodKind::Static, signature),
            ast::MethodKind::Constructor => {
                let initializer = self.initializer(signature);
                (MethodKind::Constructor { initializer }, initializer)
            }
        };
        self.enter_method(method, own_signature);
        Method {
            signature,
            kind,
            function: self.method_function(method, own_signature),
            attributes: attributes(&method.attributes),
            site: written.span,
        }
    }

    /// Makes `method` the current one, and reports it if its class has `signature` already.
    ///
    /// Spec: classes.duplicate-method
    fn enter_method(&mut self, method: &'a ast::Method, signature: Signature) {
        let Some(class) = self.classes.last_mut() else {
            return;
        };
        class.method = Some(method);
        let (signatures, prefix) = match method.kind {
            ast::MethodKind::Static => (&mut class.static_signatures, "static "),
            _ => (&mut class.instance_signatures, ""),
        };
        let span = method.signature.span;
        let first = *signatures.entry(signature).or_insert(span);
        if first != span {
            let (class, text) = (class.name, self.symbols.text(signature));
            let message = format!("Class {class} already defines a {prefix}method '{text}'.");
            let error = self
                .error_after(span, span, Code::DuplicateMethod, &message)
                .with_label("defined again here")
                .with_related(first, "first defined here");
            self.report(error);
        }
    }

    /// A foreign method has no function, but its parameters are checked all the same.
    fn method_function(
        &mut self,
        method: &'a ast::Method,
        signature: Signature,
    ) -> Option<Rc<Function>> {
        let kind = match method.kind {
            ast::MethodKind::Constructor => FunctionKind::Constructor,
            _ => FunctionKind::Method,
        };
        let parameters = &method.signature.parameters;
        self.begin_function(kind, parameters);
        let Some(block) = &method.body else {
            self.scopes.end_function(method.span.end());
            return None;
        };
        let body = self.body(block);
        let name = self.symbols.text(signature).into();
        let span = method.signature.span.to(block.span);
        Some(self.end_function(name, parameters.len(), body, span))
    }
}

impl ClassScope<'_> {
    pub fn is_in_static_method(&self) -> bool {
        (self.method).is_some_and(|method| method.kind == ast::MethodKind::Static)
    }
}

impl<'a> Fields<'a> {
    /// The number of the field `name`, and its first mention, which may be this one.
    pub fn mention(&mut self, name: &'a Name) -> (u32, &'a Name) {
        let entry = self.0.entry(&name.text);
        (entry.index() as u32, *entry.or_insert(name))
    }

    fn names(&self) -> Box<[Box<str>]> {
        self.0.keys().map(|&name| name.into()).collect()
    }
}

/// The attributes that a running program can see, with each group spread out.
///
/// Spec: attributes.runtime
fn attributes(written: &[ast::Attribute]) -> Box<[Attribute]> {
    let mut attributes = Vec::new();
    for attribute in written.iter().filter(|attribute| attribute.is_runtime) {
        let (group, entries) = match &attribute.kind {
            AttributeKind::Single(entry) => (None, std::slice::from_ref(entry)),
            AttributeKind::Group { name, entries } => (Some(name), entries.as_slice()),
        };
        attributes.extend(entries.iter().map(|entry| Attribute {
            group: group.map(|name| name.text.as_str().into()),
            key: entry.key.text.as_str().into(),
            value: attribute_value(entry.value.as_ref()),
        }));
    }
    attributes.into()
}

fn attribute_value(value: Option<&ast::Expr>) -> AttributeValue {
    match value.map(|value| &value.kind) {
        Some(ExprKind::Bool(value)) => AttributeValue::Bool(*value),
        Some(ExprKind::Number(value)) => AttributeValue::Number(*value),
        Some(ExprKind::String(bytes)) => AttributeValue::String(string(bytes)),
        Some(ExprKind::Name(name)) => AttributeValue::String(string(name.text.as_bytes())),
        _ => AttributeValue::Null,
    }
}
