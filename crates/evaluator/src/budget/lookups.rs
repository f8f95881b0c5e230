//! The price of missing the processor's cache.
//!
//! A subscript takes a few nanoseconds if what it looks at was used lately, and a hundred times as long
//! if that has to come from main memory. A loop's body has room for over a hundred subscripts, so one
//! step of `p = p[0][0][0]…` over a large heap could take as long as thousands of ordinary steps.
//!
//! A miss cannot be seen from here, and the count of steps must not depend on the machine anyway. So
//! the lookups that are *likely* to miss are counted in batches, and each batch must be covered by a
//! number of steps that grows with what the program holds. Ordinary code takes that many anyway, and
//! pays nothing.

use std::mem;

use super::Budget;
use super::parts::PARTS_PER_STEP;
use crate::memory::own_size;
use crate::object::Value;

/// How many likely misses make a batch.
const BATCH: usize = 4096;

/// The most that a step may have on average, once the heap is a [`LARGE_HEAP`].
const MISSES_PER_STEP: usize = 14;

/// The bytes from which little of a heap is in the cache. A smaller one pays in proportion.
const LARGE_HEAP: usize = 8 << 20;

/// The bytes from which a lookup in an object is a likely miss. A smaller one counts in proportion.
const LARGE_OBJECT: usize = 128 << 10;

/// The batch that is being counted.
#[derive(Default)]
pub(super) struct Batch {
    /// The likely misses so far, times [`LARGE_OBJECT`].
    weight: usize,
    /// The [parts](super::parts) of a step that other work has taken meanwhile.
    parts: u64,
    steps_at_start: u64,
    /// The steps that earlier batches took beyond what was due for them.
    credit: u64,
}

impl Budget {
    /// Counts a lookup in `container` that has `found` a value. Only a run with a budget of steps does.
    #[inline(always)]
    pub fn count_lookup(&mut self, container: &Value, found: &Value) {
        if self.max_steps.is_some() {
            std::hint::cold_path();
            self.add_to_batch(container, found.is_object());
        }
    }

    #[inline(never)]
    fn add_to_batch(&mut self, container: &Value, has_found_object: bool) {
        if self.is_prepaid() {
            return;
        }
        let weight = match container {
            Value::String(string) => string.len().min(LARGE_OBJECT),
            // Another object may lie anywhere.
            _ if has_found_object => LARGE_OBJECT,
            Value::List(_) | Value::Map(_) => own_size(container).min(LARGE_OBJECT),
            _ => 0,
        };
        self.batch.weight += match container {
            // A map goes through its index and a key to get to a value.
            Value::Map(_) => 2 * weight,
            _ => weight,
        };
        if self.batch.weight >= BATCH * LARGE_OBJECT {
            self.end_batch();
        }
    }

    /// Notes other work that is done during the batch. One step cannot cover both that and the misses.
    #[inline]
    pub(super) fn add_parts_to_batch(&mut self, parts: usize) {
        if !self.is_prepaid() {
            self.batch.parts += parts as u64;
        }
    }

    /// Whether the work in hand is what a fast path would have skipped, and so must not count.
    #[inline]
    fn is_prepaid(&self) -> bool {
        !self.prepaid.is_empty()
    }

    /// Charges whatever is due for the batch and is not covered by the steps so far.
    #[cold]
    fn end_batch(&mut self) {
        let batch = mem::take(&mut self.batch);
        let taken = self.steps_taken() - batch.steps_at_start;
        let mut due = (BATCH / MISSES_PER_STEP) as u64 + batch.parts / PARTS_PER_STEP as u64;
        // Only for a batch as dense as this does the size of the heap matter, so no other is measured.
        if taken < due {
            due = due * self.memory.last_measured().min(LARGE_HEAP) as u64 / LARGE_HEAP as u64;
            self.memory.measure_if_grown();
            self.request_safepoint();
        }
        let covered = batch.credit + taken;
        self.charge(due.saturating_sub(covered) as usize);
        self.batch.credit = covered.saturating_sub(due);
        self.batch.steps_at_start = self.steps_taken();
    }
}
