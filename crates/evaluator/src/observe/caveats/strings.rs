//! The strings on which the C VM's methods go wrong, mostly those that are not well-formed UTF-8.

use memchr::memmem;
use wren_lexer::encode_utf8;

use super::Rule;
use crate::library::argument::{self, Subscript};
use crate::library::utf8;
use crate::object::Value;

/// For a method of the string `bytes`.
pub(super) fn of_call(bytes: &[u8], signature: &str, arguments: &[Value]) -> Rule {
    let (name, _) = signature.split_once('(').unwrap_or((signature, ""));
    match (name, arguments) {
        ("[_]", [subscript]) | ("iteratorValue", [subscript @ Value::Num(_)]) => {
            of_subscript(bytes, argument::subscript(subscript, bytes.len()).ok()?)
        }
        ("contains" | "indexOf", [Value::String(needle)]) => of_search(bytes, needle),
        ("indexOf", [Value::String(needle), start]) => of_search(
            &bytes[argument::index(start, bytes.len(), "").ok()?..],
            needle,
        ),
        ("split", [Value::String(needle)])
        | ("replace", [Value::String(needle), Value::String(_)])
            if !needle.is_empty() =>
        {
            of_slice(bytes).or(of_slice(needle))
        }
        ("trim" | "trimStart" | "trimEnd", []) => of_trim(bytes),
        ("trim" | "trimStart" | "trimEnd", [Value::String(unwanted)]) => {
            of_trim(bytes).or(of_trim(unwanted))
        }
        _ => None,
    }
}

fn of_subscript(bytes: &[u8], subscript: Subscript) -> Rule {
    match subscript {
        // The C VM gives a single stray byte as it is.
        Subscript::Index(index) => {
            let character = utf8::first_character(&bytes[index..]);
            of_slice(character).filter(|_| character.len() > 1)
        }
        Subscript::Forwards(range) | Subscript::Backwards(range) => {
            of_slice(utf8::whole_characters(bytes, range))
        }
    }
}

fn of_slice(bytes: &[u8]) -> Rule {
    (!is_regular(bytes)).then_some("divergences.slice-keeps-bytes")
}

fn of_trim(bytes: &[u8]) -> Rule {
    (!is_regular(bytes)).then_some("divergences.trim-keeps-bytes")
}

/// What matters is the bytes that the search passes over on its way.
fn of_search(bytes: &[u8], needle: &[u8]) -> Rule {
    let found = memmem::find(bytes, needle);
    let passed = found.map_or(bytes.len(), |start| start + needle.len().saturating_sub(1));
    bytes[..passed]
        .contains(&0xff)
        .then_some("divergences.search-past-ff")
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
        && encode_utf8(code_point, &mut [0; 4]).len() == length
    {
        bytes = &bytes[length..];
    }
    bytes.is_empty()
}
