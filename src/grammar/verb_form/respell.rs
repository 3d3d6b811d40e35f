//! A verb's stem as it is written, from which `spell` gives the verb another agreement.

#[cfg(any(feature = "wasm", test))]
use super::{Ending, Group};
use crate::grammar::lexicon;
use crate::text::inflect::{Agreement, Form, Person, spell};
use crate::text::normalize::lookup_key;
#[cfg(any(feature = "wasm", test))]
use crate::tree::Sentence;
use crate::tree::Token;

fn agreements() -> impl Iterator<Item = Agreement> {
    [Person::First, Person::Second, Person::Polite, Person::Third].into_iter().flat_map(|person| {
        [(false, false), (false, true), (true, false), (true, true)].map(|(feminine, plural)| Agreement {
            feminine,
            plural,
            person,
        })
    })
}

/// The stem from which some agreement spells this word in the given form. A listed stem is preferred.
pub fn written_stem(token: &Token, form: Form) -> Option<String> {
    let wanted = lookup_key(&token.form);
    let spells = |stem: &String| {
        let spellings = agreements().flat_map(|with| [true, false].map(|last| spell(stem, form, with, last)));
        spellings.map(|spelling| lookup_key(&spelling)).any(|spelling| spelling == wanted)
    };
    // A stem keeps its nukta, and ends in no short vowel: सिया is from सी.
    let cuts = token.form.char_indices().skip(1).filter(|&(_, next)| next != '\u{93c}');
    let prefixes = cuts.map(|(end, _)| match token.form[..end].strip_suffix('ि') {
        Some(start) => format!("{start}ी"),
        None => token.form[..end].to_owned(),
    });
    let stems: Vec<_> = [super::stem(token)].into_iter().chain(prefixes).filter(spells).collect();
    let listed = stems.iter().find(|stem| lexicon::transitivity(stem).is_some());
    listed.or(stems.first()).cloned()
}

/// The words of the indicative verb group headed by token `id`, agreeing with nothing, as they do with कौन and क्या.
#[cfg(any(feature = "wasm", test))]
pub fn in_default_agreement(sentence: &Sentence, id: usize) -> Option<Vec<String>> {
    let group = Group::of(sentence, id)?;
    let respell = |at: usize| {
        let token = sentence.token(group.ids[at]);
        let is_last = at + 1 == group.ids.len();
        let form = match group.words[at].ending {
            Ending::Bare if !is_last => return Some(token.form.clone()),
            Ending::Imperfective => Form::Habitual,
            Ending::Perfective | Ending::PerfectiveOrSubjunctive => Form::Perfective,
            Ending::Future => Form::Future,
            Ending::Past => Form::Past,
            _ if group.words[at].is_be() => Form::Present,
            _ => return None,
        };
        Some(spell(&written_stem(token, form)?, form, Agreement::default(), is_last))
    };
    (0..group.ids.len()).map(respell).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::tree;

    #[test]
    fn every_kind_of_ending_has_its_masculine_singular() {
        let respelt = |form: &str| in_default_agreement(&tree(&format!("{form}/VM/VGF/0/main")), 1);
        let pairs = "उड़ाई:उड़ाया गईं:गया पकाए:पकाया खायी:खाया काटीं:काटा हुए:हुआ दी:दिया खोदी:खोदा दिए:दिया पढ़ी:पढ़ा \
            चहकती:चहकता थीं:था हूँ:है खेलेंगे:खेलेगा जाऊँगी:जाएगा दोगे:देगा होंगी:होगा भागी:भागा खाएगी:खाएगा";
        for (form, wanted) in pairs.split_whitespace().filter_map(|pair| pair.split_once(':')) {
            assert_eq!(respelt(form), Some(vec![wanted.to_owned()]), "{form}");
        }
        assert_eq!(respelt("खाओ"), None);
    }
}
