//! A word's grammar, in words.

use serde::Serialize;

use super::term::Term;
use crate::grammar::pronoun::Pronoun;
use crate::grammar::verb_form::{self, Agreement, Aspect, Gender, Number, Person, Tense, VerbForm, Voice};
use crate::text::Script;
use crate::text::lists::{Words, rows};
use crate::text::normalize::lookup_key;
use crate::tree::pairs::pairs;
use crate::tree::{Sentence, Token};

const NAMES: &str = include_str!("../../data/hindi/morphology.tsv");

const ADVERBS: Words = verb_form::list("adverbs");

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Fact {
    pub name: Term,
    pub value: Term,
}

fn term(key: &str) -> Option<Term> {
    rows(NAMES).find_map(|row| match row[..] {
        [keys, en, hi] if keys.split(' ').any(|known| known == key) => Some(Term::new(en, hi)),
        _ => None,
    })
}

/// A list that takes only what the table can name.
#[derive(Default)]
struct Facts(Vec<Fact>);

impl Facts {
    fn add(&mut self, name: &str, value: &str) {
        if let Some(value) = term(&format!("{name}={value}")) {
            self.add_term(name, value);
        }
    }

    fn add_term(&mut self, name: &str, value: Term) {
        if let Some(name) = term(name) {
            self.0.push(Fact { name, value });
        }
    }

    fn add_words(&mut self, name: &str, words: &[&str]) {
        if !words.is_empty() {
            let text = words.join(" ");
            self.add_term(name, Term::new(&text, &text));
        }
    }
}

/// What can be said of token `id` of a model's own parse, Paninian or UD.
pub fn facts(sentence: &Sentence, id: usize) -> Vec<Fact> {
    if !sentence.ids().contains(&id) || sentence.token(id).is_null || sentence.notice.is_some() {
        return Vec::new();
    }
    let token = sentence.token(id);
    let mut facts = Facts::default();
    match Script::of_most(token.form.chars()) {
        _ if token.is_punctuation() => {}
        _ if !token.upos.is_empty() => universal(sentence, id, &mut facts),
        Script::Telugu => telugu(token, &mut facts),
        Script::Devanagari => hindi(sentence, id, &mut facts),
        // A numeral or a foreign word shows no gender or form.
        _ => facts.add_words("postposition", &postpositions(sentence, id)),
    }
    facts.0
}

fn universal(sentence: &Sentence, id: usize, facts: &mut Facts) {
    let token = sentence.token(id);
    // The Hindi and Urdu treebanks write Nom and Acc for the direct and oblique forms. Marathi's has no XPOS.
    let has_two_forms = match Script::of_most(token.form.chars()) {
        Script::Arabic => true,
        Script::Devanagari => !token.xpos.is_empty() || sentence.child(id, "case").is_some(),
        _ => false,
    };
    for (name, value) in pairs(&token.feats) {
        match (name, value) {
            ("Person", _) if !matches!(token.upos.as_str(), "PRON" | "VERB" | "AUX") => {}
            ("Case", "Nom") if has_two_forms => facts.add("case", "d"),
            ("Case", "Acc") if has_two_forms => facts.add("case", "o"),
            _ if name.starts_with(char::is_uppercase) => facts.add(name, value),
            _ => {}
        }
    }
}

/// The Telugu tagger often mistakes a verb's features, so a verb gets only what its personal ending shows.
fn telugu(token: &Token, facts: &mut Facts) {
    match token.xpos.as_str() {
        // A noun with another person has been given a verb's features.
        "N_NN" if matches!(token.feat("pers"), "" | "3") => facts.add("num", token.feat("num")),
        "PR_PRP" => {
            facts.add("pers", token.feat("pers"));
            facts.add("num", token.feat("num"));
        }
        "V_VM" if token.chunk() == "VGF" => {
            let endings = [
                ("ాను", None, Number::Singular, Person::First),
                ("ాము", None, Number::Plural, Person::First),
                ("ావు", None, Number::Singular, Person::Second),
                ("ాడు", Some(Gender::Masculine), Number::Singular, Person::Third),
            ];
            // Without a tense, these letters may be the stem's: కావు is "they are not".
            let has_tense = matches!(token.feat("tam"), "A" | "wA" | "wunn");
            if let Some(&(_, gender, number, person)) = endings.iter().find(|row| token.form.ends_with(row.0))
                && has_tense
            {
                agreement(Agreement { gender, number: Some(number), person: Some(person) }, facts);
            }
        }
        _ => {}
    }
}

fn hindi(sentence: &Sentence, id: usize, facts: &mut Facts) {
    let token = sentence.token(id);
    let group = verb_form::group_ids(sentence, id);
    let mut postpositions = postpositions(sentence, id);
    match token.xpos.as_str() {
        _ if !group.is_empty() => verb(sentence, id, &group, facts),
        _ if is_school_adverb(sentence, id) => facts.add("school", "adverb"),
        // The newspapers that the tagger learnt from call to nobody, so only the spelling is trusted here.
        "NN" | "NNP" if token.label == "rad" => {
            if token.xpos == "NN" && token.form.ends_with(['ो', 'ओ']) {
                facts.add("num", "pl");
            }
            facts.add("case", "v");
        }
        "NN" | "NNP" => {
            facts.add("gen", token.feat("gen"));
            facts.add("num", token.feat("num"));
            facts.add("case", if postpositions.is_empty() { token.feat("case") } else { "o" });
        }
        "JJ" | "QO" | "QF" if inflects(token) => {
            for name in ["gen", "num", "case"] {
                facts.add(name, token.feat(name));
            }
        }
        "PRP" | "DEM" | "WQ" => {
            if let Some(pronoun) = Pronoun::read(&lookup_key(&token.form)) {
                describe_pronoun(pronoun, token, !postpositions.is_empty(), facts);
                postpositions.splice(..0, pronoun.fused);
            }
        }
        _ => {}
    }
    facts.add_words("postposition", &postpositions);
}

/// Whether this word of a Paninian tree is one such as कल, यहाँ or तेज़, used as an adverb and tagged as something else.
pub fn is_school_adverb(sentence: &Sentence, id: usize) -> bool {
    let token = sentence.token(id);
    if token.xpos == "JJ" {
        return token.label == "adv";
    }
    matches!(token.xpos.as_str(), "NN" | "NST" | "PRP" | "WQ")
        && matches!(token.label.as_str(), "k7t" | "k7p" | "k7" | "k2p" | "adv")
        && ADVERBS.contains(&lookup_key(&token.form))
        && postpositions(sentence, id).is_empty()
}

/// Whether an adjective is one that changes with its noun, as अच्छा does and लाल does not.
fn inflects(token: &Token) -> bool {
    matches!(token.feat("gen"), "m" | "f") && lookup_key(&token.form).ends_with(['ा', 'ी', 'े', 'ई', 'ए', 'ं'])
}

/// The postpositions after a phrase's head, as typed. The treebank counts वाला as one, and school grammar does not.
fn postpositions(sentence: &Sentence, id: usize) -> Vec<&str> {
    let is_postposition = |token: &&Token| token.label == "lwg__psp" && !token.form.starts_with("वाल");
    let children = sentence.children(id).map(|child| sentence.token(child));
    children.filter(is_postposition).map(|token| token.form.as_str()).collect()
}

fn describe_pronoun(pronoun: Pronoun, token: &Token, has_postposition: bool, facts: &mut Facts) {
    if token.xpos != "DEM" {
        facts.add("pers", pronoun.person_name());
    }
    if let Some(is_plural) = pronoun.is_plural() {
        facts.add("num", if is_plural { "pl" } else { "sg" });
    }
    if pronoun.can_be_oblique && (has_postposition || !pronoun.can_be_direct) {
        facts.add("case", "o");
    } else if pronoun.can_be_direct && !has_postposition {
        facts.add("case", "d");
    }
}

fn verb(sentence: &Sentence, id: usize, group: &[usize], facts: &mut Facts) {
    if group.len() > 1 {
        // Without its negation, चला नहीं जाता would read as "goes away".
        let is_shown = |id: &usize| group.contains(id) || sentence.token(*id).xpos == "NEG";
        let ids = (group[0]..=group[group.len() - 1]).filter(is_shown);
        let words: Vec<_> = ids.map(|id| sentence.token(id).form.as_str()).collect();

        facts.add_words("group", &words);
    }
    let Some(form) = VerbForm::of(sentence, id) else { return };
    let is_present_perfect =
        form.tense == Some(Tense::Present) && form.aspect == Some(Aspect::Perfect) && !form.is_state;
    let voice = match form.voice {
        Voice::Active => None,
        Voice::Passive => Some("passive"),
        Voice::Impersonal => Some("impersonal"),
    };
    let values = [
        ("non-finite", form.non_finite.map(|kind| kind.name())),
        ("tense", if is_present_perfect { Some("present-perfect") } else { form.tense.map(Tense::name) }),
        ("aspect", if form.is_state { Some("state") } else { form.aspect.map(Aspect::name) }),
        ("mood", form.mood.map(|mood| mood.name())),
        ("voice", voice),
        ("structure", form.is_compound.then_some("compound")),
        ("modality", form.modality.map(|modality| modality.name())),
    ];
    for (name, value) in values {
        if let Some(value) = value {
            facts.add(name, value);
        }
    }
    agreement(form.agreement, facts);
}

fn agreement(agreement: Agreement, facts: &mut Facts) {
    let number = agreement.number.map(|number| match number {
        Number::Plural if agreement.person != Some(Person::First) => "pl-or-respect",
        _ => number.name(),
    });
    let values =
        [("gen", agreement.gender.map(Gender::name)), ("num", number), ("pers", agreement.person.map(Person::name))];
    let terms = values.into_iter().filter_map(|(name, value)| term(&format!("{name}={}", value?)));
    let join = |all: Term, next: Term| Term { en: all.en + ", " + &next.en, hi: all.hi + ", " + &next.hi };
    if let Some(value) = terms.reduce(join) {
        facts.add_term("agreement", value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grammar::verb_form::{Modality, Mood, NonFinite};
    use crate::tree::testing::tree;
    use crate::{Options, Parser};

    fn in_english(sentence: &Sentence, id: usize) -> String {
        let said = facts(sentence, id).into_iter().map(|fact| format!("{}: {}", fact.name.en, fact.value.en));
        said.collect::<Vec<_>>().join("; ")
    }

    #[test]
    fn hindi_words_say_what_their_class_has_and_no_more() {
        let text = "उसने मेरे साथ बच्चों के लिए अच्छी लाल टोपी ख़रीद ली है और मुझे यहाँ बुलाया।";
        let sentence = Parser::hindi().trees(text, &Options::default()).unwrap().remove(0);
        for (form, expected) in [
            ("उसने", "Person: third person; Number: singular; Postposition: ने"),
            ("मेरे", "Person: first person; Number: singular; Postposition: के साथ"),
            ("मुझे", "Person: first person; Number: singular; Postposition: को"),
            ("बच्चों", "Gender: masculine; Number: plural; Form: oblique; Postposition: के लिए"),
            ("अच्छी", "Gender: feminine; Number: singular; Form: direct"),
            ("ली", "Verb group: ख़रीद ली है"),
            ("बुलाया", "Tense: past; Aspect: perfective; Mood: indicative; Agreement: masculine, singular"),
            ("लाल", ""),
            ("यहाँ", "In school grammar: an adverb"),
            ("के", ""),
        ] {
            let id = sentence.ids().find(|&id| sentence.token(id).form == form).unwrap();
            assert_eq!(in_english(&sentence, id), expected);
        }
        assert!(facts(&sentence, 0).is_empty() && facts(&sentence, 99).is_empty());
    }

    #[test]
    fn vocatives_states_and_the_impersonal_voice_are_named() {
        let calling = tree("बच्चो/NN/NP/2/rad आओ/VM/VGF/0/main/ओ/आ");
        assert_eq!(in_english(&calling, 1), "Number: plural; Form: vocative");
        let sitting = tree("वह/PRP/NP/2/k1 बैठा/VM/VGF/0/main/या/बैठ है/VAUX/-/2/lwg__vaux");
        assert!(in_english(&sitting, 2).contains("Tense: present; Aspect: a state that lasts"));

        let walking = "चला/VM/VGF/0/main/या/चल नहीं/NEG/-/2/lwg__neg जाता/VAUX/-/2/lwg__vaux/ता/जा";
        let unable = in_english(&tree(&format!("मुझसे/PRP/NP/2/k1/से {walking}")), 2);
        assert!(unable.starts_with("Verb group: चला नहीं जाता") && unable.contains("Voice: impersonal"), "{unable}");
        assert!(!in_english(&tree(&format!("वह/PRP/NP/2/k1 {walking}")), 2).contains("Voice"));
    }

    #[test]
    fn ud_features_are_named_and_urdus_accusative_is_an_oblique() {
        let feats = "Case=Acc|Echo=Rdp|Number=Sing|Person=3";
        for (form, expected) in
            [("மரத்தை", "Case: accusative; Number: singular"), ("لڑکے", "Form: oblique; Number: singular")]
        {
            let noun = Token { upos: "NOUN".into(), feats: feats.into(), ..Token::new(form) };
            assert_eq!(in_english(&Sentence::new(vec![noun]), 1), expected);
        }
    }

    #[test]
    fn a_telugu_verb_agrees_as_its_ending_says_and_not_as_its_tag_does() {
        let mut sentence = tree("రాస్తాను/V_VM/VGF/0/main");
        sentence.token_mut(1).feats = "num=pl|pers=3|tam=wA".into();
        assert_eq!(in_english(&sentence, 1), "Agreement: singular, first person");
    }

    #[test]
    fn every_value_of_a_verb_form_has_a_name() {
        let mut keys: Vec<_> = Tense::ALL.iter().map(|tense| format!("tense={tense}")).collect();
        keys.extend(Aspect::ALL.iter().map(|aspect| format!("aspect={aspect}")));
        keys.extend(Mood::ALL.iter().map(|mood| format!("mood={mood}")));
        keys.extend(Modality::ALL.iter().map(|modality| format!("modality={modality}")));
        keys.extend(NonFinite::ALL.iter().map(|kind| format!("non-finite={kind}")));
        keys.retain(|key| term(key).is_none());
        assert!(keys.is_empty(), "{keys:?}");
    }
}
