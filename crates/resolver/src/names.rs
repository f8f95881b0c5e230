//! Declaring a variable, and what a name means where it is used.

use wren_diagnostics::{Code, Span};
use wren_parser::ast::Name;

use crate::bindings::{BindingKind, Role};
use crate::resolver::Resolver;
use crate::tree::{Declaration, Target};

/// The most slots that a function can have at once, slot 0 included.
pub(crate) const MAX_SLOTS: u32 = 256;

/// The most fields that an instance can have, inherited ones included.
pub const MAX_FIELDS: usize = 255;

/// What a name stands for.
#[derive(Clone, Copy)]
pub(crate) enum Meaning {
    /// A place that can be read and assigned.
    Place(Target),
    /// A getter or a setter of `this`.
    CallOnThis,
    /// Nothing that has a value: an error, or a local class inside its own `is` clause.
    Nothing,
}

impl<'a> Resolver<'a> {
    /// A name is the first of these that fits: a local of this function; a local of a function
    /// around it, within the same method; if it is lowercase and in a method, a call on `this`;
    /// a module variable.
    ///
    /// Spec: scope.lookup, scope.implicit-this
    pub fn look_up(&mut self, name: &'a Name) -> Meaning {
        if let Some(local) = self.look_up_local(name) {
            return local;
        }
        if name.is_lowercase() && !self.classes.is_empty() {
            self.record(name, Role::Use, BindingKind::CallOnThis, None);
            return Meaning::CallOnThis;
        }
        self.record(name, Role::Use, BindingKind::ModuleVariable, None);
        Meaning::Place(Target::ModuleVariable(self.use_module_variable(name)))
    }

    fn look_up_local(&mut self, name: &'a Name) -> Option<Meaning> {
        let (address, variable) = self.scopes.find(&name.text)?;
        if !self.scopes.is_in_reach(address) {
            return None;
        }
        let declared = variable.name;
        let (kind, meaning) = if variable.live_from.is_none() {
            (BindingKind::Local, Meaning::Nothing)
        } else if self.scopes.is_in_current_function(address) {
            let slot = Target::Local(address.slot);
            (BindingKind::Local, Meaning::Place(slot))
        } else {
            let upvalue = Target::Upvalue(self.scopes.capture_local(address, declared));
            (BindingKind::Upvalue, Meaning::Place(upvalue))
        };
        self.record(name, Role::Use, kind, Some(declared.span));
        Some(meaning)
    }

    /// `_name`. Its first mention in a class declares it.
    ///
    /// Spec: classes.field-placement, limits.fields
    pub fn look_up_field(&mut self, name: &'a Name) -> Meaning {
        let Some(class) = self.classes.last_mut() else {
            let message = "Cannot reference a field outside of a class definition.";
            return self.reject_field(name, Code::OutsideClass, message, FIELD_HELP);
        };
        if class.is_foreign {
            let message = "Cannot define fields in a foreign class.";
            let help = "The host keeps the state of a foreign object.";
            return self.reject_field(name, Code::FieldNotAllowed, message, help);
        }
        if class.is_in_static_method() {
            let message = "Cannot use an instance field in a static method.";
            let help = "A field of the class itself starts with two underscores.";
            return self.reject_field(name, Code::FieldNotAllowed, message, help);
        }
        let (index, first) = class.fields.mention(name);
        if index as usize == MAX_FIELDS && first.span == name.span {
            let message = format!("A class can only have {MAX_FIELDS} fields.");
            self.reject(name.span, Code::TooManyFields, &message, "one too many");
        }
        self.scopes.use_this();
        self.record_field(name, BindingKind::Field, first);
        Meaning::Place(Target::Field(index))
    }

    /// `__name`. It is like a local of the code around the class, which the methods capture.
    ///
    /// Spec: classes.static-field
    pub fn look_up_static_field(&mut self, name: &'a Name) -> Meaning {
        let Some(class) = self.classes.last_mut() else {
            let message = "Cannot use a static field outside of a class definition.";
            return self.reject_field(name, Code::OutsideClass, message, FIELD_HELP);
        };
        let (index, first) = class.static_fields.mention(name);
        if first.span == name.span {
            let slot = class.first_free_slot + index;
            self.check_length(name, name.span, "Variable name");
            self.check_slot(slot, name, name.span);
        }
        self.record_field(name, BindingKind::StaticField, first);
        let upvalue = self.scopes.capture_static_field(index, first);
        Meaning::Place(Target::Upvalue(upvalue))
    }

    fn reject_field(&mut self, name: &Name, code: Code, message: &str, help: &str) -> Meaning {
        let error = self.error_at(name.span, code, message);
        self.report(error.with_label("a field").with_help(help));
        Meaning::Nothing
    }

    fn record_field(&mut self, name: &Name, kind: BindingKind, first: &Name) {
        let role = match first.span == name.span {
            true => Role::Declaration,
            false => Role::Use,
        };
        self.record(name, role, kind, Some(first.span));
    }

    /// Brings a variable into scope from the end of `read`, which is its declaration so far.
    ///
    /// Spec: scope.declaration
    pub fn declare(&mut self, name: &'a Name, read: Span) -> Declaration {
        let mut module_variable = None;
        if !self.scopes.is_top_level() {
            self.declare_local(name, read);
        } else if name.text.is_empty() {
            self.missing_names.push(name.span);
        } else {
            self.check_length(name, read, "Variable name");
            module_variable = Some(self.define_module_variable(name, read));
            self.record(name, Role::Declaration, BindingKind::ModuleVariable, None);
        }
        Declaration {
            name: name.text.as_str().into(),
            span: name.span,
            module_variable,
        }
    }

    /// The same for a parameter or any other local.
    ///
    /// Spec: scope.local, scope.duplicate
    pub fn declare_local(&mut self, name: &'a Name, read: Span) {
        if name.text.is_empty() {
            self.missing_names.push(name.span);
            return self.scopes.add_hidden_slot();
        }
        self.check_length(name, read, "Variable name");
        if let Some((address, first)) = self.scopes.find(&name.text)
            && self.scopes.is_in_current_scope(address)
        {
            let message = "Variable is already declared in this scope.";
            let error = self
                .error_after(read, name.span, Code::DuplicateVariable, message)
                .with_label("declared again here")
                .with_related(first.name.span, "first declared here");
            self.report(error);
        }
        self.add_local(name, read);
    }

    /// Gives `name` the next slot.
    pub fn add_local(&mut self, name: &'a Name, read: Span) {
        self.check_slot(self.scopes.next_slot(), name, read);
        self.scopes.add_variable(name, read.end());
        self.record(name, Role::Declaration, BindingKind::Local, Some(name.span));
    }

    /// Reports the first variable for which there is no slot. Those after it are the same mistake.
    ///
    /// Spec: limits.locals
    fn check_slot(&mut self, slot: u32, name: &Name, read: Span) {
        if slot == MAX_SLOTS {
            self.report_too_many_locals(name, read, "");
        }
    }

    pub fn report_too_many_locals(&mut self, name: &Name, read: Span, reason: &str) {
        let message =
            format!("Cannot declare more than {MAX_SLOTS} variables in one scope.{reason}");
        let error = self
            .error_after(read, name.span, Code::TooManyLocals, &message)
            .with_label("no room for this one")
            .with_help("Split the function, or keep the values in a list or a map.");
        self.report(error);
    }
}

const FIELD_HELP: &str = "A name that starts with `_` is a field, which only a method can use.";
