//! What a pronoun stands for, in the passage that ends with its sentence.

use serde::Serialize;

use super::correction::Referent;
use super::view::Spec;
use crate::error::Result;
use crate::grammar::coreference::entities::Entities;
use crate::grammar::coreference::mention::{Kind, Mention, Place};
use crate::grammar::coreference::{Link, Verdict};
use crate::pipeline::options::Options;
use crate::pipeline::{Linker, Parser};
use crate::text::item_marker;
use crate::tree::Sentence;

named_enum! {
    /// Why a word is lit.
    pub enum Light ("light") {
        Pronoun = "pronoun",
        Referent = "referent",
        /// Another mention of the same entity.
        Mention = "mention",
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct PassageWord {
    form: String,
    touches_next: bool,
    light: Option<Light>,
    /// What to store if a person chooses this word. Only the head of a noun phrase has it.
    choice: Option<Referent>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Reference {
    passage: Vec<Vec<PassageWord>>,
    /// The phrase that it stands for; `None` if the passage does not name it.
    pub name: Option<String>,
    /// The passage's other noun phrases.
    #[cfg(test)]
    #[serde(skip)]
    pub rivals: Vec<String>,
    confusion: f32,
    is_corrected: bool,
    /// The word that a person chose, if the passage no longer has it.
    lost: Option<String>,
}

/// The words with this form, from the end of the last sentence back.
fn places_of(sentences: &[Sentence], form: &str) -> impl Iterator<Item = Place> {
    let places =
        sentences.iter().enumerate().flat_map(|(sentence, own)| own.ids().map(move |word| Place { sentence, word }));
    places.rev().filter(move |place| sentences[place.sentence].token(place.word).form == form)
}

/// What a person has said of a word in the last of the sentences, which is that of `spec`.
fn verdict(spec: &Spec, sentences: &[Sentence], word: usize) -> Option<Verdict> {
    let Referent { form, nth } = spec.correction.word(word)?.referent.as_ref()?;
    if form.is_empty() {
        Some(Verdict::RefersToNothing)
    } else {
        places_of(sentences, form).nth(*nth).map(Verdict::RefersTo)
    }
}

fn trees(parser: &Parser, specs: &[Spec], options: &Options) -> Result<Vec<Sentence>> {
    let options = Options { nulls: Default::default(), ..options.clone() };
    specs.iter().map(|spec| Ok(spec.view(parser, &options)?.analysis.sentence)).collect()
}

/// An item of an exercise has nothing to do with the one before.
fn starts_passage(spec: &Spec) -> bool {
    item_marker::opening(&spec.text) > 0
}

/// The words that name a mention: a whole coordination, or else the head with its group's words before it, and any जी.
fn naming_words(sentences: &[Sentence], mention: &Mention) -> Vec<usize> {
    let sentence = &sentences[mention.place.sentence];
    let head = mention.place.word;
    let is_own =
        |id: usize| sentence.token(id).chunk_id == sentence.token(head).chunk_id && sentence.token(id).xpos != "DEM";
    let is_shown = |&id: &usize| id == head || mention.kind == Kind::Coordination || is_own(id);
    let honorific = sentence.children(head).filter(|&id| id == head + 1 && sentence.token(id).form == "जी");
    (mention.span.0..=mention.span.1).filter(is_shown).chain(honorific).collect()
}

fn name(sentences: &[Sentence], mention: &Mention) -> String {
    let token = |id| sentences[mention.place.sentence].token(id).clone();
    Sentence::new(naming_words(sentences, mention).into_iter().map(token).collect()).text()
}

fn passage_word(sentences: &[Sentence], links: &[Link], own: &Link, place: Place) -> PassageWord {
    let token = sentences[place.sentence].token(place.word);
    let covers = |mention: &Mention| naming_words(sentences, mention).contains(&place.word);
    let here = || links.iter().filter(|link| link.mention.place.sentence == place.sentence);
    let light = match here().find(|link| link.entity == own.entity && covers(&link.mention)) {
        _ if place == own.mention.place => Some(Light::Pronoun),
        Some(link) if Some(link.mention.place) != own.referent && Some(place) != own.referent => Some(Light::Mention),
        None if Some(place) != own.referent => None,
        _ => Some(Light::Referent),
    };
    let is_noun = here().any(|link| link.mention.place == place && !link.mention.kind.is_pronoun());
    let nth = is_noun.then(|| places_of(sentences, &token.form).position(|other| other == place)).flatten();
    PassageWord {
        form: token.form.clone(),
        touches_next: token.touches_next,
        light,
        choice: nth.map(|nth| Referent { form: token.form.clone(), nth }),
    }
}

/// `None` unless word `id` of the last sentence is a pronoun that can refer.
pub fn refer(parser: &Parser, specs: &[Spec], options: &Options, id: usize) -> Result<Option<Reference>> {
    let specs = &specs[specs.iter().rposition(starts_passage).unwrap_or(0)..];
    let (Some(resolver), Some(last)) = (&parser.resolver, specs.last()) else { return Ok(None) };
    let sentences = trees(parser, specs, options)?;
    let entities = &mut Entities::default();
    let mut links = Vec::new();
    for (number, spec) in specs.iter().enumerate() {
        links.extend(
            resolver
                .link_hindi(entities, &sentences[number], number, |word| verdict(spec, &sentences[..=number], word)),
        );
    }
    let link_at = |place| links.iter().find(|link| link.mention.place == place);
    let own = link_at(Place { sentence: specs.len() - 1, word: id });
    let Some(own) = own.filter(|link| link.mention.kind.is_pronoun()) else { return Ok(None) };

    let is_corrected = verdict(last, &sentences, id).is_some();
    let chosen = last.correction.word(id).and_then(|fix| fix.referent.as_ref());
    let name_at = |place: Place| match link_at(place) {
        Some(link) => name(&sentences, &link.mention),
        None => sentences[place.sentence].token(place.word).form.clone(),
    };
    let words = |(sentence, tree): (usize, &Sentence)| {
        tree.ids().map(|word| passage_word(&sentences, &links, own, Place { sentence, word })).collect()
    };
    Ok(Some(Reference {
        passage: sentences.iter().enumerate().map(words).collect(),
        name: own.referent.map(name_at),
        #[cfg(test)]
        rivals: (links.iter().filter(|link| link.entity != own.entity && !link.mention.kind.is_pronoun()))
            .map(|link| name(&sentences, &link.mention))
            .collect(),
        confusion: own.confusion,
        is_corrected,
        lost: chosen.filter(|_| !is_corrected).map(|referent| referent.form.clone()),
    }))
}

/// Gives exported sentences their entities, if a person has corrected any.
pub fn add_entities(parser: &Parser, specs: &[Spec], options: &Options, shown: &mut [Sentence]) -> Result<()> {
    let is_corrected = specs.iter().flat_map(|spec| &spec.correction.words).any(|fix| fix.referent.is_some());
    let Some(resolver) = parser.resolver.as_ref().filter(|_| is_corrected) else { return Ok(()) };
    let sentences = trees(parser, specs, options)?;
    let mut linker = Linker::new(resolver, false);
    let mut linked = Vec::new();
    let mut start = 0;
    for (number, spec) in specs.iter().enumerate() {
        if starts_passage(spec) {
            linked.extend(linker.end_document());
            start = number;
        }
        linked.extend(linker.push(sentences[number].clone(), |word| verdict(spec, &sentences[start..=number], word)));
    }
    linked.extend(linker.end_document());
    for (shown, linked) in shown.iter_mut().zip(linked) {
        shown.comments = linked.comments;
        for (token, linked) in shown
            .tokens
            .iter_mut()
            .filter(|token| !token.is_null)
            .zip(linked.tokens.into_iter().filter(|token| !token.is_null))
        {
            token.entity = linked.entity;
            token.entity_confusion = linked.entity_confusion;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::correction::{Correction, WordFix};

    /// What word `id` of the last sentence stands for, when a person has chosen `referent`.
    fn reference(texts: &[&str], id: usize, referent: Option<(&str, usize)>) -> Reference {
        let mut specs: Vec<_> =
            texts.iter().map(|&text| Spec { text: text.into(), correction: Correction::default() }).collect();
        let referent = referent.map(|(form, nth)| Referent { form: form.into(), nth });
        specs.last_mut().unwrap().correction.words.push(WordFix { id, referent, ..WordFix::default() });
        refer(&Parser::hindi(), &specs, &Options::default(), id).unwrap().unwrap()
    }

    #[test]
    fn a_correction_stands_while_its_word_does() {
        let passage = ["मीरा ने सीता को बुलाया।", "वह हँसी।"];
        let corrected = reference(&passage, 1, Some(("सीता", 0)));
        assert_eq!(
            (corrected.name.unwrap().as_str(), corrected.confusion, corrected.is_corrected),
            ("सीता", 0.0, true)
        );
        assert_eq!(reference(&passage, 1, Some(("", 0))).name, None);
        let stale = reference(&passage, 1, Some(("गीता", 0)));
        assert!(stale.lost.unwrap() == "गीता" && !stale.is_corrected && stale.confusion > 0.0);
    }

    #[test]
    fn a_reflexive_is_no_surer_than_its_pronoun_and_follows_the_one_who_is_told() {
        let passage = ["शिक्षक ने बच्चों को कहानी सुनाई।", "उन्होंने अपनी कॉपी खोली।"];
        assert!(reference(&passage, 2, None).confusion >= reference(&passage, 1, None).confusion);
        assert_eq!(reference(&["मालिक ने नौकर से अपना काम करने को कहा।"], 5, None).name.unwrap(), "नौकर");
    }

    #[test]
    fn a_referent_is_named_with_its_honorific_and_without_its_determiner() {
        assert_eq!(reference(&["गाँधी जी आए।", "वे बैठे।"], 1, None).name.unwrap(), "गाँधी जी");
        assert_eq!(reference(&["जो लड़का आया था, वह मेरा भाई है।"], 6, None).name.unwrap(), "लड़का");
    }

    #[test]
    fn a_pronoun_is_not_confidently_linked_against_the_gender_of_its_verb() {
        assert_eq!(reference(&["गोपाल आया।", "वह पढ़ रही है।"], 1, None).name, None);
        assert_eq!(reference(&["लता आई।", "वह पढ़ रहा है।"], 1, None).name, None);
        let unshown = reference(&["गोपाल ने पढ़ा।", "वह सो रही है।"], 1, None);
        assert!(unshown.name.is_none() || unshown.confusion >= 0.5);
    }

    #[test]
    fn a_plural_pronoun_is_not_confidently_one_who_had_a_singular_verb() {
        let both = reference(&["लता आई।", "उसे गोपाल मिला।", "गोपाल हँसा।", "फिर वे चले गए।"], 2, None);
        assert!(both.name.is_none() || both.confusion >= 0.5);
    }

    #[test]
    fn an_object_is_not_its_own_subject() {
        assert_eq!(reference(&["उसने उसे एक कलम दी।"], 2, None).name, None);
    }

    #[test]
    fn the_writer_is_nobody_who_is_written_about() {
        assert_eq!(reference(&["गोपाल आया।", "बच्चे खेले।", "उन्होंने हमें बुलाया।"], 2, None).name, None);
    }

    #[test]
    fn a_pronoun_may_be_given_a_noun_after_it() {
        let later = reference(&["उसके घर में मोहन अकेला था।"], 1, Some(("मोहन", 0)));
        assert_eq!(later.passage[0][3].light, Some(Light::Referent));
    }

    #[test]
    fn an_item_of_an_exercise_does_not_look_into_the_one_before() {
        assert_eq!(reference(&["मोहन आया।", "वह हँसा।"], 1, None).name.unwrap(), "मोहन");
        assert_eq!(reference(&["(क) मोहन आया।", "(ख) वह हँसा।"], 2, None).name, None);
    }
}
