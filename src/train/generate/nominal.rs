//! Noun phrases: pronouns, modifiers, genitives, coordination and case marking.

use super::Generator;
use super::inflect::{self, Agreement, Person, adjective};
use super::lexicon::{Noun, pick, rows};
use super::phrase::Phrase;

/// What fills a slot, chosen before its case is known.
#[derive(Clone)]
pub struct Referent {
    pub noun: Noun,
    pub agreement: Agreement,
    /// The direct form of the pronoun that stands for the noun, if one does.
    pub pronoun: Option<&'static str>,
    /// The direct form of a determiner that the phrase must have.
    pub determiner: Option<&'static str>,
    /// Whether the noun takes the plural ending; an honoured singular agrees as a plural without it.
    pub many: bool,
}

fn pronoun_row(direct: &str) -> Vec<&'static str> {
    rows(include_str!("../../../data/hindi/pronouns.tsv"))
        .find(|row| row[0] == direct)
        .expect("the table lists every pronoun used")
}

impl Referent {
    pub fn with_pronoun(mut self, direct: &'static str) -> Self {
        let row = pronoun_row(direct);
        let person = match (row[2], direct) {
            ("1", _) => Person::First,
            (_, "तू") => Person::Intimate,
            ("2", _) => Person::Second,
            ("2h", _) => Person::Polite,
            _ => Person::Third,
        };
        self.agreement =
            Agreement { person, plural: row[3] == "pl", feminine: self.agreement.feminine && direct != "क्या" };
        Self { pronoun: Some(direct), ..self }
    }
}

/// A pronoun and its postpositions, the first of which it may absorb.
pub fn pronoun(direct: &str, marker: &str, spelt_out: bool) -> Phrase {
    let row = pronoun_row(direct);
    let (first, rest) = marker.split_once(' ').unwrap_or((marker, ""));
    let (form, vib, tam, rest) = match first {
        "" => (direct.to_owned(), "0", "0", ""),
        "ने" => (row[5].to_owned(), "ने", "ne", rest),
        "को" => (if spelt_out { format!("{}को", row[4]) } else { row[6].to_owned() }, "को", "ko", rest),
        "से" => (format!("{}से", row[4]), "से", "se", rest),
        "में" => (format!("{}में", row[4]), "में", "meM", rest),
        "का" | "के" | "की" => (
            adjective(row[7], Agreement { feminine: first == "की", ..Agreement::default() }, first == "के"),
            "का",
            "kA",
            rest,
        ),
        "द्वारा" => (adjective(row[7], Agreement::default(), true), "का", "kA", marker),
        _ => (row[4].to_owned(), "0", "0", marker),
    };
    let word = Phrase::word(&form, row[1], if matches!(direct, "कौन" | "क्या") { "WQ" } else { "PRP" }, "NP");
    let word = word.feat("pers", row[2]).feat("case", if marker.is_empty() { "d" } else { "o" });
    word.feat("vib", vib).feat("tam", tam).marked(rest)
}

impl Generator<'_> {
    pub fn referent(&mut self, classes: &str) -> Referent {
        let noun = self.lexicon.noun(&mut self.rng, classes);
        let counted = !noun.is_proper()
            && !self.lexicon.lists("mass", &noun.word)
            && !noun.word.ends_with("जी")
            && !matches!(
                noun.class,
                "drink"
                    | "subject"
                    | "game"
                    | "feeling"
                    | "illness"
                    | "weather"
                    | "day"
                    | "season"
                    | "abstract"
                    | "crop"
                    | "kin"
            );
        let many = counted && self.chance(if noun.group() == "place" { 0.06 } else { 0.25 });
        let honoured = noun.word.ends_with("जी") || (noun.class == "kin" && self.chance(0.3));
        let agreement = Agreement { feminine: noun.feminine, plural: many || honoured, person: Person::Third };
        Referent { noun, agreement, pronoun: None, determiner: None, many }
    }

    pub fn personal_pronoun(&mut self) -> &'static str {
        pick::<&str>(
            &mut self.rng,
            &[
                "मैं",
                "मैं",
                "मैं",
                "मैं",
                "हम",
                "हम",
                "तुम",
                "तुम",
                "तुम",
                "आप",
                "आप",
                "वह",
                "वह",
                "वह",
                "वह",
                "वे",
                "वे",
                "तू",
                "सब",
            ],
        )
    }

    /// A referent that is a pronoun as often as its animacy and role make likely.
    pub fn participant(&mut self, classes: &str, label: &str) -> Referent {
        let referent = self.referent(classes);
        if referent.noun.is_human() && self.chance(0.36) {
            referent.with_pronoun(self.personal_pronoun())
        } else if matches!(label, "k1" | "k2") && self.chance(0.04) {
            referent.with_pronoun(pick::<&str>(&mut self.rng, &["यह", "यह", "वह", "ये"]))
        } else {
            referent
        }
    }

    pub fn adjective_phrase(&mut self, noun: &Noun, with: Agreement, oblique: bool, chunk: &str) -> Phrase {
        let lemma = self.lexicon.word(&mut self.rng, noun.adjectives());
        let word = Phrase::word(&adjective(lemma, with, oblique), lemma, "JJ", chunk);
        match self.chance(if chunk.is_empty() { 0.08 } else { 0.25 }) {
            true => {
                word.before("jjmod__intf", Phrase::particle(self.lexicon.word(&mut self.rng, "intensifier"), "INTF"))
            }
            false => word,
        }
    }

    /// A possessor, with the form of का that agrees with the possessed.
    pub fn genitive(&mut self, classes: &str, possessed: Agreement, oblique: bool) -> Phrase {
        let marker = adjective("का", possessed, oblique);
        let owner = self.participant(classes, "r6");
        self.noun_phrase(&owner, &marker)
    }

    pub fn bare_noun(&self, referent: &Referent, oblique: bool) -> Phrase {
        let noun = &referent.noun;
        let mut word = Phrase::word(
            &inflect::noun(noun, referent.many, oblique),
            &noun.word,
            if noun.is_proper() { "NNP" } else { "NN" },
            "NP",
        );
        word.token().class = noun.group().to_owned();
        let word = word.agreeing(Agreement { plural: referent.many, ..referent.agreement }).feat("pers", "3");
        word.feat("case", if oblique { "o" } else { "d" }).feat("vib", "0").feat("tam", "0")
    }

    /// A name with a title or surname, a measured amount, or a pair such as माता-पिता.
    fn compound(&mut self, phrase: Phrase, referent: &Referent, oblique: bool) -> Phrase {
        let mut listed = |kind: &str| self.lexicon.word(&mut self.rng, kind);
        let (title, surname, measure, number) =
            (listed("title"), listed("surname"), listed("measure"), listed("number"));
        match (referent.noun.class, self.rng.usize(..3)) {
            ("name", 0) if !referent.noun.feminine => phrase.before("pof__cn", Phrase::particle(title, "NNC")),
            ("name", 1) => Phrase::word(surname, surname, "NNP", "NP")
                .before("pof__cn", Phrase::particle(&referent.noun.word, "NNPC")),
            ("name" | "kin", 2) if !referent.noun.word.ends_with("जी") => {
                phrase.after("lwg__rp", Phrase::particle("जी", "RP"))
            }
            ("drink" | "crop", _) => phrase
                .before("nmod__adj", Phrase::particle(measure, "NN"))
                .before("nmod__adj", Phrase::particle(number, "QC")),
            ("name" | "kin" | "animal" | "produce" | "food" | "clothing", _) => {
                let other = self.referent(referent.noun.class).noun;
                let first = Phrase::word(
                    &inflect::noun(&other, false, oblique),
                    &other.word,
                    if other.is_proper() { "NNPC" } else { "NNC" },
                    "",
                );
                phrase.before("rsym", Phrase::particle("-", "SYM")).before("pof__cn", first)
            }
            _ => phrase,
        }
    }

    /// "Which" or "how many", to go before the referent.
    fn which(&mut self, referent: &Referent, oblique: bool) -> Phrase {
        let agreeing = |word| adjective(word, referent.agreement, oblique);
        match (referent.many, oblique) {
            (true, _) if self.chance(0.7) => Phrase::word(&agreeing("कितना"), "कितना", "WQ", ""),
            (many, true) => Phrase::word(if many { "किन" } else { "किस" }, "कौन", "WQ", ""),
            _ => Phrase::particle("कौन", "WQ").after("lwg__rp", Phrase::word(&agreeing("सा"), "सा", "RP", "")),
        }
    }

    fn modified(&mut self, referent: &Referent, oblique: bool) -> Phrase {
        let (noun, with, mut phrase) = (&referent.noun, referent.agreement, self.bare_noun(referent, oblique));
        if self.chance(0.09) && referent.determiner.is_none() {
            return self.compound(phrase, referent, oblique);
        }
        if self.spare && referent.determiner.is_none() && self.chance(0.7) {
            return phrase;
        }
        if !noun.is_proper() && self.chance(0.13) {
            phrase = phrase.before("nmod__adj", self.adjective_phrase(noun, with, oblique, ""));
        }
        let demonstrative = |direct: &str| {
            let row = pronoun_row(direct);
            Phrase::word(row[if oblique { 4 } else { 0 }], row[1], "DEM", "")
        };
        let owned = if noun.class == "kin" {
            0.4
        } else if noun.class == "body" {
            0.3
        } else {
            0.13
        };
        match self.rng.f32() {
            _ if referent.determiner == Some("कौन") => phrase.before("mod__wq", self.which(referent, oblique)),
            _ if referent.determiner.is_some() => {
                phrase.before("nmod__adj", demonstrative(referent.determiner.unwrap_or_default()))
            }
            _ if noun.is_proper() => phrase,
            roll if roll < owned * 0.25 && self.reflexive => {
                phrase.before("r6", Phrase::word(&adjective("अपना", with, oblique), "अपना", "PRP", "NP"))
            }
            roll if roll < owned && self.depth < 3 => {
                let owners = if noun.class == "body" { "being" } else { "human,human,human,human,area" };
                phrase.before("r6", self.deeper(|this| this.genitive(owners, with, oblique)))
            }
            roll if roll > 0.94 => phrase.before(
                "nmod__adj",
                demonstrative([["यह", "वह"], ["ये", "वे"]][usize::from(referent.many)][self.rng.usize(..2)]),
            ),
            roll if roll > 0.75 && referent.many => {
                let (kind, pos) = *pick(&mut self.rng, &[("number", "QC"), ("quantity", "QF")]);
                phrase.before("nmod__adj", Phrase::particle(self.lexicon.word(&mut self.rng, kind), pos))
            }
            roll if roll > 0.88 && !with.plural => phrase.before("nmod__adj", Phrase::particle("एक", "QC")),
            roll if roll > 0.86 && self.depth == 0 => self.deeper(|this| this.participle(phrase, referent, oblique)),
            _ => phrase,
        }
    }

    /// The referent with its postpositions, separated by spaces.
    pub fn noun_phrase(&mut self, referent: &Referent, marker: &str) -> Phrase {
        let phrase = match referent.pronoun {
            Some(direct) => pronoun(direct, marker, self.chance(0.25)),
            None => self.modified(referent, !marker.is_empty()).marked(marker),
        };
        match self.chance(0.025) {
            true => {
                phrase.after("lwg__rp", Phrase::particle(pick::<&str>(&mut self.rng, &["भी", "भी", "ही", "तो"]), "RP"))
            }
            false => phrase,
        }
    }

    /// Two or three conjuncts, of which the last carries the postpositions.
    pub fn coordination(&mut self, last: &Referent, classes: &str, marker: &str) -> Phrase {
        let conjunction = *pick(&mut self.rng, &["और", "और", "और", "और", "और", "या", "तथा"]);
        let mut phrase =
            Phrase::word(conjunction, conjunction, "CC", "CCP").after("ccof", self.noun_phrase(last, marker));
        for index in 0..1 + usize::from(self.chance(0.2)) {
            let like = if self.chance(0.7) && !classes.contains('=') { last.noun.class } else { classes };
            let other = self.referent(like);
            let other = self.modified(&other, !marker.is_empty());
            phrase = phrase.before("ccof", if index > 0 { other.then_mark(",") } else { other });
        }
        phrase
    }
}
