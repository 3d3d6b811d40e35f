//! The pipeline itself: one sentence through every stage.

use super::Plan;
use super::dress::Wardrobe;
use super::job::{Analysis, Job};
use crate::grammar::ud;
use crate::model::layers::dense::Workspace;
use crate::model::network::Encoded;
use crate::parse::scores::Scores;

impl Plan<'_> {
    pub(super) fn analyse(&self, job: Job, wardrobe: Wardrobe, encoded: &Encoded, work: &mut Workspace) -> Analysis {
        let (mut sentence, mut fixed) = job.prepare();
        let tags = self.tag(&mut sentence, encoded, work);

        let scores = &mut Scores::new(&self.parser.model, encoded, work);
        let mut decoded = self.decode(scores, &sentence, &tags);
        self.fit_pins(scores, &mut decoded.tree, &mut fixed);
        self.reattach(scores, &mut decoded.tree, &sentence, &fixed);
        self.chunk(&mut sentence, &tags, &decoded.tree);
        let labels = self.label_distributions(scores, &decoded.tree);
        self.apply_rules(&mut sentence, &mut decoded.tree, &labels, &fixed);
        let mut analysis = self.score(sentence, decoded, scores, &labels, &tags, &fixed);

        fixed.restore_annotation(&mut analysis.sentence);
        self.recover_nulls(&mut analysis.sentence, encoded, work);
        self.redress(&mut analysis, wardrobe);
        self.check_script(&mut analysis.sentence);
        if self.converts_to_ud {
            ud::convert(&mut analysis.sentence);
        }
        analysis
    }
}
