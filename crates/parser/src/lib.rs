//! Wren tokens to a typed, spanned syntax tree.

pub mod ast;
