//! Carrying corrections across an edit, from the sentences that went to those that took their place.

use serde::Serialize;

use super::correction::{Correction, WordFix};
use super::view::{Spec, tokenise};
use crate::pipeline::Pin;

/// The most cells in the table that aligns the changed words. Past it, only words that occur once are matched.
const MOST_CELLS: usize = 4_000_000;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Carried {
    /// For each new sentence, what it inherits, if anything.
    heirs: Vec<Option<Inheritance>>,
    /// For each old sentence, the words whose corrections found no place.
    lost: Vec<Vec<String>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Inheritance {
    correction: Correction,
    /// The old sentences that it comes from.
    from: Vec<usize>,
}

/// A word's sentence, counted from 0, and its number there.
#[derive(Clone, Copy, PartialEq)]
struct Place {
    sentence: usize,
    id: usize,
}

fn forms_of(text: &str) -> Vec<String> {
    tokenise(text).tokens.into_iter().map(|token| token.form).collect()
}

/// Where a person split or joined the tokeniser's words: each run as it gave them, and as corrected.
fn token_fixes<'a>(plain: &'a [String], corrected: &'a [String]) -> Vec<(&'a [String], &'a [String])> {
    let length = |forms: &[String]| forms.iter().map(|form| form.replace(' ', "").len()).sum::<usize>();
    let mut fixes = Vec::new();
    let mut rest = (plain, corrected);
    while !rest.0.is_empty() && !rest.1.is_empty() {
        let mut taken = (1, 1);
        while length(&rest.0[..taken.0]) != length(&rest.1[..taken.1]) {
            if length(&rest.0[..taken.0]) < length(&rest.1[..taken.1]) {
                taken.0 += 1;
            } else {
                taken.1 += 1;
            }
            if taken.0 > rest.0.len() || taken.1 > rest.1.len() {
                return fixes;
            }
        }
        if taken != (1, 1) {
            fixes.push((&rest.0[..taken.0], &rest.1[..taken.1]));
        }
        rest = (&rest.0[taken.0..], &rest.1[taken.1..]);
    }
    fixes
}

/// Makes one such fix in the first sentence that has the run, and returns that sentence's number.
fn refix(sentences: &mut [Vec<String>], run: &[String], corrected: &[String]) -> Option<usize> {
    let find = |forms: &Vec<String>| forms.windows(run.len()).position(|window| window == run);
    let (index, start) = sentences.iter().enumerate().find_map(|(index, forms)| Some((index, find(forms)?)))?;
    sentences[index].splice(start..start + run.len(), corrected.iter().cloned());
    Some(index)
}

/// For each old word, its place in `new`: the longest common subsequence, then any word that has plainly moved.
fn align(old: &[&str], new: &[&str]) -> Vec<Option<usize>> {
    let mut places = vec![None; old.len()];
    let mut is_taken = vec![false; new.len()];
    if old.len() * new.len() <= MOST_CELLS {
        let mut common = vec![vec![0_u16; new.len() + 1]; old.len() + 1];
        for i in (0..old.len()).rev() {
            for j in (0..new.len()).rev() {
                common[i][j] =
                    if old[i] == new[j] { common[i + 1][j + 1] + 1 } else { common[i + 1][j].max(common[i][j + 1]) };
            }
        }
        let (mut i, mut j) = (0, 0);
        while i < old.len() && j < new.len() {
            if old[i] == new[j] {
                places[i] = Some(j);
                is_taken[j] = true;
                i += 1;
                j += 1;
            } else if common[i + 1][j] >= common[i][j + 1] {
                i += 1;
            } else {
                j += 1;
            }
        }
    }
    let mut left_over = std::collections::BTreeMap::<&str, (Vec<usize>, Vec<usize>)>::new();
    for i in (0..old.len()).filter(|&i| places[i].is_none()) {
        left_over.entry(old[i]).or_default().0.push(i);
    }
    for j in (0..new.len()).filter(|&j| !is_taken[j]) {
        left_over.entry(new[j]).or_default().1.push(j);
    }
    for (from, to) in left_over.into_values() {
        if let (&[i], &[j]) = (&from[..], &to[..]) {
            places[i] = Some(j);
        }
    }
    places
}

fn is_word(form: &str) -> bool {
    form.chars().any(char::is_alphanumeric)
}

/// `[old sentence][word - 1]`: where each word now stands.
fn new_places(old: &[Vec<String>], new: &[Vec<String>]) -> Vec<Vec<Option<Place>>> {
    let flat = |sentences| -> Vec<&str> { <[Vec<String>]>::iter(sentences).flatten().map(String::as_str).collect() };
    let mut numbered = Vec::new();
    for (sentence, forms) in new.iter().enumerate() {
        numbered.extend((1..=forms.len()).map(|id| Place { sentence, id }));
    }
    let mut aligned = align(&flat(old), &flat(new)).into_iter().map(|index| Some(numbered[index?]));
    let word_count = |forms: &[String]| forms.iter().filter(|form| is_word(form)).count();

    let mut all = Vec::new();
    for forms in old {
        let found: Vec<_> = aligned.by_ref().take(forms.len()).collect();
        // Unrelated sentences share a postposition or है, and one's corrections would be false of the other.
        let is_related = |place: &Place| {
            let is_there = |other: &Option<Place>| other.is_some_and(|other| other.sentence == place.sentence);
            let shared = forms.iter().zip(&found).filter(|(form, other)| is_word(form) && is_there(other)).count();
            2 * shared >= word_count(forms).min(word_count(&new[place.sentence])).max(1)
        };
        all.push(found.iter().map(|place| place.filter(is_related)).collect());
    }
    all
}

/// The pin's new sentence and the pin there, if both its ends survive in one sentence.
fn moved(pin: &Pin, places: &[Option<Place>]) -> Option<(usize, Pin)> {
    let place = |id: usize| *places.get(id.checked_sub(1)?)?;
    let word = place(pin.id)?;
    let head = match pin.head {
        0 => 0,
        head => place(head).filter(|head| head.sentence == word.sentence)?.id,
    };
    Some((word.sentence, Pin { id: word.id, head, label: pin.label.clone() }))
}

impl Carried {
    /// The correction of the new sentence `to`, which now has a share from the old sentence `from`.
    fn heir(&mut self, from: usize, to: usize) -> &mut Correction {
        let heir =
            self.heirs[to].get_or_insert_with(|| Inheritance { correction: Correction::default(), from: Vec::new() });
        if !heir.from.contains(&from) {
            heir.from.push(from);
        }
        &mut heir.correction
    }

    fn lose(&mut self, from: usize, word: Option<&String>) {
        if let Some(word) = word.filter(|word| !self.lost[from].contains(word)) {
            self.lost[from].push(word.clone());
        }
    }

    fn carry_pins(
        &mut self,
        from: usize,
        old: &Correction,
        places: &[Option<Place>],
        layer: fn(&mut Correction) -> &mut Vec<Pin>,
    ) {
        for pin in layer(&mut old.clone()).iter() {
            let word = old.forms.get(pin.id.wrapping_sub(1));
            let Some((to, pin)) = moved(pin, places) else {
                self.lose(from, word);
                continue;
            };
            let pins = layer(self.heir(from, to));
            // Two sentences that became one had a root each.
            if pin.head == 0 && pins.iter().any(|other| other.head == 0) {
                self.lose(from, word);
            } else {
                pins.push(pin);
            }
        }
    }

    fn carry_words(&mut self, from: usize, old: &Correction, places: &[Option<Place>]) {
        for fix in &old.words {
            let index = fix.id.wrapping_sub(1);
            match places.get(index).copied().flatten() {
                Some(place) => self.heir(from, place.sentence).words.push(WordFix { id: place.id, ..fix.clone() }),
                None => self.lose(from, old.forms.get(index)),
            }
        }
    }
}

/// `gone` are the sentences that an edit removed, corrected or not, and `fresh` the texts of those that it added.
/// A fresh sentence's `forms` are used where it has them; otherwise it is tokenised, with the old token fixes.
pub fn carry(gone: &[Spec], fresh: &[Spec]) -> Carried {
    let mut carried = Carried { heirs: fresh.iter().map(|_| None).collect(), lost: vec![Vec::new(); gone.len()] };
    let tokens = |spec: &Spec| match &spec.correction.forms {
        forms if forms.is_empty() => forms_of(&spec.text),
        forms => forms.clone(),
    };
    let old: Vec<_> = gone.iter().map(tokens).collect();
    let mut new: Vec<_> = fresh.iter().map(tokens).collect();

    if fresh.iter().all(|spec| spec.correction.forms.is_empty()) {
        for (from, spec) in gone.iter().enumerate() {
            for (run, corrected) in token_fixes(&forms_of(&spec.text), &old[from]) {
                match refix(&mut new, run, corrected) {
                    Some(to) => {
                        carried.heir(from, to);
                    }
                    None => carried.lose(from, corrected.first()),
                }
            }
        }
    }
    for (from, places) in new_places(&old, &new).iter().enumerate() {
        let correction = &gone[from].correction;
        carried.carry_pins(from, correction, places, |correction| &mut correction.pins);
        carried.carry_pins(from, correction, places, |correction| &mut correction.ud_pins);
        carried.carry_words(from, correction, places);
    }
    for (heir, forms) in carried.heirs.iter_mut().zip(new) {
        if let Some(heir) = heir {
            heir.correction.forms = forms;
        }
    }
    carried
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spec(text: &str, pins: &[(usize, usize)]) -> Spec {
        let pins: Vec<_> = pins.iter().map(|&(id, head)| Pin { id, head, label: "k1".into() }).collect();
        let forms = if pins.is_empty() { Vec::new() } else { forms_of(text) };
        Spec { text: text.into(), correction: Correction { forms, pins, ..Correction::default() } }
    }

    /// Each new sentence's pins as `word>head`, then the words that lost theirs.
    fn outcome(gone: &[Spec], fresh: &[&str]) -> String {
        let carried = carry(gone, &fresh.iter().map(|text| spec(text, &[])).collect::<Vec<_>>());
        let mut parts = Vec::new();
        for Correction { forms, pins, .. } in carried.heirs.iter().flatten().map(|heir| &heir.correction) {
            let word = |id: usize| if id == 0 { "ROOT" } else { &forms[id - 1] };
            parts.push(
                pins.iter().map(|pin| format!("{}>{}", word(pin.id), word(pin.head))).collect::<Vec<_>>().join(" "),
            );
        }
        format!("{}; lost {}", parts.join(" / "), carried.lost.concat().join(" "))
    }

    #[test]
    fn a_pin_survives_wherever_both_its_words_do() {
        let old = [spec("माली ने फूल तोड़ा।", &[(1, 4), (3, 4)])];
        for (edited, expected) in [
            ("माली ने फूल तोड़ा", "माली>तोड़ा फूल>तोड़ा; lost "),
            ("कल बूढ़े माली ने लाल फूल तोड़ा।", "माली>तोड़ा फूल>तोड़ा; lost "),
            ("फूल माली ने तोड़ा।", "माली>तोड़ा फूल>तोड़ा; lost "),
            ("माली ने आम तोड़ा।", "माली>तोड़ा; lost फूल"),
            ("माली ने फूल बेचा।", "; lost माली फूल"),
        ] {
            assert_eq!(outcome(&old, &[edited]), expected, "{edited}");
        }
    }

    #[test]
    fn an_unrelated_sentence_inherits_nothing() {
        assert_eq!(outcome(&[spec("आम बहुत मीठा है।", &[(4, 0), (5, 4)])], &["वह घर पर है।"]), "; lost है ।");
    }

    #[test]
    fn sentences_split_and_join_with_their_pins_and_keep_one_root() {
        let two = [spec("मोर नाचा।", &[(1, 2), (2, 0)]), spec("कोयल बोली।", &[(1, 2), (2, 0)])];
        assert_eq!(outcome(&two, &["मोर नाचा कोयल बोली।"]), "मोर>नाचा नाचा>ROOT कोयल>बोली; lost बोली");
        let one = [spec("मोर नाचा कोयल बोली", &[(1, 2), (3, 4), (2, 4)])];
        assert_eq!(outcome(&one, &["मोर नाचा", "कोयल बोली"]), "मोर>नाचा / कोयल>बोली; lost नाचा");
    }

    #[test]
    fn a_split_word_stays_split() {
        let mut old = spec("रामने गाया।", &[]);
        old.correction.forms = ["राम", "ने", "गाया", "।"].map(String::from).to_vec();
        let carried = carry(&[old], &[spec("कल रामने गाया", &[])]);
        assert_eq!(carried.heirs[0].as_ref().unwrap().correction.forms, ["कल", "राम", "ने", "गाया"]);
    }
}
