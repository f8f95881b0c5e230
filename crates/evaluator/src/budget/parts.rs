//! The prices of work that is less than a step.
//!
//! A step can cover a few hundred nodes, and each of those can be a core method that does a little
//! work for free. So that this cannot add up to much, it is charged in *parts* of a step, each worth
//! about a nanosecond. The parts are forgotten whenever a step is taken anyway. Ordinary code never
//! gathers a whole step's worth in between, and so pays only for its calls and its rounds.

pub(super) const PARTS_PER_STEP: usize = 2048;

/// How many bytes can be copied for one part.
pub(super) const BYTES_PER_PART: usize = 4;

/// Looking at one thing of many.
pub(crate) const ITEM: usize = 8;

/// Making an object, and dropping it later.
pub(crate) const ALLOCATION: usize = 64;

/// A function such as `sin`, or writing a number or reading it.
pub(crate) const CALCULATION: usize = 96;

/// The same for a number that needs arithmetic on many words, for each of them.
pub(crate) const WORD: usize = 512;

/// Parking one fiber and resuming another.
pub(crate) const SWITCH: usize = 128;

/// Calling one of the host's closures.
pub(crate) const HOST_CALL: usize = 256;

/// Starting a collection.
pub(crate) const COLLECTION: usize = 256;

/// Compiling even nothing, or seeding a generator.
pub(crate) const SETTING_UP: usize = 768;

/// Working out a compile error and its help.
pub(crate) const COMPILE_ERROR: usize = 4096;

/// Looking for a module in vain.
pub(crate) const FILE_SEARCH: usize = 16 * PARTS_PER_STEP;
