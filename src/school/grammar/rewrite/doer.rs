//! The doer's phrase with another postposition, or with none.

use crate::grammar::phrase;
use crate::grammar::verb_form::{Gender, Number};
use crate::school::grammar::{key, list, nominal};
use crate::text::inflect::{self, Agreement, Declension, Person};
use crate::text::lists::Words;
use crate::tree::Sentence;

const HONORIFICS: Words = list("honorifics");

/// A noun as it stands before a postposition, or without one.
fn declined(sentence: &Sentence, id: usize, oblique: bool) -> String {
    let token = sentence.token(id);
    let is_plural = nominal::number(sentence, id) == Some(Number::Plural);
    let is_feminine = nominal::gender(sentence, id) == Some(Gender::Feminine);
    let declension = match nominal::listed(sentence, id) {
        _ if token.xpos == "NNP" || (!is_plural && is_feminine) => return token.form.clone(),
        // The writer's own spelling stands wherever the form does not change.
        Some(noun) if noun.form(is_plural, true) == noun.form(is_plural, false) => return token.form.clone(),
        Some(noun) => return noun.form(is_plural, oblique),
        None if is_feminine => Declension::Feminine,
        None if token.form.ends_with("ता") => Declension::Unchanging,
        None => Declension::Masculine,
    };
    inflect::noun(&token.lemma, declension, is_plural, oblique)
}

/// The noun that a word agrees with: an adjective, a participle, a possessive, or the का or वाला of a modifier.
fn agrees_with(sentence: &Sentence, id: usize) -> Option<usize> {
    let token = sentence.token(id);
    let head = token.head?;
    let is_closing = || sentence.subtree(head).last() == Some(&id) && sentence.token(head).head > Some(id);
    match token.xpos.as_str() {
        "JJ" if token.feat("gen") == "any" => None,
        "JJ" if token.label == "ccof" => sentence.token(head).head,
        "JJ" | "DEM" | "PRP" | "QO" | "QF" => Some(head),
        "VM" => (!key(sentence, id).ends_with("ने")).then_some(head),
        "VAUX" => sentence.token(head).head,
        "PSP" if is_closing() && (key(sentence, id).starts_with("वाल") || sentence.token(head).label == "r6") => {
            sentence.token(head).head
        }
        _ => None,
    }
}

fn agreeing(sentence: &Sentence, id: usize, noun: usize, oblique: bool) -> Option<String> {
    let form = &sentence.token(id).form;
    if let Some(pronoun) = phrase::pronoun(sentence, id).filter(|pronoun| pronoun.fused.is_none()) {
        let keeps_form = pronoun.can_be_direct && pronoun.can_be_oblique || key(sentence, id) == "कई";
        let changed = if oblique { pronoun.oblique() } else { pronoun.direct() };
        return if keeps_form { Some(form.clone()) } else { changed.map(str::to_owned) };
    }
    let with = nominal::agreement(sentence, noun);
    // Only a masculine singular's modifiers show its case.
    if with.feminine || with.plural {
        return Some(form.clone());
    }
    Some(match (form.strip_suffix('े'), form.strip_suffix("ुए"), form.strip_suffix('ए')) {
        _ if oblique => inflect::adjective(form, with, true),
        (Some(stem), ..) => format!("{stem}ा"),
        (_, Some(stem), _) => format!("{stem}ुआ"),
        (.., Some(stem)) => format!("{stem}या"),
        _ => form.clone(),
    })
}

/// The phrase with `postposition`, or in its direct form. `None` for a phrase of a shape that we cannot decline.
pub fn with(sentence: &Sentence, doer: usize, postposition: Option<&str>) -> Option<String> {
    let core = phrase::core(sentence, doer);
    let oblique = postposition.is_some();
    let changes_case = oblique == phrase::is_bare(sentence, doer);
    let is_head =
        |id: usize| id == core || (sentence.token(id).head == Some(doer) && sentence.token(id).label == "ccof");
    let mut text = String::new();
    let mut postposition = postposition;
    for id in sentence.subtree(doer) {
        let token = sentence.token(id);
        let pronoun = phrase::pronoun(sentence, id).filter(|_| is_head(id));
        let word = match (pronoun, agrees_with(sentence, id).filter(|&noun| is_head(noun))) {
            _ if id > core && token.label == "lwg__psp" => continue,
            _ if id > core && HONORIFICS.contains(&key(sentence, id)) => token.form.clone(),
            // भी and ही follow the postposition.
            _ if id > core && token.xpos == "RP" => {
                postposition.take().into_iter().chain([&*token.form]).collect::<Vec<_>>().join(" ")
            }
            _ if id > core => return None,
            (Some(_), _) if core != doer => return None,
            (Some(pronoun), _) => match postposition.take() {
                Some(postposition) => pronoun.with(postposition)?,
                None => pronoun.direct()?.to_owned(),
            },
            _ if is_head(id) && !token.xpos.starts_with("NN") => return None,
            _ if !changes_case => token.form.clone(),
            _ if is_head(id) => declined(sentence, id, oblique),
            (_, Some(noun)) => agreeing(sentence, id, noun, oblique)?,
            _ => token.form.clone(),
        };
        text += &word;
        if !token.touches_next || id >= core {
            text.push(' ');
        }
    }
    Some((text + postposition.unwrap_or_default()).trim_end().to_owned())
}

/// What an active verb shows of this doer. Several doers are feminine only if all are.
pub fn agreement(sentence: &Sentence, doer: usize) -> Agreement {
    let conjuncts: Vec<_> = sentence.children(doer).filter(|&id| sentence.token(id).label == "ccof").collect();
    if !conjuncts.is_empty() {
        let feminine = conjuncts.iter().all(|&id| nominal::agreement(sentence, id).feminine);
        return Agreement { feminine, plural: true, person: Person::Third };
    }
    // तुम लोग and तुम सब have the verb of तुम.
    let is_you = |id: usize| id + 1 == doer && key(sentence, id) == "तुम";
    let with = nominal::agreement(sentence, doer);
    if sentence.children(doer).any(is_you) { Agreement { person: Person::Second, ..with } } else { with }
}
