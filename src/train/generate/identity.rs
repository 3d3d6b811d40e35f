//! Clauses that equate two nouns. As in the treebank, the first is the karta and the second its complement.

use super::Generator;
use super::clause::Part;
use super::draw::Weights;
use super::lexicon::{Category, pick};
use super::phrase::Phrase;
use super::pronouns::pronoun;
use super::referent::Referent;
use crate::text::inflect::{Agreement, adjective};

/// What singles out one member of a category.
#[derive(Clone, Copy)]
enum Mark {
    /// तीसरा.
    Ordinal,
    /// सबसे बड़ा.
    Superlative,
    /// प्रमुख.
    Rank,
    /// एक, with or without an adjective.
    Indefinite,
    None,
}

const MARKS: Weights<Mark> =
    &[(4, Mark::Ordinal), (2, Mark::Superlative), (3, Mark::Rank), (3, Mark::Indefinite), (6, Mark::None)];

/// The two sides of an equation, and what the verb agrees with.
pub struct Equation {
    pub parts: Vec<Part>,
    pub agreement: Agreement,
}

impl Generator<'_> {
    /// गंगा भारत की प्रमुख नदी है, or भारत की प्रमुख नदी गंगा है.
    pub(super) fn equation(&mut self, asked: bool) -> Equation {
        let category = *pick(&mut self.rng, &self.lexicon.categories);
        let kind_first = asked || self.chance(0.35);
        let member =
            if kind_first { self.referent(category.members) } else { self.participant(category.members, "k1") };
        let member = if member.pronoun.is_some() { member } else { member.singular() };
        let kind = self.kind_of(&member, category);
        let described = self.singled_out(&kind, category, kind_first);

        let named = if asked {
            pronoun(if member.noun.is_human() { "कौन" } else { "क्या" }, "", false)
        } else {
            let plain = self.chance(0.6);
            self.noun_phrase(&Referent { plain, ..member.clone() }, "")
        };
        if kind_first {
            Equation { parts: vec![Part::new("k1", described), Part::new("k1s", named)], agreement: kind.agreement }
        } else {
            Equation { parts: vec![Part::new("k1", named), Part::new("k1s", described)], agreement: member.agreement }
        }
    }

    /// A noun of the category, which for a person has the same gender if a few draws find one.
    fn kind_of(&mut self, member: &Referent, category: Category) -> Referent {
        let mut kind = self.referent(category.kinds).singular();
        if member.noun.is_human() {
            for _ in 0..8 {
                if kind.noun.feminine != member.noun.feminine {
                    kind = self.referent(category.kinds).singular();
                }
            }
            kind.agreement.plural = member.agreement.plural || kind.noun.has_honorific();
        }
        kind
    }

    /// A karta must be definite, so it has an owner or a mark other than एक.
    fn singled_out(&mut self, kind: &Referent, category: Category, definite: bool) -> Phrase {
        let with = kind.agreement;
        let agreeing = |lemma, pos| Phrase::word(&adjective(lemma, with, false), lemma, pos, "");
        let noun = Referent { many: with.plural && kind.noun.class != "kin", ..kind.clone() }.bare_noun(false);
        let phrase = match self.weighted(MARKS) {
            Mark::Ordinal if !self.lexicon.lists("honoured", &kind.noun.word) => {
                let lemma = self.word("ordinal");
                noun.before("nmod__adj", Phrase::word(&ordinal(lemma, with), lemma, "QO", ""))
            }
            Mark::Superlative => {
                let quality = agreeing(self.word("adj.superlative"), "JJ");
                noun.before("nmod__adj", quality.before("jjmod__intf", Phrase::particle("सबसे", "INTF")))
            }
            Mark::Rank => noun.before("nmod__adj", agreeing(self.word("adj.rank"), "JJ")),
            Mark::Indefinite if !definite && !with.plural => {
                let quality = agreeing(self.word(kind.noun.adjectives()), "JJ");
                let noun = if self.chance(0.6) { noun.before("nmod__adj", quality) } else { noun };
                noun.before("nmod__adj", Phrase::particle("एक", "QC"))
            }
            Mark::Ordinal | Mark::Indefinite | Mark::None => noun,
        };
        let needs_owner = definite && phrase.len() == 1;
        if needs_owner || self.chance(0.6) {
            phrase.before("r6", self.deeper(|this| this.genitive(category.owners, with, false)))
        } else {
            phrase
        }
    }
}

/// पाँचवाँ keeps its nasal as it inflects.
fn ordinal(lemma: &str, with: Agreement) -> String {
    match lemma.strip_suffix('ँ') {
        Some(oral) if with.feminine || with.plural => adjective(oral, with, false) + "ं",
        _ => adjective(lemma, with, false),
    }
}
