//! What a Wren program computes with: [`Value`], and a file for each kind of object behind it.
//!
//! An object that can change does so only through its own methods. Each of those that stores a
//! value passes it through the collector's write barrier, and drops what it displaced only after
//! its `RefCell` is released.

mod class;
mod closure;
mod counting;
mod fiber;
mod instance;
mod key;
mod list;
mod map;
mod method;
mod range;
mod stack;
mod value;

pub(crate) use class::{Class, ClassKind};
pub(crate) use closure::{Closure, Upvalue};
pub(crate) use fiber::{Fiber, Progress, Role};
pub(crate) use instance::{Foreign, ForeignData, Instance};
pub(crate) use key::Key;
pub(crate) use list::List;
pub(crate) use map::Map;
pub(crate) use method::{Method, MethodTable, Methods, Native, Primitive};
pub(crate) use range::Range;
pub(crate) use stack::{Child, Continuation, Frame, ParkedFrame, Stack};
pub(crate) use value::Value;
