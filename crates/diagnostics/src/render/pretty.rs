//! Diagnostics drawn on their source by ariadne, for people.
//!
//! Ariadne is handed an [`Excerpt`] rather than the source, so it never meets a huge line, a
//! control character or a byte that is not UTF-8.

use std::io::{self, Write};

use ariadne::{Color, Config, Report, ReportKind};

use super::excerpt::{Excerpt, drawable};
use super::printable;
use crate::{Code, Diagnostic, Source, Span, StackFrame};

/// Nobody reads more errors than this at once; the rest are counted.
const MOST_DRAWN: usize = 50;

/// How many bytes of a message or of its help are shown. Either may quote a program's string.
const LONGEST_MESSAGE: usize = 4000;

/// The file name that ariadne is given. Its heading would have the wrong column, as it sees only an
/// excerpt. So we find this character, which printable text never holds, and put the true place
/// there.
const PLACEHOLDER: &str = "\0";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Palette {
    Monochrome,
    Color,
}

pub(super) fn write(
    out: &mut dyn Write,
    diagnostics: &[Diagnostic],
    palette: Palette,
) -> io::Result<()> {
    for diagnostic in diagnostics.iter().take(MOST_DRAWN) {
        let place = place(&diagnostic.source, diagnostic.span);
        for line in draw(diagnostic, palette)?.lines() {
            match line.split_once(PLACEHOLDER) {
                Some((before, rest)) => {
                    let after = rest.trim_start_matches(|it: char| it != ' ');
                    writeln!(out, "{before}{place}{after}")?;
                }
                None => writeln!(out, "{}", line.trim_end())?,
            }
        }
        write_stack(out, &diagnostic.trace)?;
    }
    if diagnostics.len() > MOST_DRAWN {
        let total = diagnostics.len();
        writeln!(out, "These are the first {MOST_DRAWN} of {total} errors.")?;
        writeln!(out, "Use --error-format plain to list them all.")?;
    }
    Ok(())
}

fn draw(diagnostic: &Diagnostic, palette: Palette) -> io::Result<String> {
    let source = &diagnostic.source;
    let labels = labels(diagnostic);
    let excerpt = Excerpt::new(source, labels.iter().map(|label| label.span));
    let in_excerpt = |span| (PLACEHOLDER, excerpt.range_of(source, span));

    let (heading, help) = heading_and_help(diagnostic);
    let kind = match diagnostic.code.is_lint() {
        true => ReportKind::Warning,
        false => ReportKind::Error,
    };

    let mut report = Report::build(kind, in_excerpt(diagnostic.span))
        .with_config(Config::new().with_color(palette == Palette::Color))
        .with_code(diagnostic.code)
        .with_message(printable_lines(heading));
    report.with_helps(help.map(printable_lines));
    for label in labels {
        report.add_label(
            ariadne::Label::new(in_excerpt(label.span))
                .with_message(printable(label.message))
                .with_color(label.color),
        );
    }

    let mut drawing = Vec::new();
    let text = (PLACEHOLDER, ariadne::Source::from(&excerpt.text));
    report.finish().write(text, &mut drawing)?;
    Ok(String::from_utf8_lossy(&drawing).into_owned())
}

/// The C VM says "Expect end of file." of anything left over on a line at the top level, which
/// tells a reader nothing. Help that names a cause and then a fix gives a better heading.
fn heading_and_help(diagnostic: &Diagnostic) -> (&str, Option<&str>) {
    let help = diagnostic.help.as_deref();
    if diagnostic.code != Code::ExpectedNewline || diagnostic.message != "Expect end of file." {
        return (&diagnostic.message, help);
    }
    match help.and_then(|help| Some(help.split_at(help.find(". ")? + 1))) {
        Some((cause, fix)) => (cause, Some(fix.trim_start())),
        None => (diagnostic.code.title(), help),
    }
}

struct ColoredLabel<'a> {
    span: Span,
    message: &'a str,
    color: Color,
}

/// A diagnostic's labels in source order. In any other order, ariadne would split the drawing.
fn labels(diagnostic: &Diagnostic) -> Vec<ColoredLabel<'_>> {
    if diagnostic.source.bytes().is_empty() {
        return Vec::new();
    }
    let mut labels = vec![ColoredLabel {
        span: diagnostic.span,
        message: diagnostic.label.as_deref().unwrap_or("here"),
        color: Color::Red,
    }];
    labels.extend(diagnostic.related.iter().map(|label| ColoredLabel {
        span: label.span,
        message: &label.message,
        color: Color::Blue,
    }));
    labels.sort_by_key(|label| label.span.end());
    labels
}

fn write_stack(out: &mut dyn Write, trace: &[StackFrame]) -> io::Result<()> {
    if !trace.is_empty() {
        writeln!(out, "Stack, innermost call first:")?;
    }
    for frame in trace {
        let place = place(&frame.source, frame.span);
        writeln!(out, "  {} at {place}", printable(&frame.function))?;
        if frame.omitted_after > 0 {
            writeln!(out, "  … {} more …", frame.omitted_after)?;
        }
    }
    Ok(())
}

/// `path:line:column`, which editors and terminals can follow. The column counts characters.
fn place(source: &Source, span: Span) -> String {
    let offset = drawable(source, span).start();
    let line = source.line_of(offset);
    let line_start = source.line_span(line).map_or(0, Span::start);
    let before = String::from_utf8_lossy(source.slice(Span::new(line_start, offset)));
    let column = before.chars().count() + 1;
    format!("{}:{line}:{column}", printable(source.path()))
}

/// A message may have several lines, as a program chooses what it aborts with.
fn printable_lines(text: &str) -> String {
    let (shown, rest) = text.split_at(text.floor_char_boundary(LONGEST_MESSAGE));
    let lines = shown
        .lines()
        .map(|line| printable(line.replace('\t', "    ")));
    let mut shown = lines.collect::<Vec<_>>().join("\n");
    if !rest.is_empty() {
        shown += &format!("… ({} more bytes)", rest.len());
    }
    shown
}
