//! Writes a trace as one line of JSON for each step. `docs/inspecting.md` describes the fields.

use std::io::{self, Write};

use serde_json::{Value, json};
use wren_diagnostics::span_to_json;
use wren_evaluator::Error;
use wren_evaluator::observe::Verb;

use super::step::{Action, Shown, Step};
use super::tracer::View;
use super::{Ending, Sink};

pub(super) struct Lines {
    pub out: Box<dyn Write>,
}

impl Sink for Lines {
    fn step(&mut self, step: &Step, _: Option<View>) -> io::Result<()> {
        let source = &step.place.module.source;
        let mut event = json!({
            "version": 1,
            "event": step.action.kind(),
            "fiber": *step.fiber,
            "depth": step.depth,
            "module": source.name(),
            "span": span_to_json(source, step.place.span),
        });
        if let (Value::Object(event), Value::Object(details)) = (&mut event, details(step)) {
            event.extend(details);
        }
        self.write(&event)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    fn finish(&mut self, ending: &Ending) -> io::Result<()> {
        let outcome = match ending.result {
            Ok(()) => "success",
            Err(Error::Compile(_)) => "compile-error",
            Err(Error::Exit(_)) => "exited",
            Err(_) if ending.is_cut_short => "trace-limit",
            Err(_) => "runtime-error",
        };
        let errors = ending
            .result
            .as_ref()
            .err()
            .map_or(&[][..], Error::diagnostics);
        self.write(
            &json!({ "version": 1, "event": "end", "outcome": outcome, "diagnostics": errors }),
        )?;
        self.out.flush()
    }
}

impl Lines {
    /// Writes a line in one piece, so that a trace that is killed does not end in half of one.
    fn write(&mut self, event: &Value) -> io::Result<()> {
        self.out.write_all(format!("{event}\n").as_bytes())
    }
}

fn details(step: &Step) -> Value {
    match &step.action {
        Action::Value(value) => json!({ "code": step.place.code(), "value": *value.text }),
        Action::Lookup(lookup) => json!({
            "signature": lookup.signature,
            "receiver": *lookup.receiver.text,
            "super": lookup.is_super,
            "tried": lookup.tried,
            "found": lookup.is_found,
        }),
        Action::Call {
            function,
            arguments,
        } => {
            let argument =
                |(name, value): &(_, Shown)| json!({ "name": name, "value": *value.text });
            let arguments: Value = arguments.iter().map(argument).collect();
            json!({ "function": **function, "arguments": arguments })
        }
        Action::Return { function, value } => {
            json!({ "function": **function, "value": *value.text })
        }
        Action::Declare { name, value } => json!({ "name": name, "value": *value.text }),
        Action::Capture { name, cell, value } => {
            let cell = cell.as_ref().map(|cell| &*cell.text);
            json!({ "name": name, "cell": cell, "value": *value.text })
        }
        Action::Switch { verb, to, value } => {
            json!({ "verb": verb_name(*verb), "to": to.as_deref(), "value": *value.text })
        }
        Action::Wake(value) | Action::Abort(value) => json!({ "value": *value.text }),
        Action::Output(bytes) => match str::from_utf8(bytes) {
            Ok(text) => json!({ "text": text }),
            Err(_) => json!({ "text": String::from_utf8_lossy(bytes), "bytes": bytes }),
        },
    }
}

fn verb_name(verb: Verb) -> &'static str {
    match verb {
        Verb::Call => "call",
        Verb::Try => "try",
        Verb::Transfer => "transfer",
        Verb::TransferError => "transfer-error",
        Verb::Yield => "yield",
        Verb::Finish => "finish",
        Verb::Catch => "catch",
        _ => "suspend",
    }
}
