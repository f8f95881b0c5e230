//! Writes a trace as one line of text for each step, indented by call depth.

use std::io::{self, Write};

use wren_diagnostics::{Ink, printable};
use wren_evaluator::observe::Verb;

use super::step::{Action, Lookup, Step};
use super::tracer::View;
use super::{Ending, Sink};
use crate::format::Format;
use crate::text::{fold_indent, quoted};

pub(super) struct Narration {
    pub format: Format,
    pub out: Box<dyn Write>,
}

impl Sink for Narration {
    fn step(&mut self, step: &Step, _: Option<View>) -> io::Result<()> {
        let source = &step.place.module.source;
        let line = match step.action {
            Action::Return { .. } | Action::Switch { .. } => source.last_line_of(step.place.span),
            _ => source.line_of(step.place.span.start()),
        };
        let position = match step.place.module.number {
            0 => line.to_string(),
            _ => format!("{}:{line}", printable(source.name())),
        };
        // A call and its return stand at the depth of the caller, like brackets around the rest.
        let is_bracket = matches!(
            step.action,
            Action::Call { .. }
                | Action::Return { .. }
                | Action::Switch {
                    verb: Verb::Finish,
                    ..
                }
        );
        let (folded, levels) = fold_indent(step.depth.saturating_sub(is_bracket.into()));
        let margin = format!("{position:>4}  {folded}{}", "│ ".repeat(levels));
        let margin = self.format.paint(Ink::Faint, margin);
        let line = format!("{margin}{}\n", self.words(step));
        self.out.write_all(line.as_bytes())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    fn finish(&mut self, _: &Ending) -> io::Result<()> {
        self.out.flush()
    }
}

impl Narration {
    fn words(&self, step: &Step) -> String {
        let fiber = &step.fiber;
        let (ink, words) = match &step.action {
            Action::Value(value) => {
                let value = self.format.paint(Ink::Green, value);
                return format!("{} → {value}", step.place.code());
            }
            Action::Lookup(lookup) => (Ink::Faint, search(lookup)),
            Action::Call {
                function,
                arguments,
            } => {
                let arguments = arguments
                    .iter()
                    .map(|(name, value)| format!("{name} = {value}"));
                let arguments = arguments.collect::<Vec<_>>().join(", ");
                let with = if arguments.is_empty() { "" } else { " with " };
                (Ink::Blue, format!("enter {function}{with}{arguments}"))
            }
            Action::Return { function, value } => {
                (Ink::Blue, format!("leave {function} → {value}"))
            }
            Action::Declare { name, value } => (Ink::Cyan, format!("declare {name} = {value}")),
            Action::Capture { name, cell, value } => {
                let home = cell
                    .as_ref()
                    .map_or(String::new(), |cell| format!(", kept in {cell}"));
                (Ink::Magenta, format!("capture {name} = {value}{home}"))
            }
            Action::Switch {
                verb,
                to: Some(to),
                value,
            } => (
                Ink::Yellow,
                format!("{fiber} {} {to}, passing {value}", phrase(*verb)),
            ),
            Action::Switch {
                verb: Verb::Finish, ..
            } => (Ink::Yellow, format!("{fiber} finishes")),
            Action::Switch { .. } => (Ink::Yellow, format!("{fiber} is suspended")),
            Action::Wake(value) => (Ink::Yellow, format!("{fiber} is woken with {value}")),
            Action::Abort(error) => (Ink::Red, format!("{fiber} is aborted with {error}")),
            Action::Output(bytes) => (Ink::Bold, format!("output {}", quoted(bytes, usize::MAX))),
        };
        self.format.paint(ink, words)
    }
}

/// `look up speak() on Puppy#1: not in Puppy, found in Dog`
fn search(lookup: &Lookup) -> String {
    let results = lookup.tried.iter().enumerate().map(|(index, class)| {
        match lookup.is_found && index + 1 == lookup.tried.len() {
            true => format!("found in {class}"),
            false => format!("not in {class}"),
        }
    });
    let results = results.collect::<Vec<_>>().join(", ");
    let through = if lookup.is_super {
        " through super"
    } else {
        ""
    };
    format!(
        "look up {} on {}{through}: {results}",
        lookup.signature, lookup.receiver
    )
}

/// What one fiber does to another.
pub(super) fn phrase(verb: Verb) -> &'static str {
    match verb {
        Verb::Call => "calls",
        Verb::Try => "tries",
        Verb::Transfer => "transfers to",
        Verb::TransferError => "transfers an error to",
        Verb::Yield => "yields to",
        Verb::Finish => "finishes and returns to",
        Verb::Catch => "fails and returns to",
        _ => "gives way to",
    }
}
