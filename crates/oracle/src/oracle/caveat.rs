//! A caveat marks something that a run relied on, and that another correct implementation or the C
//! VM may do differently.

use std::fmt;

use serde::Serialize;
use serde_json::{Value, json};
use wren_diagnostics::{Source, Span, printable, span_to_json};

use crate::spec;

/// A reason why another implementation may rightly give another result.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Caveat {
    /// What was relied on.
    pub kind: CaveatKind,
    /// The id of the rule that says more, if there is one.
    pub rule: Option<&'static str>,
    /// The text that `span` points into.
    pub source: Source,
    /// The code that relied on it.
    pub span: Span,
    /// How many bytes the run had printed by then. The caveat cannot have affected those.
    pub(crate) printed_before: usize,
}

/// What a run can rely on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CaveatKind {
    /// The order of a map's entries.
    MapOrder,
    /// `System.clock`.
    Clock,
    /// A `Random` with no seed.
    Randomness,
    /// Arithmetic that C leaves undefined.
    UndefinedArithmetic,
    /// A known divergence from the C VM.
    Divergence,
    /// A budget, which ended the run.
    Budget,
    /// A module that only some hosts have, or that the sandbox keeps out.
    Host,
    /// Something else that the specification leaves open. The caveat's rule says what.
    Unspecified,
}

impl Caveat {
    pub(crate) fn new(kind: CaveatKind, source: &Source, span: Span) -> Caveat {
        let rule = match kind {
            CaveatKind::MapOrder => Some("map.order"),
            CaveatKind::Clock => Some("system.clock"),
            CaveatKind::Randomness => Some("random.new"),
            CaveatKind::UndefinedArithmetic => Some("num.bitwise-out-of-range"),
            _ => None,
        };
        Caveat {
            kind,
            rule,
            source: source.clone(),
            span,
            printed_before: 0,
        }
    }

    pub(crate) fn divergence(rule: &'static str, source: &Source, span: Span) -> Caveat {
        Caveat {
            rule: Some(rule),
            ..Caveat::new(CaveatKind::Divergence, source, span)
        }
    }

    pub(crate) fn unspecified(rule: &'static str, source: &Source, span: Span) -> Caveat {
        Caveat {
            rule: Some(rule),
            ..Caveat::new(CaveatKind::Unspecified, source, span)
        }
    }

    /// The line, counted from 1, on which the span starts.
    pub fn line(&self) -> usize {
        self.source.line_of(self.span.start())
    }

    /// What was relied on, in words. For a divergence, they are the words of its rule.
    pub fn message(&self) -> String {
        let words = match self.kind {
            CaveatKind::MapOrder => "The order of a map's entries is unspecified.",
            CaveatKind::Clock => "The clock differs from run to run.",
            CaveatKind::Randomness => "A Random with no seed differs from run to run.",
            CaveatKind::UndefinedArithmetic => "C leaves the result for these operands undefined.",
            CaveatKind::Budget => "A budget ended the run here, so the rest is unknown.",
            CaveatKind::Host => "This module depends on the host, and the oracle has a sandbox.",
            CaveatKind::Unspecified => self.unspecified_words(),
            CaveatKind::Divergence => {
                let text = self.rule.and_then(spec::rule).map(|rule| &rule.text);
                let paragraph = text.and_then(|text| text.split("\n\n").next());
                paragraph.unwrap_or("The C VM differs here.")
            }
        };
        words.replace('\n', " ")
    }

    pub(crate) fn to_json(&self) -> Value {
        json!({
            "kind": self.kind,
            "rule": self.rule,
            "message": self.message(),
            "module": self.source.name(),
            "path": self.source.path(),
            "line": self.line(),
            "span": span_to_json(&self.source, self.span),
        })
    }
}

/// `path:line: message [rule]`
impl fmt::Display for Caveat {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let path = printable(self.source.path());
        write!(f, "{path}:{}: {}", self.line(), self.message())?;
        self.rule.map_or(Ok(()), |rule| write!(f, " [{rule}]"))
    }
}
