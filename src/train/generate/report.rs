//! Reported speech and thought.

use super::Generator;
use super::clause::Plan;
use super::draw::Weights;
use super::phrase::Phrase;
use super::tense::Tense;
use crate::text::inflect::{Agreement, Form};

#[derive(Clone, Copy)]
enum Layout {
    /// उसने कहा कि ….
    Conjunction,
    /// उसने कहा, "…".
    SpeechLast,
    /// "…," उसने कहा.
    SpeechFirst,
}

const LAYOUTS: Weights<Layout> = &[(3, Layout::Conjunction), (3, Layout::SpeechLast), (4, Layout::SpeechFirst)];

const MARKS_BEFORE_SPEECH: Weights<&str> = &[(6, ","), (2, "-"), (1, "—"), (1, ":")];
const MARKS_AFTER_SPEECH: Weights<&str> = &[(3, ","), (1, "-"), (1, "—")];
const QUOTES: Weights<(&str, &str)> = &[(6, ("\"", "\"")), (2, ("“", "”")), (1, ("'", "'")), (1, ("‘", "’"))];
const STOPS_BEFORE_SPEAKER: Weights<&str> = &[(5, ","), (2, "।"), (2, "!")];

impl Generator<'_> {
    /// A verb of saying or thinking and its complement, with कि or in the speaker's own words.
    pub(super) fn report(&mut self) -> Phrase {
        let stem = self.word("saying");
        let asks = stem == "पूछ";
        let main = self.reporting_clause(stem);
        let layout =
            if self.lexicon.lists("saying.quoted", stem) { self.weighted(LAYOUTS) } else { Layout::Conjunction };
        let may_order = self.lexicon.lists("saying.ordering", stem);
        let said = self.inner(Plan { question: asks, may_order, ..Plan::default() });
        match layout {
            Layout::Conjunction => main.after("k2", Phrase::conjunction("कि").after("ccof", said)),
            Layout::SpeechLast => self.speech_last(main, said, asks),
            Layout::SpeechFirst => main.before("k2", self.speech_first(said, asks)),
        }
    }

    fn speech_last(&mut self, main: Phrase, mut said: Phrase, asks: bool) -> Phrase {
        said = self.maybe_address(said).then_mark(if asks { "?" } else { "।" });
        if self.chance(0.7) {
            said = self.quoted(said);
        }
        main.then_mark(self.weighted(MARKS_BEFORE_SPEECH)).after("k2", said)
    }

    fn speech_first(&mut self, mut said: Phrase, asks: bool) -> Phrase {
        said = self.maybe_address(said);
        if self.chance(0.2) {
            return said.then_mark(self.weighted(MARKS_AFTER_SPEECH));
        }
        if !asks && self.chance(0.25) {
            return self.quoted(said).then_mark(self.weighted(MARKS_AFTER_SPEECH));
        }
        let stop = if asks { "?" } else { self.weighted(STOPS_BEFORE_SPEAKER) };
        self.quoted(said.then_mark(stop))
    }

    fn maybe_address(&mut self, said: Phrase) -> Phrase {
        if self.chance(0.12) { self.address(said) } else { said }
    }

    fn quoted(&mut self, said: Phrase) -> Phrase {
        let (opening, closing) = self.weighted(QUOTES);
        said.before("rsym", Phrase::particle(opening, "SYM")).then_mark(closing)
    }

    /// राम ने सीता से कहा.
    fn reporting_clause(&mut self, stem: &str) -> Phrase {
        let speaker = self.participant("human,human,creature", "k1");
        let past = !self.lexicon.lists("saying.stative", stem) && self.chance(0.85);
        let ergative = past && !self.lexicon.lists("saying.intransitive", stem);
        let tense = if past { Tense::finite(Form::Perfective) } else { Tense::present_habitual() };
        let mut clause = self.verb_group(stem, &tense, if ergative { Agreement::default() } else { speaker.agreement });
        if self.lexicon.lists("saying.aloud", stem) {
            if self.chance(0.12) {
                clause = clause.before("adv", self.adverbial("manner.spoken", "NN").marked("से"));
            }
            if self.chance(0.35) {
                let marker = if self.lexicon.lists("saying.se", stem) { "से" } else { "को" };
                let hearer = self.marked_human("k4", marker);
                clause = clause.before(hearer.label, hearer.phrase);
            }
        }
        self.reflexive = false;
        clause.before("k1", self.noun_phrase(&speaker, if ergative { "ने" } else { "" }))
    }
}
