//! The words that are added to a diagnostic.

use wren_diagnostics::{Diagnostic, Source, Span};

/// What to tell someone about a mistake: its cause and its fix, and other places to look.
#[derive(Clone, Debug, Default)]
#[must_use]
pub(crate) struct Advice {
    label: Option<String>,
    help: Option<String>,
    notes: Vec<(Source, Span, String)>,
}

impl Advice {
    /// Advice that is only `help`, in whole sentences.
    pub fn new(help: impl Into<String>) -> Advice {
        Advice {
            help: Some(help.into()),
            ..Advice::default()
        }
    }

    /// Sets the few words that are drawn beside the error itself.
    pub fn label(mut self, label: impl Into<String>) -> Advice {
        self.label = Some(label.into());
        self
    }

    /// Points to another place, which may be in another module.
    pub fn note(mut self, source: &Source, span: Span, note: impl Into<String>) -> Advice {
        self.notes.push((source.clone(), span, note.into()));
        self
    }

    /// Writes it into `diagnostic`. That can draw only on its own source, so a note about another
    /// becomes a line of the help.
    pub fn add_to(self, mut diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.label = self.label.or(diagnostic.label);
        diagnostic.help = self.help.or(diagnostic.help);
        for (source, span, note) in self.notes {
            // A note on part of the error's own span would only clutter it.
            let (error, is_here) = (diagnostic.span, source == diagnostic.source);
            let is_at_an_end = span.start() == error.start() || span.end() == error.end();
            if is_here && is_at_an_end && span.to(error) == error {
                continue;
            }
            if is_here {
                diagnostic = diagnostic.with_related(span, note);
            } else if let Some(help) = &mut diagnostic.help {
                let (path, line) = (source.path(), source.line_of(span.start()));
                *help += &format!("\nSee {path}:{line}: {note}.");
            }
        }
        diagnostic
    }
}
