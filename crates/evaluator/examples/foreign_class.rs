//! A Rust type as a Wren class: `cargo run --example foreign_class`.

use wren_evaluator::{Error, Source, Vm};

struct Account(u32);

const SCRIPT: &str = "
    foreign class Account {
      construct open(balance) {}
      foreign withdraw(amount)
    }
    var account = Account.open(100)
    System.print(account.withdraw(30))
    System.print(Fiber.new { account.withdraw(80) }.try())
";

fn main() -> Result<(), Error> {
    let mut vm = Vm::builder().output(std::io::stdout()).build();
    vm.define_class("main", "Account", |call| Ok(Account(call.argument(0)?)));
    vm.define_method("main", "Account", "withdraw(_)", |call| {
        let mut account = call.receiver::<Account>()?;
        let left = account.0.checked_sub(call.argument(0)?);
        account.0 = left.ok_or("Not enough money.")?;
        Ok(account.0)
    });
    vm.run(&Source::new("main", SCRIPT))
}
