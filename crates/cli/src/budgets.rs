//! The options that limit a run's steps, memory and call depth.

use wren_evaluator::{Builder, Vm};
use wren_oracle::Oracle;

/// Limits on a run. Add them to a command with `#[command(flatten)]`.
#[derive(clap::Args, Default, PartialEq)]
#[command(about = None, long_about = None)]
pub(crate) struct Budgets {
    /// Stop after N steps; a step is a call or a round of a loop
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,

    /// Stop when the program holds more than SIZE bytes, such as 64M
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    max_memory: Option<usize>,

    /// Allow calls to nest N deep
    #[arg(long, value_name = "N")]
    max_depth: Option<usize>,
}

impl Budgets {
    /// The oracle, with these budgets in place of its own.
    pub(crate) fn oracle(&self) -> Oracle {
        let mut oracle = Oracle::default();
        oracle.max_steps = self.max_steps.unwrap_or(oracle.max_steps);
        oracle.max_memory = self.max_memory.or(oracle.max_memory);
        oracle.max_depth = self.max_depth;
        oracle
    }

    /// A VM with these budgets and the C VM's clock.
    pub(crate) fn builder(&self) -> Builder {
        let mut builder = Vm::builder().clock(wren_host::cpu_clock);
        if let Some(steps) = self.max_steps {
            builder = builder.max_steps(steps);
        }
        if let Some(bytes) = self.max_memory {
            builder = builder.max_memory(bytes);
        }
        if let Some(depth) = self.max_depth {
            builder = builder.max_depth(depth);
        }
        builder
    }
}

/// A number of bytes with an optional unit. `1K`, `1kB` and `1KiB` are all 1024.
pub(crate) fn parse_size(text: &str) -> Result<usize, &'static str> {
    const EXPECTED: &str = "expected a size such as 4096, 512K, 64M or 1.5G";
    let unit_start = text.find(|it: char| !it.is_ascii_digit() && it != '.');
    let (number, unit) = text.split_at(unit_start.unwrap_or(text.len()));
    let power = match unit.trim_start().to_ascii_lowercase().as_str() {
        "" | "b" => 0,
        "k" | "kb" | "kib" => 1,
        "m" | "mb" | "mib" => 2,
        "g" | "gb" | "gib" => 3,
        _ => return Err(EXPECTED),
    };
    let number: f64 = number.parse().or(Err(EXPECTED))?;
    Ok((number * 1024_f64.powi(power)) as usize)
}

#[cfg(test)]
mod tests {
    use super::parse_size;

    #[test]
    fn sizes() {
        assert_eq!(parse_size("4096"), Ok(4096));
        assert_eq!(parse_size("512k"), Ok(512 << 10));
        assert_eq!(parse_size("64 MiB"), Ok(64 << 20));
        assert_eq!(parse_size("1.5G"), Ok(3 << 29));
        for wrong in ["", "M", "-1", "1e3", "64X", "1.2.3", "é"] {
            assert!(parse_size(wrong).is_err(), "{wrong}");
        }
    }
}
