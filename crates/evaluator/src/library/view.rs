//! Views: sequences that hold no elements of their own, but ask a *source* for them.
//!
//! Most of a view's methods only pass the request on. Each row below names one of those, and the
//! source's method that answers it. The source is the first field that the view's constructor sets,
//! and the prelude has the methods that do more.

use super::{ORDINARY, Primitives};

const fn view(forwarded: &'static [(&'static str, &'static str)]) -> Primitives {
    Primitives {
        forwarded,
        ..ORDINARY
    }
}

/// For a view with one element for each of its source's.
pub(super) const SAME_POSITIONS: Primitives = view(&[("iterate(_)", "iterate(_)")]);

/// For a view that leaves some elements out, and does not change the rest.
pub(super) const SAME_ELEMENTS: Primitives = view(&[("iteratorValue(_)", "iteratorValue(_)")]);

/// Spec: string.bytes
pub(super) const BYTES: Primitives = view(&[
    ("count", "byteCount_"),
    ("[_]", "byteAt_(_)"),
    ("iterate(_)", "iterateByte_(_)"),
    ("iteratorValue(_)", "byteAt_(_)"),
]);

/// Spec: string.code-points
pub(super) const CODE_POINTS: Primitives = view(&[
    ("count", "count"),
    ("[_]", "codePointAt_(_)"),
    ("iterate(_)", "iterate(_)"),
    ("iteratorValue(_)", "codePointAt_(_)"),
]);

/// Spec: map.keys
pub(super) const KEYS: Primitives = view(&[
    ("iterate(_)", "iterate(_)"),
    ("iteratorValue(_)", "keyIteratorValue_(_)"),
]);

/// Spec: map.values
pub(super) const VALUES: Primitives = view(&[
    ("iterate(_)", "iterate(_)"),
    ("iteratorValue(_)", "valueIteratorValue_(_)"),
]);
