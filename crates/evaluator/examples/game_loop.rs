//! Rust resumes a Wren fiber once for each frame: `cargo run --example game_loop`.

use wren_evaluator::{Error, Source, Value, Vm};

const SCRIPT: &str = "
    var guard = Fiber.new {|distance|
      while (distance > 2) distance = Fiber.yield(\"patrols\")
      Fiber.yield(\"shouts\")
      while (true) Fiber.yield(\"gives chase\")
    }
";

fn main() -> Result<(), Error> {
    let mut vm = Vm::default();
    vm.run(&Source::new("level", SCRIPT))?;
    let guard = vm.variable("level", "guard")?;
    for distance in [9, 5, 2, 3] {
        let action: String = vm.call(&guard, "call(_)", &[Value::new(distance)])?.get()?;
        println!("At {distance} paces, the guard {action}.");
    }
    Ok(())
}
