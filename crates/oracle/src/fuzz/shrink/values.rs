//! Records the first few values of each expression, so that the shrinker can put a literal in its
//! place.

use std::cell::RefCell;
use std::collections::HashMap;
use std::io;
use std::ops::ControlFlow;
use std::rc::Rc;

use wren_diagnostics::{Source, Span};
use wren_evaluator::observe::{Event, Observer, Run, Shape};
use wren_evaluator::{Bytes, Value, Vm};

use super::edit::Subject;

/// How many values are kept for one expression. A fault may show only in a later round of a loop.
const MAX_VALUES: usize = 3;
/// The longest list and the longest literal that count as simple.
const MAX_ELEMENTS: usize = 8;
const MAX_LENGTH: usize = 60;
/// A run is watched at every step, which is slow, so a long one is not followed to its end.
const MAX_STEPS: u64 = 20_000;

type Literals = HashMap<Span, Vec<String>>;

pub(super) fn values(subject: &Subject) -> Literals {
    let literals = Rc::default();
    let collector = Collector {
        source: subject.source.clone(),
        literals: Rc::clone(&literals),
    };
    let mut brief = subject.oracle.clone();
    brief.max_steps = brief.max_steps.min(MAX_STEPS);
    brief.run(
        subject.program,
        Vm::builder().observer(collector),
        io::sink(),
    );
    literals.take()
}

struct Collector {
    source: Source,
    literals: Rc<RefCell<Literals>>,
}

impl Observer for Collector {
    fn observe(&mut self, event: &Event, run: &Run) -> ControlFlow<()> {
        if let Event::Value {
            source,
            span,
            value,
            is_implicit: false,
            ..
        } = event
            && **source == self.source
        {
            let mut literals = self.literals.borrow_mut();
            let known = literals.entry(*span).or_default();
            if known.len() < MAX_VALUES
                && let Some(literal) = literal(value, run)
                && literal.len() <= MAX_LENGTH
                && !known.contains(&literal)
            {
                known.push(literal);
            }
        }
        ControlFlow::Continue(())
    }
}

fn literal(value: &Value, run: &Run) -> Option<String> {
    match run.shape(value, MAX_ELEMENTS) {
        Shape::Plain | Shape::String { .. } => plain(value),
        Shape::Range {
            from,
            to,
            is_inclusive,
        } => {
            let dots = if is_inclusive { ".." } else { "..." };
            Some(format!("{}{dots}{}", number(from), number(to)))
        }
        Shape::List { length, elements } if length <= MAX_ELEMENTS => {
            let elements: Option<Vec<_>> = elements.iter().map(plain).collect();
            Some(format!("[{}]", elements?.join(", ")))
        }
        _ => None,
    }
}

fn plain(value: &Value) -> Option<String> {
    let null = value.is_null().then(|| "null".to_owned());
    null.or_else(|| value.get::<bool>().ok().map(|truth| truth.to_string()))
        .or_else(|| value.get().ok().map(number))
        .or_else(|| value.get::<Bytes>().ok().map(|bytes| string(&bytes.0)))
}

fn number(number: f64) -> String {
    match number.abs() {
        size if size.is_nan() => "Num.nan".to_owned(),
        f64::INFINITY => format!("({} / 0)", number.signum()),
        0.0 | 1e-5..1e15 => number.to_string(),
        _ => format!("{number:e}"),
    }
}

fn string(bytes: &[u8]) -> String {
    let mut literal = String::from('"');
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '"' | '\\' | '%' => literal.extend(['\\', character]),
                '\n' => literal += "\\n",
                _ if character.is_control() => literal += &format!("\\u{:04x}", character as u32),
                _ => literal.push(character),
            }
        }
        literal.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")));
    }
    literal + "\""
}
