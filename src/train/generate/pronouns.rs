//! Pronouns in each case, from data/hindi/pronouns.tsv.

use std::sync::LazyLock;

use super::phrase::Phrase;
use crate::text::inflect::{Agreement, Person, adjective};
use crate::text::lists::rows;

pub struct Pronoun {
    direct: &'static str,
    lemma: &'static str,
    /// As the treebank writes it.
    person: &'static str,
    pub plural: bool,
    oblique: &'static str,
    ergative: &'static str,
    dative: &'static str,
    genitive: &'static str,
}

static PRONOUNS: LazyLock<Vec<Pronoun>> =
    LazyLock::new(|| rows(include_str!("../../../data/hindi/pronouns.tsv")).map(Pronoun::from_row).collect());

/// A pronoun's form before a postposition, and the treebank's names for what the form has absorbed.
struct Cased {
    form: String,
    vib: &'static str,
    tam: &'static str,
}

impl Pronoun {
    fn from_row(row: Vec<&'static str>) -> Self {
        Self {
            direct: row[0],
            lemma: row[1],
            person: row[2],
            plural: row[3] == "pl",
            oblique: row[4],
            ergative: row[5],
            dative: row[6],
            genitive: row[7],
        }
    }

    pub fn find(direct: &str) -> &'static Self {
        PRONOUNS.iter().find(|pronoun| pronoun.direct == direct).expect("the table lists every pronoun used")
    }

    pub fn person(&self) -> Person {
        match self.person {
            "1" => Person::First,
            _ if self.direct == "तू" => Person::Intimate,
            "2" => Person::Second,
            "2h" => Person::Polite,
            _ => Person::Third,
        }
    }

    /// The one word that this and `postposition` make, if they make one.
    fn fused(&self, postposition: &str, spelt_out: bool) -> Option<Cased> {
        let suffixed = || format!("{}{postposition}", self.oblique);
        Some(match postposition {
            "" => Cased { form: self.direct.to_owned(), vib: "0", tam: "0" },
            "ने" => Cased { form: self.ergative.to_owned(), vib: "ने", tam: "ne" },
            "को" if spelt_out => Cased { form: suffixed(), vib: "को", tam: "ko" },
            "को" => Cased { form: self.dative.to_owned(), vib: "को", tam: "ko" },
            "से" => Cased { form: suffixed(), vib: "से", tam: "se" },
            "में" => Cased { form: suffixed(), vib: "में", tam: "meM" },
            "का" | "के" | "की" => self.possessive(postposition),
            _ => return None,
        })
    }

    /// The form before a postposition that stays a word of its own.
    fn unfused(&self, postposition: &str) -> Cased {
        if postposition == "द्वारा" {
            return self.possessive("के");
        }
        Cased { form: self.oblique.to_owned(), vib: "0", tam: "0" }
    }

    fn possessive(&self, postposition: &str) -> Cased {
        let with = Agreement { feminine: postposition == "की", ..Agreement::default() };
        let oblique = postposition == "के";
        Cased { form: adjective(self.genitive, with, oblique), vib: "का", tam: "kA" }
    }
}

/// A pronoun and its postpositions, the first of which it may absorb. `spelt_out` chooses मुझको over मुझे.
pub fn pronoun(direct: &str, marker: &str, spelt_out: bool) -> Phrase {
    let entry = Pronoun::find(direct);
    let (first, others) = marker.split_once(' ').unwrap_or((marker, ""));
    let (cased, remaining) = match entry.fused(first, spelt_out) {
        Some(cased) => (cased, others),
        None => (entry.unfused(first), marker),
    };
    let pos = if matches!(direct, "कौन" | "क्या") { "WQ" } else { "PRP" };
    Phrase::word(&cased.form, entry.lemma, pos, "NP")
        .feat("pers", entry.person)
        .feat("case", if marker.is_empty() { "d" } else { "o" })
        .feat("vib", cased.vib)
        .feat("tam", cased.tam)
        .marked(remaining)
}

/// A pronoun that stands before a noun: उस in उस घर में.
pub fn demonstrative(direct: &str, oblique: bool) -> Phrase {
    let entry = Pronoun::find(direct);
    let form = if oblique { entry.oblique } else { entry.direct };
    Phrase::word(form, entry.lemma, "DEM", "")
}
