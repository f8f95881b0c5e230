//! How diagnostics look in each format, on ordinary sources and on awkward ones.

use insta::assert_snapshot;
use wren_diagnostics::{
    Code, Diagnostic, ErrorFormat, Source, Span, StackFrame, write_diagnostics,
};

fn render(diagnostics: &[Diagnostic], format: ErrorFormat) -> String {
    let mut out = Vec::new();
    write_diagnostics(&mut out, diagnostics, format).unwrap();
    String::from_utf8(out).unwrap()
}

fn pretty(diagnostic: Diagnostic) -> String {
    render(&[diagnostic], ErrorFormat::Pretty)
}

fn source(text: impl Into<Vec<u8>>) -> Source {
    Source::from_file("./main", "main.wren", text)
}

/// The span of the last `needle` in `source`.
fn find(source: &Source, needle: &str) -> Span {
    let mut windows = source.bytes().windows(needle.len());
    let start = windows.rposition(|it| it == needle.as_bytes()).unwrap();
    Span::new(start, start + needle.len())
}

fn compile_error(source: &Source, span: Span) -> Diagnostic {
    Diagnostic::new(Code::DuplicateVariable, "Something is wrong.", source, span).at_token(span)
}

fn error_at(text: impl Into<Vec<u8>>, needle: &str) -> Diagnostic {
    let source = source(text);
    compile_error(&source, find(&source, needle))
}

fn redefinition() -> Diagnostic {
    error_at("var size = 1\nSystem.print(1)\nvar size = 2\n", "size")
        .with_label("defined again")
        .with_related(Span::new(4, 8), "first defined here")
        .with_help("Leave out `var` to assign.")
}

fn runtime_error() -> Diagnostic {
    let source = source("var size = Fn.new {|list| list.cuont }\nsize.call([])\n");
    let (inner, outer) = (find(&source, "cuont"), find(&source, "call([])"));
    let message = "List does not implement 'cuont'.";
    let mut error = Diagnostic::new(Code::UnknownMethod, message, &source, inner);
    error.trace = vec![
        StackFrame::new("new(_) block argument", &source, inner),
        StackFrame::new("(script)", &source, outer),
    ];
    error.trace[0].omitted_after = 1000;
    error
}

#[test]
fn each_format() {
    let errors = [redefinition(), runtime_error()];
    assert_snapshot!("pretty", render(&errors, ErrorFormat::Pretty));
    assert_snapshot!("plain", render(&errors, ErrorFormat::Plain));
    let line = render(&errors, ErrorFormat::Json);
    assert_eq!(line.lines().count(), 1);
    let json: serde_json::Value = serde_json::from_str(&line).unwrap();
    assert_snapshot!("json", format!("{json:#}"));
}

#[test]
fn colour_only_when_asked() {
    assert!(render(&[redefinition()], ErrorFormat::PrettyInColor).contains("\x1b["));
    assert!(!pretty(redefinition()).contains('\x1b'));
}

#[test]
fn plain_names_the_token_as_the_c_vm_does() {
    let long = "n".repeat(65);
    let source = source(format!("{long}\n"));
    let mut errors = [(0, 64), (0, 65), (65, 66), (66, 66), (0, 1)]
        .map(|(start, end)| compile_error(&source, Span::new(start, end)));
    errors[4].token = None;
    assert_snapshot!(render(&errors, ErrorFormat::Plain));
}

#[test]
fn carets_line_up_under_tabs_and_wide_characters() {
    let narrow = pretty(error_at("\t\tf(\"日本語\",\t\"e\u{301}\", oops)", "oops"));
    let wide = pretty(error_at("var 名前です = 1", "名前です"));
    assert_snapshot!(narrow + &wide);
}

#[test]
fn control_characters_and_stray_bytes_are_escaped() {
    let text = b"// \r\x0b\xe2\x80\xa8\r\n\"caf\xe9\x1b[2J\r\xe2\x80\xae\" oops\r\n";
    let mut error = error_at(text, "oops").with_label("\x07").with_help("\x08");
    error.message = "first\x1b[0m\0\nsecond".into();
    assert_snapshot!(pretty(error));
}

#[test]
fn ends_of_lines_and_files_are_pointed_at() {
    let unfinished = source("class A {\r\n\r\n");
    let at_end = compile_error(&unfinished, Span::new(13, 13));
    assert_snapshot!(pretty(error_at("var\r\n1", "\n")) + &pretty(at_end));
}

#[test]
fn a_huge_line_is_cropped() {
    let filler = "\"é\" + ".repeat(10_000);
    let line = format!("first + {filler}oops + {filler}1");
    let error = error_at(line.as_str(), "oops").with_related(Span::new(0, 5), "far away");
    let whole = compile_error(&error.source, Span::new(0, line.len()));
    assert_snapshot!(pretty(error) + &pretty(whole));
}

#[test]
fn a_span_of_many_lines_shows_its_ends() {
    let source = source(format!("var list = [\n{}]\n", "  1,\n".repeat(10_000)));
    let span = find(&source, "[").to(find(&source, "]"));
    assert_snapshot!(pretty(compile_error(&source, span)));
}

#[test]
fn a_huge_message_shows_its_start() {
    let mut error = runtime_error().with_help("x".repeat(5000));
    error.message = "日".repeat(100_000);
    let drawn = pretty(error);
    assert_eq!(drawn.matches('日').count(), 1333);
    assert!(drawn.contains("日… (296001 more bytes)\n"));
    assert!(drawn.contains("x… (1000 more bytes)\n"));
}

#[test]
fn pretty_counts_the_errors_that_it_does_not_draw() {
    let source = source("?\n".repeat(50_000));
    let error = |line: usize| compile_error(&source, Span::new(line * 2, line * 2 + 1));
    let errors: Vec<_> = (0..50_000).map(error).collect();
    let drawn = render(&errors, ErrorFormat::Pretty);
    assert_eq!(drawn.matches("Something is wrong.").count(), 50);
    assert!(drawn.contains("the first 50 of 50000 errors"));
    assert_eq!(render(&errors, ErrorFormat::Plain).lines().count(), 50_000);
}

#[test]
fn plain_puts_the_compile_errors_of_each_source_in_line_order() {
    let text = source("a\nb\nc");
    let errors = [
        compile_error(&text, find(&text, "a")).at_token(find(&text, "c")),
        compile_error(&text, find(&text, "b")),
        error_at("other", "other"),
        Diagnostic::new(Code::ImportFailed, "Last.", &text, find(&text, "a")),
    ];
    assert_eq!(
        render(&errors, ErrorFormat::Plain),
        "[./main line 2] Error at 'b': Something is wrong.\n\
         [./main line 3] Error at 'c': Something is wrong.\n\
         [./main line 1] Error at 'other': Something is wrong.\n\
         Last.\n"
    );
}

#[test]
fn plain_starts_with_the_first_error_and_keeps_the_bytes_of_a_message() {
    let text = source("a\nb");
    let mut first = compile_error(&text, find(&text, "b"));
    first.is_first = true;
    let aborted = Diagnostic::new(Code::Aborted, "", &text, find(&text, "a"));
    let errors = [
        compile_error(&text, find(&text, "a")),
        first,
        aborted.with_message_bytes(b"caf\xe9"),
    ];
    let mut out = Vec::new();
    write_diagnostics(&mut out, &errors, ErrorFormat::Plain).unwrap();
    assert!(out.starts_with(b"[./main line 2] Error") && out.ends_with(b"\ncaf\xe9\n"));
    assert_eq!(errors[2].message, "caf\u{fffd}");
}

#[test]
fn every_pair_of_spans_can_be_drawn() {
    for text in [&b""[..], b"\n", b"\xe6\x97\xa5\r\n\n\xff "] {
        let source = source(text);
        let limit = text.len() + 2;
        let spans: Vec<_> = (0..limit)
            .flat_map(|start| (start..limit).map(move |end| Span::new(start, end)))
            .collect();
        for &span in &spans {
            for &related in &spans {
                let drawn = pretty(compile_error(&source, span).with_related(related, "there"));
                assert_eq!(drawn.contains("─ here"), !text.is_empty(), "{drawn}");
                assert!(!drawn.contains(|it: char| it.is_control() && it != '\n'));
            }
        }
    }
}

#[test]
fn pretty_has_a_better_heading_than_expect_end_of_file() {
    let source = source("let a");
    let span = find(&source, "a");
    let error = Diagnostic::new(Code::ExpectedNewline, "Expect end of file.", &source, span);
    let helped = error.clone().with_help("Wren has no `let`. Write `var`.");

    let drawing = pretty(helped.clone());
    assert!(drawing.starts_with("[E0204] Error: Wren has no `let`.\n"));
    assert!(drawing.contains("Help: Write `var`.\n"));
    assert!(pretty(error).starts_with("[E0204] Error: Something follows a complete statement"));
    assert!(render(&[helped], ErrorFormat::Plain).ends_with(": Expect end of file.\n"));
}
