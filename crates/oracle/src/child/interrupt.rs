//! Turns the signals that would end us into a flag, so that there is time to stop the children.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Once};

use signal_hook::{consts, flag};

use crate::error::{Error, Result};

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Makes Ctrl-C, a request to terminate or the closing of the terminal stop the running children
/// and end the tool with [`Error::Interrupted`]. A second Ctrl-C ends the process at once.
///
/// Children are in process groups of their own, which a terminal's signals do not reach. So a
/// program that runs implementations should call this first.
pub fn stop_children_on_interrupt() {
    // A second set of handlers would take the first signal for a second one.
    static INSTALLED: Once = Once::new();
    // If a handler cannot be installed, the signal keeps its usual effect.
    INSTALLED.call_once(|| {
        for signal in [consts::SIGINT, consts::SIGTERM] {
            let _ = flag::register_conditional_default(signal, INTERRUPTED.clone());
            let _ = flag::register(signal, INTERRUPTED.clone());
        }
        #[cfg(unix)]
        {
            let _ = flag::register(consts::SIGQUIT, INTERRUPTED.clone());
            // A hang-up often comes twice, from the terminal and from its shell.
            if !is_hang_up_ignored() {
                let _ = flag::register(consts::SIGHUP, INTERRUPTED.clone());
            }
        }
    });
}

/// Whether we were started by `nohup` or the like, and so are meant to outlive the terminal.
///
/// Safe Rust cannot ask. But a child inherits the setting, so we see whether one survives.
#[cfg(unix)]
fn is_hang_up_ignored() -> bool {
    let mut shell = std::process::Command::new("/bin/sh");
    let ended = shell.args(["-c", "kill -HUP $$"]).output();
    ended.is_ok_and(|ended| ended.status.success())
}

pub(crate) fn check_interrupt() -> Result<()> {
    match INTERRUPTED.load(Ordering::Relaxed) {
        true => Err(Error::Interrupted),
        false => Ok(()),
    }
}
