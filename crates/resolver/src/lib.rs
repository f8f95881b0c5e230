//! Binds the names in a Wren syntax tree.
//!
//! [`compile`] lexes and parses a source, and then builds a [`tree`] of the same shape in which
//! every name has become a place: a slot, an upvalue, a field, a module variable or a call on
//! `this`. The errors that depend on scope are found here too.
//!
//! `names.rs` holds the rule for what a name means. `scope.rs` and `module_scope.rs` keep track of
//! what is declared, and the files in `walk/` go through the syntax tree, once, from top to bottom.
//! They pass each node that they make through `builder/`, which adds the checkpoints.
//!
//! ```
//! use wren_diagnostics::Source;
//! use wren_resolver::{Module, Options, Symbols, compile};
//!
//! let mut symbols = Symbols::default();
//! let mut module = Module::with_core_names(&mut symbols);
//! let source = Source::new("main", "var total = 1\nSystem.print(totl)");
//! let errors = compile(&source, &mut module, &mut symbols, Options::default()).unwrap_err();
//! assert_eq!(errors[0].help.as_deref(), Some("Did you mean `total`?"));
//! ```

mod bindings;
mod builder;
mod byte_string;
mod cascades;
mod first_error;
mod forwarding;
mod help;
mod module_scope;
mod names;
mod resolver;
mod scope;
mod signature;
mod symbols;
pub mod tree;
mod walk;

use std::rc::Rc;

use wren_diagnostics::{Diagnostic, Source};

pub use bindings::{Binding, BindingKind, Bindings, Captured, Closure, Role, bindings};
pub use byte_string::ByteString;
pub use forwarding::{ForwardTo, forwarding_function};
pub use names::MAX_FIELDS;
pub use symbols::{CORE_NAMES, Module, ModuleVariable, Signature, Symbols};

use crate::resolver::Resolver;

/// Lexes, parses and resolves `source` as code in `module`, and adds its variables to `module`.
///
/// # Errors
///
/// The errors of all three stages, in source order. `module` is then as it was before.
///
/// Spec: errors.compile, divergences.failed-compile, divergences.no-bytecode-limits
pub fn compile(
    source: &Source,
    module: &mut Module,
    symbols: &mut Symbols,
    options: Options,
) -> Result<Rc<tree::Function>, Vec<Diagnostic>> {
    let known_variables = module.len();
    let (script, mut errors) = match options.goal {
        Goal::Statements | Goal::Amendment => {
            let parsed = wren_parser::parse(source);
            let mut resolver = Resolver::new(source, module, symbols, options.checkpoints);
            resolver.module.is_amendment = options.goal == Goal::Amendment;
            let script = resolver.program(&parsed.tree);
            (script, resolver.errors_with(parsed.errors))
        }
        Goal::Expression => {
            let parsed = wren_parser::parse_expression(source);
            let mut resolver = Resolver::new(source, module, symbols, options.checkpoints);
            let script = resolver.lone_expression(&parsed.tree);
            (script, resolver.errors_with(parsed.errors))
        }
    };
    if errors.is_empty() {
        return Ok(script);
    }
    symbols.undefine_after(module, known_variables);
    if let Some(first) = first_error::find(source, module, symbols, options.goal) {
        first_error::mark(&mut errors, first);
    }
    Err(errors)
}

/// How to [`compile`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// What the source holds.
    pub goal: Goal,
    /// Where the evaluator may pause.
    pub checkpoints: Checkpoints,
}

/// What a source holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    /// A module, or more code for one.
    #[default]
    Statements,
    /// More code for a module, in which declaring one of its variables again assigns to it.
    Amendment,
    /// One expression, whose value the compiled function returns.
    Expression,
}

/// Where to put a [`tree::Checkpoint`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Checkpoints {
    /// Only where an expression would otherwise be too tall to walk recursively.
    #[default]
    InTallExpressions,
    /// Around every expression, for a run that is being watched.
    Everywhere,
}
