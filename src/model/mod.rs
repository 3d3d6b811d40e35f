//! A trained model: its file, its inventories and its network.

pub mod file;
pub mod kernels;
pub mod layers;
pub mod layout;
pub mod math;
pub mod matrix;
pub mod meta;
pub mod network;
pub mod vocabulary;

use file::Sections;
use meta::Meta;
use network::{Encoded, Network};
use vocabulary::{Features, Vocabulary};

use crate::error::Result;
use crate::model::layers::dense::Workspace;
use crate::tree::Sentence;

pub struct Model {
    pub meta: Meta,
    pub vocabulary: Vocabulary,
    pub network: Network,
}

impl Model {
    pub fn read(mut sections: &Sections) -> Result<Self> {
        let meta: Meta = sections.json("meta")?;
        meta.check()?;
        let vocabulary = Vocabulary::read(sections)?;
        let network = Network::build(&meta, vocabulary.words.len(), &mut sections)?;
        Ok(Self { meta, vocabulary, network })
    }

    pub fn encode<'a>(&self, sentences: impl IntoIterator<Item = &'a Sentence>, work: &mut Workspace) -> Vec<Encoded> {
        let features: Vec<_> =
            sentences.into_iter().map(|sentence| features(&self.vocabulary, &self.meta, sentence)).collect();
        self.network.encode(self.meta.shape, &features, work)
    }
}

/// The network's input for a sentence, with the root first.
pub fn features(vocabulary: &Vocabulary, meta: &Meta, sentence: &Sentence) -> Vec<Features> {
    let words = sentence.tokens.iter().map(|token| vocabulary.features(&token.form, meta.shape.buckets));
    std::iter::once(Features::root()).chain(words).collect()
}
