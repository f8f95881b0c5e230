//! The subcommands. Each is a file with a clap `Args` struct, whose doc comment is its help, and a
//! `pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome`.

use crate::exit::Outcome;
use crate::report::Reporter;

mod ast;
mod check;
mod completions;
mod conform;
mod diff;
mod explain;
mod fuzz;
mod learn;
mod oracle;
mod resolve;
pub(crate) mod run;
mod shrink;
mod tokens;
mod trace;

/// Makes the enum and its dispatch from one list.
macro_rules! commands {
    ($($name:ident => $file:ident,)*) => {
        #[derive(clap::Subcommand)]
        #[allow(clippy::large_enum_variant, reason = "only one is ever made")]
        pub(crate) enum Command {
            $($name($file::Args),)*
        }

        impl Command {
            pub(crate) fn run(self, reporter: Reporter) -> Outcome {
                match self {
                    $(Command::$name(args) => $file::run(args, reporter),)*
                }
            }
        }
    };
}

commands! {
    Run => run,
    Check => check,
    Tokens => tokens,
    Ast => ast,
    Resolve => resolve,
    Trace => trace,
    Oracle => oracle,
    Explain => explain,
    Learn => learn,
    Conform => conform,
    Diff => diff,
    Fuzz => fuzz,
    Shrink => shrink,
    Completions => completions,
}
