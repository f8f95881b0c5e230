//! The embedding API: all that a host program sees of the evaluator.

mod builder;
mod collection;
mod convert;
mod error;
mod foreign;
mod host;
mod value;
mod vm;

pub use builder::{Builder, Stress};
pub use collection::{List, Map};
pub use convert::{Bytes, Foreign, FromValue, IntoValue};
pub use error::{Abort, Error};
pub use foreign::Call;
pub(crate) use host::Host;
pub use host::ModuleLoader;
pub use value::Value;
pub use vm::Vm;
