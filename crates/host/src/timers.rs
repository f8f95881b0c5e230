//! Decides which waiting fiber wakes next.
//!
//! The order is worked out on a *virtual* clock, which jumps from one due time to the next. So it
//! does not depend on how promptly a busy machine wakes us. Outside the sandbox a sleeper is also
//! held back until its delay has really passed, and meanwhile the fibers that are ready go on.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::world::Ticket;

/// In Wren's own CLI the clock stands still for as long as fibers call `Timer.sleep(0)`, so they
/// finish ahead of any timer, and a loop that polls for one never ends. Here that many calls take
/// no time, and each later one takes a little less than it does there. So such a loop does end.
const FREE_TURNS: u32 = 10_000;
const TURN_TIME: Duration = Duration::from_micros(1);

/// A file operation ends well before `Timer.sleep(1)`.
const IO_TIME: Duration = Duration::from_micros(20);

/// How far the virtual clock may fall behind the real one, through long computations and waits for
/// input, before it is set right. Fibers that only call `Timer.sleep(0)` are given much longer.
const LONGEST_LAG: Duration = Duration::from_millis(100);
const LONGEST_LAG_FOR_TURNS: Duration = Duration::from_secs(5);

/// Tells how much time has really passed since some fixed moment.
pub(crate) type RealClock = fn() -> Duration;

/// A fiber's place in the queue: by virtual due time, and then by arrival.
type Place = (Duration, Ticket);

pub(crate) struct Timers {
    /// The sandbox has none.
    real_clock: Option<RealClock>,
    now: Duration,
    /// Fibers with a delay, each with the real time at which that is over.
    asleep: BTreeMap<Place, Duration>,
    /// Fibers that wait only for their turn, each with the lag that it allows.
    ready: BTreeMap<Place, Duration>,
    /// The calls of `Timer.sleep(0)` since the last moment at which no fiber was waiting.
    turns: u32,
}

impl Timers {
    pub(crate) fn new(real_clock: Option<RealClock>) -> Timers {
        Timers {
            real_clock,
            now: Duration::ZERO,
            asleep: BTreeMap::new(),
            ready: BTreeMap::new(),
            turns: 0,
        }
    }

    pub(crate) fn add_sleep(&mut self, ticket: Ticket, delay: Duration) {
        self.restart_if_idle();
        if delay.is_zero() {
            return self.add_turn(ticket);
        }
        // Many quick turns can carry the virtual clock ahead of the real one.
        let real_now = self.real_now().unwrap_or(self.now);
        let due = self.now.min(real_now).saturating_add(delay);
        self.asleep
            .insert((due, ticket), real_now.saturating_add(delay));
    }

    fn add_turn(&mut self, ticket: Ticket) {
        self.turns = self.turns.saturating_add(1);
        let due = match self.turns {
            ..=FREE_TURNS => self.now,
            _ => self.now.saturating_add(TURN_TIME),
        };
        self.ready.insert((due, ticket), LONGEST_LAG_FOR_TURNS);
    }

    /// Adds a fiber that waits only for its turn at a file or at input that has arrived.
    pub(crate) fn add_io(&mut self, ticket: Ticket) {
        self.restart_if_idle();
        let due = self.now.saturating_add(IO_TIME);
        self.ready.insert((due, ticket), LONGEST_LAG);
    }

    fn restart_if_idle(&mut self) {
        if self.len() == 0 {
            self.now = self.real_now().unwrap_or_default();
            self.turns = 0;
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.asleep.len() + self.ready.len()
    }

    pub(crate) fn clear(&mut self) {
        *self = Timers::new(self.real_clock);
    }

    /// How long until some fiber can go on, if any is waiting.
    pub(crate) fn time_to_next(&self) -> Option<Duration> {
        if !self.ready.is_empty() {
            return Some(Duration::ZERO);
        }
        let (_, &real_due) = self.asleep.first_key_value()?;
        Some(self.time_until(real_due))
    }

    /// Removes the first fiber that can go on now.
    pub(crate) fn take_due(&mut self) -> Option<Ticket> {
        let ((due, ticket), allowed_lag) = match self.is_sleeper_next() {
            true => (self.asleep.pop_first()?.0, LONGEST_LAG),
            false => self.ready.pop_first()?,
        };
        self.now = self.now.max(due);
        if let Some(real_now) = self.real_now()
            && real_now.saturating_sub(self.now) > allowed_lag
        {
            self.now = real_now;
        }
        Some(ticket)
    }

    fn is_sleeper_next(&self) -> bool {
        let Some((place, &real_due)) = self.asleep.first_key_value() else {
            return false;
        };
        let first_ready = self.ready.keys().next();
        first_ready.is_none_or(|other| place < other) && self.time_until(real_due).is_zero()
    }

    fn time_until(&self, real_due: Duration) -> Duration {
        let real_now = self.real_now().unwrap_or(real_due);
        real_due.saturating_sub(real_now)
    }

    fn real_now(&self) -> Option<Duration> {
        self.real_clock.map(|clock| clock())
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    thread_local!(static REAL_TIME: Cell<Duration> = const { Cell::new(Duration::ZERO) });

    const TIMER: Ticket = 0;
    const WORKER: Ticket = 1;

    fn with_timer(milliseconds: u64) -> Timers {
        REAL_TIME.set(Duration::ZERO);
        let mut timers = Timers::new(Some(|| REAL_TIME.get()));
        timers.add_sleep(TIMER, Duration::from_millis(milliseconds));
        timers
    }

    fn sleep_zero(timers: &mut Timers) {
        timers.add_sleep(WORKER, Duration::ZERO);
    }

    /// How often a worker gets to `wait` and then work for `cost`, before the timer fires.
    fn rounds_before_timer(mut timers: Timers, wait: fn(&mut Timers), cost: Duration) -> u32 {
        let mut rounds = 0;
        loop {
            wait(&mut timers);
            assert_eq!(timers.time_to_next(), Some(Duration::ZERO));
            if timers.take_due().unwrap() == TIMER {
                return rounds;
            }
            REAL_TIME.set(REAL_TIME.get() + cost);
            rounds += 1;
        }
    }

    #[test]
    fn quick_work_neither_hurries_a_timer_nor_waits_for_it() {
        let cost = Duration::from_nanos(100);
        for wait in [sleep_zero, |timers: &mut Timers| timers.add_io(WORKER)] {
            assert_eq!(rounds_before_timer(with_timer(20), wait, cost), 200_000);
        }
    }

    #[test]
    fn slow_turns_finish_ahead_of_a_timer_that_is_overdue() {
        let cost = Duration::from_micros(100);
        assert!(rounds_before_timer(with_timer(1), sleep_zero, cost) > FREE_TURNS);
    }

    #[test]
    fn a_slow_loop_that_polls_holds_a_timer_back_only_so_long() {
        let cost = Duration::from_secs(1);
        assert_eq!(rounds_before_timer(with_timer(1), sleep_zero, cost), 7);
    }

    #[test]
    fn a_short_sleep_after_much_quick_work_ends_before_a_long_one() {
        let mut timers = with_timer(20);
        for _ in 0..5000 {
            timers.add_io(WORKER);
            assert_eq!(timers.take_due(), Some(WORKER));
        }
        timers.add_sleep(WORKER, Duration::from_millis(5));
        assert_eq!(timers.take_due(), None);
        REAL_TIME.set(Duration::from_millis(50));
        assert_eq!(timers.take_due(), Some(WORKER));
    }
}
