//! The REPL reads code from a terminal, runs it, and shows its value or its error.
//!
//! This file reads entries with `rustyline`; [`Session`] runs them.

mod command;
mod complete;
mod echo;
mod highlight;
mod session;
mod unfinished;

use std::cell::RefCell;
use std::path::PathBuf;
use std::{env, io};

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{ColorMode, CompletionType, Config};
use wren_diagnostics::Source;
use wren_evaluator::Builder;
use wren_host::{HostBuilder, script_from_bytes};

use crate::exit::{Exit, Outcome};
use crate::report::{Reporter, wants_color};
use command::Command;
use session::Session;

const PROMPT: &str = "> ";
const CONTINUATION_PROMPT: &str = "| ";
const HISTORY_LENGTH: usize = 1000;

type Editor = rustyline::Editor<Helper, FileHistory>;

pub(crate) fn run(host: HostBuilder, vm: Builder, reporter: Reporter) -> Outcome {
    converse(host, vm, reporter).map_err(|error| {
        let message = format!("Could not use the terminal: {error}.");
        reporter.fail(Exit::CannotWrite, message)
    })?
}

/// What was typed, as more code for the REPL's one module.
pub(crate) fn entry(text: &str) -> Source {
    script_from_bytes("<repl>", text)
}

fn converse(host: HostBuilder, vm: Builder, reporter: Reporter) -> rustyline::Result<Outcome> {
    let session = RefCell::new(Session::start(host, vm, reporter)?);
    let mut editor = Editor::with_config(config()?)?;
    editor.set_helper(Some(Helper {
        session,
        earlier_lines: String::new(),
    }));
    // The REPL works just as well without a history file, so failures there are ignored.
    let history = history_file();
    let _ = history.as_ref().map(|file| editor.load_history(file));

    while let Some(text) = read_entry(&mut editor)? {
        editor.add_history_entry(text.trim_end())?;
        let _ = history.as_ref().map(|file| editor.append_history(file));
        if let Some(helper) = editor.helper_mut() {
            let session = helper.session.get_mut();
            match Command::of(text.trim_end(), |name| session.has_variable(name)) {
                Command::Exit => break,
                command => session.obey(command)?,
            }
            if let Some(code) = session.exit_code {
                return Ok(Err(Exit::Chosen(code)));
            }
        }
    }
    Ok(Ok(()))
}

/// Reads lines until they make a whole entry. Ctrl-C starts afresh, and Ctrl-D gives `None`.
fn read_entry(editor: &mut Editor) -> rustyline::Result<Option<String>> {
    let mut text = String::new();
    loop {
        if let Some(helper) = editor.helper_mut() {
            helper.earlier_lines.clone_from(&text);
        }
        let prompt = if text.is_empty() {
            PROMPT
        } else {
            CONTINUATION_PROMPT
        };
        match editor.readline(prompt) {
            Ok(line) => {
                text = format!("{text}{line}\n");
                let code = Command::of(&text, |_| true).code();
                if !unfinished::is_unfinished(&format!("{}\n", code.trim_end())) {
                    return Ok(Some(text));
                }
            }
            Err(ReadlineError::Interrupted) => text.clear(),
            // A key that is not UTF-8, as from a terminal set to a legacy code page.
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                eprintln!("That line was dropped, as it is not UTF-8.");
            }
            // Run the unfinished entry anyway, so that the error says what is missing.
            Err(ReadlineError::Eof) => return Ok(Some(text).filter(|text| !text.is_empty())),
            Err(error) => return Err(error),
        }
    }
}

fn config() -> rustyline::Result<Config> {
    let color = match wants_color(&io::stdout()) {
        true => ColorMode::Enabled,
        false => ColorMode::Disabled,
    };
    let config = Config::builder()
        .color_mode(color)
        .completion_type(CompletionType::List)
        .max_history_size(HISTORY_LENGTH)?;
    Ok(config.build())
}

fn history_file() -> Option<PathBuf> {
    match env::var_os("WREN_HISTORY") {
        Some(path) => (!path.is_empty()).then(|| path.into()),
        None => Some(env::home_dir()?.join(".wren_history")),
    }
}

/// What `rustyline` consults while a line is being typed.
struct Helper {
    session: RefCell<Session>,
    /// The lines of this entry so far. They may have left a string or a comment open.
    earlier_lines: String,
}

impl rustyline::Helper for Helper {}

impl rustyline::validate::Validator for Helper {}

impl rustyline::hint::Hinter for Helper {
    type Hint = String;
}
