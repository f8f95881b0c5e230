//! A tree-walking Wren interpreter to embed in Rust programs.
