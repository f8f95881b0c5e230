//! The arguments on which the C VM's core methods go wrong, for an observer to be told of.
//!
//! Each function answers with a rule in `docs/spec/divergences.md`, or with nothing if the C VM
//! would agree with us. They are asked only when a run is being watched.

use super::utf8;
use crate::object::{Range, Value};

type Rule = Option<&'static str>;

/// For the bytes that a subscript picks out, and for those that `split` and `replace` work on.
pub(super) fn of_slice(bytes: &[u8]) -> Rule {
    (!is_regular(bytes)).then_some("divergences.slice-keeps-bytes")
}

/// For the character at one index. The C VM gives a stray byte as it is.
pub(super) fn of_character(character: &[u8]) -> Rule {
    of_slice(character).filter(|_| character.len() > 1)
}

pub(super) fn of_trim(bytes: &[u8]) -> Rule {
    (!is_regular(bytes)).then_some("divergences.trim-keeps-bytes")
}

/// For the bytes that a search passes over on its way.
pub(super) fn of_search(passed: &[u8]) -> Rule {
    passed
        .contains(&0xff)
        .then_some("divergences.search-past-ff")
}

pub(super) fn of_code_point(argument: &Value) -> Rule {
    (argument.as_number()? > i32::MAX.into()).then_some("divergences.huge-code-point")
}

pub(super) fn of_iterator(iterator: &Value) -> Rule {
    (iterator.as_number()? >= u32::MAX.into()).then_some("divergences.huge-iterator")
}

pub(super) fn of_range_key(range: &Range) -> Rule {
    let is_minus_zero = |bound: f64| bound == 0.0 && bound.is_sign_negative();
    (is_minus_zero(range.from) || is_minus_zero(range.to)).then_some("divergences.range-key")
}

/// For `Num.fromString`.
pub(super) fn of_numeral(text: &[u8]) -> Rule {
    if !text.is_empty() && text.iter().all(|byte| matches!(byte, b' ' | b'\t'..=b'\r')) {
        return Some("divergences.blank-number");
    }
    let has_payload =
        |window: &[u8]| window[..4].eq_ignore_ascii_case(b"nan(") && window[4].is_ascii_digit();
    text.windows(5)
        .any(has_payload)
        .then_some("divergences.nan-payload")
}

/// Whether decoding `bytes` and encoding the code points afresh gives the same bytes.
fn is_regular(mut bytes: &[u8]) -> bool {
    while let Some((code_point @ ..=0x10_ffff, length)) = utf8::decode(bytes)
        && utf8::encode(code_point, &mut [0; 4]).len() == length
    {
        bytes = &bytes[length..];
    }
    bytes.is_empty()
}
