//! Which values can be map keys, and how they hash.

use std::hash::{Hash, Hasher};

use indexmap::Equivalent;

use super::Value;

/// A value that is known to be fit for a key: one that can never change.
#[derive(Clone, Copy)]
pub(crate) struct Key<'a>(&'a Value);

/// A key that a map owns.
pub(super) struct StoredKey(pub Value);

impl<'a> Key<'a> {
    #[inline]
    pub fn new(value: &'a Value) -> Option<Key<'a>> {
        match value {
            Value::Null | Value::False | Value::True | Value::Num(_) => Some(Key(value)),
            Value::String(_) | Value::Range(_) | Value::Class(_) => Some(Key(value)),
            _ => None,
        }
    }

    pub(super) fn to_stored(self) -> StoredKey {
        StoredKey(self.0.clone())
    }
}

impl Hash for Key<'_> {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(match self.0 {
            Value::Num(number) => number.get().to_bits(),
            Value::String(string) => string.hash_code(),
            // Adding zero turns -0 into 0: ranges that are the same must hash alike.
            Value::Range(range) => {
                (range.from + 0.0).to_bits() ^ (range.to + 0.0).to_bits().rotate_left(32)
            }
            other => other.address().unwrap_or_default() as u64,
        });
    }
}

impl Equivalent<StoredKey> for Key<'_> {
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
