//! Telling UTF-8 from UTF-16, and decoding bytes that may stop in the middle of a character.

/// How many bytes are looked at to guess the encoding.
const SAMPLE: usize = 512;
/// The most bytes that a character takes in either encoding.
pub const LONGEST_CHARACTER: usize = 4;

#[derive(Clone, Copy)]
pub enum Encoding {
    Utf8,
    /// With the function that reads a code unit in the file's byte order.
    Utf16(fn([u8; 2]) -> u16),
}

/// The text at the start of some bytes.
pub struct Decoded {
    pub text: String,
    pub bytes_used: usize,
    /// Whether what follows is invalid rather than cut short.
    pub is_rest_invalid: bool,
}

/// Whether over 80% of the pairs have, on this side, a high byte of ASCII, Arabic, an Indian script or punctuation.
fn has_high_bytes(pairs: &[[u8; 2]], side: usize) -> bool {
    let high = pairs.iter().filter(|pair| matches!(pair[side], 0 | 6 | 9..=0xd | 0x20)).count();
    10 * high > 8 * pairs.len()
}

impl Encoding {
    /// Goes by the byte-order mark. Without one, UTF-16 shows in its high bytes.
    pub fn sniff(bytes: &[u8]) -> Self {
        let (pairs, _) = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>();
        let has_controls = pairs.as_flattened().iter().any(|&byte| byte < b' ' && !byte.is_ascii_whitespace());
        match bytes {
            [0xff, 0xfe, ..] => Self::Utf16(u16::from_le_bytes),
            [0xfe, 0xff, ..] => Self::Utf16(u16::from_be_bytes),
            _ if has_controls && has_high_bytes(pairs, 1) => Self::Utf16(u16::from_le_bytes),
            _ if has_controls && has_high_bytes(pairs, 0) => Self::Utf16(u16::from_be_bytes),
            _ => Self::Utf8,
        }
    }

    pub fn decode(self, bytes: &[u8]) -> Decoded {
        match self {
            Self::Utf8 => decode_utf8(bytes),
            Self::Utf16(read_unit) => decode_utf16(bytes, read_unit),
        }
    }
}

fn decode_utf8(bytes: &[u8]) -> Decoded {
    let error = str::from_utf8(bytes).err();
    let bytes_used = error.map_or(bytes.len(), |error| error.valid_up_to());
    Decoded {
        text: String::from_utf8_lossy(&bytes[..bytes_used]).into_owned(),
        bytes_used,
        is_rest_invalid: error.is_some_and(|error| error.error_len().is_some()),
    }
}

fn decode_utf16(bytes: &[u8], read_unit: fn([u8; 2]) -> u16) -> Decoded {
    let (pairs, _) = bytes.as_chunks();
    let units = pairs.iter().map(|&pair| read_unit(pair));
    let text: String = char::decode_utf16(units).map_while(Result::ok).collect();
    let bytes_used = 2 * text.encode_utf16().count();
    Decoded { text, bytes_used, is_rest_invalid: bytes.len() - bytes_used >= LONGEST_CHARACTER }
}
