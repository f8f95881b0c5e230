//! The wren command.

fn main() {}
