//! A child process that stays alive to answer one request after another.

use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Sender};
use std::thread;

use super::group::Group;
use super::{Limits, Output, finish, watch};
use crate::behaviour::Run;

/// Dropping it stops the child.
pub(crate) struct Lasting {
    group: Group,
    requests: Sender<Vec<u8>>,
    output: Output,
}

/// What came of a request.
pub(crate) enum Reply {
    /// The child, which is still alive, and what it wrote to standard output and standard error.
    Answered(Lasting, [Vec<u8>; 2]),
    /// It ended before it had answered, or had to be stopped.
    Ended(Run),
}

impl Lasting {
    pub fn start(mut command: Command) -> io::Result<Lasting> {
        command.stdin(Stdio::piped());
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        let (group, (stdin, stdout, stderr)) = Group::start(command)?;
        let mut stdin = stdin.ok_or(io::ErrorKind::BrokenPipe)?;
        // Requests are written from another thread, as the child may never read them.
        let (requests, queue) = mpsc::channel::<Vec<u8>>();
        thread::Builder::new()
            .spawn(move || queue.iter().try_for_each(|it| stdin.write_all(&it)))?;
        let output = Output::of(stdout, stderr)?;
        Ok(Lasting {
            group,
            requests,
            output,
        })
    }

    /// Sends `request`, and waits within `limits` until what the child writes `is_answer`.
    pub fn ask(
        mut self,
        request: Vec<u8>,
        limits: Limits,
        is_answer: impl Fn(&[Vec<u8>; 2]) -> bool,
    ) -> io::Result<Reply> {
        // This fails if the child has closed its input. It will then end, or run out of time.
        let _ = self.requests.send(request);
        Ok(
            match watch(&mut self.group, &mut self.output, limits, is_answer)? {
                Some(ending) => Reply::Ended(finish(self.group, self.output, ending, limits)),
                None => {
                    let streams = std::mem::take(&mut self.output.streams);
                    Reply::Answered(self, streams)
                }
            },
        )
    }
}
