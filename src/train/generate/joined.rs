//! Two finite clauses joined by a conjunction or a pair of correlatives.

use super::Generator;
use super::clause::Plan;
use super::draw::Weights;
use super::phrase::Phrase;
use super::tense::Tense;
use crate::text::inflect::Form;

#[derive(Clone, Copy, PartialEq)]
enum Link {
    /// "And", with one subject that only the first clause names.
    SharedSubject,
    And,
    But,
    Because,
    If,
    Therefore,
    When,
    Where,
    SoThat,
}

const LINKS: Weights<Link> = &[
    (22, Link::SharedSubject),
    (18, Link::And),
    (14, Link::But),
    (12, Link::Because),
    (18, Link::If),
    (6, Link::Therefore),
    (10, Link::When),
    (4, Link::Where),
    (6, Link::SoThat),
];

/// अगर … तो …, where the condition depends on the verb of the consequence.
fn conditional(condition: Phrase, consequence: Phrase) -> Phrase {
    let verb_after_then = consequence.head + 1;
    Phrase::conjunction("तो").after("ccof", consequence).insert(0, verb_after_then, "vmod", condition)
}

/// जब … तब …, where the first clause depends on the word that answers it.
fn correlated(label: &str, opener: &str, first: Phrase, answer: &str, second: Phrase) -> Phrase {
    let relative = first.before(label, Phrase::adverbial(opener, "PRP"));
    second.before(label, Phrase::adverbial(answer, "PRP").before("nmod__relc", relative))
}

impl Generator<'_> {
    pub(super) fn joined(&mut self) -> Phrase {
        let link = self.weighted(LINKS);
        let subject = (link == Link::SharedSubject).then(|| self.participant("human", "k1"));
        let mut first = self.inner(Plan { subject: subject.clone(), ..Plan::default() });
        let plan = match link {
            Link::SharedSubject => Plan { subject, silent: true, ..Plan::default() },
            Link::If => Plan { may_order: true, ..Plan::default() },
            Link::SoThat => Plan { tense: Some(self.purpose_tense()), ..Plan::default() },
            _ => Plan::default(),
        };
        let second = self.inner(plan);
        if !matches!(link, Link::SharedSubject | Link::And) {
            first = self.maybe_comma(first);
        }
        self.link(link, first, second)
    }

    fn link(&mut self, link: Link, first: Phrase, second: Phrase) -> Phrase {
        match link {
            Link::SharedSubject | Link::And => {
                self.conjunction("and.clauses").before("ccof", first).after("ccof", second)
            }
            Link::But => self.conjunction("but").before("ccof", first).after("ccof", second),
            Link::Because => first.after("rh", Phrase::conjunction("क्योंकि").after("ccof", second)),
            Link::If => conditional(self.conjunction("if").after("ccof", first), second),
            Link::Therefore => second.before("rh", Phrase::adverbial("इसलिए", "PRP")).before("vmod", first),
            Link::When => correlated("k7t", "जब", first, self.word("then"), second),
            Link::Where => correlated("k7p", "जहाँ", first, "वहाँ", second),
            Link::SoThat => first.after("vmod", Phrase::conjunction("ताकि").after("ccof", second)),
        }
    }

    /// The subjunctive that follows ताकि.
    fn purpose_tense(&mut self) -> Tense {
        let mut tense = Tense::finite(Form::Subjunctive);
        if self.chance(0.7) {
            tense.under(Form::Stem, "सक");
        }
        tense
    }
}
