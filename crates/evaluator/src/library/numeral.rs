//! Numbers to text and back, as C's `printf("%.14g")` and `strtod` do it.

use std::io::{Cursor, Write};
use std::ops::Deref;

use wren_lexer::is_exact_decimal;

use crate::budget::parts::WORD;

/// How many significant digits a number is printed with.
const DIGITS: usize = 14;

/// The length of the longest numeral, such as `-1.2345678901234e-308`.
pub(crate) const MAX_LENGTH: usize = 21;

/// A number as text. It needs no allocation.
#[derive(Default)]
pub(crate) struct Numeral {
    bytes: Cursor<[u8; MAX_LENGTH]>,
    /// The parts of a step that it took beyond the usual.
    pub extra_parts: usize,
}

/// The text of `number`: at most 14 digits, with an exponent if it is very large or very small.
///
/// Spec: num.to-string
pub(crate) fn format(number: f64) -> Numeral {
    let mut text = Numeral::default();
    if number.is_sign_negative() && !number.is_nan() {
        text.push(b"-");
    }
    match number.abs() {
        size if size.is_nan() => text.push(b"nan"),
        size if size.is_infinite() => text.push(b"infinity"),
        size if size < 1e14 && size as i64 as f64 == size => text.push_whole(size as u64, 1),
        size => text.push_rounded(size),
    }
    text
}

impl Numeral {
    fn push_rounded(&mut self, size: f64) {
        let (digits, exponent) = quick_digits(size).unwrap_or_else(|| {
            self.extra_parts = (1 + libm::ilogb(size).unsigned_abs() as usize / 64) * WORD;
            exact_digits(size)
        });
        let digits = padded_digits(digits);
        let (first, rest) = digits.split_at(1);
        match exponent {
            0..14 => {
                let (whole, fraction) = rest.split_at(exponent as usize);
                self.push(first);
                self.push(whole);
                self.push_fraction(fraction);
            }
            -4..0 => {
                self.push(&b"0.000"[..(1 - exponent) as usize]);
                self.push(first);
                self.push(without_trailing_zeros(rest));
            }
            _ => {
                self.push(first);
                self.push_fraction(rest);
                self.push(if exponent < 0 { b"e-" } else { b"e+" });
                self.push_whole(exponent.unsigned_abs().into(), 2);
            }
        }
    }

    fn push_fraction(&mut self, digits: &[u8]) {
        let digits = without_trailing_zeros(digits);
        if !digits.is_empty() {
            self.push(b".");
            self.push(digits);
        }
    }

    fn push_whole(&mut self, number: u64, min_width: usize) {
        let width = number.checked_ilog10().unwrap_or(0) as usize + 1;
        self.push(&padded_digits(number)[DIGITS - width.max(min_width)..]);
    }

    #[inline]
    fn push(&mut self, bytes: &[u8]) {
        let _ = self.bytes.write(bytes);
    }
}

impl Deref for Numeral {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes.get_ref()[..self.bytes.position() as usize]
    }
}

/// The first 14 digits of `size`, rounded, and the power of ten of the first.
///
/// They come from the shortest numeral that reads back as `size`, which is quick to find. That is no
/// help if it lies just between two results, or if `size` has too few bits to fix 15 digits.
fn quick_digits(size: f64) -> Option<(u64, i32)> {
    let (digits, count, exponent) = read_digits(zmij::Buffer::new().format_finite(size));
    let padded = digits * 10_u64.pow(17 - count);
    let rounded = (padded + 500) / 1000;
    (size.is_normal() && padded % 1000 != 500).then_some(match rounded {
        100_000_000_000_000 => (rounded / 10, exponent + 1),
        _ => (rounded, exponent),
    })
}

/// The same by exact arithmetic, which is slow for a very large or very small number.
fn exact_digits(size: f64) -> (u64, i32) {
    let (digits, _, exponent) = read_digits(&format!("{size:.0$e}", DIGITS - 1));
    (digits, exponent)
}

/// The significant digits of a numeral, how many they are, and the power of ten of the first.
fn read_digits(numeral: &str) -> (u64, u32, i32) {
    let (mantissa, exponent) = numeral.split_once('e').unwrap_or((numeral, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = whole.bytes().chain(fraction.bytes());
    let digits = digits.fold(0, |number, digit| number * 10 + u64::from(digit - b'0'));
    let exponent = exponent.parse().unwrap_or(0) - fraction.len() as i32;
    (
        digits,
        digits.ilog10() + 1,
        exponent + digits.ilog10() as i32,
    )
}

fn padded_digits(mut number: u64) -> [u8; DIGITS] {
    let mut digits = [b'0'; DIGITS];
    for digit in digits.iter_mut().rev() {
        if number == 0 {
            break;
        }
        *digit += (number % 10) as u8;
        number /= 10;
    }
    digits
}

fn without_trailing_zeros(digits: &[u8]) -> &[u8] {
    let zeros = digits.iter().rev().take_while(|&&digit| digit == b'0');
    &digits[..digits.len() - zeros.count()]
}

/// The text starts with a number too large, or too close to zero, for an `f64`.
pub(crate) struct OutOfRange;

/// The number that `text` spells, if it holds that and nothing else but white space.
///
/// Spec: num.from-string, divergences.blank-number
pub(crate) fn parse(text: &[u8]) -> Result<Option<f64>, OutOfRange> {
    let mut reader = Reader(text);
    reader.take_while(is_space);
    let sign = reader.sign();
    let size = if reader.word("infinity") || reader.word("inf") {
        Some(f64::INFINITY)
    } else if reader.word("nan") {
        reader.nan_payload();
        Some(f64::NAN)
    } else if reader.word("0x") {
        reader.hexadecimal()?
    } else {
        reader.decimal()?
    };
    reader.take_while(is_space);
    let size = size.filter(|_| reader.0.is_empty());
    Ok(size.map(|size| size.copysign(sign)))
}

fn is_space(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// The text that is still to be read.
#[derive(Clone, Copy)]
struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn decimal(&mut self) -> Result<Option<f64>, OutOfRange> {
        let start = self.0;
        if self.mantissa(u8::is_ascii_digit).is_none() {
            return Ok(None);
        }
        self.exponent("e");
        let text = str::from_utf8(&start[..start.len() - self.0.len()]).unwrap_or_default();
        match text.parse::<f64>() {
            Ok(number) if !number.is_normal() && !is_exact_decimal(text, number) => Err(OutOfRange),
            number => Ok(number.ok()),
        }
    }

    fn hexadecimal(&mut self) -> Result<Option<f64>, OutOfRange> {
        let Some((whole, fraction)) = self.mantissa(u8::is_ascii_hexdigit) else {
            return Ok(None);
        };
        let mut exponent = self.exponent("p") - 4 * fraction.len() as i64;
        let mut bits = 0_u64;
        for &digit in whole.iter().chain(fraction) {
            let digit = u64::from(char::from(digit).to_digit(16).unwrap_or_default());
            if bits >> 60 == 0 {
                bits = bits << 4 | digit;
            } else {
                // There is no room for the digit, but it may still break a tie in rounding.
                bits |= u64::from(digit != 0);
                exponent += 4;
            }
        }
        // In two halves, as the whole power of two need not be an `f64` even when the result is.
        let exponent = exponent.clamp(-2000, 2000) as i32;
        let half = libm::scalbn(1.0, exponent / 2);
        let other_half = libm::scalbn(1.0, exponent - exponent / 2);
        let number = bits as f64 * half * other_half;
        // Rounding is allowed only down to the smallest normal number.
        let is_scaled_exactly = number / other_half / half == bits as f64;
        let is_rounded = bits as f64 as u128 != bits.into();
        if is_scaled_exactly && (number.is_normal() || !is_rounded) {
            Ok(Some(number))
        } else {
            Err(OutOfRange)
        }
    }

    /// The digits before and after an optional point, of which there must be some.
    fn mantissa(&mut self, is_digit: fn(&u8) -> bool) -> Option<(&'a [u8], &'a [u8])> {
        let whole = self.take_while(is_digit);
        let fraction = self.word(".").then(|| self.take_while(is_digit));
        let fraction = fraction.unwrap_or_default();
        (whole.len() + fraction.len() > 0).then_some((whole, fraction))
    }

    /// `marker` and a signed number, if both are there.
    fn exponent(&mut self, marker: &str) -> i64 {
        let mut ahead = *self;
        let has_marker = ahead.word(marker);
        let sign = ahead.sign() as i64;
        let digits = ahead.take_while(u8::is_ascii_digit);
        if !has_marker || digits.is_empty() {
            return 0;
        }
        *self = ahead;
        let append = |size: i64, digit: &u8| (size * 10 + i64::from(digit - b'0')).min(1 << 40);
        sign * digits.iter().fold(0, append)
    }

    /// Skips the `(letters)` that C allows after `nan`.
    ///
    /// Spec: divergences.nan-payload
    fn nan_payload(&mut self) {
        let mut ahead = *self;
        if ahead.word("(") {
            ahead.take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_');
            if ahead.word(")") {
                *self = ahead;
            }
        }
    }

    fn sign(&mut self) -> f64 {
        if self.word("-") {
            return -1.0;
        }
        self.word("+");
        1.0
    }

    /// Reads `word`, in either case, if it is next.
    fn word(&mut self, word: &str) -> bool {
        match self.0.split_at_checked(word.len()) {
            Some((next, rest)) if next.eq_ignore_ascii_case(word.as_bytes()) => {
                self.0 = rest;
                true
            }
            _ => false,
        }
    }

    fn take_while(&mut self, wanted: fn(&u8) -> bool) -> &'a [u8] {
        let length = self.0.iter().take_while(|byte| wanted(byte)).count();
        let (taken, rest) = self.0.split_at(length);
        self.0 = rest;
        taken
    }
}
