//! The heap's accounts: when to look for cycles, and whether the program has had too much.
//!
//! Allocations are added up as they happen, but frees are not, which keeps dropping cheap. So the
//! sum says only when the limit *may* have been reached. The heap is then measured by a walk from
//! the roots. Sizes are computed, not asked of the allocator, so a run always stops at one place.

use std::rc::Rc;

use wren_diagnostics::Code;

use super::Suspects;
use super::graph::{Graph, for_each_value_in, own_size};
use crate::failure::{Failure, Fallible};
use crate::object::{Value, Work};

/// The limit when the host sets no budget. Reaching it is an error that a program can catch.
const DEFAULT_LIMIT: usize = 2 << 30;

/// The least that is allocated between two collections.
const COLLECTION_INTERVAL: usize = 1 << 20;

pub(crate) struct Heap {
    pub suspects: Rc<Suspects>,
    /// Every byte ever allocated.
    allocated: u64,
    /// What `allocated` will be when the next collection is due.
    next_collection: u64,
    /// What it will be when the limit may have been reached.
    next_measurement: u64,
    budget: Option<usize>,
}

impl Default for Heap {
    fn default() -> Heap {
        Heap {
            suspects: Rc::default(),
            allocated: 0,
            next_collection: COLLECTION_INTERVAL as u64,
            next_measurement: DEFAULT_LIMIT as u64,
            budget: None,
        }
    }
}

impl Heap {
    pub fn set_budget(&mut self, budget: Option<usize>) {
        self.budget = budget;
        self.next_measurement = self.limit() as u64;
    }

    /// Records an allocation.
    #[inline]
    pub fn charge(&mut self, bytes: usize) {
        self.allocated += bytes as u64;
    }

    /// Records a new object, and hands it back.
    #[inline]
    pub fn track(&mut self, object: Value) -> Value {
        self.charge(own_size(&object));
        object
    }

    /// Refuses a request that could not be met even if nothing else were alive.
    pub fn check_request(&self, bytes: usize) -> Fallible<()> {
        if bytes > self.limit() {
            return Err(self.exhausted());
        }
        Ok(())
    }

    pub fn is_collection_due(&self) -> bool {
        self.allocated >= self.next_collection
    }

    pub fn is_measurement_due(&self) -> bool {
        self.allocated >= self.next_measurement
    }

    /// Frees the garbage cycles. The wait until the next time grows with what survived, so the
    /// collector's work stays proportional to allocation, and grows more if it found nothing.
    /// Returns the bytes that survived.
    pub fn collect(&mut self) -> usize {
        let findings = self.suspects.collect();
        let patience = if findings.freed_objects == 0 { 3 } else { 1 };
        let interval = COLLECTION_INTERVAL.max(patience * findings.surviving_bytes);
        self.next_collection = self.allocated + interval as u64;
        findings.surviving_bytes
    }

    /// Fails if what can be reached from the roots is more than the limit.
    pub fn measure<'a>(
        &mut self,
        running: &Work,
        roots: impl Iterator<Item = &'a Value>,
    ) -> Fallible<()> {
        self.collect();
        let live = live_bytes(running, roots);
        let limit = self.limit();
        // A program that stays just under its limit is not measured at every turn.
        let room = limit.saturating_sub(live).max(limit / 8);
        self.next_measurement = self.allocated.saturating_add(room as u64);
        if live <= limit {
            Ok(())
        } else if self.budget.is_none() && live - limit > limit / 2 {
            // It has been catching the error and carrying on.
            Err(Failure::new(Code::MemoryBudget, "Out of memory."))
        } else {
            Err(self.exhausted())
        }
    }

    fn limit(&self) -> usize {
        self.budget.unwrap_or(DEFAULT_LIMIT)
    }

    fn exhausted(&self) -> Failure {
        match self.budget {
            Some(bytes) => Failure::new(
                Code::MemoryBudget,
                format!("Exceeded the memory budget of {bytes} bytes (max-memory)."),
            ),
            None => Failure::out_of_memory(),
        }
    }
}

fn live_bytes<'a>(running: &Work, roots: impl Iterator<Item = &'a Value>) -> usize {
    let mut total = running.size();
    // A string has no header to mark, so each reference to it pays for a share instead.
    let mut add_share = |value: &Value, place: Option<usize>| {
        if place.is_none() {
            total += own_size(value).div_ceil(value.reference_count().max(1));
        }
    };
    let mut graph = Graph::default();
    for_each_value_in(running, |value| add_share(value, graph.add(value)));
    roots.for_each(|value| add_share(value, graph.add(value)));
    graph.explore(add_share);
    total + graph.objects.iter().map(own_size).sum::<usize>()
}
