//! A Wren implementation, known only by the command that runs a file.
//!
//! The command is split into words once, by a shell's quoting rules, and no shell is involved
//! after that. Each `{}` stands for the file; without one, the file is the last word. A command
//! that starts with `batch:` is told of its files by the [batch protocol](crate::batch) instead.

use std::ffi::{OsStr, OsString};
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::time::Duration;

use crate::batch::{Pool, Request};
use crate::behaviour::{Ending, Run};
use crate::child::{self, Limits};
use crate::error::{Error, Result};
use crate::invocation::Invocation;
use crate::judge::Level;
use crate::shell;
use crate::text::{excerpt, lines};

const PLACEHOLDER: &str = "{}";
const BATCH_PREFIX: &str = "batch:";

/// An implementation of Wren that can be run on a file.
#[derive(Clone, Debug)]
pub struct Implementation {
    name: String,
    /// The command as the user wrote it; `None` for this project's own `wren`.
    command: Option<String>,
    program: OsString,
    arguments: Vec<OsString>,
    limits: Limits,
    /// Its processes, if it speaks the batch protocol. They end with the last clone.
    pool: Option<Arc<Pool>>,
}

impl Implementation {
    /// The implementation that `command` runs, such as `python3 wren.py --quiet {}`, or
    /// `batch:node adapter.js` for one process that runs many programs.
    pub fn from_command(command: &str) -> Result<Implementation> {
        let malformed = |problem: &str| Error::Command {
            command: command.to_owned(),
            problem: problem.to_owned(),
        };
        let batch = command.strip_prefix(BATCH_PREFIX);
        let words = shell::split(batch.unwrap_or(command))
            .ok_or_else(|| malformed("a quote is not closed"))?;
        let (program, arguments) = words
            .split_first()
            .ok_or_else(|| malformed("it is empty"))?;
        let names_file = arguments.iter().any(|word| word.contains(PLACEHOLDER));
        let mut arguments: Vec<_> = arguments.iter().map(|word| anchor_argument(word)).collect();
        match (batch, names_file) {
            (None, false) => arguments.push(PLACEHOLDER.into()),
            (Some(_), true) => return Err(malformed("a batch command takes no {}")),
            _ => {}
        }
        Ok(Implementation {
            name: command.to_owned(),
            command: Some(command.to_owned()),
            program: anchor_program(program),
            arguments,
            limits: Limits::default(),
            pool: batch.map(|_| Arc::new(Pool::new())),
        })
    }

    /// This project's own implementation, whose `wren` binary is at `executable`.
    pub fn own(executable: impl Into<PathBuf>) -> Implementation {
        Implementation {
            name: "wren".to_owned(),
            command: None,
            program: executable.into().into_os_string(),
            arguments: vec!["run".into(), PLACEHOLDER.into()],
            limits: Limits::default(),
            pool: None,
        }
    }

    /// Sets what reports call this implementation, in place of its command.
    pub fn with_name(mut self, name: impl Into<String>) -> Implementation {
        self.name = name.into();
        self
    }

    /// Sets how long one program may run. The default is ten seconds.
    pub fn with_timeout(mut self, timeout: Duration) -> Implementation {
        self.limits.time = timeout;
        self
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn timeout(&self) -> Duration {
        self.limits.time
    }

    /// The start of a command line that uses this implementation again.
    pub(crate) fn invocation(&self, subcommand: &str, level: Level) -> Invocation {
        let mut invocation = Invocation::new(subcommand);
        if let Some(command) = &self.command {
            invocation = invocation.option("--impl", command);
        }
        if level != Level::default() {
            invocation = invocation.option("--level", level.name());
        }
        if self.limits.time != Limits::default().time {
            let seconds = self.limits.time.as_secs_f64();
            invocation = invocation.option("--timeout", &seconds.to_string());
        }
        invocation
    }

    /// Runs the program in `file`, with `stdin` as its input.
    pub(crate) fn run(&self, file: &Path, stdin: &[u8]) -> Result<Run> {
        let placement = Placement::of(file)?;
        let mut command = Command::new(&self.program);
        for word in &self.arguments {
            command.arg(self.fill_in(word, placement.file.as_os_str())?);
        }
        command.env("WREN_ERROR_FORMAT", "plain");
        let Placement { folder, file } = &placement;
        let run = match &self.pool {
            Some(pool) => pool.run(
                command,
                &Request {
                    folder,
                    file,
                    stdin,
                },
                self.limits,
            ),
            None => {
                command.current_dir(folder);
                child::run(command, stdin, self.limits)
            }
        };
        child::check_interrupt()?;
        let run = run.map_err(|cause| self.cannot_run(cause.to_string()))?;
        // A shell, `env` and the dynamic loader use these two codes for what they cannot start.
        if matches!(run.ending, Ending::Exited(126 | 127)) && run.stdout.is_empty() {
            let cause = lines(&run.stderr).next().unwrap_or(b"command not found");
            return Err(self.cannot_run(excerpt(cause)));
        }
        Ok(run)
    }

    fn fill_in(&self, word: &OsStr, file: &OsStr) -> Result<OsString> {
        // Only a path that we made absolute can fail to be UTF-8.
        let Some(word) = word.to_str() else {
            return Ok(word.to_owned());
        };
        // In a command such as `sh -c 'wren {}'`, a shell would interpret the file's name.
        let is_script = word.contains(PLACEHOLDER) && word.contains(char::is_whitespace);
        let name = file.to_string_lossy();
        if is_script && !shell::is_plain(file.as_encoded_bytes()) {
            return Err(self.cannot_run(format!(
                "the file name {name:?} is not safe inside a script; \
                 pass it as a word of its own, as in sh -c 'wren \"$1\"' sh {{}}"
            )));
        }
        let pieces: Vec<_> = word.split(PLACEHOLDER).map(OsStr::new).collect();
        Ok(pieces.join(file))
    }

    fn cannot_run(&self, problem: String) -> Error {
        let command = self.command.as_ref().unwrap_or(&self.name).clone();
        Error::Command { command, problem }
    }
}

/// Where a program is run from, and what it is called there.
///
/// Module names show in error messages, and tests open data files, so both matter. Wren's own
/// suites are run from the folder above `test/`; any other program is run from its own folder.
pub(crate) struct Placement {
    pub folder: PathBuf,
    pub file: PathBuf,
}

impl Placement {
    pub fn of(file: &Path) -> Result<Placement> {
        let own_folder = file.parent().filter(|parent| parent != &Path::new(""));
        // Not the standard library's `\\?\C:\…`, which a peer could not use as its current folder.
        let own_folder = dunce::canonicalize(own_folder.unwrap_or(Path::new(".")));
        let own_folder = own_folder.map_err(Error::reading(file))?;
        let suite = own_folder.ancestors().find(|up| up.ends_with("test"));
        let folder = suite.and_then(Path::parent).unwrap_or(&own_folder);
        let below = own_folder.strip_prefix(folder).unwrap_or(Path::new(""));
        let mut file = below.join(file.file_name().unwrap_or_default());
        if file.as_os_str().as_encoded_bytes().starts_with(b"-") {
            file = Path::new(".").join(file);
        }
        let folder = folder.to_owned();
        Ok(Placement { folder, file })
    }
}

/// Makes a relative program absolute, as it will be started from another folder.
fn anchor_program(program: &str) -> OsString {
    let is_path = program.contains(path::is_separator);
    let absolute = path::absolute(program).ok().filter(|_| is_path);
    absolute.map_or_else(|| program.into(), PathBuf::into_os_string)
}

/// Does the same for an argument, or the value in `--option=value`, that names something here.
/// A bare word such as `run` may be a subcommand, so it is taken for a path only if it is a file.
fn anchor_argument(word: &str) -> OsString {
    let value_start = word.find('=').filter(|_| word.starts_with('-'));
    let (option, value) = word.split_at(value_start.map_or(0, |equals| equals + 1));
    let looks_like_path = value.contains(path::is_separator) || matches!(value, "." | "..");
    let found = Path::new(value);
    let names_something = found.is_file() || (looks_like_path && found.exists());
    let absolute = path::absolute(found).ok().filter(|_| names_something);
    match absolute {
        Some(absolute) => [option.as_ref(), absolute.as_os_str()].join(OsStr::new("")),
        None => word.into(),
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn run(command: &str, file: &str) -> Result<String> {
        let root = tempfile::tempdir().unwrap();
        let file = root.path().join(file);
        std::fs::create_dir_all(file.parent().unwrap()).unwrap();
        let run = Implementation::from_command(command)?.run(&file, b"")?;
        Ok(String::from_utf8(run.stdout).unwrap())
    }

    #[test]
    fn the_file_replaces_each_placeholder_or_comes_last() {
        assert_eq!(run("echo a", "t.wren").unwrap(), "a t.wren\n");
        assert_eq!(run("echo x={} {} b", "t").unwrap(), "x=t t b\n");
    }

    #[test]
    fn a_file_name_is_one_word_whatever_it_holds() {
        let name = "$(echo x); 'a' {} é.wren";
        assert_eq!(run("printf <%s>", name).unwrap(), format!("<{name}>"));
        assert_eq!(run("printf %s", "-e.wren").unwrap(), "./-e.wren");
    }

    #[test]
    fn only_a_plain_name_is_put_inside_a_script() {
        assert_eq!(run("sh -c 'echo {}'", "t.wren").unwrap(), "t.wren\n");
        let refusal = run("sh -c 'echo {}'", "a;b.wren").unwrap_err().to_string();
        assert!(refusal.contains("not safe inside a script"), "{refusal}");
    }

    #[test]
    fn a_suite_named_test_is_run_from_the_folder_above() {
        assert_eq!(
            run("echo", "up/test/io/t.wren").unwrap(),
            "test/io/t.wren\n"
        );
        assert_eq!(run("echo", "up/tests/io/t.wren").unwrap(), "t.wren\n");
    }

    #[test]
    fn relative_words_keep_their_meaning_in_another_folder() {
        let here = std::env::current_dir().unwrap().display().to_string();
        let printed = run("echo src Cargo.toml --in=src/ a/b {}", "t").unwrap();
        assert_eq!(
            printed,
            format!("src {here}/Cargo.toml --in={here}/src/ a/b t\n")
        );
    }

    #[test]
    fn a_command_that_cannot_start_is_an_error_and_not_a_verdict() {
        for command in ["", "'open", "./no/such/wren", "env no-such-wren-here"] {
            let found = run(command, "t.wren");
            assert!(matches!(found, Err(Error::Command { .. })), "{command}");
        }
    }
}
