//! Having, which Hindi says with होना: things with के पास, and relatives and limbs with a genitive.

use super::Generator;
use super::clause::Part;
use super::copula::Copula;
use super::phrase::Phrase;
use super::pronouns::pronoun;
use super::referent::Referent;
use super::tense::Tense;
use crate::text::inflect::{Agreement, adjective};

impl Generator<'_> {
    /// राम के पास दो आम हैं.
    pub(super) fn possession(&mut self, karta: Part, copula: &mut Copula, asked: bool) -> Vec<Part> {
        if asked && self.chance(0.4) {
            return vec![Part::new("k7", pronoun("कौन", "के पास", false)), karta];
        }
        let owner = self.marked_human("k7", "के पास");
        if self.is_countable(&copula.subject.noun) && (asked || self.chance(0.4)) {
            vec![owner, self.counted(copula, asked)]
        } else if asked {
            copula.agreement = Agreement::default();
            vec![owner, Part::new("k1", pronoun("क्या", "", false))]
        } else {
            vec![owner, karta]
        }
    }

    /// Someone has so many relatives, a creature so many limbs, or a thing so many parts.
    pub(super) fn inalienable(&mut self, copula: &mut Copula, asked: bool) -> Vec<Part> {
        let owners = match copula.subject.noun.class {
            "body" => "creature,creature,human",
            "kin" | "person" => "human",
            _ => "room,room,vehicle,=मेज़,=कुर्सी,=पलंग,=महल",
        };
        if !copula.subject.noun.is_human() && self.chance(0.5) {
            copula.tense = Tense::present_habitual();
        }
        let counted = self.counted(copula, asked);
        // के may stay as it is before a masculine singular: राम के एक बेटा है.
        let oblique = self.chance(0.4);
        vec![Part::new("r6v", self.genitive(owners, copula.agreement, oblique)), counted]
    }

    /// The subject after a number or "how many".
    fn counted(&mut self, copula: &mut Copula, asked: bool) -> Part {
        let many = asked || self.chance(0.7);
        let agreement = Agreement { feminine: copula.subject.noun.feminine, plural: many, ..Agreement::default() };
        copula.agreement = agreement;
        let noun = Referent { many, agreement, ..copula.subject.clone() }.bare_noun(false);
        let phrase = if asked {
            noun.before("mod__wq", Phrase::word(&adjective("कितना", agreement, false), "कितना", "WQ", ""))
        } else {
            noun.before("nmod__adj", Phrase::particle(if many { self.word("number.few") } else { "एक" }, "QC"))
        };
        Part::new("k1", phrase)
    }
}
