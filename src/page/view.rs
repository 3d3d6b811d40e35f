//! A sentence as the page shows it: parsed, corrected, and in the scheme that was asked for.

use serde::{Deserialize, Serialize};

use super::correction::Correction;
use super::worksheet::{has_blank, is_fragment};
use crate::error::{Error, Result};
use crate::formats::json::SentenceView;
use crate::formats::{Input, Reader};
use crate::grammar::coreference::hindi;
use crate::grammar::ud;
use crate::pipeline::options::Options;
use crate::pipeline::{Analysis, Job, Parser, Pin, Plan};
use crate::school::groups::word_groups;
use crate::school::morphology::is_school_adverb;
use crate::text::roman::romanise;
use crate::text::{Splitting, segment};
use crate::tree::{NoticeKind, Scheme, Sentence, Token};

/// A sentence as the page stores it.
#[derive(Clone, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Spec {
    pub text: String,
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<Correction>", optional))]
    pub correction: Correction,
}

named_enum! {
    /// Where a tree's arc corrections are kept.
    pub enum Layer ("layer") {
        Pins = "pins",
        UdPins = "udPins",
    }
}

pub struct Viewed {
    /// The parse in the model's own scheme, or the user's file if that is in another.
    pub analysis: Analysis,
    pub shown: Sentence,
    pub scheme: Scheme,
    /// `None` if the tree cannot be corrected.
    pub layer: Option<Layer>,
    /// A file in another scheme than the model's is shown as it is, with no scores.
    pub is_other_scheme: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Description {
    sentence: SentenceView,
    scheme: Scheme,
    layer: Option<Layer>,
    notice: Option<NoticeKind>,
    is_other_scheme: bool,
    has_blank: bool,
    is_fragment: bool,
    /// For each token, the number of the word that heads its group.
    groups: Vec<usize>,
    /// The words that a learner knows as adverbs, although the treebank tags them otherwise.
    adverbs: Vec<usize>,
    /// The pronouns that may stand for another word.
    pronouns: Vec<usize>,
    /// Each token in Roman letters.
    romans: Vec<String>,
}

/// WX in it stays as it is.
pub fn conllu_reader(text: &str) -> impl Iterator<Item = Result<Sentence>> {
    let mut reader = Reader::new(text.as_bytes(), Some(Input::Conllu));
    reader.wx = None;
    reader
}

fn read_conllu(text: &str) -> Result<Sentence> {
    conllu_reader(text).next().unwrap_or_else(|| Err(Error::Data("there is no sentence".into())))
}

/// The tokens of a text that is one sentence, whatever stops it holds.
pub fn tokenise(text: &str) -> Sentence {
    segment(text, Splitting::LinesOnly).pop().unwrap_or_default()
}

/// Tokens with these forms, spaced as they are in `text`.
fn tokens_in(text: &str, forms: &[String]) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut end = 0;
    for form in forms {
        let gap = text[end..].find(form.as_str());
        if let (Some(0), Some(previous)) = (gap, tokens.last_mut()) {
            previous.touches_next = true;
        }
        let start = end + gap.unwrap_or(0);
        if gap.is_some() {
            end = start + form.len();
        }
        tokens.push(Token { span: start..end, ..Token::new(&form.replace(char::is_control, " ")) });
    }
    tokens
}

impl Spec {
    fn job(&self) -> Result<Job> {
        let Correction { forms, pins, source, .. } = &self.correction;
        let sentence = match source {
            Some(source) => read_conllu(source)?,
            None if forms.is_empty() => tokenise(&self.text),
            None => Sentence::new(tokens_in(&self.text, forms)),
        };
        let keep = sentence.tokens.iter().any(|token| token.head.is_some());
        Ok(Job { pins: pins.clone(), keep, ..Job::new(sentence) })
    }

    /// This sentence with one more arc fixed. With an empty label, the parser chooses it.
    pub fn with_pin(&self, pin: Pin) -> Self {
        let mut spec = self.clone();
        spec.correction.pins.retain(|other| other.id != pin.id);
        spec.correction.pins.push(pin);
        spec
    }

    pub fn view(&self, parser: &Parser, options: &Options) -> Result<Viewed> {
        let own_scheme = parser.model.meta.scheme;
        let job = self.job()?;
        if let Some(scheme) = job.sentence.scheme().filter(|&scheme| job.keep && scheme != own_scheme) {
            return Ok(self.view_as_given(job.sentence, scheme));
        }
        // This refuses a scheme that the model cannot give. Conversion itself must wait for the corrections.
        Plan::new(parser, options)?;
        let mut analysis = Analysis::default();
        Plan::new(parser, &Options { scheme: None, ..options.clone() })?.run([job], |done| analysis = done);

        let scheme = options.scheme.unwrap_or(own_scheme);
        let was_renumbered = self.correction.source.is_none() && analysis.sentence.tokens.iter().any(|t| t.is_null);
        if was_renumbered || analysis.sentence.error.is_some() {
            let shown = analysis.sentence.clone();
            return Ok(Viewed { analysis, shown, scheme, layer: None, is_other_scheme: false });
        }
        match own_scheme {
            Scheme::Paninian => self.correction.fix_paninian(&mut analysis.sentence),
            Scheme::Ud => self.correction.fix_universal_tags(&mut analysis.sentence),
        }
        let mut shown = analysis.sentence.clone();
        let layer = if scheme == own_scheme { Layer::Pins } else { Layer::UdPins };
        if layer == Layer::UdPins {
            ud::convert(&mut shown);
            self.correction.fix_universal_tags(&mut shown);
            self.correction.fix_ud_arcs(&mut shown);
            ud::settle_punctuation(&mut shown, |id| self.correction.ud_pins.iter().any(|pin| pin.id == id));
        }
        Ok(Viewed { analysis, shown, scheme, layer: Some(layer), is_other_scheme: false })
    }

    fn view_as_given(&self, mut sentence: Sentence, scheme: Scheme) -> Viewed {
        let layer = (scheme == Scheme::Ud).then_some(Layer::UdPins);
        if layer.is_some() {
            self.correction.fix_universal_tags(&mut sentence);
            self.correction.fix_ud_arcs(&mut sentence);
        }
        let analysis = Analysis { sentence: sentence.clone(), ..Analysis::default() };
        Viewed { analysis, shown: sentence, scheme, layer, is_other_scheme: true }
    }

    pub fn describe(&self, parser: &Parser, options: &Options) -> Result<Description> {
        let Viewed { analysis, shown, scheme, layer, is_other_scheme } = self.view(parser, options)?;
        let can_refer = parser.resolver.is_some() && layer.is_some();
        let mentions = if can_refer { hindi::mentions(&analysis.sentence, 0) } else { Vec::new() };
        let is_retagged = |id| self.correction.word(id).is_some_and(|fix| fix.xpos.is_some());
        Ok(Description {
            sentence: SentenceView::new(&shown, None),
            scheme,
            layer,
            notice: shown.notice.as_ref().map(|notice| notice.kind),
            is_other_scheme,
            has_blank: has_blank(&shown),
            is_fragment: is_fragment(&shown),
            groups: word_groups(&shown, scheme, |id| self.correction.word(id)?.inside),
            adverbs: shown.ids().filter(|&id| !is_retagged(id) && is_school_adverb(&shown, id)).collect(),
            pronouns: mentions.iter().filter(|found| found.kind.is_pronoun()).map(|found| found.place.word).collect(),
            romans: shown.tokens.iter().map(|token| romanise(&token.form)).collect(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::arcs;

    #[test]
    fn the_stop_follows_a_root_that_a_person_has_moved() {
        let ud_pins = vec![Pin { id: 3, head: 0, label: "root".into() }];
        let spec = Spec {
            text: "आम मीठा है।".into(), correction: Correction { ud_pins, ..Correction::default() }
        };
        let viewed = spec.view(&Parser::hindi(), &Options::default().with("scheme", "ud").unwrap()).unwrap();
        assert_eq!(arcs(&viewed.shown), "आम>2:nsubj मीठा>3:dep है>0:root ।>3:punct");
    }
}
