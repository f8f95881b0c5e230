//! Runs one child process to its end, and stops it if it takes too much time, output or memory.
//!
//! Two threads pass on what it writes, and the calling thread watches the limits.

mod group;
mod interrupt;
mod lasting;
mod resident;

use std::io::{self, Read, Write};
use std::process::{ChildStderr, ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

pub(crate) use interrupt::check_interrupt;
pub use interrupt::stop_children_on_interrupt;
pub(crate) use lasting::{Lasting, Reply};

use crate::behaviour::{Ending, Run};
use group::Group;

/// How often we check on a child that writes nothing.
const POLL_INTERVAL: Duration = Duration::from_millis(25);
/// How often we measure its memory. That is slow, as it means looking at every process.
const MEMORY_CHECK_INTERVAL: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub time: Duration,
    /// Bytes on standard output and standard error together.
    pub output: usize,
    /// Resident bytes of the child's whole process group. This is enforced only on Unix.
    pub memory: u64,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            time: Duration::from_secs(10),
            output: 16 << 20,
            memory: 2 << 30,
        }
    }
}

/// Runs `command` with `input` on its standard input. Fails only if it cannot be started.
pub(crate) fn run(mut command: Command, input: &[u8], limits: Limits) -> io::Result<Run> {
    command.stdin(Stdio::piped());
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let (mut group, (stdin, stdout, stderr)) = Group::start(command)?;

    feed(stdin, input)?;
    let mut output = Output::of(stdout, stderr)?;
    let ending = watch(&mut group, &mut output, limits, |_| false)?;
    let ending = ending.expect("only an ending stops the watch");
    Ok(finish(group, output, ending, limits))
}

/// Stops what is left of a child that has ended, and collects the rest of its output.
fn finish(group: Group, mut output: Output, ending: Ending, limits: Limits) -> Run {
    drop(group);
    let ending = match ending {
        Ending::Exited(_) | Ending::Signalled(_) if !output.drain(limits.output) => {
            Ending::TooMuchOutput(limits.output)
        }
        ending => ending,
    };
    let [stdout, stderr] = output.streams;
    Run {
        stdout,
        stderr,
        ending,
    }
}

/// Waits until the child ends or passes a limit, or else until its output `is_enough`.
fn watch(
    group: &mut Group,
    output: &mut Output,
    limits: Limits,
    is_enough: impl Fn(&[Vec<u8>; 2]) -> bool,
) -> io::Result<Option<Ending>> {
    let started = Instant::now();
    let mut next_memory_check = MEMORY_CHECK_INTERVAL;
    let mut nap = Duration::from_micros(50);
    loop {
        // A child closes its pipes just before it exits, so the first sleeps are short.
        if output.receive(POLL_INTERVAL) == Err(RecvTimeoutError::Disconnected) {
            thread::sleep(nap);
            nap = POLL_INTERVAL.min(nap * 2);
        }
        if is_enough(&output.streams) {
            return Ok(None);
        }
        if let Some(status) = group.leader_status()? {
            return Ok(Some(ending_of(status)));
        }
        let elapsed = started.elapsed();
        if output.size() > limits.output {
            return Ok(Some(Ending::TooMuchOutput(limits.output)));
        }
        if elapsed >= limits.time || check_interrupt().is_err() {
            return Ok(Some(Ending::TimedOut(limits.time)));
        }
        if elapsed >= next_memory_check {
            if resident::bytes_of_group(group.leader_id()) > limits.memory {
                return Ok(Some(Ending::TooMuchMemory(limits.memory)));
            }
            next_memory_check = started.elapsed() + MEMORY_CHECK_INTERVAL;
        }
    }
}

/// Writes `input` from another thread, as the child may never read it, and then closes the pipe.
fn feed(stdin: Option<ChildStdin>, input: &[u8]) -> io::Result<()> {
    if let Some(mut stdin) = stdin.filter(|_| !input.is_empty()) {
        let input = input.to_vec();
        thread::Builder::new().spawn(move || stdin.write_all(&input))?;
    }
    Ok(())
}

/// What the child has written so far: standard output, then standard error.
struct Output {
    streams: [Vec<u8>; 2],
    chunks: Receiver<Chunk>,
}

struct Chunk {
    stream: usize,
    bytes: Vec<u8>,
}

impl Output {
    fn of(stdout: Option<ChildStdout>, stderr: Option<ChildStderr>) -> io::Result<Output> {
        let (sender, chunks) = mpsc::sync_channel(4);
        forward(stdout, 0, sender.clone())?;
        forward(stderr, 1, sender)?;
        let streams = Default::default();
        Ok(Output { streams, chunks })
    }

    fn receive(&mut self, timeout: Duration) -> Result<(), RecvTimeoutError> {
        let chunk = self.chunks.recv_timeout(timeout)?;
        self.streams[chunk.stream].extend(chunk.bytes);
        Ok(())
    }

    /// Takes what is still in the pipes, and tells whether it fitted in `limit`. A process that
    /// left the group may hold them open for ever, so this does not wait long.
    fn drain(&mut self, limit: usize) -> bool {
        let deadline = Instant::now() + Duration::from_secs(2);
        while let Some(timeout) = deadline.checked_duration_since(Instant::now())
            && self.size() <= limit
            && self.receive(timeout).is_ok()
        {}
        self.size() <= limit
    }

    fn size(&self) -> usize {
        self.streams.iter().map(Vec::len).sum()
    }
}

/// Starts a thread that sends on what comes out of `pipe`, until either end is closed.
fn forward(
    pipe: Option<impl Read + Send + 'static>,
    stream: usize,
    sender: SyncSender<Chunk>,
) -> io::Result<()> {
    let mut pipe = pipe.ok_or(io::ErrorKind::BrokenPipe)?;
    thread::Builder::new().spawn(move || {
        let mut buffer = [0; 1 << 15];
        while let Ok(length @ 1..) = pipe.read(&mut buffer) {
            let bytes = buffer[..length].to_vec();
            if sender.send(Chunk { stream, bytes }).is_err() {
                break;
            }
        }
    })?;
    Ok(())
}

fn ending_of(status: ExitStatus) -> Ending {
    #[cfg(unix)]
    let signal = std::os::unix::process::ExitStatusExt::signal(&status);
    #[cfg(not(unix))]
    let signal = None;
    signal.map_or(
        Ending::Exited(status.code().unwrap_or(-1)),
        Ending::Signalled,
    )
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn shell(script: &str, input: &[u8], limits: Limits) -> Run {
        let mut command = Command::new("sh");
        command.args(["-c", script]);
        run(command, input, limits).unwrap()
    }

    #[test]
    fn both_streams_and_the_exit_code_are_kept() {
        let run = shell("cat; printf oops >&2; exit 3", b"\xff\0", Limits::default());
        assert_eq!(run.stdout, b"\xff\0");
        assert_eq!(run.stderr, b"oops");
        assert_eq!(run.ending, Ending::Exited(3));
    }

    #[test]
    fn large_input_cannot_deadlock_whether_it_is_read_or_not() {
        let input = vec![b'x'; 1 << 20];
        assert_eq!(shell("cat", &input, Limits::default()).stdout, input);
        assert_eq!(
            shell("", &input, Limits::default()).ending,
            Ending::Exited(0)
        );
    }

    #[test]
    fn a_signal_is_not_an_exit() {
        let run = shell("kill -KILL $$", b"", Limits::default());
        assert_eq!(run.ending, Ending::Signalled(9));
    }

    #[test]
    fn a_hang_is_stopped_even_with_its_pipes_closed() {
        let time = Duration::from_millis(50);
        let limits = Limits {
            time,
            ..Limits::default()
        };
        for script in ["sleep 600", "exec >&- 2>&-; sleep 600"] {
            assert_eq!(shell(script, b"", limits).ending, Ending::TimedOut(time));
        }
    }

    #[test]
    fn a_flood_on_either_stream_is_stopped() {
        let output = 100_000;
        let limits = Limits {
            output,
            ..Limits::default()
        };
        for script in ["yes", "yes >&2"] {
            assert_eq!(
                shell(script, b"", limits).ending,
                Ending::TooMuchOutput(output)
            );
        }
    }

    #[test]
    fn a_child_that_holds_too_much_memory_is_stopped() {
        let limits = Limits {
            memory: 1,
            ..Limits::default()
        };
        assert_eq!(
            shell("sleep 600", b"", limits).ending,
            Ending::TooMuchMemory(1)
        );
    }

    #[test]
    fn so_is_one_that_a_script_started() {
        let memory = 20 << 20;
        let limits = Limits {
            time: Duration::from_secs(60),
            memory,
            ..Limits::default()
        };
        // The inner shell doubles a string to 32 MB, while the outer one stays small.
        let doublings = "s=$s$s; ".repeat(25);
        let script = format!("sh -c 's=x; {doublings}sleep 600; :'; :");
        assert_eq!(
            shell(&script, b"", limits).ending,
            Ending::TooMuchMemory(memory)
        );
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn what_the_child_started_does_not_outlive_it() {
        let run = shell("sleep 600 & echo $!", b"", Limits::default());
        assert_eq!(run.ending, Ending::Exited(0));
        // A dead process has no command line, whether or not it has been reaped.
        let id = String::from_utf8(run.stdout).unwrap();
        let command_line = std::fs::read(format!("/proc/{}/cmdline", id.trim()));
        assert_eq!(command_line.unwrap_or_default(), b"");
    }
}
