//! Adds to an error what only the host knows: which files exist, and which one was refused.
//!
//! Like the evaluator's advice, this runs only once an error has ended the run.

mod files;
mod imports;

use wren_diagnostics::{Code, Diagnostic};

pub(crate) use files::Refusal;

use crate::loader::Loader;
use crate::modules;
use crate::world::World;

/// Help may mean reading files, so it is for the first few errors only.
const MOST_HELPED: usize = 3;

pub(crate) fn clarify(diagnostics: &mut [Diagnostic], loader: &Loader, world: &World) {
    for diagnostic in &mut *diagnostics {
        let is_from_built_in = modules::is_built_in(&diagnostic.source);
        modules::hide_frames(diagnostic);
        match diagnostic.code {
            Code::ImportFailed => imports::explain_failure(diagnostic, loader),
            Code::Aborted | Code::UnknownMethod if is_from_built_in => {
                files::explain(diagnostic, loader, world)
            }
            _ => {}
        }
    }
    for diagnostic in diagnostics.iter_mut().take(MOST_HELPED) {
        if matches!(
            diagnostic.code,
            Code::UndefinedVariable | Code::MissingVariable
        ) {
            imports::name_the_module(diagnostic, loader);
        }
    }
}
