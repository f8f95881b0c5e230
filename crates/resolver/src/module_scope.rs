//! The variables at the top level of the module being compiled.
//!
//! A method may mention a class that is defined further down. So a name that means nothing else is
//! taken to be a module variable, and only at the end of the file is it known whether it was one.

use wren_diagnostics::{Code, Span};
use wren_lexer::MAX_ERRORS;
use wren_parser::ast::Name;

use crate::help::{Guess, Undefined, near_name};
use crate::resolver::Resolver;
use crate::{Module, ModuleVariable, Symbols};

/// Looking for a similar name is slow, so only the first few errors get a suggestion, and only so
/// many names, of limited length, are tried.
const MAX_SEARCHES: usize = 20;
const MAX_CANDIDATES: usize = 2000;

pub(crate) struct ModuleScope<'a> {
    module: &'a mut Module,
    /// The number of the first variable that this source adds.
    first_new: usize,
    /// The variables that it adds, in order of number.
    new: Vec<NewVariable<'a>>,
    searches_left: usize,
    /// Whether this source may declare again what an earlier one did, as in the REPL.
    pub is_amendment: bool,
}

struct NewVariable<'a> {
    first_mention: &'a Name,
    definition: Option<Span>,
    /// How often it was used before any definition.
    early_uses: usize,
    /// What else the first of those uses may have meant.
    guess: Option<Guess<'a>>,
}

impl<'a> ModuleScope<'a> {
    pub fn new(module: &'a mut Module, symbols: &Symbols) -> Self {
        ModuleScope {
            module,
            first_new: symbols.module_variable_count(),
            new: Vec::new(),
            searches_left: MAX_SEARCHES,
            is_amendment: false,
        }
    }

    /// Where this source defines the variable called `name`.
    pub fn definition(&self, name: &str) -> Option<Span> {
        self.new[self.index_of(self.module.get(name)?)?].definition
    }

    /// How often `name` was used without a definition.
    pub fn early_uses(&self, name: &str) -> usize {
        let index = self.module.get(name).and_then(|found| self.index_of(found));
        index.map_or(0, |index| self.new[index].early_uses)
    }

    /// Its place in `new`, unless an earlier source defined it.
    fn index_of(&self, variable: ModuleVariable) -> Option<usize> {
        (variable.0 as usize).checked_sub(self.first_new)
    }

    fn add(&mut self, symbols: &mut Symbols, variable: NewVariable<'a>) -> ModuleVariable {
        let number = symbols.define(self.module, &variable.first_mention.text);
        self.new.push(variable);
        number
    }
}

impl<'a> Resolver<'a> {
    /// The module variable that `name` refers to, which may be defined later.
    ///
    /// Spec: scope.forward-reference
    pub fn use_module_variable(&mut self, name: &'a Name) -> ModuleVariable {
        let Some(variable) = self.module.module.get(&name.text) else {
            let variable = NewVariable {
                first_mention: name,
                definition: None,
                early_uses: 1,
                guess: self.guess_local(name),
            };
            return self.module.add(self.symbols, variable);
        };
        if let Some(index) = self.module.index_of(variable) {
            let new = &mut self.module.new[index];
            new.early_uses += usize::from(new.definition.is_none());
        }
        variable
    }

    /// Defines a module variable, by the declaration that ends with `read`.
    ///
    /// Spec: scope.module-variable, scope.lowercase-forward-reference
    /// Spec: divergences.redeclared-number
    pub fn define_module_variable(&mut self, name: &'a Name, read: Span) -> ModuleVariable {
        let Some(variable) = self.module.module.get(&name.text) else {
            let variable = NewVariable {
                first_mention: name,
                definition: Some(name.span),
                early_uses: 0,
                guess: None,
            };
            return self.module.add(self.symbols, variable);
        };
        let index = self.module.index_of(variable);
        match index.map(|index| &mut self.module.new[index]) {
            Some(awaited) if awaited.definition.is_none() => {
                awaited.definition = Some(name.span);
                let first_use = awaited.first_mention.span;
                if name.is_lowercase() {
                    self.report_late_definition(name, first_use, read);
                }
            }
            None if self.module.is_amendment && !is_core_name(name) => {}
            _ => self.report_second_definition(name, read),
        }
        variable
    }

    fn report_late_definition(&mut self, name: &Name, first_use: Span, read: Span) {
        let (text, line) = (&name.text, self.source.line_of(first_use.start()));
        let message = format!(
            "Variable '{text}' referenced before this definition (first use at line {line})."
        );
        let help = match first_use > name.span {
            true => format!("Declare it first, with `var {text}`, and assign it on the next line."),
            false => "Move the definition up, or start the name with a capital letter.".to_owned(),
        };
        let error = self
            .error_after(read, name.span, Code::UsedBeforeDefinition, &message)
            .with_label("defined here")
            .with_related(first_use, "first used here");
        self.report(error.with_help(help));
    }

    fn report_second_definition(&mut self, name: &Name, read: Span) {
        let message = "Module variable is already defined.";
        let error = self
            .error_after(read, name.span, Code::DuplicateVariable, message)
            .with_label("defined again here");
        self.report(match self.module.definition(&name.text) {
            Some(first) => error.with_related(first, "first defined here"),
            None if is_core_name(name) => {
                error.with_help("A core class has this name. Choose another.")
            }
            None => error.with_help("Code that ran earlier defined it. Assign to it instead."),
        });
    }

    /// Reports each variable that the end of the file has left without a definition.
    ///
    /// Spec: scope.undefined
    pub fn report_undefined_variables(&mut self) {
        let variables = self.module.new.iter();
        let undefined = variables.filter(|variable| variable.definition.is_none());
        for (count, variable) in undefined.take(MAX_ERRORS).enumerate() {
            let span = variable.first_mention.span;
            let message = "Variable is used but not defined.";
            let mut error = self.error_at(span, Code::UndefinedVariable, message);
            if count < MAX_SEARCHES {
                let undefined = Undefined::new(variable.first_mention, self.source, self.tokens());
                error = undefined.explain(error, variable.guess, &self.defined_names());
            }
            self.errors.push(error.with_label("not defined"));
        }
    }

    /// The module variables that exist, or will, for an undefined name to be compared with.
    fn defined_names(&self) -> Vec<&str> {
        let names = self.module.module.variables().map(|(name, _)| name);
        let is_defined = |name: &&str| {
            self.module.early_uses(name) == 0 || self.module.definition(name).is_some()
        };
        names.take(MAX_CANDIDATES).filter(is_defined).collect()
    }

    /// The local that an unknown `name` may have meant. We must look now, because the local will be
    /// out of scope by the time that `name` is reported, at the end of the file.
    fn guess_local(&mut self, name: &Name) -> Option<Guess<'a>> {
        if let Some((_, variable)) = self.scopes.find(&name.text) {
            return Some(Guess::OutOfReach(variable.name.span));
        }
        // A capitalised name is most likely a class further down, and not worth a search.
        if !name.is_lowercase() {
            return None;
        }
        self.module.searches_left = self.module.searches_left.checked_sub(1)?;
        near_name(&name.text, self.scopes.names().take(MAX_CANDIDATES)).map(Guess::Misspelt)
    }
}

fn is_core_name(name: &Name) -> bool {
    crate::CORE_NAMES.contains(&name.text.as_str())
}
