//! Recognises and describes a run that crashed or had to be stopped.

use super::{Failure, FailureKind, start_of};
use crate::behaviour::{Behaviour, Ending, Run};
use crate::line_diff::diff;

/// A Rust panic, a shell's report of a child's fatal signal, or a Windows exception.
pub(super) fn is_crash_code(code: i32) -> bool {
    // SIGBUS is 7 on Linux, but 10 on macOS and the BSDs.
    matches!(code, 101 | 135 | 138 | ..0) || signal_name(code - 128).is_some()
}

fn signal_name(signal: i32) -> Option<&'static str> {
    match signal {
        4 => Some("SIGILL"),
        5 => Some("SIGTRAP"),
        6 => Some("SIGABRT"),
        7 if cfg!(target_os = "linux") => Some("SIGBUS"),
        8 => Some("SIGFPE"),
        9 => Some("SIGKILL"),
        10 if !cfg!(target_os = "linux") => Some("SIGBUS"),
        11 => Some("SIGSEGV"),
        _ => None,
    }
}

/// The failure of a run that crashed or was stopped. A stopped run gets no diff, because how far it
/// got varies, and reports must be repeatable.
pub(super) fn abnormal_end(expected: &Behaviour, run: &Run) -> Failure {
    let stopped = |kind, reason: String| Failure {
        kind,
        summary: format!("stopped after {reason}"),
        diff: Vec::new(),
        stderr: Vec::new(),
    };
    let crashed = |summary| Failure {
        kind: FailureKind::Crash,
        summary,
        diff: diff(
            &expected.output,
            &Behaviour::read(&run.stdout, b"", 0).output,
        ),
        stderr: start_of(&run.stderr),
    };
    match run.ending {
        Ending::Exited(code) => crashed(format!("it died with exit code {code}")),
        Ending::Signalled(signal) => crashed(match signal_name(signal) {
            Some(name) => format!("it was killed by {name}"),
            None => format!("it was killed by signal {signal}"),
        }),
        Ending::TimedOut(limit) => stopped(FailureKind::Timeout, format!("{limit:?}")),
        Ending::TooMuchOutput(limit) => stopped(
            FailureKind::Mismatch,
            format!("a flood of more than {} MB of output", limit >> 20),
        ),
        Ending::TooMuchMemory(limit) => stopped(
            FailureKind::Crash,
            format!("taking more than {} MB of memory", limit >> 20),
        ),
    }
}
