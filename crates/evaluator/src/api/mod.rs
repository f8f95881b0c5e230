//! The embedding API: the VM that a host program sees. Nothing else in the crate uses it.

mod builder;
mod foreign;
mod prelude;
mod vm;

pub use builder::{Builder, Stress};
pub use foreign::Call;
pub use vm::Vm;
