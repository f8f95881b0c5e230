//! One VM outlives scripts that go wrong in every way: `cargo run --example untrusted`.

use std::io;

use wren_evaluator::{ErrorFormat, Source, Vm, write_diagnostics};

const FORMULAS: &[&str] = &[
    "(1..10).reduce {|a, b| a * b }",
    "2 +",
    "16.sqrt()",
    "(1..Num.infinity).count",
    "\"big\" * 1e9",
    "\"still\" + \" working\"",
];

fn main() -> io::Result<()> {
    let mut vm = Vm::builder().max_steps(100_000).max_memory(1 << 20).build();
    for formula in FORMULAS {
        vm.reset_steps();
        match vm.evaluate(&Source::new("formula", *formula)) {
            Ok(value) => println!("{formula} is {value:?}"),
            Err(error) => {
                write_diagnostics(&mut io::stdout(), error.diagnostics(), ErrorFormat::Pretty)?
            }
        }
    }
    Ok(())
}
