//! Diagnostics as JSON, for editors and other tools. `docs/command.md` describes the fields.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use crate::{Code, Diagnostic, Label, Source, Span, StackFrame};

pub(super) fn write(out: &mut dyn Write, diagnostics: &[Diagnostic]) -> io::Result<()> {
    write!(out, r#"{{"version":1,"diagnostics":"#)?;
    serde_json::to_writer(&mut *out, diagnostics)?;
    writeln!(out, "}}")
}

/// The same object that [`ErrorFormat::Json`](crate::ErrorFormat::Json) lists.
impl Serialize for Diagnostic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let related = self.related.iter().map(|it| label(&self.source, it));
        let object = json!({
            "code": self.code.id(),
            "kind": kind(self.code),
            "message": self.message,
            "module": self.source.name(),
            "path": self.source.path(),
            "line": self.line(),
            "span": span_to_json(&self.source, self.span),
            "label": self.label,
            "related": related.collect::<Value>(),
            "help": self.help,
            "trace": self.trace.iter().map(frame).collect::<Value>(),
        });
        object.serialize(serializer)
    }
}

fn kind(code: Code) -> &'static str {
    if code.is_runtime() {
        "runtime"
    } else if code.is_lint() {
        "lint"
    } else {
        "compile"
    }
}

fn label(source: &Source, label: &Label) -> Value {
    json!({ "message": label.message, "span": span_to_json(source, label.span) })
}

fn frame(frame: &StackFrame) -> Value {
    json!({
        "function": frame.function,
        "module": frame.source.name(),
        "path": frame.source.path(),
        "line": frame.line(),
        "span": span_to_json(&frame.source, frame.span),
        "omitted_after": frame.omitted_after,
    })
}

/// A span as every JSON format shows it: its `start` and `end`, each by offset, line and column.
pub fn span_to_json(source: &Source, span: Span) -> Value {
    json!({ "start": position(source, span.start()), "end": position(source, span.end()) })
}

/// The column counts bytes: counting characters for each error on a huge line would be quadratic.
fn position(source: &Source, offset: usize) -> Value {
    let line = source.line_of(offset);
    let line_start = source.line_span(line).map_or(0, Span::start);
    json!({ "offset": offset, "line": line, "column": offset - line_start + 1 })
}
