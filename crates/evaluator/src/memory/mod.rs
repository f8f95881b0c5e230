//! What reference counting leaves undone.
//!
//! `Rc` frees nearly every object the moment that it is last used. The [`collector`] finds the
//! cycles that it misses, [`release`](mod@release) keeps it from recursing down a long chain, and
//! the [`heap`] decides when to collect.

mod collector;
mod graph;
mod heap;
mod release;
mod size;

pub(crate) use collector::{Findings, Header, Suspects, note_stored};
pub(crate) use heap::Heap;
pub(crate) use release::{release, release_all};
pub(crate) use size::{RUN_TIME_PATH, TREE_BYTES_PER_BYTE, live_bytes, own_size};
