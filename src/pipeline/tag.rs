//! Tagging, which comes before the tree, and chunking, which follows from it.

use super::Plan;
use super::options::Supertags;
use crate::model::layers::dense::Workspace;
use crate::model::math::argmax;
use crate::model::network::Encoded;
use crate::parse::Tree;
use crate::parse::tagger::{self, Tags, column};
use crate::tree::Sentence;

impl<'a> Plan<'a> {
    /// Writes lemmas, parts of speech, morphology and any supertags into the tokens.
    pub(super) fn tag(&self, sentence: &mut Sentence, encoded: &Encoded, work: &mut Workspace) -> Tags<'a> {
        let model = &self.parser.model;
        let tags = tagger::tag(model, encoded, sentence, work);
        let supertags = match self.options.supertags {
            Some(Supertags::Fine) => column::FINE_SUPERTAG,
            Some(Supertags::Coarse) => column::COARSE_SUPERTAG,
            // The linear oracle may read them.
            None if self.options.linear => column::COARSE_SUPERTAG,
            None => return tags,
        };
        if let Some((values, scores)) = tagger::upper(model, supertags, encoded, work) {
            for (id, token) in (1..).zip(&mut sentence.tokens) {
                token.supertag.clone_from(&values[argmax(scores.row(id))]);
            }
        }
        tags
    }

    /// Writes a tree's arcs, and the chunks that follow from it, into a tagged sentence.
    pub(super) fn chunk(&self, sentence: &mut Sentence, tags: &Tags, tree: &Tree) {
        let model = &self.parser.model;
        for (node, token) in (1..).zip(&mut sentence.tokens) {
            token.head = Some(tree.heads[node]);
            token.label.clone_from(&model.meta.labels[tree.labels[node]]);
        }
        tags.chunk(model, sentence, &tree.heads, &tree.labels);
    }
}
