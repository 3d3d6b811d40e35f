//! Reported speech and thought.

use super::Generator;
use super::clause::Plan;
use super::draw::Weights;
use super::phrase::Phrase;
use super::tense::Tense;
use crate::text::inflect::{Agreement, Form};

const MARKS_BEFORE_SPEECH: Weights<&str> = &[(2, ","), (1, "-"), (1, ":")];

fn quoted(said: Phrase, stop: &str) -> Phrase {
    said.before("rsym", Phrase::particle("\"", "SYM")).then_mark(stop).then_mark("\"")
}

impl Generator<'_> {
    /// A verb of saying or thinking and its complement, with कि or in quotation marks.
    pub(super) fn report(&mut self) -> Phrase {
        let stem = self.word("saying");
        let aloud = self.lexicon.lists("saying.aloud", stem);
        let asks = stem == "पूछ";
        let main = self.reporting_clause(stem, aloud);
        let mut said = self.inner(Plan { question: asks, may_order: stem == "कह", ..Plan::default() });
        if !aloud || self.chance(0.7) {
            return main.after("k2", Phrase::conjunction("कि").after("ccof", said));
        }
        if self.chance(0.7) {
            said = quoted(said, if asks { "?" } else { "।" });
        }
        main.then_mark(self.weighted(MARKS_BEFORE_SPEECH)).after("k2", said)
    }

    /// राम ने सीता से कहा.
    fn reporting_clause(&mut self, stem: &str, aloud: bool) -> Phrase {
        let speaker = self.participant("human,human,being", "k1");
        let past = !self.lexicon.lists("saying.stative", stem) && self.chance(0.8);
        let mut clause = if past {
            self.verb_group(stem, &Tense::finite(Form::Perfective), Agreement::default())
        } else {
            self.verb_group(stem, &Tense::present_habitual(), speaker.agreement)
        };
        if aloud && self.chance(0.4) {
            let marker = if self.lexicon.lists("saying.se", stem) { "से" } else { "को" };
            let hearer = self.marked_human("k4", marker);
            clause = clause.before(hearer.label, hearer.phrase);
        }
        clause.before("k1", self.noun_phrase(&speaker, if past { "ने" } else { "" }))
    }
}
