//! How much of a run each caveat can change, and the words for those that have no kind of their own.

use super::{Caveat, CaveatKind};

/// What may be different in another implementation because of a caveat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    /// Some values. What depends on those can be found by experiment.
    Values,
    /// It may refuse to compile the source.
    Rejection,
    /// The lines on which errors are reported.
    ErrorLines,
    /// The names of modules in messages.
    ModuleNames,
    /// The compile errors after the first.
    FurtherErrors,
    /// All that happens from then on. It may even crash.
    Anything,
}

/// The caveats of the kind `Unspecified`, each by its rule.
#[rustfmt::skip]
const UNSPECIFIED: [(&str, Reach, &str); 11] = [
    ("errors.several", Reach::FurtherErrors, "Which errors follow a mistake in the syntax is unspecified."),
    ("fibers.transfer-error", Reach::ErrorLines, "The line of an error in a fiber that has not started is unspecified."),
    ("lexical.number-range", Reach::Rejection, "Whether a number this close to zero is in range is unspecified."),
    ("map.iterate", Reach::Values, "The values of a map's iterators are unspecified."),
    ("map.stale-iterator", Reach::Anything, "The map has not given out this iterator since a key was last added or removed."),
    ("meta.get-module-variables", Reach::Anything, "The host decides how a module's name is spelled."),
    ("modules.name", Reach::ModuleNames, "The host decides how a module's name is spelled in this message."),
    ("num.from-string", Reach::Anything, "Whether a number this close to zero is in range is unspecified."),
    ("num.inexact", Reach::Values, "The last bits of this result depend on the C library."),
    ("object.same", Reach::Anything, "The bits of a NaN that arithmetic produces are unspecified."),
    ("random.sample-several", Reach::Anything, "A sample is specified only for a list and a whole count that is not negative."),
];

impl Caveat {
    pub(crate) fn reach(&self) -> Reach {
        use CaveatKind::*;
        match (self.kind, self.rule.unwrap_or_default()) {
            (MapOrder | Clock | Randomness | UndefinedArithmetic, _) => Reach::Values,
            (Unspecified, _) => self.row().map_or(Reach::Anything, |(_, reach, _)| reach),
            (_, "divergences.hex-line-count") => Reach::ErrorLines,
            (_, "divergences.no-cascades") => Reach::FurtherErrors,
            (
                _,
                "divergences.newline-after-parenthesis"
                | "divergences.newline-after-equals"
                | "divergences.dot-before-e",
            ) => Reach::Rejection,
            _ => Reach::Anything,
        }
    }

    /// The message of a caveat of the kind `Unspecified`.
    pub(super) fn unspecified_words(&self) -> &'static str {
        let words = self.row().map(|(.., words)| words);
        words.unwrap_or("The specification leaves this open.")
    }

    fn row(&self) -> Option<(&'static str, Reach, &'static str)> {
        let mut rows = UNSPECIFIED.into_iter();
        rows.find(|&(rule, ..)| Some(rule) == self.rule)
    }
}
