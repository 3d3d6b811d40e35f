//! A verb group respelt to agree with nothing, as it does with कौन and क्या.

use super::group::Group;
use super::word::Ending;
use crate::text::lists::rows;
use crate::tree::Sentence;

fn masculine_singular(form: &str) -> Option<String> {
    let marked = format!("^{form}");
    rows(include_str!("../../../data/hindi/masculine.tsv")).find_map(|row| {
        let stem = row[0].split(' ').find_map(|ending| marked.strip_suffix(ending))?;
        Some(format!("{}{}", stem.trim_start_matches('^'), row[1]))
    })
}

/// The words of the indicative verb group headed by token `id`, in the third person masculine singular.
pub fn in_default_agreement(sentence: &Sentence, id: usize) -> Option<Vec<String>> {
    let group = Group::of(sentence, id)?;
    let respell = |at: usize| {
        let form = &sentence.token(group.ids[at]).form;
        let is_last = at + 1 == group.ids.len();
        match group.words[at].ending {
            Ending::Bare if !is_last => Some(form.clone()),
            Ending::Infinitive | Ending::Agentive | Ending::Ought | Ending::Conjunctive => None,
            _ => masculine_singular(form),
        }
    };
    (0..group.ids.len()).map(respell).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_ending_has_its_masculine_singular() {
        let pairs = "उड़ाई:उड़ाया गईं:गया पकाए:पकाया खायी:खाया काटीं:काटा हुए:हुआ दी:दिया खोदी:खोदा दिए:दिया \
            चहकती:चहकता थीं:था हूँ:है खेलेंगे:खेलेगा जाऊँगी:जाएगा दोगे:देगा होंगी:होगा भागी:भागा खाएगा:खाएगा";
        for (form, wanted) in pairs.split_whitespace().filter_map(|pair| pair.split_once(':')) {
            assert_eq!(masculine_singular(form).as_deref(), Some(wanted));
        }
        assert_eq!(masculine_singular("खाओ"), None);
    }
}
