//! The entries that are for the REPL itself, such as `:ast 1 + 2`.

pub(super) const HELP: &str = "\
Type Wren code to run it. An expression shows its value, and variables last from one entry to the next.

  :tokens CODE   show the tokens of CODE
  :ast CODE      show its syntax tree
  :trace CODE    run it, and show each step
  :help          show this
  :exit          leave, as Ctrl-D does

Tab completes a name, Up brings back an earlier entry, and Ctrl-C stops what is running.";

/// What an entry asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command<'entry> {
    Run(&'entry str),
    Tokens(&'entry str),
    Ast(&'entry str),
    Trace(&'entry str),
    Help,
    Exit,
    /// A word after `:` that is not a command, or that lacks its code.
    Misused(&'entry str),
}

impl<'entry> Command<'entry> {
    /// `help` and `exit` need no colon, as other REPLs teach, unless one `is_variable`.
    pub(super) fn of(entry: &'entry str, mut is_variable: impl FnMut(&str) -> bool) -> Self {
        let trimmed = entry.trim();
        let Some(command) = trimmed.strip_prefix(':') else {
            return match trimmed.trim_end_matches("()") {
                word @ ("help" | "exit" | "quit") if !is_variable(word) => Command::named(word, ""),
                _ => Command::Run(entry),
            };
        };
        let (name, code) = command
            .split_once(char::is_whitespace)
            .unwrap_or((command, ""));
        Command::named(name, code.trim_start())
    }

    fn named(name: &'entry str, code: &'entry str) -> Self {
        match name {
            "help" => Command::Help,
            "exit" | "quit" => Command::Exit,
            "tokens" if !code.is_empty() => Command::Tokens(code),
            "ast" if !code.is_empty() => Command::Ast(code),
            "trace" if !code.is_empty() => Command::Trace(code),
            _ => Command::Misused(name),
        }
    }

    /// The Wren code in it, which may go on over several lines.
    pub(super) fn code(self) -> &'entry str {
        match self {
            Command::Run(code)
            | Command::Tokens(code)
            | Command::Ast(code)
            | Command::Trace(code) => code,
            Command::Help | Command::Exit | Command::Misused(_) => "",
        }
    }
}

/// What to say of the command `name`, when it could not be carried out.
pub(super) fn usage(name: &str) -> String {
    match name {
        "tokens" | "ast" | "trace" => format!("Put code after it, as in `:{name} 1 + 2`."),
        _ => "There is no such command. `:help` lists them.".to_owned(),
    }
}
