//! Advice on a runtime error that nothing caught.
//!
//! The evaluator shows its [`ParkedFiber`], on whose stack the failed call's receiver and arguments
//! still are. `scene.rs` reads that together with the source, and each of the other files explains
//! one kind of failure.

mod arguments;
mod bounds;
mod describe;
mod failed_call;
mod in_library;
mod null;
mod parked;
mod reread;
mod scene;
mod statements;

use wren_diagnostics::{Code, Diagnostic};

pub use parked::{Closure, Frame, Id, ParkedFiber, Value};

use crate::{Advice, Receiver};
use arguments::KEYS;
use failed_call::{FailedCall, missing_method, too_few_arguments};
use scene::Scene;
use statements::{fiber_not_runnable, missing_foreign};

/// Adds a label, help and notes to `error`, which has just stopped `fiber`. If it is for a missing
/// method, `lookup` is what was searched and the signature that was searched for.
pub fn explain(
    error: Diagnostic,
    fiber: &dyn ParkedFiber,
    lookup: Option<(Receiver, &str)>,
) -> Diagnostic {
    let scene = Scene::new(fiber);
    let advice = match lookup {
        Some((receiver, signature)) => missing_method(&scene, &receiver, signature),
        None => advise(&scene, error.code, &error.message),
    };
    advice.unwrap_or_default().add_to(error)
}

fn advise(scene: &Scene, code: Code, message: &str) -> Option<Advice> {
    match code {
        Code::InvalidArgument | Code::OutOfBounds => match FailedCall::find(scene) {
            Some(call) if call.is_in_library => call.refused_in_library(message),
            Some(call) if code == Code::OutOfBounds => call.out_of_bounds(),
            Some(call) => call.invalid_argument(message),
            None if message == "Key must be a value type." => Some(Advice::new(KEYS)),
            None => scene.bad_interpolation(),
        },
        // An abort in the user's own code means whatever they meant by it.
        Code::Aborted if scene.calls.first()?.closure.is_built_in() => {
            FailedCall::find(scene)?.refused_in_library(message)
        }
        Code::TooFewArguments => too_few_arguments(scene),
        Code::FiberNotRunnable => fiber_not_runnable(message),
        Code::InvalidSuperclass => scene.invalid_superclass(message),
        Code::MissingForeign => Some(missing_foreign()),
        Code::MissingVariable => scene.missing_variable(message),
        Code::StackOverflow => scene.accidental_recursion(),
        _ => None,
    }
}
