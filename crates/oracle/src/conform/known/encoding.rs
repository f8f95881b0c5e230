//! Reads and writes the lines of a list in whichever encoding the user's editor saved it.

/// Windows-1252 from 0x80 to 0x9F. Its other bytes are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Encoding {
    #[default]
    Utf8,
    /// One byte for each character. The file does not say which code page it is in.
    Legacy,
    Utf16(Order),
    Utf32(Order),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Order {
    LittleEndian,
    BigEndian,
}

impl Encoding {
    /// Goes by the byte-order mark or, without one, by the zeros in a first character that is ASCII.
    pub fn of(file: &[u8]) -> Encoding {
        match file {
            [0xff, 0xfe, 0, 0, ..] | [_, 0, 0, 0, ..] => Encoding::Utf32(Order::LittleEndian),
            [0, 0, ..] => Encoding::Utf32(Order::BigEndian),
            [0xff, 0xfe, ..] | [_, 0, ..] => Encoding::Utf16(Order::LittleEndian),
            [0xfe, 0xff, ..] | [0, _, ..] => Encoding::Utf16(Order::BigEndian),
            [0xef, 0xbb, 0xbf, ..] => Encoding::Utf8,
            _ if str::from_utf8(file).is_ok() => Encoding::Utf8,
            _ => Encoding::Legacy,
        }
    }

    /// Cuts `file` after each `end`. No byte is left out.
    pub fn split_after(self, file: &[u8], end: char) -> Vec<&[u8]> {
        let end = self.encode(&end.to_string());
        let units: Vec<_> = file.chunks(end.len()).collect();
        let mut rest = file;
        let pieces = units.split_inclusive(|&unit| unit == end);
        let lengths = pieces.map(|piece| piece.iter().map(|unit| unit.len()).sum());
        lengths
            .filter_map(|length| rest.split_off(..length))
            .collect()
    }

    /// A line that is not UTF-8 is read as Windows-1252, the commonest code page.
    pub fn decode(self, line: &[u8]) -> String {
        let broken = char::REPLACEMENT_CHARACTER;
        match self {
            Encoding::Utf8 | Encoding::Legacy => match str::from_utf8(line) {
                Ok(text) => text.to_owned(),
                Err(_) => line.iter().copied().map(from_windows_1252).collect(),
            },
            Encoding::Utf16(order) => {
                let units = line.as_chunks().0.iter();
                let units = units.map(|&unit| u16::from_le_bytes(order.swap(unit)));
                char::decode_utf16(units)
                    .map(|it| it.unwrap_or(broken))
                    .collect()
            }
            Encoding::Utf32(order) => {
                let units = line.as_chunks().0.iter();
                let units = units.map(|&unit| u32::from_le_bytes(order.swap(unit)));
                units
                    .map(|it| char::from_u32(it).unwrap_or(broken))
                    .collect()
            }
        }
    }

    /// Only ASCII is the same in every code page, so a legacy file gets JSON's escapes for the rest.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let utf16 = text.encode_utf16();
        match self {
            Encoding::Utf8 => text.into(),
            Encoding::Legacy => utf16.flat_map(in_ascii).collect(),
            Encoding::Utf16(order) => utf16.flat_map(|it| order.swap(it.to_le_bytes())).collect(),
            Encoding::Utf32(order) => {
                let units = text.chars().map(u32::from);
                units.flat_map(|it| order.swap(it.to_le_bytes())).collect()
            }
        }
    }
}

impl Order {
    /// Turns a little-endian unit into this order, or back.
    fn swap<const N: usize>(self, mut unit: [u8; N]) -> [u8; N] {
        if self == Order::BigEndian {
            unit.reverse();
        }
        unit
    }
}

fn from_windows_1252(byte: u8) -> char {
    let index = usize::from(byte).checked_sub(0x80);
    let special = index.and_then(|index| WINDOWS_1252.chars().nth(index));
    special.unwrap_or(byte.into())
}

fn in_ascii(unit: u16) -> Vec<u8> {
    match u8::try_from(unit) {
        Ok(byte @ ..0x80) => vec![byte],
        _ => format!("\\u{unit:04x}").into(),
    }
}
