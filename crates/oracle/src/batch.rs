//! The batch protocol, in which one process runs many programs. `docs/batch.md` defines it.
//!
//! We write a line of JSON that names a program. The process runs it, on its own standard output
//! and standard error, and then writes our marker to both. Output is never wrapped or encoded, so
//! a library may print as it likes, and a crash leaves behind all that was written before it.

use std::fmt;
use std::io;
use std::path::Path;
use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use memchr::memmem;
use serde_json::json;

use crate::behaviour::{Ending, Run};
use crate::child::{Lasting, Limits, Reply};
use crate::text::{excerpt, lines};

/// How long a process may take to start, unless a program may take longer still.
const START_UP: Duration = Duration::from_secs(60);
/// How far from the end of a stream the marker is looked for. Output arrives in smaller pieces.
const SEARCHED: usize = 1 << 16;

/// The processes of one implementation. There are as many as there are programs running at once.
pub(crate) struct Pool {
    idle: Mutex<Vec<Lasting>>,
    /// Ends each answer. It is random, so that no program prints it.
    marker: String,
}

/// One program to be run.
pub(crate) struct Request<'a> {
    pub folder: &'a Path,
    pub file: &'a Path,
    pub stdin: &'a [u8],
}

impl Pool {
    pub fn new() -> Pool {
        Pool {
            idle: Mutex::default(),
            marker: format!("wren-batch-{:016x}", fastrand::u64(..)),
        }
    }

    /// Runs a program in an idle process or, if there is none, in one that `command` starts.
    ///
    /// A process may die of what earlier programs did to it, so the program that it dies on gets a
    /// second chance in a new one.
    pub fn run(&self, command: Command, request: &Request, limits: Limits) -> io::Result<Run> {
        let used = self.idle().pop();
        if let Some(process) = used {
            match self.ask(process, request, limits)? {
                (run, None) if has_died(&run) => {}
                answer => return Ok(self.keep(answer)),
            }
        }
        let process = self.start(command, limits)?;
        Ok(self.keep(self.ask(process, request, limits)?))
    }

    /// Starts a process and gives it an empty program. That shows that it speaks the protocol, and
    /// keeps the time and the noise of its start away from the first real one.
    fn start(&self, command: Command, mut limits: Limits) -> io::Result<Lasting> {
        let folder = tempfile::tempdir()?;
        let request = Request {
            folder: &std::path::absolute(folder.path())?,
            file: Path::new("empty.wren"),
            stdin: b"",
        };
        std::fs::write(request.folder.join(request.file), "")?;
        limits.time = limits.time.max(START_UP);
        let (run, process) = self.ask(Lasting::start(command)?, &request, limits)?;
        process.ok_or_else(|| {
            let said = lines(&run.stderr).next().map(excerpt);
            let said = said.map(|line| format!("; it said: {line}"));
            io::Error::other(format!(
                "it did not answer for an empty program as the batch protocol asks{}",
                said.unwrap_or_default()
            ))
        })
    }

    /// What `process` did with the program, and the process if it can take another.
    fn ask(
        &self,
        process: Lasting,
        request: &Request,
        limits: Limits,
    ) -> io::Result<(Run, Option<Lasting>)> {
        let is_answer = |streams: &[Vec<u8>; 2]| streams.iter().all(|it| self.split(it).is_some());
        let (streams, ending, process) =
            match process.ask(self.line(request)?, limits, is_answer)? {
                Reply::Answered(process, streams) => (streams, None, Some(process)),
                Reply::Ended(run) => ([run.stdout, run.stderr], Some(run.ending), None),
            };
        let [(stdout, code), (stderr, _)] = streams.each_ref().map(|stream| {
            let (written, rest) = self.split(stream).unwrap_or((stream, b""));
            (written.to_vec(), rest)
        });
        let code = str::from_utf8(code)
            .ok()
            .and_then(|it| it.trim().parse().ok());
        // A process may answer and then exit. If it hangs, half an answer is none.
        let ending = match (code, ending) {
            (Some(code), None | Some(Ending::Exited(_))) => Ending::Exited(code),
            (_, Some(ending)) => ending,
            (None, None) => return Err(io::Error::other("no exit code follows its marker")),
        };
        let run = Run {
            stdout,
            stderr,
            ending,
        };
        Ok((run, process))
    }

    fn line(&self, request: &Request) -> io::Result<Vec<u8>> {
        let texts = (request.folder.to_str(), request.file.to_str());
        let ((Some(folder), Some(file)), Ok(stdin)) = (texts, str::from_utf8(request.stdin)) else {
            let problem = format!("the path or the input of {:?} is not UTF-8", request.file);
            return Err(io::Error::other(problem));
        };
        let marker = &self.marker;
        let line = json!({
            "version": 1, "folder": folder, "file": file, "stdin": stdin, "marker": marker,
        });
        Ok(format!("{line}\n").into_bytes())
    }

    /// What comes before the marker, and the rest of its line, once that line is whole.
    fn split<'a>(&self, stream: &'a [u8]) -> Option<(&'a [u8], &'a [u8])> {
        let from = stream.len().saturating_sub(SEARCHED);
        let start = from + memmem::find(&stream[from..], self.marker.as_bytes())?;
        let rest = &stream[start + self.marker.len()..];
        Some((&stream[..start], &rest[..memchr::memchr(b'\n', rest)?]))
    }

    fn keep(&self, (run, process): (Run, Option<Lasting>)) -> Run {
        self.idle().extend(process);
        run
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Lasting>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Whether a process ended by itself, or for its size. A hang or a flood is the program's own doing.
fn has_died(run: &Run) -> bool {
    !matches!(run.ending, Ending::TimedOut(_) | Ending::TooMuchOutput(_))
}

impl fmt::Debug for Pool {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Pool").finish_non_exhaustive()
    }
}
