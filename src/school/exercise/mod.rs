//! Exercises from a checked tree (after Agarwal and Mannem, 2011, and Agarwal, Shah and Mannem, 2011).

mod arcs;
mod question;
mod school;
#[cfg(test)]
mod tests;
mod wording;

use fastrand::Rng;
use serde::Serialize;

use crate::text::dress::Dress;
use crate::tree::Sentence;

named_enum! {
    pub enum Kind ("exercise") {
        Head = "head",
        Relation = "relation",
        Ud = "ud",
        Build = "build",
        Postposition = "postposition",
        Question = "question",
        Karaka = "karaka",
        Description = "description",
        Voice = "voice",
        Rewrite = "rewrite",
        Sentence = "sentence",
        Clause = "clause",
        Phrase = "phrase",
        Subject = "subject",
        /// What a pronoun stands for. It needs a passage, so only the course asks it.
        Referent = "referent",
    }
}

/// One thing to answer, with exactly one right option. Lessons store these fields.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Item {
    pub kind: Kind,
    /// The words whose arcs show the answer. The first is the one that it is about.
    pub words: Vec<usize>,
    /// What fills the blanks in the prompt of its kind.
    pub terms: Vec<String>,
    pub options: Vec<String>,
    pub answer: String,
    /// A label, or a key of reasons.tsv.
    pub reason: String,
}

/// An item as a teacher is offered it.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Candidate {
    pub item: Item,
    /// Answers that are not among its options, and that a teacher may hold to be the right one.
    others: Vec<String>,
}

/// An item before its options are drawn.
#[derive(Default)]
struct Task {
    words: Vec<usize>,
    terms: Vec<String>,
    answer: String,
    reason: String,
    wrong: Vec<String>,
    /// Those of `wrong` that are most worth offering.
    rivals: Vec<String>,
    /// What some books would accept, and so is never offered as wrong.
    disputed: Vec<String>,
}

const WRONG_OPTIONS: usize = 3;

/// The entries of a table's field, where `-` is none.
fn listed(field: &str) -> Vec<String> {
    field.split(' ').filter(|&entry| entry != "-").map(str::to_owned).collect()
}

impl Task {
    fn draw(self, kind: Kind, rng: &mut Rng) -> Candidate {
        let Self { words, terms, answer, reason, wrong, rivals, disputed } = self;
        let is_wrong = |option: &&String| !option.is_empty() && **option != answer && !disputed.contains(option);
        let mut options = Vec::new();
        for option in wrong.iter().filter(is_wrong) {
            if !options.contains(option) {
                options.push(option.clone());
            }
        }
        rng.shuffle(&mut options);
        options.sort_by_key(|option| !rivals.contains(option));
        let spare = options.split_off(WRONG_OPTIONS.min(options.len()));
        // A rival must not always come first. One draw does both, since stored answers rest on the order of draws.
        let place = rng.usize(..=options.len());
        options.sort_by_key(|option| crc32fast::hash(format!("{place}{option}{terms:?}").as_bytes()));
        options.insert(place, answer.clone());
        let mut others = [spare, disputed].concat();
        // Where every possible answer is offered, they keep their usual order.
        if matches!(kind, Kind::Build | Kind::Voice | Kind::Sentence) {
            options = wrong;
            others.clear();
        }
        Candidate { item: Item { kind, words, terms, options, answer, reason }, others }
    }
}

fn tasks(sentence: &Sentence, kind: Kind, rng: &mut Rng) -> Vec<Task> {
    match kind {
        Kind::Head => arcs::find_the_head(sentence),
        Kind::Relation => arcs::name_the_relation(sentence),
        Kind::Ud => arcs::name_the_ud_relation(sentence),
        Kind::Build => arcs::build_the_tree(sentence),
        Kind::Postposition => arcs::fill_the_gap(sentence),
        Kind::Question => question::answer_the_question(sentence),
        Kind::Karaka => school::name_the_karaka(sentence),
        Kind::Description => school::describe_the_word(sentence, rng),
        Kind::Voice => school::name_the_voice(sentence).into_iter().collect(),
        Kind::Rewrite => school::change_the_voice(sentence).into_iter().collect(),
        Kind::Sentence => school::name_the_sentence(sentence).into_iter().collect(),
        Kind::Clause => school::name_the_clause(sentence),
        Kind::Phrase => school::name_the_phrase(sentence),
        Kind::Subject => school::find_the_subject(sentence).into_iter().collect(),
        Kind::Referent => Vec::new(),
    }
}

/// All that the sentence can give, shuffled. For [`Kind::Build`] they are the parts of one exercise, in order.
pub fn candidates(sentence: &Sentence, kind: Kind, rng: &mut Rng) -> Vec<Candidate> {
    candidates_offering(sentence, kind, |_| true, rng)
}

/// As [`candidates`], with only those wrong options that `is_offered` allows.
pub fn candidates_offering(
    sentence: &Sentence,
    kind: Kind,
    is_offered: impl Fn(&str) -> bool,
    rng: &mut Rng,
) -> Vec<Candidate> {
    let (bare, dress) = Dress::off_tree(sentence);
    let mut all = tasks(&bare, kind, rng);
    for task in &mut all {
        task.words.iter_mut().for_each(|id| *id = dress.dressed_id(*id));
        task.wrong.retain(|option| is_offered(option));
    }
    let mut drawn: Vec<_> = all.into_iter().map(|task| task.draw(kind, rng)).collect();
    if kind != Kind::Build {
        rng.shuffle(&mut drawn);
    }
    drawn.retain(|candidate| candidate.item.options.len() > 1);
    drawn
}
