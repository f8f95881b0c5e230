//! Decides when it is time to look for garbage cycles.

use std::rc::Rc;

use super::collector::{Findings, Suspects};

/// The least that is allocated between two collections.
const COLLECTION_INTERVAL: usize = 1 << 20;

pub(crate) struct Heap {
    pub suspects: Rc<Suspects>,
    /// How many bytes will have been allocated in all when the next collection is due.
    pub next_collection: u64,
}

impl Default for Heap {
    fn default() -> Heap {
        Heap {
            suspects: Rc::default(),
            next_collection: COLLECTION_INTERVAL as u64,
        }
    }
}

impl Heap {
    /// Frees the garbage cycles. The wait until the next time grows with what survived, so the
    /// collector's work stays proportional to allocation, and grows more if it found nothing.
    pub fn collect(&mut self, allocated: u64) -> Findings {
        let findings = self.suspects.collect();
        let patience = if findings.freed_objects == 0 { 3 } else { 1 };
        let interval = COLLECTION_INTERVAL.max(patience * findings.surviving_bytes);
        self.next_collection = allocated + interval as u64;
        findings
    }
}
