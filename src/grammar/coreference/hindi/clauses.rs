//! What a tree's clauses say of reference: who speaks them, what their verbs agree with, and what binds अपना and जो.

use super::{is_noun, list, pronoun_kind};
use crate::grammar::coreference::mention::Kind;
use crate::grammar::phrase;
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, shape};

const SPEECH_MARKS: Words = list("speech-marks");
const TELLING: Words = list("telling");
/// The most words in the name before a speech in a play.
const LONGEST_CUE: usize = 3;

pub struct Clauses<'a> {
    sentence: &'a Sentence,
    heads: Vec<usize>,
}

impl<'a> Clauses<'a> {
    pub fn new(sentence: &'a Sentence) -> Self {
        Self { sentence, heads: sentence.heads() }
    }

    fn above(&self, id: usize) -> impl Iterator<Item = usize> {
        shape::ancestors(&self.heads, id).take_while(|&up| up != 0)
    }

    fn label(&self, id: usize) -> &str {
        &self.sentence.token(id).label
    }

    fn is_finite(&self, id: usize) -> bool {
        self.sentence.token(id).chunk() == "VGF"
    }

    fn child_among(&self, head: usize, labels: &[&str]) -> Option<usize> {
        labels.iter().find_map(|label| self.sentence.child(head, label))
    }

    /// 0 if there is none.
    pub fn finite_verb(&self, id: usize) -> usize {
        self.above(id).find(|&up| self.is_finite(up)).unwrap_or(0)
    }

    pub fn depth(&self, id: usize) -> usize {
        self.above(id).filter(|&up| self.is_finite(up)).count().saturating_sub(1)
    }

    /// The verb and auxiliaries that agree with a phrase: a bare karta, or else a bare karma.
    pub fn agreeing_with(&self, id: usize) -> Vec<usize> {
        let verb = self.heads[id];
        if verb == 0 || !self.is_finite(verb) {
            return Vec::new();
        }
        let bare = |label| self.sentence.child(verb, label).filter(|&child| phrase::is_bare(self.sentence, child));
        let has_marked_karta = self.child_among(verb, &["k1", "k4a"]).is_some();
        if bare("k1").or(bare("k2").filter(|_| has_marked_karta)) != Some(id) {
            return Vec::new();
        }
        let auxiliaries = self.sentence.subtree(verb).into_iter().filter(|&word| {
            self.label(word).starts_with("lwg__vaux")
                && self.sentence.token(word).chunk_id == self.sentence.token(verb).chunk_id
        });
        std::iter::once(verb).chain(auxiliaries).collect()
    }

    /// The subject of a verb. That of राम का कहना है, or of राम के आने पर, is the possessor.
    fn subject(&self, verb: usize) -> Option<usize> {
        let own = self.child_among(verb, &["pk1", "k4a", "k1"]);
        let possessor = |noun| self.child_among(noun, &["r6-k1", "k1", "r6"]);
        let is_verbal = |&id: &usize| self.sentence.token(id).xpos == "VM";
        match own {
            Some(gerund) if is_verbal(&gerund) => possessor(gerund),
            Some(_) => own,
            None => self.sentence.child(verb, "pof").and_then(possessor),
        }
    }

    /// The subject of a verb, or of the earlier conjunct that it shares one with.
    fn shared_subject(&self, verb: usize) -> Option<usize> {
        let conjunction = Some(self.heads[verb]).filter(|_| self.label(verb) == "ccof");
        let earlier = conjunction.into_iter().flat_map(|id| self.sentence.children(id).rev());
        let earlier = earlier.filter(|&other| other < verb && self.is_finite(other));
        self.subject(verb).or_else(|| earlier.filter_map(|other| self.subject(other)).next())
    }

    /// The verb that reports the clause headed by `id`, which may be a conjunction such as कि.
    fn reporting_verb(&self, id: usize) -> Option<usize> {
        let is_clause = self.is_finite(id) || self.sentence.token(id).chunk() == "CCP";
        let holds_verb = || self.sentence.subtree(id).into_iter().any(|word| self.is_finite(word));
        let is_reported = is_clause && matches!(self.label(id), "k2" | "rs" | "k1s") && holds_verb();
        is_reported.then(|| self.finite_verb(id)).filter(|&verb| verb != 0)
    }

    /// The name that opens a line of a play, as in मोहन - चलो.
    fn cue(&self) -> Option<usize> {
        let is_mark = |id: usize| SPEECH_MARKS.contains(&self.sentence.token(id).form);
        let mark = self.sentence.ids().take(LONGEST_CUE + 1).skip(1).find(|&id| is_mark(id))?;
        let is_hyphen = self.sentence.token(mark).touches_next && self.sentence.token(mark - 1).touches_next;
        let is_name =
            (1..mark).all(|id| self.sentence.token(id).xpos != "VM") && is_noun(self.sentence.token(mark - 1));
        (is_name && !is_hyphen && self.sentence.token(mark - 1).is_chunk_head()).then_some(mark - 1)
    }

    fn nearest_report(&self, id: usize) -> Option<usize> {
        self.above(id).find_map(|up| self.reporting_verb(up))
    }

    pub fn speaker_of(&self, id: usize) -> Option<usize> {
        let source = || self.above(id).find_map(|up| self.sentence.child(up, "k7a"));
        let reporter = self.nearest_report(id).and_then(|verb| self.shared_subject(verb));
        reporter.or_else(source).or_else(|| self.cue()).filter(|&speaker| speaker != id)
    }

    fn reporting_verbs(&self) -> impl Iterator<Item = usize> {
        self.sentence.ids().filter_map(|id| self.reporting_verb(id))
    }

    pub fn is_speaker(&self, id: usize) -> bool {
        let is_outermost = |&verb: &usize| self.nearest_report(verb).is_none();
        let reports = || self.reporting_verbs().filter(is_outermost).any(|verb| self.shared_subject(verb) == Some(id));
        self.cue().map_or_else(|| self.label(id) == "k7a" || reports(), |cue| cue == id)
    }

    pub fn is_hearer(&self, id: usize) -> bool {
        let is_told = self.label(id) == "k4" && self.reporting_verbs().any(|verb| verb == self.heads[id]);
        is_told || self.label(id) == "rad"
    }

    /// In माँ ने बेटी से कमरा साफ़ करने को कहा, the one who is to do the infinitive.
    fn person_told_to(&self, infinitive: usize) -> Option<usize> {
        let is_order = self.sentence.token(infinitive).xpos == "VM"
            && matches!(phrase::postposition(self.sentence, infinitive).as_str(), "को" | "के_लिए");
        let verb = Some(self.heads[infinitive]).filter(|&verb| is_order && verb != 0)?;
        self.sentence.child(verb, "k4").filter(|_| TELLING.contains(&lookup_key(&self.sentence.token(verb).lemma)))
    }

    /// अपना stands for the nearest subject that it is no part of, and the खुद of राम खुद for its head.
    fn reflexive_binder(&self, id: usize) -> Option<usize> {
        if self.label(id) == "nmod__emph" {
            return Some(self.heads[id]);
        }
        let subjects = self.above(id).filter_map(|up| match self.label(up) {
            "nmod__k1inv" => Some(self.heads[up]),
            _ => self.shared_subject(up).or_else(|| self.person_told_to(up)),
        });
        let is_apart = |&subject: &usize| {
            let is_participles_head =
                self.above(id).any(|up| self.label(up) == "nmod__k1inv" && self.heads[up] == subject);
            is_participles_head || !shape::dominates(&self.heads, subject, id)
        };
        subjects.into_iter().find(is_apart)
    }

    /// In जो लड़का आया, वह मेरा भाई है, the noun that has जो before it.
    fn correlative_binder(&self, id: usize) -> Option<usize> {
        let verb = self.sentence.child(id, "nmod__relc")?;
        let is_relative =
            |word: usize| pronoun_kind(&lookup_key(&self.sentence.token(word).form)) == Some(Kind::Relative);
        let mut words = self.sentence.subtree(verb).into_iter();
        words.find(|&word| is_relative(word) && self.label(word) == "nmod__adj").map(|word| self.heads[word])
    }

    /// In राम और उसका भाई, the conjunct before.
    fn conjunct_binder(&self, id: usize) -> Option<usize> {
        let owned = Some(self.heads[id]).filter(|&owned| self.label(id) == "r6" && self.label(owned) == "ccof")?;
        self.sentence.children(self.heads[owned]).rfind(|&other| other < id && self.label(other) == "ccof")
    }

    pub fn binder(&self, id: usize, kind: Kind) -> Option<usize> {
        match kind {
            Kind::Reflexive => self.reflexive_binder(id),
            Kind::Relative => {
                self.above(id).find(|&up| self.label(up).ends_with("__relc")).map(|verb| self.heads[verb])
            }
            Kind::FirstPerson => self.speaker_of(id),
            Kind::SecondPerson => self.nearest_report(id).and_then(|verb| self.sentence.child(verb, "k4")),
            Kind::Distal | Kind::Proximal | Kind::Locative => {
                self.correlative_binder(id).or_else(|| self.conjunct_binder(id))
            }
            Kind::Name | Kind::Noun | Kind::Coordination => None,
        }
    }
}
