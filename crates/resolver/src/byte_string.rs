//! The contents of a Wren string.

use std::cell::Cell;
use std::fmt;
use std::hash::BuildHasher;
use std::ops::Deref;

use foldhash::SharedSeed;
use foldhash::fast::SeedableRandomState;

/// Immutable bytes that remember their hash.
///
/// It lives in this crate because a string literal in the tree and the value that it
/// evaluates to are one and the same object.
pub struct ByteString {
    storage: Storage,
    /// Zero until first asked for.
    hash: Cell<u64>,
}

/// Most strings are short, and keeping those in place saves each a second allocation.
/// A string that fits is always `Short`, padded with zeros, so equal strings have equal storage.
#[derive(PartialEq)]
enum Storage {
    Short { length: u8, bytes: [u8; SHORT] },
    Long(Box<[u8]>),
}

/// As many bytes as fit in the room that `Long` needs anyway.
const SHORT: usize = 22;

impl ByteString {
    /// The bytes of `left` followed by those of `right`.
    #[inline]
    pub fn concat(left: &[u8], right: &[u8]) -> ByteString {
        let length = left.len() + right.len();
        if length > SHORT {
            return ByteString::new(Storage::Long([left, right].concat().into()));
        }
        let mut bytes = [0; SHORT];
        bytes[..left.len()].copy_from_slice(left);
        bytes[left.len()..length].copy_from_slice(right);
        let length = length as u8;
        ByteString::new(Storage::Short { length, bytes })
    }

    /// A hash of the bytes, computed at most once. It differs from one process to the next, so that no
    /// program can choose strings that collide.
    #[inline]
    pub fn hash_code(&self) -> u64 {
        if self.hash.get() == 0 {
            let hasher = SeedableRandomState::with_seed(0, SharedSeed::global_random());
            self.hash.set(hasher.hash_one(&**self));
        }
        self.hash.get()
    }

    fn new(storage: Storage) -> ByteString {
        let hash = Cell::new(0);
        ByteString { storage, hash }
    }
}

impl From<&[u8]> for ByteString {
    #[inline]
    fn from(bytes: &[u8]) -> ByteString {
        ByteString::concat(bytes, &[])
    }
}

impl From<Vec<u8>> for ByteString {
    fn from(bytes: Vec<u8>) -> ByteString {
        if bytes.len() <= SHORT {
            ByteString::from(bytes.as_slice())
        } else {
            ByteString::new(Storage::Long(bytes.into()))
        }
    }
}

impl PartialEq for ByteString {
    #[inline(always)]
    fn eq(&self, other: &ByteString) -> bool {
        self.storage == other.storage
    }
}

impl Eq for ByteString {}

impl Deref for ByteString {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match &self.storage {
            Storage::Short { length, bytes } => &bytes[..usize::from(*length)],
            Storage::Long(bytes) => bytes,
        }
    }
}

impl fmt::Debug for ByteString {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "\"{}\"", self.escape_ascii())
    }
}
