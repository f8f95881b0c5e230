//! Binds the names in a Wren syntax tree.

mod byte_string;
mod symbols;
pub mod tree;

pub use byte_string::ByteString;
pub use symbols::{CORE_NAMES, Module, ModuleVariable, Signature, Symbols};
