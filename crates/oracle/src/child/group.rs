//! Keeps a child together with all that it starts, so that they can be stopped as one.
//!
//! An implementation is often started by a script, and killing the script alone would leave it
//! running. On Unix the child leads a process group. On Windows it is put in a job object.

use std::io;
use std::process::{ChildStderr, ChildStdin, ChildStdout, Command, ExitStatus};

/// Dropping it kills what is left of its members.
pub(super) struct Group {
    #[cfg(not(windows))]
    leader: std::process::Child,
    #[cfg(windows)]
    job: Box<dyn process_wrap::std::ChildWrapper>,
}

type Pipes = (Option<ChildStdin>, Option<ChildStdout>, Option<ChildStderr>);

#[cfg(not(windows))]
impl Group {
    pub fn start(mut command: Command) -> io::Result<(Group, Pipes)> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut leader = command.spawn()?;
        let pipes = (
            leader.stdin.take(),
            leader.stdout.take(),
            leader.stderr.take(),
        );
        Ok((Group { leader }, pipes))
    }

    pub fn leader_id(&self) -> u32 {
        self.leader.id()
    }

    /// How the child itself ended, if it has.
    pub fn leader_status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.leader.try_wait()
    }
}

#[cfg(not(windows))]
impl Drop for Group {
    fn drop(&mut self) {
        // Each of these fails only when there is nothing left to do.
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(&self.leader),
            rustix::process::Signal::KILL,
        );
        let _ = self.leader.kill();
        let _ = self.leader.wait();
    }
}

#[cfg(windows)]
impl Group {
    pub fn start(command: Command) -> io::Result<(Group, Pipes)> {
        use process_wrap::std::{CommandWrap, JobObject};

        let mut command = CommandWrap::from(command);
        let mut job = command.wrap(JobObject).spawn()?;
        let pipes = (job.stdin().take(), job.stdout().take(), job.stderr().take());
        Ok((Group { job }, pipes))
    }

    pub fn leader_id(&self) -> u32 {
        self.job.id()
    }

    /// How the child itself ended, if it has.
    pub fn leader_status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.job.inner_mut().try_wait()
    }
}

#[cfg(windows)]
impl Drop for Group {
    fn drop(&mut self) {
        // This waits for every member, so that none still holds a file that is to be deleted.
        let _ = self.job.kill();
    }
}
