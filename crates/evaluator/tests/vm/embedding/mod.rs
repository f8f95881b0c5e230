//! The embedding API, as a host uses it.

mod calling;
mod foreign;
mod loading;
mod values;
