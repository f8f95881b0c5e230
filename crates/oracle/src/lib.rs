//! Checks, compares and fuzzes Wren implementations.

mod annotations;
mod behaviour;
mod bless;
mod bundle;
mod child;
mod conform;
mod diff;
mod error;
mod files;
mod implementation;
mod invocation;
mod judge;
mod line_diff;
mod oracle;
mod parallel;
mod spec;
mod style;
mod text;

pub use bless::{Blessings, bless};
pub use bundle::export_suite;
pub use child::stop_children_on_interrupt;
pub use conform::{Format, KnownFailures, Report, Shard, Stage, Suite, conform};
pub use diff::{Comparison, diff};
pub use error::{Error, Result};
pub use implementation::Implementation;
pub use judge::Level;
pub use oracle::{Caveat, CaveatKind, Observation, Oracle, Outcome, Program};
pub use parallel::Workers;
