//! Works out the value of a number literal, and reports one that is incomplete or out of range.

use wren_diagnostics::{Code, Diagnostic};

use crate::{Lexer, Literal, TokenKind};

impl Lexer<'_> {
    /// `12`, `1.5e-3`, `0xff`
    ///
    /// Spec: lexical.decimal, lexical.exponent, lexical.hexadecimal, lexical.number-range
    /// Spec: divergences.dot-before-e
    pub(crate) fn number(&mut self) {
        let text = str::from_utf8(self.scanner.slice()).unwrap_or_default();
        let value = match text.strip_prefix("0x") {
            Some(digits) => hexadecimal(digits),
            None => decimal(text),
        };
        if let Err(mistake) = value {
            self.report(self.number_error(mistake));
        }
        let literal = Literal::Number(value.unwrap_or(0.0));
        self.push(TokenKind::Number, Some(literal));
    }

    fn number_error(&self, mistake: Mistake) -> Diagnostic {
        // The C VM says "too large" at both ends of the range, with the size of a C `long`.
        let out_of_range = (Code::NumberOutOfRange, "Number literal was too large (8).");
        let no_exponent = (Code::MissingExponent, "Unterminated scientific notation.");
        let ((code, message), label) = match mistake {
            Mistake::NoExponent => (no_exponent, "the exponent needs digits, as in `1e6`"),
            Mistake::TooLarge => (out_of_range, "the largest number is about 1.8e308"),
            Mistake::TooSmall => (out_of_range, "the closest to zero is about 2.3e-308"),
            Mistake::HexTooLarge => (out_of_range, "the largest is 0x7fffffffffffffff"),
        };
        self.error(code, message, self.span()).with_label(label)
    }
}

#[derive(Clone, Copy)]
enum Mistake {
    NoExponent,
    TooLarge,
    TooSmall,
    HexTooLarge,
}

/// A bare `0x` is zero.
fn hexadecimal(digits: &str) -> Result<f64, Mistake> {
    if digits.is_empty() {
        return Ok(0.0);
    }
    let value = i64::from_str_radix(digits, 16).map_err(|_| Mistake::HexTooLarge)?;
    Ok(value as f64)
}

fn decimal(text: &str) -> Result<f64, Mistake> {
    let value: f64 = text.parse().map_err(|_| Mistake::NoExponent)?;
    if value.is_infinite() {
        Err(Mistake::TooLarge)
    } else if value < f64::MIN_POSITIVE && !is_exact_decimal(text, value) {
        // Like C's `strtod`, we accept a number below the normal range only if it needs no
        // rounding. In practice that means zero.
        Err(Mistake::TooSmall)
    } else {
        Ok(value)
    }
}

/// Whether the decimal numeral `text` was parsed as `value` without rounding or overflow.
pub fn is_exact_decimal(text: &str, value: f64) -> bool {
    if value == 0.0 {
        return significant_digits(text).next().is_none();
    }
    // Writing the value out in full is slow, and any subnormal one has more digits than this.
    if value.is_subnormal() && text.len() < 700 {
        return false;
    }
    let trimmed = |text: &str| {
        let digits: String = significant_digits(text).collect();
        digits.trim_end_matches('0').to_owned()
    };
    // No double has more digits than this.
    trimmed(text) == trimmed(&format!("{value:.767e}"))
}

/// Whether `text`, a decimal numeral that rounds to the smallest normal number, is less than it.
/// C libraries disagree on whether such a number is in range.
pub fn is_below_normal(text: &str) -> bool {
    let smallest = format!("{:.767e}", f64::MIN_POSITIVE);
    !is_exact_decimal(text, f64::MIN_POSITIVE)
        && significant_digits(text).lt(significant_digits(&smallest))
}

/// The digits before the exponent, from the first that is not zero.
fn significant_digits(text: &str) -> impl Iterator<Item = char> {
    text.chars()
        .take_while(|character| !matches!(character, 'e' | 'E'))
        .filter(char::is_ascii_digit)
        .skip_while(|&digit| digit == '0')
}
