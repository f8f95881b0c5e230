//! The colours and weights of text that our commands use on a terminal.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};

/// A colour or a weight for text on a terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is what its name says")]
pub enum Ink {
    Bold,
    Faint,
    Red,
    Green,
    Yellow,
    Blue,
    Magenta,
    Cyan,
}

impl Ink {
    /// `text`, between the escape sequences that turn this ink on and off.
    ///
    /// ```
    /// assert_eq!(wren_diagnostics::Ink::Red.paint("no"), "\x1b[31mno\x1b[0m");
    /// ```
    pub fn paint(self, text: impl Display) -> String {
        let style = match self {
            Ink::Bold => Style::new().bold(),
            Ink::Faint => Style::new().dimmed(),
            Ink::Red => AnsiColor::Red.on_default(),
            Ink::Green => AnsiColor::Green.on_default(),
            Ink::Yellow => AnsiColor::Yellow.on_default(),
            Ink::Blue => AnsiColor::Blue.on_default(),
            Ink::Magenta => AnsiColor::Magenta.on_default(),
            Ink::Cyan => AnsiColor::Cyan.on_default(),
        };
        format!("{style}{text}{style:#}")
    }
}
