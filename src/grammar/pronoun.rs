//! A pronoun, read from any of its forms and written with any postposition.

use std::sync::LazyLock;

use crate::text::inflect::Person;
use crate::text::lists::{Words, rows};

const CASE_MARKERS: Words = super::verb_form::list("case-markers");

named_enum! {
    pub enum PronounKind ("kind of pronoun") {
        Personal = "personal",
        Demonstrative = "demonstrative",
        Relative = "relative",
        Interrogative = "interrogative",
        Indefinite = "indefinite",
        Reflexive = "reflexive",
    }
}

/// A row of pronoun-forms.tsv.
struct Paradigm {
    kind: PronounKind,
    person: &'static str,
    number: &'static str,
    direct: Vec<&'static str>,
    oblique: Vec<&'static str>,
    with_ne: Vec<&'static str>,
    with_ko: Vec<&'static str>,
    possessive_stem: Option<&'static str>,
}

static PARADIGMS: LazyLock<Vec<Paradigm>> =
    LazyLock::new(|| rows(include_str!("../../data/hindi/pronoun-forms.tsv")).map(Paradigm::from_row).collect());

impl Paradigm {
    fn from_row(row: Vec<&'static str>) -> Self {
        let forms = |column: usize| row[column].split(' ').filter(|&form| form != "-").collect::<Vec<_>>();
        Self {
            kind: row[0].parse().expect("the table names only known kinds"),
            person: row[1],
            number: row[2],
            direct: forms(3),
            oblique: forms(4),
            with_ne: forms(5),
            with_ko: forms(6),
            possessive_stem: forms(7).pop(),
        }
    }

    fn fused_in(&self, key: &str) -> Option<&'static str> {
        if self.with_ne.contains(&key) {
            return Some("ने");
        }
        if self.with_ko.contains(&key) {
            return Some("को");
        }
        let genitive = self.possessive_stem.and_then(|stem| key.strip_prefix(stem)).map(|vowel| format!("क{vowel}"));
        let joined = self.oblique.iter().filter_map(|oblique| key.strip_prefix(oblique)).map(str::to_owned);
        joined.chain(genitive).find_map(|ending| CASE_MARKERS.iter().find(|&marker| marker == ending))
    }
}

#[derive(Clone, Copy)]
pub struct Pronoun {
    paradigm: &'static Paradigm,
    pub can_be_direct: bool,
    pub can_be_oblique: bool,
    /// The postposition that the word holds, as मुझे holds को and मेरी holds की.
    pub fused: Option<&'static str>,
}

impl Pronoun {
    pub fn read(key: &str) -> Option<Self> {
        PARADIGMS.iter().find_map(|paradigm| {
            let can_be_direct = paradigm.direct.contains(&key);
            let can_be_oblique = paradigm.oblique.contains(&key);
            let fused = paradigm.fused_in(key);
            let pronoun = Self { paradigm, can_be_direct, can_be_oblique, fused };
            (can_be_direct || can_be_oblique || fused.is_some()).then_some(pronoun)
        })
    }

    pub fn kind(self) -> PronounKind {
        self.paradigm.kind
    }

    /// As the treebank writes it, or `-`.
    pub fn person_name(self) -> &'static str {
        self.paradigm.person
    }

    pub fn person(self) -> Person {
        match self.person_name() {
            "1" => Person::First,
            "2" if self.paradigm.number == "sg" => Person::Intimate,
            "2" => Person::Second,
            "2h" => Person::Polite,
            _ => Person::Third,
        }
    }

    /// `None` for a form that serves for one and for many, as तुम and जो do.
    pub fn is_plural(self) -> Option<bool> {
        let is_shared = || PARADIGMS.iter().filter(|other| other.direct == self.paradigm.direct).count() > 1;
        (self.paradigm.number != "-" && !(self.can_be_direct && is_shared())).then_some(self.paradigm.number == "pl")
    }

    pub fn is_possessive(self) -> bool {
        matches!(self.fused, Some("का" | "की" | "के"))
    }

    pub fn direct(self) -> Option<&'static str> {
        self.paradigm.direct.first().copied()
    }

    pub fn oblique(self) -> Option<&'static str> {
        self.paradigm.oblique.first().copied()
    }

    /// The pronoun with a postposition such as ने, से or के द्वारा.
    pub fn with(self, postposition: &str) -> Option<String> {
        let oblique = self.oblique()?;
        let (Some(with_ne), Some(stem)) = (self.paradigm.with_ne.first(), self.paradigm.possessive_stem) else {
            return Some(format!("{oblique} {postposition}"));
        };
        Some(match postposition.strip_prefix('क').filter(|_| postposition.contains(' ')) {
            Some(rest) => format!("{stem}{rest}"),
            None if postposition == "ने" => (*with_ne).to_owned(),
            None => format!("{oblique}{postposition}"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_form_gives_the_others() {
        for (form, postposition, wanted) in [
            ("मैंने", "के द्वारा", "मेरे द्वारा"),
            ("उनके", "ने", "उन्होंने"),
            ("तू", "से", "तुझसे"),
            ("कौन", "के द्वारा", "किसके द्वारा"),
            ("कोई", "ने", "किसी ने"),
        ] {
            assert_eq!(Pronoun::read(form).unwrap().with(postposition).unwrap(), wanted);
        }
    }

    #[test]
    fn a_form_has_a_number_only_if_it_shows_one() {
        let is_plural = |form| Pronoun::read(form).unwrap().is_plural();
        assert_eq!(["वह", "जिन्हें", "जो", "तुमसे"].map(is_plural), [Some(false), Some(true), None, None]);
    }
}
