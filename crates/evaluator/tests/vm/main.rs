//! What the specification's programs cannot show: memory, limits, budgets and the embedding API.

mod arguments;
mod budgets;
mod chains;
mod collections;
mod cycles;
mod depth;
mod diagnostics;
mod embedding;
mod fast_paths;
mod lookups;
mod memory_budget;
mod mutation;
mod numerals;
mod structure;
mod support;
