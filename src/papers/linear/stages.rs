//! Parsing in two stages: inside chunks first, then between their heads (Jain, 2016, section 2.1.2.2).

use crate::tree::{ChunkId, Sentence};

// The places of a parser's two classifiers, which also name their sections in a model file.
const MAIN: usize = 0;
const INSIDE_CHUNKS: usize = 1;

/// Some of a sentence's tokens, parsed as a sentence by one of the two classifiers.
pub struct Stage {
    pub classifier: usize,
    /// The tokens' ids in the whole sentence.
    pub ids: Vec<usize>,
    pub sentence: Sentence,
}

impl Stage {
    fn new(classifier: usize, whole: &Sentence, ids: Vec<usize>) -> Self {
        let mut sentence = whole.clone();
        sentence.select(&ids);
        Self { classifier, ids, sentence }
    }

    /// The node of the whole sentence that a node of this part stands for.
    pub fn node_in_whole(&self, node: usize) -> usize {
        if node == 0 { 0 } else { self.ids[node - 1] }
    }
}

/// Calls `run` on the whole sentence, or on each chunk and then on the roots that it returned for them.
pub fn for_each_stage(sentence: &Sentence, two_stage: bool, mut run: impl FnMut(Stage) -> Option<usize>) {
    let mut ids: Vec<_> = sentence.ids().collect();
    if !two_stage {
        run(Stage::new(MAIN, sentence, ids));
        return;
    }

    let chunk_name = |id: &usize| sentence.token(*id).chunk_id.as_ref().map(ChunkId::name);
    ids.sort_by_key(chunk_name);
    let mut roots = Vec::new();
    for chunk in ids.chunk_by(|a, b| chunk_name(a) == chunk_name(b) && chunk_name(a).is_some()) {
        if let [only] = *chunk {
            roots.push(only);
        } else if let Some(root) = run(Stage::new(INSIDE_CHUNKS, sentence, chunk.to_vec())) {
            roots.push(root);
        }
    }
    roots.sort_unstable();
    run(Stage::new(MAIN, sentence, roots));
}
