//! The foreign method of `timer`, which starts a timer and returns a ticket for the fiber to wait
//! on.

use std::time::Duration;

use wren_evaluator::{Abort, Call};

use super::Definer;
use crate::world::{Ticket, World};

pub(super) fn define(define: &mut Definer) {
    define.method(("timer", "Timer"), "static ticket_(_)", start_timer);
}

/// Fractions of a millisecond are dropped.
fn start_timer(world: &World, call: &mut Call) -> Result<Ticket, Abort> {
    let milliseconds = match call.argument::<f64>(0) {
        Err(_) => return Err("Milliseconds must be a number.".into()),
        Ok(..0.0) => return Err("Milliseconds cannot be negative.".into()),
        Ok(milliseconds) => milliseconds,
    };
    let delay = Duration::from_millis(milliseconds as u64);
    world.issue_ticket(|ticket| world.timers.borrow_mut().add_sleep(ticket, delay))
}
