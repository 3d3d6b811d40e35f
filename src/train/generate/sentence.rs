//! Whole sentences: their kind, who speaks them, whom they address and how they end.

use super::Generator;
use super::clause::Plan;
use super::draw::Weights;
use super::phrase::Phrase;
use crate::tree::Sentence;

#[derive(Clone, Copy)]
enum Kind {
    WhQuestion,
    YesNoQuestion,
    /// A statement or an order.
    Simple,
    Focused,
    Copular,
    NonFinite,
    Report,
    Relative,
    Joined,
}

const KINDS: Weights<Kind> = &[
    (7, Kind::WhQuestion),
    (2, Kind::YesNoQuestion),
    (26, Kind::Simple),
    (33, Kind::Focused),
    (6, Kind::Copular),
    (11, Kind::NonFinite),
    (6, Kind::Report),
    (3, Kind::Relative),
    (6, Kind::Joined),
];

impl Kind {
    fn is_question(self) -> bool {
        matches!(self, Self::WhQuestion | Self::YesNoQuestion)
    }

    fn is_one_clause(self) -> bool {
        self.is_question() || matches!(self, Self::Simple | Self::Focused | Self::Copular)
    }
}

/// Where the name of someone addressed stands.
#[derive(Clone, Copy)]
enum Vocative {
    Last,
    Exclaimed,
    First,
}

const VOCATIVES: Weights<Vocative> = &[(2, Vocative::Last), (1, Vocative::Exclaimed), (7, Vocative::First)];

/// The treebank's `tam` for an order to तुम and for one to आप.
const FAMILIAR_ORDER: &str = "ao";
const POLITE_ORDER: &str = "eM";

fn address_rate(kind: Kind, is_order: bool) -> f32 {
    if is_order {
        0.25
    } else if kind.is_question() {
        0.12
    } else {
        0.015
    }
}

/// A mark that is a chunk of its own.
fn lone_mark(mark: &str) -> Phrase {
    Phrase::word(mark, mark, "SYM", "BLK")
}

impl Generator<'_> {
    pub fn sentence(&mut self) -> Sentence {
        self.spare = self.chance(0.5);
        self.reflexive = false;
        let kind = self.weighted(KINDS);
        let mut phrase = self.body(kind);

        let has_karta = phrase.dependent("k1").is_some();
        let is_order = !has_karta && matches!(phrase.token().feat("tam"), FAMILIAR_ORDER | POLITE_ORDER);
        if is_order && phrase.token().feat("tam") == POLITE_ORDER && self.chance(0.25) {
            phrase = phrase.before("adv", self.adverbial("please", "RB"));
        }
        if kind.is_one_clause() && self.chance(address_rate(kind, is_order)) {
            phrase = self.address(phrase);
        }
        let stop = self.stop(kind, is_order);
        if self.chance(0.03) && !phrase.starts_with_name() {
            phrase = lone_mark("-").before("spr", self.speaker()).after("spn", phrase);
        }
        if !phrase.ends_with_mark() {
            phrase = phrase.after("rsym", lone_mark(stop));
        }
        phrase.into_sentence()
    }

    fn body(&mut self, kind: Kind) -> Phrase {
        match kind {
            Kind::WhQuestion => self.any_clause(Plan { question: true, ..Plan::default() }),
            Kind::YesNoQuestion => self.yes_no_question(),
            Kind::Simple => self.any_clause(Plan { may_order: true, ..Plan::default() }),
            Kind::Focused => self.focused(),
            Kind::Copular => self.copular_clause(Plan::default()),
            Kind::NonFinite => self.with_non_finite(),
            Kind::Report => self.report(),
            Kind::Relative => self.relative(),
            Kind::Joined => self.joined(),
        }
    }

    fn yes_no_question(&mut self) -> Phrase {
        let clause = self.any_clause(Plan::default());
        let whether = Phrase::word("क्या", "क्या", "WQ", "RBP");
        if self.chance(0.15) { clause.after("adv", whether) } else { clause.before("adv", whether) }
    }

    fn stop(&mut self, kind: Kind, is_order: bool) -> &'static str {
        if kind.is_question() {
            "?"
        } else if is_order && self.chance(0.3) {
            "!"
        } else {
            "।"
        }
    }

    pub(super) fn address(&mut self, clause: Phrase) -> Phrase {
        let called = self.addressee();
        match self.weighted(VOCATIVES) {
            Vocative::Last => clause.then_mark(",").after("rad", called),
            Vocative::Exclaimed => clause.before("rad", called.then_mark("!")),
            Vocative::First => clause.before("rad", called.then_mark(",")),
        }
    }

    fn addressee(&mut self) -> Phrase {
        let mut referent = self.referent("name,kin,kin,person");
        referent.many &= self.chance(0.8);
        let oblique = referent.many || self.chance(0.4);
        let mut called = referent.bare_noun(oblique);
        if referent.many {
            // The vocative plural is the oblique without its nasal.
            called.token().form = called.token().form.trim_end_matches('ं').to_owned();
        }
        if self.chance(0.2) {
            called = called.before("lwg__rp", self.particle("interjection", "INJ"));
        }
        called
    }

    /// Someone in a play: a name, known or not, often with a title, or a role.
    pub(super) fn speaker(&mut self) -> Phrase {
        let mut referent = self.referent("name,name,name,kin,person");
        referent.many = false;
        if referent.noun.is_proper() && self.chance(0.3) {
            referent.noun.word = self.invented_stem() + &self.invented_stem();
        }
        let mut name = referent.bare_noun(false);
        if referent.noun.is_proper() && self.chance(0.4) {
            name = name.before("pof__cn", self.particle("title", "NNC"));
        }
        name
    }
}
