//! Decides when to look for garbage cycles, and how widely.
//!
//! Most objects die young, and one that has survived a collection is likely to survive the next. So
//! the frequent collections are *minor*: they examine only the objects that none has examined yet,
//! and take all others to be alive. The wait until the next *major* one, which examines everything,
//! grows with what survived the last, and more if that found nothing. So the collector's work stays
//! proportional to allocation.

use std::rc::Rc;

use super::collector::{Extent, Findings, Suspects};

/// How much is allocated between two minor collections, and the least between two major ones.
const INTERVAL: u64 = 1 << 20;

#[derive(Default)]
pub(crate) struct Heap {
    pub suspects: Rc<Suspects>,
    /// How many bytes had been allocated in all at the last collection.
    last_collection: u64,
    /// How many will have been when a major one is due.
    next_major: u64,
}

impl Heap {
    pub fn collect_if_due(&mut self, allocated: u64) {
        if allocated < self.last_collection + INTERVAL {
            return;
        }
        match allocated < self.next_major {
            true => self.collect_young(allocated),
            false => drop(self.collect_all(allocated)),
        }
    }

    pub fn collect_young(&mut self, allocated: u64) {
        self.suspects.collect(Extent::Young);
        self.last_collection = allocated;
    }

    pub fn collect_all(&mut self, allocated: u64) -> Findings {
        let findings = self.suspects.collect(Extent::All);
        self.last_collection = allocated;
        let patience = if findings.has_freed { 4 } else { 8 };
        self.next_major = allocated + patience * findings.surviving_bytes as u64;
        findings
    }
}
