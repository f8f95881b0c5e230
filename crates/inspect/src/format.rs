//! The formats in which a view can be written.

use std::fmt::Display;

use wren_diagnostics::Ink;

/// How a view is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For a person.
    Text,
    /// For a person at a terminal.
    TextInColor,
    /// For a program.
    Json,
}

impl Format {
    pub(crate) fn paint(self, ink: Ink, text: impl Display) -> String {
        match self {
            Format::TextInColor => ink.paint(text),
            _ => text.to_string(),
        }
    }
}
