//! Makes a table of what each name in a source means, for tools that show it.

use wren_diagnostics::{Diagnostic, Source, Span};
use wren_parser::ast::Name;

use crate::resolver::Resolver;
use crate::scope::{FunctionKind, FunctionScope};
use crate::tree::CaptureFrom;
use crate::{Checkpoints, Module, Symbols};

/// Resolves `source` as a module of its own, even if it is broken, and says what was found.
pub fn bindings(source: &Source) -> Bindings {
    let parsed = wren_parser::parse(source);
    let mut symbols = Symbols::default();
    let mut module = Module::with_core_names(&mut symbols);
    let mut resolver = Resolver::new(source, &mut module, &mut symbols, Checkpoints::default());
    resolver.bindings = Some(Bindings::default());
    resolver.program(&parsed.tree);

    let mut table = resolver.bindings.take().unwrap_or_default();
    for binding in &mut table.names {
        // Only now is it known where the module variables that were used early are defined.
        if binding.kind == BindingKind::ModuleVariable {
            binding.declaration = resolver.module.definition(&binding.name);
        }
    }
    table.names.sort_by_key(|binding| binding.span);
    table.closures.sort_by_key(|closure| closure.span);
    table.errors = resolver.errors_with(parsed.errors);
    table
}

/// What [`bindings`] found. Each list is in source order.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Bindings {
    /// Every use and declaration of a variable or a field, and every bare call.
    pub names: Vec<Binding>,
    /// Every block argument, and every method that captures a static field.
    pub closures: Vec<Closure>,
    /// What [`compile`](crate::compile) would report.
    pub errors: Vec<Diagnostic>,
}

/// One name in the source.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Binding {
    /// The name.
    pub name: String,
    /// Where it is written.
    pub span: Span,
    /// Whether it is declared or used here.
    pub role: Role,
    /// What it stands for.
    pub kind: BindingKind,
    /// Where it is declared; for a field, where its class first mentions it. `None` for a core
    /// class, an undefined variable, and a call, whose method is found only when it runs.
    pub declaration: Option<Span>,
}

/// What a name does where it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It declares a variable or a field.
    Declaration,
    /// It reads, assigns or calls.
    Use,
}

/// What a name can stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BindingKind {
    /// A parameter or a local variable of the function that it is written in.
    Local,
    /// A local of a function around that one.
    Upvalue,
    /// `_name`
    Field,
    /// `__name`
    StaticField,
    /// A variable at the top level of the module.
    ModuleVariable,
    /// A method of `this`.
    CallOnThis,
}

/// A function, with what it takes from around it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Closure {
    /// Its name in a stack trace.
    pub name: String,
    /// Where it is written.
    pub span: Span,
    /// Its upvalues, in order.
    pub captures: Vec<Captured>,
    /// Whether it uses `this`.
    pub uses_this: bool,
}

/// One upvalue of a [`Closure`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Captured {
    /// The variable's name.
    pub name: String,
    /// Where it is declared.
    pub declaration: Span,
    /// Where the code right around the closure keeps it.
    pub from: CaptureFrom,
}

impl Resolver<'_> {
    pub fn record(&mut self, name: &Name, role: Role, kind: BindingKind, declared: Option<Span>) {
        if let Some(table) = &mut self.bindings
            && !name.text.is_empty()
        {
            table.names.push(Binding {
                name: name.text.clone(),
                span: name.span,
                role,
                kind,
                declaration: declared,
            });
        }
    }

    pub fn record_closure(&mut self, name: &str, span: Span, function: &FunctionScope) {
        let Some(table) = &mut self.bindings else {
            return;
        };
        if function.kind != FunctionKind::BlockArgument && function.captures.is_empty() {
            return;
        }
        let captures = function.captures.iter().map(|(&from, declared)| Captured {
            name: declared.text.clone(),
            declaration: declared.span,
            from,
        });
        table.closures.push(Closure {
            name: name.to_owned(),
            span,
            captures: captures.collect(),
            uses_this: function.uses_this,
        });
    }
}
