//! UTF-8 as Wren reads it.
//!
//! A string may hold any bytes, so decoding can fail. It is also more lenient than Rust's: any
//! lead byte with enough continuation bytes after it is a code point, surrogates included.

use std::ops::Range;

/// Whether `byte` belongs inside a sequence, and so cannot start a code point.
#[inline]
pub(super) fn is_continuation(byte: u8) -> bool {
    byte >> 6 == 0b10
}

/// The code point at the start of `bytes`, and how many bytes it takes.
///
/// Spec: string.decoding
#[inline]
pub(crate) fn decode(bytes: &[u8]) -> Option<(u32, usize)> {
    let lead = *bytes.first()?;
    // A lead byte starts with as many ones as its sequence has bytes.
    let length = match lead.leading_ones() as usize {
        0 => return Some((lead.into(), 1)),
        length @ 2..=4 => length,
        _ => return None,
    };
    let high_bits = u32::from(lead & (0x7f >> length));
    let mut rest = bytes.get(1..length)?.iter();
    let code_point = rest.try_fold(high_bits, |bits, &byte| {
        is_continuation(byte).then_some(bits << 6 | u32::from(byte & 0x3f))
    });
    Some((code_point?, length))
}

/// The bytes of the code point at the start of `bytes`, or the first byte alone if it starts none.
#[inline]
pub(crate) fn first_character(bytes: &[u8]) -> &[u8] {
    &bytes[..decode(bytes).map_or(1, |(_, length)| length)]
}

/// Whether the byte at `index` is a later byte of a whole code point, rather than a stray one.
pub(super) fn is_inside_character(bytes: &[u8], index: usize) -> bool {
    let mut earlier = (index.saturating_sub(3)..index).rev();
    let start = earlier.find(|&start| !is_continuation(bytes[start]));
    start.is_some_and(|start| start + first_character(&bytes[start..]).len() > index)
}

/// The characters whose first byte is in `range`.
///
/// Spec: string.slice, divergences.slice-keeps-bytes
pub(crate) fn whole_characters(bytes: &[u8], range: Range<usize>) -> &[u8] {
    let is_inside = |at: usize| {
        bytes.get(at).is_some_and(|&it| is_continuation(it)) && is_inside_character(bytes, at)
    };
    let next_boundary = |from| (from..).find(|&at| !is_inside(at)).unwrap_or(from);
    &bytes[next_boundary(range.start)..next_boundary(range.end)]
}
