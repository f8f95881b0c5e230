//! UTF-8 as Wren reads it.
//!
//! A string may hold any bytes, so decoding can fail. It is also more lenient than Rust's: any
//! lead byte with enough continuation bytes after it is a code point, surrogates included.

/// Whether `byte` belongs inside a sequence, and so cannot start a code point.
#[inline]
pub(super) fn is_continuation(byte: u8) -> bool {
    byte >> 6 == 0b10
}

/// The code point at the start of `bytes`, and how many bytes it takes.
///
/// Spec: string.decoding
#[inline]
pub(super) fn decode(bytes: &[u8]) -> Option<(u32, usize)> {
    let lead = *bytes.first()?;
    // A lead byte starts with as many ones as its sequence has bytes.
    let length = match lead.leading_ones() as usize {
        0 => return Some((lead.into(), 1)),
        length @ 2..=4 => length,
        _ => return None,
    };
    let high_bits = u32::from(lead & (0x7f >> length));
    let code_point = bytes
        .get(1..length)?
        .iter()
        .try_fold(high_bits, |bits, &byte| {
            is_continuation(byte).then_some(bits << 6 | u32::from(byte & 0x3f))
        });
    Some((code_point?, length))
}

/// The bytes of the code point at the start of `bytes`, or the first byte alone if it starts none.
#[inline]
pub(super) fn first_character(bytes: &[u8]) -> &[u8] {
    &bytes[..decode(bytes).map_or(1, |(_, length)| length)]
}

/// Whether the byte at `index` is a later byte of a whole code point, rather than a stray one.
pub(super) fn is_inside_character(bytes: &[u8], index: usize) -> bool {
    let mut earlier = (index.saturating_sub(3)..index).rev();
    let start = earlier.find(|&start| !is_continuation(bytes[start]));
    start.is_some_and(|start| start + first_character(&bytes[start..]).len() > index)
}

/// The shortest sequence for a code point, which must be at most 0x10ffff.
pub(super) fn encode(code_point: u32, buffer: &mut [u8; 4]) -> &[u8] {
    let (length, marker) = match code_point {
        0..0x80 => (1, 0),
        0x80..0x800 => (2, 0b1100_0000),
        0x800..0x1_0000 => (3, 0b1110_0000),
        _ => (4, 0b1111_0000),
    };
    let mut bits = code_point;
    for byte in buffer[1..length].iter_mut().rev() {
        *byte = 0b1000_0000 | (bits & 0x3f) as u8;
        bits >>= 6;
    }
    buffer[0] = marker | bits as u8;
    &buffer[..length]
}
