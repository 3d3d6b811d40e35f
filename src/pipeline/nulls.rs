//! Restoring NULL tokens, if the options ask.

use super::Plan;
use crate::grammar::empty::{self, Recovery};
use crate::model::layers::dense::Workspace;
use crate::model::network::Encoded;
use crate::parse::tagger::{self, column};
use crate::tree::Sentence;

impl Plan<'_> {
    pub(super) fn recover_nulls(&self, sentence: &mut Sentence, encoded: &Encoded, work: &mut Workspace) {
        let mut read = |name| tagger::upper(&self.parser.model, name, encoded, work);
        let gaps = match self.options.nulls {
            Recovery::Off => return,
            Recovery::Rules => empty::by_rules(sentence),
            Recovery::Learnt => match (read(column::NULL_HEIR), read(column::NULL_ORPHAN)) {
                (Some(heirs), Some((_, orphans))) => empty::learnt(sentence, heirs, &orphans),
                _ => return,
            },
        };
        if !gaps.is_empty() {
            // The text is recorded while it still has no NULL in it.
            sentence.set_comment("text", &sentence.text());
            empty::insert(sentence, gaps);
        }
    }
}
