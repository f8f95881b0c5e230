//! Checks, compares and fuzzes Wren implementations.
//!
//! - The [`Oracle`] runs a program, and says what it does and what that relied on.
//! - [`conform()`] runs annotated tests on implementations, and reports which tests each fails.
//! - [`learn()`] takes a student's implementation through a course, and says what to build next.
//! - [`bless()`] annotates programs with what the oracle saw them do.
//! - [`diff()`] finds the programs on which an implementation disagrees with the oracle.
//! - A [`Campaign`] does so with generated programs, and writes a small test for each fault.
//!   [`shrink()`] writes one from a program that the user supplies.
//!
//! Start reading at `behaviour.rs`. Annotations, the oracle and a child process each give a
//! `Behaviour`, and `judge/` compares two of them.

mod annotations;
mod batch;
mod behaviour;
mod bless;
mod bundle;
mod child;
mod conform;
mod diff;
mod error;
mod excuse;
mod feature;
mod files;
mod fuzz;
mod implementation;
mod invocation;
mod judge;
mod learn;
mod line_diff;
mod oracle;
mod parallel;
mod shell;
mod spec;
#[cfg(test)]
mod specification_tests;
mod style;
mod text;

pub use bless::{Blessings, bless};
pub use bundle::export_suite;
pub use child::stop_children_on_interrupt;
pub use conform::{Format, KnownFailures, Report, Shard, Stage, Suite, conform};
pub use diff::{Comparison, diff};
pub use error::{Error, Result};
pub use feature::Feature;
pub use fuzz::{Campaign, Finding, Findings, Profile, Shrunk, shrink};
pub use implementation::Implementation;
pub use judge::Level;
pub use learn::{Progress, export_course, learn};
pub use oracle::{Caveat, CaveatKind, Observation, Oracle, Outcome, Program};
pub use parallel::Workers;
