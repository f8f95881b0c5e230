//! Files as Wren modules, and the io, os, timer and scheduler modules.

mod module_name;
mod source_file;

pub use source_file::{read_script, script_from_bytes};
