//! Which values can be map keys, and how they hash.

use std::hash::{BuildHasher, Hash, Hasher};

use foldhash::SharedSeed;
use foldhash::fast::SeedableRandomState;
use indexmap::Equivalent;

use super::Value;

/// A value that is known to be fit for a key: one that can never change.
#[derive(Clone, Copy)]
pub(crate) struct Key<'a>(&'a Value);

/// A key that a map owns.
pub(super) struct StoredKey(pub Value);

impl<'a> Key<'a> {
    /// Spec: map.key-types
    #[inline]
    pub fn new(value: &'a Value) -> Option<Key<'a>> {
        match value {
            Value::Null | Value::False | Value::True | Value::Num(_) => Some(Key(value)),
            Value::String(_) | Value::Range(_) | Value::Class(_) => Some(Key(value)),
            _ => None,
        }
    }

    pub(super) fn value(self) -> &'a Value {
        self.0
    }

    pub(super) fn to_stored(self) -> StoredKey {
        StoredKey(self.0.clone())
    }
}

impl Hash for Key<'_> {
    #[inline(always)]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(match self.0 {
            Value::Num(number) => hash_number(number.get()),
            Value::String(string) => string.hash_code(),
            other => hash_other(other),
        });
    }
}

/// Whole numbers hash in runs of eight neighbours. Programs mostly use such keys in order, and
/// then touch an eighth as many cache lines of a large table.
#[inline]
fn hash_number(number: f64) -> u64 {
    let whole = number as i64;
    if whole as f64 != number {
        return mix(number.to_bits());
    }
    let (run, place) = ((whole >> 3) as u64, (whole & 7) as u64);
    // The table finds a slot by the lowest bits, and tells neighbours apart by the highest.
    (mix(run) << 3 | place) ^ place << 61
}

/// Spec: divergences.range-key
fn hash_other(key: &Value) -> u64 {
    mix(match key {
        // Adding zero turns -0 into 0: ranges that are the same must hash alike.
        Value::Range(range) => mix((range.from + 0.0).to_bits()) ^ (range.to + 0.0).to_bits(),
        other => other.address().unwrap_or_default() as u64,
    })
}

/// The seed differs from one process to the next, so that no program can choose keys that collide. A
/// map's order does not depend on it.
#[inline]
fn mix(bits: impl Hash) -> u64 {
    SeedableRandomState::with_seed(0, SharedSeed::global_random()).hash_one(bits)
}

/// The hasher for keys, which have done their own mixing already.
#[derive(Default)]
pub(super) struct Unmixed(u64);

impl Hasher for Unmixed {
    fn write_u64(&mut self, hash: u64) {
        self.0 = hash;
    }

    fn write(&mut self, bytes: &[u8]) {
        self.0 = mix(bytes);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

impl Equivalent<StoredKey> for Key<'_> {
    /// Spec: map.key-sameness
    #[inline]
    fn equivalent(&self, stored: &StoredKey) -> bool {
        self.0.same(&stored.0)
    }
}

impl Hash for StoredKey {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        Key(&self.0).hash(hasher);
    }
}

impl PartialEq for StoredKey {
    #[inline]
    fn eq(&self, other: &StoredKey) -> bool {
        Key(&self.0).equivalent(other)
    }
}

impl Eq for StoredKey {}
