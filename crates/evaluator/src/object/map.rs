//! A hash table that iterates in the order of insertion.
//!
//! Removing a key leaves a *gap*: the entry stays, without its value. That keeps removal O(1),
//! and lets a loop remove entries without moving the ones that it has yet to visit. Gaps are
//! closed later, once they outnumber the entries. Until then, a key that is added again goes back
//! to its old place.

use std::cell::RefCell;
use std::collections::TryReserveError;
use std::hash::BuildHasherDefault;
use std::rc::Rc;

use indexmap::map::MutableKeys;
use indexmap::{Equivalent, IndexMap};

use super::key::{StoredKey, Unmixed};
use super::{Key, Value};
use crate::memory::{Header, Suspects, release_all};

#[derive(Default)]
#[repr(C)]
pub(crate) struct Map {
    pub header: Header,
    table: RefCell<Table>,
}

#[derive(Default)]
struct Table {
    /// `None` is a gap.
    slots: IndexMap<StoredKey, Option<Value>, BuildHasherDefault<Unmixed>>,
    /// How many slots are not gaps.
    count: usize,
    /// Every slot before this one is a gap, so draining a map from the front is linear.
    first: usize,
    /// How far `first` has been set back in all, over gaps that must then be passed again.
    backtracked: usize,
    /// The slot after the one that was last found by its key.
    likely_next: usize,
}

impl Map {
    /// Roughly the bytes for a map with no slots. Steps are charged by it, so it must not follow the layout.
    const EMPTY_SIZE: usize = 96;

    /// The bytes for one slot: its hash, key and value, and its share of the index.
    pub const SLOT_SIZE: usize = 52;

    pub fn len(&self) -> usize {
        self.table.borrow().count
    }

    /// The number of slots, gaps included.
    pub fn slot_count(&self) -> usize {
        self.table.borrow().slots.len()
    }

    #[inline]
    pub fn get(&self, key: Key) -> Option<Value> {
        self.table.borrow_mut().find(key)?.clone()
    }

    #[inline]
    pub fn insert(self: &Rc<Self>, key: Key, value: Value, suspects: &Suspects) {
        suspects.write_barrier(self, key.value());
        suspects.write_barrier(self, &value);
        let displaced = self.table.borrow_mut().insert(key, value);
        drop(displaced);
    }

    pub fn remove(&self, key: Key) -> Option<Value> {
        let mut table = self.table.borrow_mut();
        let value = table.find(key)?.take()?;
        table.count -= 1;
        Some(value)
    }

    /// The key and value in a slot, unless it is a gap.
    pub fn entry(&self, slot: usize) -> Option<(Value, Value)> {
        let table = self.table.borrow();
        let (key, value) = table.slots.get_index(slot)?;
        Some((key.0.clone(), value.clone()?))
    }

    pub fn entries(&self) -> Vec<(Value, Value)> {
        let slots = 0..self.slot_count();
        slots.filter_map(|slot| self.entry(slot)).collect()
    }

    /// The slot of the first entry, with which an iteration starts.
    pub fn first_slot(&self) -> Option<usize> {
        let mut table = self.table.borrow_mut();
        table.first = table.next_slot(table.first)?;
        // Loop after loop over little but gaps would cost far more than closing them.
        if table.slots.len() - table.first > 8 * table.count + 64 {
            table.close_gaps();
        }
        Some(table.first)
    }

    /// The slot of the first entry at or after `from`.
    pub fn next_slot(&self, from: usize) -> Option<usize> {
        self.table.borrow().next_slot(from)
    }

    /// How many slots to add before a new key can go in; zero if there is room.
    #[inline]
    pub fn growth_needed(&self) -> usize {
        let slots = &self.table.borrow().slots;
        if slots.len() < slots.capacity() {
            return 0;
        }
        slots.len().max(3)
    }

    pub fn try_grow(&self, slots: usize) -> Result<(), TryReserveError> {
        // `indexmap` aborts on some failed allocations, so ask for the memory here first.
        if slots > 1 << 20 {
            Vec::<u8>::new().try_reserve(2 * slots * Map::SLOT_SIZE)?;
        }
        self.table.borrow_mut().slots.reserve(slots);
        Ok(())
    }

    /// For an experiment: gives `key` a slot if it has none, and swaps that with one chosen by `random`.
    /// Done for each new key, this is a Fisher-Yates shuffle. Gaps are thrown in to vary the iterators.
    #[cold]
    pub fn scramble(&self, key: Key, random: u64) {
        let Table { slots, first, .. } = &mut *self.table.borrow_mut();
        if random >> 63 == 0 {
            let filler = StoredKey(Value::from(-0.5 - (random >> 12) as f64));
            slots.entry(filler).or_default();
        }
        let entry = slots.entry(key.to_stored());
        let slot = entry.index();
        entry.or_default();
        *first = slot.min(*first);
        let other = *first + random as usize % (slots.len() - *first);
        slots.swap_indices(slot, other);
    }

    /// Calls `visit` on every key and value that the map keeps alive.
    pub fn for_each_value(&self, mut visit: impl FnMut(&Value)) {
        for (key, value) in &self.table.borrow().slots {
            visit(&key.0);
            value.iter().for_each(&mut visit);
        }
    }

    pub fn clear(&self) {
        for (key, value) in self.table.take().slots {
            release_all([key.0, value.unwrap_or_default()]);
        }
    }

    /// Roughly the bytes that the map takes, without the objects in it.
    pub fn size(&self) -> usize {
        Map::EMPTY_SIZE + self.table.borrow().slots.capacity() * Map::SLOT_SIZE
    }
}

impl Table {
    /// What is in the slot for `key`, if it has one: its value, or `None` for a gap.
    ///
    /// Programs often ask for keys in the order that they added them, as `for (key in map.keys)` does.
    /// So the slot after the last one found is tried before the hash table, which in a large map is
    /// seldom in the cache.
    #[inline]
    fn find(&mut self, key: Key) -> Option<&mut Option<Value>> {
        let slot = match self.slots.get_index(self.likely_next) {
            Some((stored, _)) if key.equivalent(stored) => self.likely_next,
            _ => self.slots.get_index_of(&key)?,
        };
        self.likely_next = slot + 1;
        Some(&mut self.slots[slot])
    }

    /// Gives back the value that it replaces. Entries move only when a key is added.
    ///
    /// Spec: map.order, divergences.map-assignment-in-loop
    #[inline]
    fn insert(&mut self, key: Key, value: Value) -> Option<Value> {
        let (slot, displaced) = self.slots.insert_full(key.to_stored(), Some(value));
        if let Some(None) = displaced {
            self.renew_key(slot, key);
        }
        let displaced = displaced.flatten();
        if displaced.is_none() {
            self.count += 1;
            if slot < self.first {
                self.backtrack_to(slot);
            }
            if self.slots.len() > 2 * self.count + 8 {
                self.close_gaps();
            }
        }
        displaced
    }

    /// A gap still has its old key, which may differ from the same new one: `0..3` and `-0..3`.
    #[cold]
    fn renew_key(&mut self, slot: usize, key: Key) {
        if let Some((old, _)) = self.slots.get_index_mut2(slot) {
            *old = key.to_stored();
        }
    }

    /// A work list takes out its first key and puts it back, over and over. The gaps behind that key
    /// are closed once passing them has cost as much as closing them does.
    #[cold]
    fn backtrack_to(&mut self, slot: usize) {
        self.backtracked += self.first - slot;
        self.first = slot;
        if self.backtracked > self.slots.len() {
            self.close_gaps();
        }
    }

    fn next_slot(&self, from: usize) -> Option<usize> {
        if self.count == 0 {
            return None;
        }
        (from..self.slots.len()).find(|&slot| self.slots[slot].is_some())
    }

    #[cold]
    fn close_gaps(&mut self) {
        self.slots.retain(|_, value| value.is_some());
        self.slots.shrink_to(4 * self.count + 16);
        self.first = 0;
        self.backtracked = 0;
    }
}

impl Drop for Map {
    fn drop(&mut self) {
        self.clear();
    }
}
