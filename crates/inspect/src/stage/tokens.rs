//! Lists a program's tokens, for `wren tokens`.

use std::io::{self, Write};

use serde_json::{Value, json};
use wren_diagnostics::{Diagnostic, Ink, Source, span_to_json};
use wren_lexer::{Literal, Token, TokenKind};

use super::write_json;
use crate::format::Format;
use crate::highlight::Highlight;
use crate::text::{EXCERPT_BYTES, Positions, excerpt, quoted};

/// Writes the tokens of `source`, and returns the lexer's errors.
pub fn tokens(source: &Source, format: Format, out: &mut dyn Write) -> io::Result<Vec<Diagnostic>> {
    let lexed = wren_lexer::lex(source);
    if format == Format::Json {
        let mut tokens = lexed.tokens.iter().map(|token| to_json(source, token));
        write_json(out, source, &mut [("tokens", &mut tokens)], &lexed.errors)?;
        return Ok(lexed.errors);
    }
    let positions = Positions::new(source);
    for token in &lexed.tokens {
        let position = format!("{:<7}", positions.of(token.span.start()));
        let position = format.paint(Ink::Faint, position);
        let kind = format!("{:?}", token.kind);
        let padding = " ".repeat("InterpolationMiddle ".len().saturating_sub(kind.len()));
        let kind = match Highlight::of(token, source).ink() {
            Some(ink) => format.paint(ink, kind),
            None => kind,
        };
        let line = format!("{position} {kind}{padding} {}", spelling(source, token));
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(lexed.errors)
}

/// The token as it is written, and its value if that looks different.
fn spelling(source: &Source, token: &Token) -> String {
    let written = match token.kind {
        TokenKind::Newline => r"\n".to_owned(),
        _ => excerpt(source.slice(token.span)),
    };
    let value = match &token.literal {
        Some(Literal::Number(number)) => format!("{:?}", wren_evaluator::Value::new(*number)),
        Some(Literal::Text(bytes)) => quoted(bytes, EXCERPT_BYTES),
        None => return written,
    };
    match value == written {
        true => written,
        false => format!("{written:<12}  value: {value}"),
    }
}

fn to_json(source: &Source, token: &Token) -> Value {
    json!({
        "kind": format!("{:?}", token.kind),
        "text": String::from_utf8_lossy(source.slice(token.span)),
        "value": token.literal.as_ref().map(|literal| match literal {
            Literal::Number(number) => json!(number),
            Literal::Text(bytes) => json!(String::from_utf8_lossy(bytes)),
        }),
        "span": span_to_json(source, token.span),
    })
}
