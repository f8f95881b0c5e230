//! Reads a Wren program for what its author probably meant.
//!
//! It has two jobs. [`lint()`] looks for legal code that is almost surely a mistake, and [`run`]
//! explains a runtime error that nothing caught. Both work from an `Outline` of the source, and they
//! share the rules in `method/` for a call that no method answers.
//!
//! Wrong help is worse than none, so every rule here would rather be silent than guess.

mod advice;
mod class;
mod lint;
mod method;
mod null;
mod outline;
pub mod run;

pub use class::{ClassFacts, Receiver, name_of};
pub use lint::lint;

use advice::Advice;
use method::MissingMethod;
