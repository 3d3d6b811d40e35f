//! What the fuzzers run.

use crate::formats::{Input, Output, Reader, Writer};
use crate::parse::transition::ParserName;
use crate::tree::{Sentence, nulls};
use crate::{Options, Parser};

/// Reads the bytes in every format and writes what was read in every format.
pub fn readers(bytes: &[u8]) {
    for format in Input::ALL.iter().copied().map(Some).chain([None]) {
        for mut sentence in Reader::new(bytes, format).flatten().filter(|sentence| sentence.tokens.len() < 60).take(3) {
            for (&output, flag) in Output::ALL.iter().flat_map(|output| [(output, false), (output, true)]) {
                let mut writer = Writer::new(output);
                (writer.chunks, writer.wx, writer.empty_nodes) = (flag, flag, flag);
                writer.all([sentence.clone()]).expect("one sentence can always be written");
            }
            nulls::to_surface(&mut sentence);
            if sentence.is_tree() {
                crate::grammar::ud::convert(&mut sentence);
                assert!(sentence.is_tree());
            }
        }
    }
}

/// Opens the bytes as a model, with the length and checksum put right so that the loader sees the rest,
/// and parses with whatever opens.
pub fn model(bytes: &[u8]) {
    let mut mended = bytes.to_vec();
    if let Some((header, body)) = mended.split_at_mut_checked(20) {
        header[12..].copy_from_slice([body.len() as u32, crc32fast::hash(body)].map(u32::to_le_bytes).as_flattened());
    }
    let Ok(parser) = Parser::new(bytes).or_else(|_| Parser::new(&mended)) else { return };
    for &name in ParserName::ALL {
        let options = Options { parser: Some(name), coreference: parser.resolver.is_some(), ..Options::default() };
        let parsed = parser.trees("राम ने अपना आम खाया।", &options);
        assert!(parsed.iter().flatten().all(Sentence::is_tree));
    }
}

#[cfg(test)]
mod tests {
    /// A short, seeded stand-in for the fuzzers. Add here any input on which they crash.
    #[test]
    fn damaged_samples_never_panic() {
        let mut rng = fastrand::Rng::with_seed(1);
        for name in ["sample.conllu", "sample.ssf", "v1/model.karaka", "v4/model.karaka"] {
            let target = if name.ends_with("karaka") { super::model } else { super::readers };
            let sample = std::fs::read(format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
            for _ in 0..100 {
                let mut bytes = sample.clone();
                for _ in 0..rng.usize(1..5) {
                    bytes[rng.usize(..sample.len())] = sample[rng.usize(..sample.len())];
                }
                target(&bytes);
            }
        }
    }
}
