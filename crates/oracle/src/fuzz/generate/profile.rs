//! The kinds of program that the generator can make.

use std::str::FromStr;

/// A kind of generated program. Each is aimed at a different part of an implementation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// A little of the whole language.
    #[default]
    General,
    /// Core methods at their bounds, and statements in unusual company.
    Corners,
    /// Loops that run long enough to wake a JIT.
    Hot,
    /// Enough garbage to wake a collector.
    Heap,
    /// Fibers that call, try and transfer to one another.
    Fibers,
    /// Newlines, carriage returns and comments wherever they are allowed.
    Layout,
    /// Programs with one token changed, which may not compile.
    Mutants,
}

impl Profile {
    /// Every profile.
    pub const ALL: &[Profile] = &[
        Profile::General,
        Profile::Corners,
        Profile::Hot,
        Profile::Heap,
        Profile::Fibers,
        Profile::Layout,
        Profile::Mutants,
    ];

    /// The name by which users choose it.
    pub fn name(self) -> &'static str {
        match self {
            Profile::General => "general",
            Profile::Corners => "corners",
            Profile::Hot => "hot",
            Profile::Heap => "heap",
            Profile::Fibers => "fibers",
            Profile::Layout => "layout",
            Profile::Mutants => "mutants",
        }
    }

    /// The rule of the grammar that its programs start from.
    pub(super) fn start(self) -> &'static str {
        match self {
            Profile::General | Profile::Mutants => "program",
            Profile::Corners => "corners_program",
            Profile::Hot => "hot_program",
            Profile::Heap => "heap_program",
            Profile::Fibers => "fibers_program",
            Profile::Layout => "layout_program",
        }
    }

    /// How many steps a program of size 1 may take. Most need far fewer.
    pub(super) fn max_steps(self) -> u64 {
        match self {
            Profile::Hot | Profile::Heap => 1_000_000,
            _ => 20_000,
        }
    }

    /// How many bytes a program of size 1 may hold.
    pub(super) fn max_memory(self) -> usize {
        match self {
            Profile::Hot | Profile::Heap => 64 << 20,
            _ => 4 << 20,
        }
    }
}

impl FromStr for Profile {
    type Err = String;

    fn from_str(name: &str) -> Result<Profile, String> {
        let found = Profile::ALL.iter().find(|profile| profile.name() == name);
        found.copied().ok_or_else(|| {
            let names: Vec<_> = Profile::ALL.iter().map(|it| it.name()).collect();
            format!("the profiles are {}", names.join(", "))
        })
    }
}
