//! The queue of sleeping fibers, which are woken in the order in which their timers are due.
//!
//! That order is worked out on a *virtual* clock, which jumps from one due time to the next. So it
//! does not depend on how promptly a busy machine wakes us. Outside the sandbox a fiber is also
//! held back until its delay has really passed.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use crate::world::{Access, Ticket};

/// On the virtual clock nothing is instant, or a fiber that polls with `Timer.sleep(0)` would keep
/// the others asleep for ever. As in Wren's own CLI, that sleep ends before a file operation does,
/// and a file operation well before `Timer.sleep(1)`.
const SHORTEST_SLEEP: Duration = Duration::from_micros(10);
const IO_TIME: Duration = Duration::from_micros(20);

/// How far the virtual clock may fall behind the real one, through long computations and waits for
/// input, before it is set right.
const LONGEST_LAG: Duration = Duration::from_millis(100);

pub(crate) struct Timers {
    access: Access,
    /// In order of virtual due time, and then of arrival.
    waiting: BTreeMap<(Duration, Ticket), Timer>,
    now: Duration,
    /// The real time at which the virtual clock showed zero.
    origin: Instant,
}

struct Timer {
    started: Instant,
    real_delay: Duration,
}

impl Timers {
    pub(crate) fn new(access: Access) -> Timers {
        Timers {
            access,
            waiting: BTreeMap::new(),
            now: Duration::ZERO,
            origin: Instant::now(),
        }
    }

    pub(crate) fn add_sleep(&mut self, ticket: Ticket, delay: Duration) {
        let real_delay = match self.access {
            Access::Full => delay,
            Access::Sandbox => Duration::ZERO,
        };
        self.add(ticket, delay.max(SHORTEST_SLEEP), real_delay);
    }

    /// Adds a fiber that waits only for its turn at a file or at input that has arrived.
    pub(crate) fn add_io(&mut self, ticket: Ticket) {
        self.add(ticket, IO_TIME, Duration::ZERO);
    }

    fn add(&mut self, ticket: Ticket, virtual_delay: Duration, real_delay: Duration) {
        let started = Instant::now();
        if self.waiting.is_empty() {
            (self.now, self.origin) = (Duration::ZERO, started);
        }
        let due = self.now.saturating_add(virtual_delay);
        let timer = Timer {
            started,
            real_delay,
        };
        self.waiting.insert((due, ticket), timer);
    }

    pub(crate) fn len(&self) -> usize {
        self.waiting.len()
    }

    /// How long until the next fiber is due, if any is waiting.
    pub(crate) fn time_to_next(&self) -> Option<Duration> {
        let (_, timer) = self.waiting.first_key_value()?;
        Some(timer.real_delay.saturating_sub(timer.started.elapsed()))
    }

    /// Removes the next fiber, if it is due.
    pub(crate) fn take_due(&mut self) -> Option<Ticket> {
        if !self.time_to_next()?.is_zero() {
            return None;
        }
        let ((due, ticket), _) = self.waiting.pop_first()?;
        self.now = self.now.max(due);
        let real_now = self.origin.elapsed();
        if self.access == Access::Full && real_now.saturating_sub(self.now) > LONGEST_LAG {
            self.now = real_now;
        }
        Some(ticket)
    }
}
