//! The random number generator behind every choice that the program generator makes.
//!
//! This is SplitMix64. It is written out, and not taken from a crate, so that no platform and no
//! new version of a dependency can change which program a seed stands for.

pub(super) struct Dice(u64);

impl Dice {
    /// Each program has a stream of its own, so programs can be made in any order.
    pub fn for_program(seed: u64, number: u64) -> Dice {
        Dice(Dice(Dice(seed).next() ^ number).next())
    }

    /// True `percent` times in a hundred.
    pub fn chance(&mut self, percent: u64) -> bool {
        self.next() % 100 < percent
    }

    /// One of `items`, which must not be empty.
    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// A number from 0 up to but not including `limit`, which must not be 0.
    pub fn below(&mut self, limit: usize) -> usize {
        (self.next() % limit as u64) as usize
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }
}
