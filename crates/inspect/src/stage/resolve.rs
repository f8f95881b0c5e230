//! Lists a program with a note under each name and each closure, for `wren resolve`.

use std::io::{self, Write};

use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;
use wren_diagnostics::{Diagnostic, Ink, Source, Span, span_to_json};
use wren_resolver::{Binding, BindingKind, Bindings, CORE_NAMES, Closure, Role};

use super::write_json;
use crate::format::Format;
use crate::text::{Positions, excerpt, prefix, verbatim};

/// A line is cut after this many bytes. Notes on the rest of it give a position instead of carets.
const MAX_LINE_BYTES: usize = 160;

/// Writes what each name in `source` means, and returns all of its compile errors.
pub fn resolve(
    source: &Source,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<Vec<Diagnostic>> {
    let table = wren_resolver::bindings(source);
    if format == Format::Json {
        let mut names = table.names.iter().map(|it| name_to_json(source, it));
        let mut closures = table.closures.iter().map(|it| closure_to_json(source, it));
        let lists = &mut [("names", &mut names as _), ("closures", &mut closures as _)];
        write_json(out, source, lists, &table.errors)?;
    } else {
        annotate(source, &table, format, out)?;
    }
    Ok(table.errors)
}

/// What is said under a piece of the source.
struct Note {
    span: Span,
    ink: Ink,
    text: String,
}

fn annotate(
    source: &Source,
    table: &Bindings,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    let positions = Positions::new(source);
    let names = table.names.iter().map(|it| name_note(it, &positions));
    let closures = table.closures.iter().map(|it| closure_note(it, &positions));
    let mut notes: Vec<_> = names.chain(closures).collect();
    notes.sort_by_key(|note| note.span);
    let mut notes = notes.into_iter().peekable();

    let line_count = source.last_line_of(Span::new(0, source.bytes().len()));
    let width = line_count.to_string().len();
    let margin = |number: &str| format.paint(Ink::Faint, format!("{number:>width$} │"));
    for number in 1..=line_count {
        let line = source.line_span(number).unwrap_or_default();
        let shown = prefix(source.slice(line), MAX_LINE_BYTES);
        let rest = if shown.len() < line.range().len() {
            " …"
        } else {
            ""
        };
        let code = format!("{} {}{rest}", margin(&number.to_string()), verbatim(shown));
        writeln!(out, "{}", code.trim_end())?;
        while let Some(note) = notes.next_if(|note| note.span.start() <= line.end()) {
            let (start, length) = (note.span.start(), note.span.range().len());
            let pointer = match note.span.end() <= line.start() + shown.len() {
                true => {
                    let indent = verbatim(&shown[..start - line.start()]).width();
                    " ".repeat(indent) + &"^".repeat(length)
                }
                false => format!(
                    "{} {}:",
                    positions.of(start),
                    excerpt(source.slice(note.span))
                ),
            };
            let text = format.paint(note.ink, format!("{pointer} {}", note.text));
            writeln!(out, "{} {text}", margin(""))?;
        }
    }
    Ok(())
}

fn name_note(binding: &Binding, positions: &Positions) -> Note {
    let (kind, ink) = match binding.kind {
        _ if is_undefined(binding) => ("undefined", Ink::Red),
        BindingKind::Local => ("local", Ink::Green),
        BindingKind::Upvalue => ("upvalue", Ink::Magenta),
        BindingKind::Field => ("field", Ink::Yellow),
        BindingKind::StaticField => ("static field", Ink::Yellow),
        BindingKind::ModuleVariable => ("module variable", Ink::Blue),
        BindingKind::CallOnThis => ("call on this", Ink::Cyan),
    };
    let declared = binding.declaration.map(|span| positions.of(span.start()));
    let text = match (binding.role, binding.kind, declared) {
        (Role::Declaration, ..) => format!("declares a {kind}"),
        (_, BindingKind::Field | BindingKind::StaticField, Some(at)) => {
            format!("{kind}, first used at {at}")
        }
        (_, _, Some(at)) => format!("{kind}, declared at {at}"),
        (_, BindingKind::ModuleVariable, None) if !is_undefined(binding) => {
            format!("{kind}, from the core library")
        }
        _ => kind.to_owned(),
    };
    let span = binding.span;
    Note { span, ink, text }
}

fn is_undefined(binding: &Binding) -> bool {
    binding.kind == BindingKind::ModuleVariable
        && binding.declaration.is_none()
        && !CORE_NAMES.contains(&binding.name.as_str())
}

fn closure_note(closure: &Closure, positions: &Positions) -> Note {
    let this = closure.uses_this.then(|| "this".to_owned());
    let variables = (closure.captures.iter())
        .map(|it| format!("{} ({})", it.name, positions.of(it.declaration.start())));
    let text = if closure.name.ends_with(" block argument") {
        let captures: Vec<_> = this.into_iter().chain(variables).collect();
        match captures.is_empty() {
            true => "closure that captures nothing".to_owned(),
            false => format!("closure that captures {}", captures.join(", ")),
        }
    } else {
        let captures: Vec<_> = variables.collect();
        format!("method that captures {}", captures.join(", "))
    };
    Note {
        span: Span::new(closure.span.start(), closure.span.start() + 1),
        ink: Ink::Magenta,
        text,
    }
}

fn name_to_json(source: &Source, binding: &Binding) -> Value {
    json!({
        "name": binding.name,
        "role": if binding.role == Role::Use { "use" } else { "declaration" },
        "kind": match binding.kind {
            _ if is_undefined(binding) => "undefined",
            BindingKind::Local => "local",
            BindingKind::Upvalue => "upvalue",
            BindingKind::Field => "field",
            BindingKind::StaticField => "static-field",
            BindingKind::ModuleVariable => "module-variable",
            BindingKind::CallOnThis => "call-on-this",
        },
        "span": span_to_json(source, binding.span),
        "declaration": binding.declaration.map(|span| span_to_json(source, span)),
    })
}

fn closure_to_json(source: &Source, closure: &Closure) -> Value {
    let captures = (closure.captures.iter())
        .map(|it| json!({ "name": it.name, "declaration": span_to_json(source, it.declaration) }));
    json!({
        "name": closure.name,
        "span": span_to_json(source, closure.span),
        "captures": captures.collect::<Value>(),
        "uses_this": closure.uses_this,
    })
}
