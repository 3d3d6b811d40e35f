//! One word in full: its grammar, and how its confusion divides among the other readings.

use serde::Serialize;

use super::view::{Layer, Spec, Viewed};
use crate::error::{Error, Result};
use crate::pipeline::options::Options;
use crate::pipeline::{Parser, Pin};
use crate::school::base_form::base_form;
use crate::school::morphology::{Fact, facts};
use crate::text::roman::romanise;
use crate::tree::{Sentence, shape};

/// A reading less likely than this is not worth naming.
const LEAST_SHARE: f32 = 0.01;
const MOST_ALTERNATIVES: usize = 4;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Inspection {
    /// The dictionary form, and the same in Roman letters.
    base_form: Option<(String, String)>,
    facts: Vec<Fact>,
    /// Likeliest first. Their shares add up to no more than the arc's confusion.
    alternatives: Vec<Alternative>,
}

/// Another arc that the word might have.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Alternative {
    head: usize,
    label: String,
    /// The part of the arc's confusion that goes to this reading.
    share: f32,
    /// The arc, in the model's own scheme, that brings the reading about.
    pin: Pin,
}

/// Divides `doubt` among the choices that were not made, in proportion to the network's probabilities.
pub fn divide<T: PartialEq + Clone>(doubt: f32, choices: &[(T, f32)], chosen: &T) -> Vec<(T, f32)> {
    let others = || choices.iter().filter(|(choice, _)| choice != chosen);
    let own = choices.iter().find(|(choice, _)| choice == chosen).map_or(0.0, |(_, probability)| *probability);
    let rest = others().map(|(_, probability)| probability).sum::<f32>().max(1.0 - own).max(f32::MIN_POSITIVE);
    others().map(|(choice, probability)| (choice.clone(), doubt * probability / rest)).collect()
}

/// The other heads and labels for one word, each with its share of that word's confusion.
fn rivals(sentence: &Sentence, id: usize) -> Vec<(Pin, f32)> {
    let token = sentence.token(id);
    let (Some(confusion), Some(head)) = (&token.confusion, token.head) else { return Vec::new() };
    let heads = divide(confusion.head, &confusion.heads, &head);
    let labels = divide(confusion.joint - confusion.head, &confusion.labels, &token.label);
    let heads = heads.into_iter().map(|(head, share)| (Pin { id, head, label: String::new() }, share));
    let labels = labels.into_iter().map(|(label, share)| (Pin { id, head, label }, share));
    heads.chain(labels).filter(|(_, share)| *share >= LEAST_SHARE).collect()
}

fn has_pins(sentence: &Sentence, pins: &[Pin]) -> bool {
    pins.iter().all(|pin| sentence.tokens.get(pin.id.wrapping_sub(1)).is_none_or(|token| token.head == Some(pin.head)))
}

/// Each rival is parsed in full, so an alternative is always an arc of some whole tree in the scheme shown.
fn alternatives(parser: &Parser, spec: &Spec, options: &Options, now: &Viewed, id: usize) -> Result<Vec<Alternative>> {
    let (Some(layer), Some(confusion)) = (now.layer, &now.shown.token(id).confusion) else { return Ok(Vec::new()) };
    let parsed = &now.analysis.sentence;
    let mut sources = vec![id];
    if layer == Layer::UdPins {
        // In UD a word can take over the arc of the copula or conjunction above it.
        sources.extend(shape::ancestors(&parsed.heads(), id).take(2).filter(|&above| above != 0));
    }
    let arc = |view: &Viewed| (view.shown.token(id).head.unwrap_or(0), view.shown.token(id).label.clone());
    let mut found: Vec<Alternative> = Vec::new();
    for (mut pin, share) in sources.into_iter().flat_map(|source| rivals(parsed, source)) {
        let trial = spec.with_pin(pin.clone());
        let other = trial.view(parser, options)?;
        if other.layer.is_none()
            || !has_pins(&other.analysis.sentence, &trial.correction.pins)
            || arc(&other) == arc(now)
        {
            continue;
        }
        let (head, label) = arc(&other);
        pin.label.clone_from(&other.analysis.sentence.token(pin.id).label);
        match found.iter_mut().find(|known| known.head == head && known.label == label) {
            Some(known) => known.share += share,
            None => found.push(Alternative { head, label, share, pin }),
        }
    }
    let total: f32 = found.iter().map(|alternative| alternative.share).sum();
    if total > confusion.joint {
        for alternative in &mut found {
            alternative.share *= confusion.joint / total;
        }
    }
    found.retain(|alternative| alternative.share >= LEAST_SHARE);
    found.sort_by(|a, b| b.share.total_cmp(&a.share));
    found.truncate(MOST_ALTERNATIVES);
    Ok(found)
}

fn check_word(sentence: &Sentence, id: usize) -> Result<()> {
    if sentence.ids().contains(&id) { Ok(()) } else { Err(Error::Data(format!("the sentence has no word {id}"))) }
}

pub fn inspect(parser: &Parser, spec: &Spec, options: &Options, id: usize) -> Result<Inspection> {
    let view = spec.view(parser, options)?;
    check_word(&view.shown, id)?;
    let base = base_form(&view.analysis.sentence, id, &parser.model.vocabulary);
    // The facts are read off the model's own tree, which knows nothing of a corrected UD tag.
    let was_retagged =
        view.layer == Some(Layer::UdPins) && spec.correction.word(id).is_some_and(|fix| fix.upos.is_some());
    Ok(Inspection {
        base_form: base.map(|base| (base.clone(), romanise(&base))),
        facts: if was_retagged { Vec::new() } else { facts(&view.analysis.sentence, id) },
        alternatives: alternatives(parser, spec, options, &view, id)?,
    })
}

/// The label that the parser would give the arc from `head` into `id`. With `inside`, one that joins a word group.
pub fn label_under(parser: &Parser, spec: &Spec, options: &Options, arc: Pin, inside: bool) -> Result<String> {
    let Pin { id, head, .. } = arc;
    let now = spec.view(parser, options)?;
    check_word(&now.shown, id)?;
    let mut trial = spec.with_pin(arc);
    trial.correction.ud_pins.clear();
    let trial = trial.view(parser, options)?;
    check_word(&trial.shown, id)?;
    let token = trial.shown.token(id);

    if now.layer == Some(Layer::UdPins) {
        let current = now.shown.token(id).label.as_str();
        let label = match head {
            0 => "root",
            _ if token.head == Some(head) => &token.label,
            _ if current == "root" => "dep",
            _ => current,
        };
        return Ok(label.to_owned());
    }
    let meta = &parser.model.meta;
    let joins_group = |label: &&String| meta.label_id(label).is_some_and(|label| meta.inside_chunk[label] > 0.5);
    let mut likely = token.confusion.iter().flat_map(|confusion| &confusion.labels).map(|(label, _)| label);
    let joining = if inside { likely.find(joins_group) } else { None };
    Ok(joining.unwrap_or(&token.label).clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doubt_is_divided_in_proportion_and_never_exceeded() {
        let choices = [("k1", 0.5), ("k2", 0.25), ("k3", 0.125)];
        assert_eq!(divide(0.8, &choices, &"k1"), [("k2", 0.4), ("k3", 0.2)]);
        assert_eq!(divide(0.8, &[("k1", 1.0)], &"k1"), []);
    }

    #[test]
    fn alternatives_differ_from_the_arc_and_share_its_confusion_in_both_schemes() {
        let parser = Parser::hindi();
        let spec = Spec {
            text: "से को लाल कि में भी ने गया तो".into(), correction: Default::default()
        };
        for scheme in ["paninian", "ud"] {
            let options = Options::default().with("scheme", scheme).unwrap();
            let shown = spec.view(&parser, &options).unwrap().shown;
            let mut count = 0;
            for (id, token) in (1..).zip(&shown.tokens) {
                let found = inspect(&parser, &spec, &options, id).unwrap().alternatives;
                let total: f32 = found.iter().map(|other| other.share).sum();
                assert!(total <= token.confusion.as_ref().unwrap().joint + 1e-4);
                assert!(found.iter().all(|other| Some(other.head) != token.head || other.label != token.label));
                count += found.len();
            }
            assert!(count > 3, "{scheme}");
        }
    }
}
