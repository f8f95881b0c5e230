//! The formats in which a view can be written.

use std::fmt::Display;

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

/// Each is its ANSI code.
#[derive(Clone, Copy)]
pub(crate) enum Ink {
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Blue = 34,
    Magenta = 35,
    Cyan = 36,
}

impl Format {
    pub(crate) fn paint(self, ink: Ink, text: impl Display) -> String {
        match self {
            Format::TextInColor => format!("\x1b[{}m{text}\x1b[0m", ink as u8),
            _ => text.to_string(),
        }
    }
}
