//! The container that holds models and checkpoints; docs/formats.md describes the bytes.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;

use crate::error::limits::MAX_MODEL_BYTES;
use crate::error::{Error, Result};
use crate::model::matrix::Quantized;

const MAGIC: &[u8; 8] = b"KARAKA\r\n";
/// The version that is written. Version 1 differs only in that its sections are not compressed.
const VERSION: usize = 2;
/// The bytes of the magic string, the version, and the body's length and checksum.
const HEADER: usize = 20;
/// No stored float is this large, so a file cannot bring in an infinity or a NaN.
const WEIGHT_LIMIT: f32 = 1e9;

pub fn damaged(what: impl std::fmt::Display) -> Error {
    Error::Model(format!("the model is damaged: {what}"))
}

/// Reads little-endian fields from the front of a slice.
pub struct Cursor<'a>(pub &'a [u8]);

impl<'a> Cursor<'a> {
    pub fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        self.0.split_off(..length).ok_or_else(|| damaged("a section ends early"))
    }

    pub fn number(&mut self) -> Result<usize> {
        let bytes = self.take(4)?;
        Ok(u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]) as usize)
    }

    pub fn floats(&mut self, count: usize) -> Result<Vec<f32>> {
        let (bytes, _) = self.take(count.saturating_mul(4))?.as_chunks();
        let floats: Vec<_> = bytes.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect();
        if floats.iter().all(|x| x.abs() < WEIGHT_LIMIT) {
            Ok(floats)
        } else {
            Err(damaged("a weight is out of range"))
        }
    }
}

/// The version, and what follows the header, once the header has vouched for it.
fn checked_body(bytes: &[u8]) -> Result<(usize, &[u8])> {
    if bytes.len() > MAX_MODEL_BYTES {
        return Err(Error::Limit { what: "the model", unit: "bytes", found: bytes.len(), limit: MAX_MODEL_BYTES });
    }
    // A file that ends inside the magic string is truncated, not foreign.
    if bytes.is_empty() || !bytes.iter().zip(MAGIC).all(|(a, b)| a == b) {
        return Err(Error::Model("this is not a Karaka model: it does not start with KARAKA".into()));
    }
    let truncated = || Error::Model(format!("the model is truncated: it ends after {} bytes", bytes.len()));
    let (header, body) = bytes.split_at_checked(HEADER).ok_or_else(truncated)?;
    let mut header = Cursor(&header[MAGIC.len()..]);
    let version = header.number()?;
    let length = header.number()?;
    let checksum = header.number()?;
    if !(1..=VERSION).contains(&version) {
        return Err(Error::Model(format!(
            "the model has format version {version}, and this release reads up to version {VERSION}; update Karaka"
        )));
    }
    if body.len() < length {
        return Err(truncated());
    }
    if crc32fast::hash(body) as usize != checksum {
        return Err(damaged("its checksum does not match"));
    }
    Ok((version, body))
}

/// Named byte strings. A reader ignores the names it does not know, so sections can be added freely.
#[derive(Clone, Default)]
pub struct Sections(pub BTreeMap<String, Vec<u8>>);

impl Sections {
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let (version, body) = checked_body(bytes)?;
        let mut body = Cursor(body);
        let mut room = MAX_MODEL_BYTES;
        let mut sections = BTreeMap::new();
        while !body.0.is_empty() {
            let name_length = body.number()?;
            let data_length = body.number()?;
            let name = String::from_utf8_lossy(body.take(name_length)?).into_owned();
            let stored = body.take(data_length)?;
            let data = if version == 1 {
                stored.to_vec()
            } else {
                let fault = |_| damaged(format!("section `{name}` does not unpack within {MAX_MODEL_BYTES} bytes"));
                miniz_oxide::inflate::decompress_to_vec_with_limit(stored, room).map_err(fault)?
            };
            room = room.saturating_sub(data.len());
            sections.insert(name, data);
        }
        Ok(Self(sections))
    }

    pub fn get(&self, name: &str) -> Result<&[u8]> {
        self.0.get(name).map(Vec::as_slice).ok_or_else(|| damaged(format!("section `{name}` is missing")))
    }

    pub fn text(&self, name: &str) -> Result<&str> {
        str::from_utf8(self.get(name)?).map_err(|_| damaged(format!("section `{name}` is not UTF-8")))
    }

    pub fn json<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        serde_json::from_slice(self.get(name)?).map_err(|error| damaged(format!("section `{name}`: {error}")))
    }

    pub fn optional_json<T: DeserializeOwned>(&self, name: &str) -> Result<Option<T>> {
        if self.0.contains_key(name) { self.json(name).map(Some) } else { Ok(None) }
    }

    /// The int8 matrix `name`, which must have the given shape.
    pub fn tensor(&self, name: &str, rows: usize, cols: usize) -> Result<Quantized> {
        let mut cursor = Cursor(self.get(name)?);
        let stored_rows = cursor.number()?;
        let stored_cols = cursor.number()?;
        if stored_rows != rows || stored_cols != cols || rows == 0 || cols == 0 {
            return Err(damaged(format!("`{name}` is not {rows} by {cols}")));
        }
        let scales = cursor.floats(rows)?;
        let values = cursor.take(rows.saturating_mul(cols))?.iter().map(|&byte| byte as i8).collect();
        Ok(Quantized { cols, scales, values })
    }

    pub fn floats(&self, name: &str, count: usize) -> Result<Vec<f32>> {
        Cursor(self.get(name)?).floats(count)
    }
}

/// The inverse of [`Cursor::number`].
#[cfg(feature = "cli")]
fn push_number(bytes: &mut Vec<u8>, number: usize) {
    bytes.extend((number as u32).to_le_bytes());
}

/// Weights have few values and no real repeats, so they come out smaller if the search for repeats is left out.
#[cfg(feature = "cli")]
fn deflated(data: &[u8]) -> Vec<u8> {
    use miniz_oxide::deflate::core::{
        CompressionStrategy, CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params,
    };
    const LEVEL: i32 = 6;
    /// A negative size of window asks for no header.
    const RAW: i32 = -15;
    /// Anything longer is a checkpoint's floats, or a table.
    const LONGEST_SEARCHED: usize = 1 << 19;
    let deflate = |strategy: CompressionStrategy| {
        let mut compressor = CompressorOxide::new(create_comp_flags_from_zip_params(LEVEL, RAW, strategy as i32));
        let mut packed = Vec::new();
        compress_to_output(&mut compressor, data, TDEFLFlush::Finish, |part| {
            packed.extend_from_slice(part);
            true
        });
        packed
    };
    let searched = (data.len() <= LONGEST_SEARCHED).then(|| deflate(CompressionStrategy::Default));
    let coded = deflate(CompressionStrategy::HuffmanOnly);
    searched.filter(|searched| searched.len() < coded.len()).unwrap_or(coded)
}

#[cfg(feature = "cli")]
impl Sections {
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut body = Vec::new();
        for (name, data) in &self.0 {
            let data = &deflated(data);
            push_number(&mut body, name.len());
            push_number(&mut body, data.len());
            body.extend_from_slice(name.as_bytes());
            body.extend_from_slice(data);
        }
        let mut bytes = MAGIC.to_vec();
        push_number(&mut bytes, VERSION);
        push_number(&mut bytes, body.len());
        push_number(&mut bytes, crc32fast::hash(&body) as usize);
        bytes.extend(body);
        bytes
    }

    pub fn put(&mut self, name: &str, bytes: impl Into<Vec<u8>>) {
        self.0.insert(name.to_owned(), bytes.into());
    }

    pub fn put_json(&mut self, name: &str, value: &impl serde::Serialize) {
        self.put(name, serde_json::to_vec(value).expect("model metadata has string keys only"));
    }

    pub fn put_floats(&mut self, name: &str, values: &[f32]) {
        self.put(name, values.iter().flat_map(|value| value.to_le_bytes()).collect::<Vec<_>>());
    }

    pub fn put_tensor(&mut self, name: &str, tensor: &Quantized) {
        let mut bytes = Vec::new();
        push_number(&mut bytes, tensor.scales.len());
        push_number(&mut bytes, tensor.cols);
        bytes.extend(tensor.scales.iter().flat_map(|scale| scale.to_le_bytes()));
        bytes.extend(tensor.values.iter().map(|&value| value as u8));
        self.put(name, bytes);
    }
}
