//! What exercises and school grammar need to know of a phrase: its words, its postposition and the sort of thing it names.

use crate::text::lists::{Words, rows};
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const SORTS: &str = include_str!("../../data/hindi/sorts.tsv");
const PEOPLE: Words = list("people");

pub const fn list(name: &str) -> Words {
    Words::named(SORTS, name)
}

/// The word that stands for a phrase: its head, or the last of its conjuncts.
fn core(sentence: &Sentence, id: usize) -> usize {
    sentence.children(id).rfind(|&child| sentence.token(child).label == "ccof").unwrap_or(id)
}

/// The postpositions that are written as part of a pronoun, as in मैंने and मुझे.
fn fused_postposition(key: &str) -> Option<&'static str> {
    rows(include_str!("../../data/hindi/pronoun-forms.tsv")).find_map(|row| {
        let has = |column: usize, form: &str| row[column].split(' ').any(|listed| listed == form);
        let fused = |marker: &&str| key.strip_suffix(marker).is_some_and(|oblique| has(3, oblique));
        if has(4, key) {
            Some("ने")
        } else if has(5, key) {
            Some("को")
        } else {
            ["को", "से", "में", "पर"].into_iter().find(fused)
        }
    })
}

/// The phrase's postpositions as written, joined by `_`; `-` if it has none.
pub fn postposition(sentence: &Sentence, id: usize) -> String {
    let core = core(sentence, id);
    let key = |id: usize| lookup_key(&sentence.token(id).form);
    let is_postposition = |&child: &usize| sentence.token(child).label == "lwg__psp";
    let fused = fused_postposition(&key(core)).map(str::to_owned);
    let separate = sentence.children(core).filter(is_postposition).map(key);
    let all: Vec<_> = fused.into_iter().chain(separate).collect();
    if all.is_empty() { "-".to_owned() } else { all.join("_") }
}

/// The sort, from sorts.tsv, of what the phrase names. `None` for a noun that is not listed.
pub fn sort(sentence: &Sentence, id: usize) -> Option<&'static str> {
    let token = sentence.token(core(sentence, id));
    let keys = [lookup_key(&token.form), lookup_key(&token.lemma)];
    if PEOPLE.contains(&keys[0]) {
        return Some("person");
    }
    let is_this_noun = |noun: &str| keys.contains(&lookup_key(noun.trim_end_matches('*')));
    let listed = rows(include_str!("../../data/hindi/nouns.tsv")).filter(|row| row[2].split(' ').any(is_this_noun));
    // कविता and आशा are names only where the tagger says so.
    let classes: Vec<_> = listed.map(|row| row[0]).filter(|&class| class != "name" || token.xpos == "NNP").collect();
    rows(SORTS).find(|row| row[1].split(' ').any(|class| classes.contains(&class))).map(|row| row[0])
}
