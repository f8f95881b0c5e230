//! Finds the caveats that can be seen in a program's bytes and tokens.

use wren_diagnostics::{Diagnostic, Source, Span};
use wren_lexer::{Literal, Token, TokenKind, is_below_normal};

use super::Caveat;

pub(super) fn caveats(source: &Source, tokens: &[Token]) -> Vec<Caveat> {
    let diverges = |rule, span| Caveat::divergence(rule, source, span);
    let zero_byte = memchr::memchr(0, source.bytes()).map(|at| Span::new(at, at + 1));
    let zero_byte = zero_byte.map(|span| diverges("divergences.zero-byte-in-source", span));

    let mut found = Vec::from_iter(zero_byte);
    for index in (0..tokens.len()).filter(|&index| has_forbidden_newline(tokens, index)) {
        let rule = "divergences.newline-after-parenthesis";
        found.push(diverges(rule, tokens[index].span));
    }
    found.extend(tokens.iter().filter_map(|token| in_literal(source, token)));
    found
}

/// Whether the token at `index` is a `(` that ends its line where the C VM forbids that. It allows
/// it only for a list that follows a name, and not even then if that is a constructor's and is empty.
fn has_forbidden_newline(tokens: &[Token], index: usize) -> bool {
    use TokenKind::{Construct, LeftParen, Name, Newline, RightParen, Super};
    let kind = |offset| Some(tokens.get(index.checked_add_signed(offset)?)?.kind);
    if (kind(0), kind(1)) != (Some(LeftParen), Some(Newline)) {
        return false;
    }
    match (kind(-2), kind(-1)) {
        (Some(Construct), Some(Name)) => {
            (1..).map(kind).find(|&next| next != Some(Newline)) == Some(Some(RightParen))
        }
        (_, before) => !matches!(before, Some(Name | Super)),
    }
}

fn in_literal(source: &Source, token: &Token) -> Option<Caveat> {
    let (span, text) = (token.span, source.slice(token.span));
    match *token.literal.as_ref()? {
        Literal::Text(_) if !text.starts_with(b"\"\"\"") && has_huge_escape(text) => {
            Some(Caveat::divergence("divergences.huge-escape", source, span))
        }
        Literal::Number(value)
            if value == f64::MIN_POSITIVE && is_below_normal(str::from_utf8(text).ok()?) =>
        {
            Some(Caveat::unspecified("lexical.number-range", source, span))
        }
        Literal::Number(_) if is_overread(text, &source.bytes()[span.end()..]) => {
            Some(Caveat::divergence("divergences.dot-before-e", source, span))
        }
        _ => None,
    }
}

/// Whether the text of a string has a `\U` escape with its top bit set.
fn has_huge_escape(mut text: &[u8]) -> bool {
    loop {
        text = match text {
            [b'\\', b'U', b'8' | b'9' | b'a'..=b'f' | b'A'..=b'F', ..] => return true,
            [b'\\', _, rest @ ..] | [_, rest @ ..] => rest,
            [] => return false,
        };
    }
}

/// Whether C's `strtod` would read on from `number` into a `.e999` at the start of `rest`, and so
/// come to a value that is out of range.
fn is_overread(number: &[u8], rest: &[u8]) -> bool {
    let [b'.', b'e' | b'E', exponent @ ..] = rest else {
        return false;
    };
    let sign = usize::from(matches!(exponent, [b'+' | b'-', ..]));
    let digits = exponent[sign..].iter().take_while(|it| it.is_ascii_digit());
    let whole = [number, &rest[..2 + sign + digits.count()]].concat();
    let value = String::from_utf8_lossy(&whole).parse::<f64>();
    value.is_ok_and(|value| !value.is_normal()) && number.iter().any(|&digit| digit != b'0')
}

/// The first hexadecimal literal that ends a line. The C VM's lines are wrong from there on.
pub(super) fn first_miscount(
    source: &Source,
    tokens: &[Token],
    errors: &[Diagnostic],
) -> Option<Caveat> {
    // One that is too large is not among the tokens.
    let broken = errors.iter().map(|error| error.span);
    let mut spans = tokens.iter().map(|token| token.span).chain(broken);
    let literal = spans.find(|&span| {
        source.slice(span).starts_with(b"0x") && source.bytes().get(span.end()) == Some(&b'\n')
    })?;
    let rule = "divergences.hex-line-count";
    Some(Caveat::divergence(rule, source, literal))
}

/// The tokens that start before `offset`, and the rest.
pub(super) fn split_tokens(tokens: &[Token], offset: usize) -> (&[Token], &[Token]) {
    tokens.split_at(tokens.partition_point(|token| token.span.start() < offset))
}
