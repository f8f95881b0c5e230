//! Says which version of a suite a report is about, so that two reports are known to be comparable.

use std::fmt;

use serde::Serialize;

use super::Test;

/// Identifies a suite as it was before any of its tests were left out.
#[derive(Debug, Serialize)]
pub(crate) struct Version {
    /// Whether it is the suite that the binary carries.
    built_in: bool,
    /// The version of `wren`, which carries that suite and judges any.
    wren: &'static str,
    /// Changes when the text of any test does.
    digest: String,
}

impl Version {
    pub fn of(tests: &[Test], built_in: bool) -> Version {
        // A sum does not depend on the order of the tests, which differs between systems.
        let hashes = tests.iter().map(|test| hash(test.source.bytes()));
        let sum = hashes.fold(0, u64::wrapping_add);
        Version {
            built_in,
            wren: env!("CARGO_PKG_VERSION"),
            digest: format!("{:08x}", sum >> 32),
        }
    }
}

/// FNV-1a. The standard library's hash may change from one Rust to the next.
fn hash(bytes: &[u8]) -> u64 {
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    bytes
        .iter()
        .chain(&[0; 4])
        .fold(0xcbf2_9ce4_8422_2325, step)
}

/// "built-in 1c0ffee5, wren 0.1.0"
impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let kind = if self.built_in { "built-in" } else { "files" };
        write!(f, "{kind} {}, wren {}", self.digest, self.wren)
    }
}
