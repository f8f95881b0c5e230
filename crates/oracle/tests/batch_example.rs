//! Runs the built-in suite through the example adapter. This file is both sides: started with
//! `--adapter`, it is the example.

#[path = "../examples/batch_adapter.rs"]
mod example;

use std::time::Duration;

use wren_oracle::{Format, Implementation, KnownFailures, Level, Suite, Workers, conform};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if std::env::args().any(|argument| argument == "--adapter") {
        return Ok(example::main()?);
    }
    let command = format!("batch:\"{}\" --adapter", std::env::current_exe()?.display());
    let adapter = Implementation::from_command(&command)?.with_timeout(Duration::from_secs(120));
    let suite = Suite::built_in()?.filter(&["modules/".to_owned(), "errors/".to_owned()])?;
    let implementations = vec![(adapter, KnownFailures::default())];
    let report = conform(suite, implementations, Level::Full, Workers::default())?;
    assert!(report.all_agree(), "{}", report.render(Format::Text));
    println!("{}", report.render(Format::Text));
    Ok(())
}
