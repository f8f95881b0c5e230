//! Finds legal code that is almost surely a mistake. Each lint has a code, and a function here or
//! in a file of its own.

mod dropped_value;
mod unanswered_call;

use std::collections::HashSet;
use std::rc::Rc;

use wren_diagnostics::{Code, Diagnostic, Source, Span};

use crate::outline::{Kind, Outline};
use crate::{Advice, ClassFacts, name_of};

/// Each lint stops after this many findings. The advice for one may search the whole outline.
const MOST_FINDINGS: usize = 100;

/// The likely mistakes in `source`, in order. It must compile, and `core` is the core library.
pub fn lint(source: &Source, core: &[Rc<ClassFacts>]) -> Vec<Diagnostic> {
    let outline = Outline::new(source);
    let mut findings = Vec::new();

    findings.extend(dollar_interpolations(&outline).take(MOST_FINDINGS));
    // Rows of bare numbers mark a listing of syntax, whose values nobody meant to use.
    if outline.idle_numbers < 3 {
        findings.extend(dropped_value::find(&outline).take(MOST_FINDINGS));
        findings.extend(unset_fields(&outline).take(MOST_FINDINGS));
    }
    findings.extend(unanswered_call::find(&outline, core).take(MOST_FINDINGS));
    findings.sort_by_key(|finding| finding.span);
    findings
}

/// `"${name}"`, where the program has a `name`. Otherwise it may be text for a shell or a template.
fn dollar_interpolations(outline: &Outline) -> impl Iterator<Item = Diagnostic> {
    let variables = outline.variables.iter().map(|it| it.name.as_str());
    let methods = outline.classes.iter().flat_map(|class| &class.methods);
    let methods = methods.map(|method| name_of(&method.signature));
    let names: HashSet<_> = variables.chain(methods).chain(["this"]).collect();

    let strings = outline.terms.iter().filter(|term| {
        let call = term.parent.and_then(|parent| outline.call(parent));
        let is_template = call.is_some_and(|call| {
            ["replace", "contains", "indexOf", "split"].contains(&name_of(&call.signature))
        });
        let is_raw = outline.source.slice(term.span).starts_with(b"\"\"\"");
        matches!(term.kind, Kind::String(_)) && !is_raw && !is_template
    });
    strings.filter_map(move |string| {
        let text = str::from_utf8(outline.source.slice(string.span)).ok()?;
        let (start, code) =
            text.match_indices("${")
                .take(MOST_FINDINGS)
                .find_map(|(start, _)| {
                    let (code, _) = text[start + 2..].split_once('}')?;
                    let mut words = code
                        .trim_start()
                        .split(|it: char| !it.is_alphanumeric() && it != '_');
                    let first = words.next()?;
                    let is_sum = first.parse::<f64>().is_ok() && code.contains(['+', '*', '/']);
                    (names.contains(first) || is_sum).then_some((string.span.start() + start, code))
                })?;
        let span = Span::new(start, start + "${}".len() + code.len());
        let message = "A string does not interpolate '${…}'.";
        let finding = Diagnostic::new(Code::DollarInterpolation, message, &outline.source, span);
        Some(
            finding
                .with_label("this is kept as it is")
                .with_help(format!("Write `%({code})`.")),
        )
    })
}

/// A field that its class reads and never assigns. No other class can, so it is always null.
fn unset_fields(outline: &Outline) -> impl Iterator<Item = Diagnostic> {
    let variables = outline.variables.iter();
    let unset = variables.filter(|it| it.assignments.is_empty());
    unset.filter_map(|field| {
        let advice = Advice::on_unset_field(outline, field)?;
        let message = format!("Field '{}' is read but never set.", field.name);
        let finding = Diagnostic::new(Code::UnsetField, message, &outline.source, field.span);
        Some(advice.add_to(finding.with_label("always null")))
    })
}
