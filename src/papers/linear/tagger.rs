//! The linear pipeline's own tagger and chunker: a greedy classifier for each column, reading the columns before it.

use rayon::prelude::*;

use super::classifier::{Classifier, Learner};
use super::features::{hash, mix};
use crate::error::Result;
use crate::model::file::Sections;
use crate::model::math::argmax;
use crate::model::meta::Meta;
use crate::parse::tagger::{column, lemma};
use crate::text::normalize::{lookup_key, visible};
use crate::train::inventory::column_values;
use crate::tree::pairs::push_pair;
use crate::tree::{ChunkRole, Sentence, Token, chunks};

const SECTION: &str = "linear.tagger";
/// Whether a token is in the chunk of the one before it.
const JOINS: &str = "joins";
/// In the order of tagging. A model that lacks one goes without.
const COLUMNS: [&str; 9] = [
    column::XPOS,
    column::UPOS,
    column::LEMMA,
    "feat.case",
    "feat.vib",
    JOINS,
    column::CHUNK,
    column::ROLE,
    column::COARSE_SUPERTAG,
];
const EPOCHS: usize = 3;
const FOLDS: usize = 4;
const LONGEST_SUFFIX: usize = 4;

#[derive(Clone)]
struct Column {
    name: &'static str,
    values: Vec<String>,
    classifier: Classifier,
}

#[derive(Clone)]
pub struct Tagger(Vec<Column>);

/// A sentence while it is tagged.
struct Sheet {
    /// For each token, its form, its first letter and its suffixes.
    spellings: Vec<Vec<u32>>,
    /// `[column][token]`, as far as they are known.
    classes: Vec<Vec<u32>>,
}

fn spelling(token: &Token) -> Vec<u32> {
    let key = lookup_key(&token.form);
    let starts: Vec<_> = key.char_indices().map(|(at, _)| at).collect();
    let suffix = |length: usize| starts.get(starts.len().saturating_sub(length)).map_or("", |&at| &key[at..]);
    let first = key.get(..starts.get(1).copied().unwrap_or(key.len())).unwrap_or_default();
    [&key, first].into_iter().chain((1..=LONGEST_SUFFIX).map(suffix)).map(hash).collect()
}

impl Sheet {
    /// The features of the next token in the last column. They are part of the model format.
    fn features(&self) -> Vec<u64> {
        let (own, earlier) = self.classes.split_last().expect("a column has been started");
        let at = own.len();
        let near = |offset: isize| at.wrapping_add_signed(offset);
        let form = |offset| self.spellings.get(near(offset)).map_or(0, |spelling| spelling[0]);
        let ending = |offset| self.spellings.get(near(offset)).map_or(0, |spelling| spelling[3]);
        let class = |column: &[u32], offset| column.get(near(offset)).map_or(0, |class| class + 1);
        let pos = |offset| earlier.first().map_or(0, |tags| class(tags, offset));
        let templates: &[&[u32]] = &[
            &[form(-2)],
            &[form(-1)],
            &[form(1)],
            &[form(2)],
            &[form(-1), form(0)],
            &[form(0), form(1)],
            &[ending(-1)],
            &[ending(1)],
            &[class(own, -1), pos(0)],
            &[class(own, -1), class(own, -2)],
            &[class(own, -1), form(0)],
            &[pos(-1), pos(0)],
            &[pos(0), pos(1)],
            &[pos(0), pos(1), pos(2)],
            &[pos(0), form(1)],
            &[pos(0), ending(0)],
        ];
        let mut keys: Vec<_> = templates.iter().zip(0..).map(|(values, template)| mix(template, values)).collect();
        for &part in &self.spellings[at] {
            keys.push(mix(keys.len(), &[part]));
        }
        for column in earlier {
            keys.push(mix(keys.len(), &[class(column, 0), pos(0)]));
            keys.push(mix(keys.len(), &[class(column, 1), class(column, 0)]));
        }
        keys
    }

    fn new(sentence: &Sentence) -> Self {
        Self { spellings: sentence.tokens.iter().map(spelling).collect(), classes: Vec::new() }
    }

    fn decide(&mut self, scores: &[f32]) {
        self.classes.last_mut().into_iter().for_each(|own| own.push(argmax(scores) as u32));
    }
}

impl Column {
    fn gold(&self, sentence: &Sentence) -> Vec<Option<usize>> {
        if self.name == JOINS {
            let joins = |id: usize| id > 1 && sentence.token(id).chunk_id == sentence.token(id - 1).chunk_id;
            return sentence.ids().map(|id| Some(usize::from(joins(id)))).collect();
        }
        let class = |value: Option<String>| self.values.iter().position(|known| Some(known) == value.as_ref());
        column_values(sentence, self.name).into_iter().map(class).collect()
    }

    fn store(&self, token: &mut Token, class: u32) {
        let value = &self.values[class as usize];
        match self.name {
            column::XPOS => token.xpos.clone_from(value),
            column::UPOS => token.upos.clone_from(value),
            column::LEMMA => token.lemma = lemma::apply(value, &visible(&token.form)).unwrap_or(token.form.clone()),
            column::COARSE_SUPERTAG => token.supertag.clone_from(value),
            name => {
                name.strip_prefix(column::FEATURE).into_iter().for_each(|name| push_pair(&mut token.feats, name, value))
            }
        }
    }
}

impl Tagger {
    fn untrained(meta: &Meta) -> Self {
        let values =
            |name: &str| meta.columns.iter().find(|column| column.name == name).map(|column| column.values.clone());
        let column = |name| {
            let values = if name == JOINS {
                values(column::CHUNK).map(|_| vec!["no".into(), "yes".into()])
            } else {
                values(name)
            };
            Some(Column { name, values: values?, classifier: Classifier::default() })
        };
        Self(COLUMNS.into_iter().filter_map(column).collect())
    }

    /// Each classifier learns beside the others' guesses, not their gold.
    fn train(meta: &Meta, examples: &[&(&Sentence, Vec<Vec<Option<usize>>>)]) -> Self {
        let mut tagger = Self::untrained(meta);
        let mut order = examples.to_vec();
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..EPOCHS {
            rng.shuffle(&mut order);
            for (sentence, gold) in &order {
                let mut sheet = Sheet::new(sentence);
                for (Column { values, classifier, .. }, gold) in tagger.0.iter_mut().zip(gold) {
                    let rivals: Vec<_> = (0..values.len()).collect();
                    sheet.classes.push(Vec::new());
                    for right in gold {
                        let features = sheet.features();
                        let scores = classifier.scores(&features, values.len());
                        right
                            .iter()
                            .for_each(|&right| classifier.learn(Learner::Mira, &features, &scores, &rivals, right));
                        classifier.tick();
                        sheet.decide(&scores);
                    }
                }
            }
        }
        tagger.0.iter_mut().for_each(|column| column.classifier.average(1.0));
        tagger
    }

    /// A tagger, and the trees with the tags of one that never saw them, which is what a parser should learn from.
    pub fn jackknife(meta: &Meta, gold: &[Sentence]) -> (Self, Vec<Sentence>) {
        let Self(columns) = Self::untrained(meta);
        let example = |sentence| (sentence, columns.iter().map(|column| column.gold(sentence)).collect());
        let examples: Vec<_> = gold.par_iter().map(example).collect();
        // Folds are runs of sentences, so that a document's names are as new as they will be in use.
        let fold_of = |number: usize| number * FOLDS / gold.len();
        let train_without = |fold| {
            let others = examples.iter().enumerate().filter(|&(number, _)| fold_of(number) != fold);
            Self::train(meta, &others.map(|(_, example)| example).collect::<Vec<_>>())
        };
        let mut taggers: Vec<_> = (0..FOLDS + 1).into_par_iter().with_max_len(1).map(train_without).collect();
        let tagged =
            gold.par_iter().enumerate().map(|(number, sentence)| taggers[fold_of(number)].tag(sentence)).collect();
        (taggers.swap_remove(FOLDS), tagged)
    }

    /// The sentence's forms and arcs, with new tags and chunks.
    pub fn tag(&self, sentence: &Sentence) -> Sentence {
        let mut sheet = Sheet::new(sentence);
        let mut tagged = Sentence::new(sentence.tokens.iter().map(|token| Token::new(&token.form)).collect());
        for column in &self.0 {
            sheet.classes.push(Vec::new());
            for _ in &sentence.tokens {
                sheet.decide(&column.classifier.scores(&sheet.features(), column.values.len()));
            }
            let classes = sheet.classes.last().into_iter().flatten();
            tagged.tokens.iter_mut().zip(classes).for_each(|(token, &class)| column.store(token, class));
        }
        self.chunk(&mut tagged, &sheet);
        for (token, given) in tagged.tokens.iter_mut().zip(&sentence.tokens) {
            token.head = given.head;
            token.label.clone_from(&given.label);
        }
        tagged
    }

    /// A chunk's head is the last of its words that is tagged as one. The postpositions after it give its vibhakti.
    fn chunk(&self, tagged: &mut Sentence, sheet: &Sheet) {
        let values = |name| {
            let (column, classes) = self.0.iter().zip(&sheet.classes).find(|(column, _)| column.name == name)?;
            Some(classes.iter().map(|&class| column.values[class as usize].as_str()).collect::<Vec<_>>())
        };
        let (Some(joins), Some(kinds), Some(roles)) = (values(JOINS), values(column::CHUNK), values(column::ROLE))
        else {
            return;
        };
        let ids: Vec<_> = tagged.ids().collect();
        let mut heads = vec![0];
        for chunk in ids.chunk_by(|_, &next| joins[next - 1] == "yes") {
            let head = chunk.iter().rfind(|&&id| roles[id - 1] == ChunkRole::Head.name()).unwrap_or(&chunk[0]);
            heads.extend(chunk.iter().map(|_| head));
        }
        for token in &mut tagged.tokens {
            token.label = match token.xpos.as_str() {
                "PSP" | "NST" => "lwg__psp".into(),
                "VAUX" => "lwg__vaux".into(),
                _ => String::new(),
            };
        }
        chunks::name_chunks(tagged, &heads, |id| kinds[id - 1]);
        chunks::add_vibhakti(tagged, &heads);
    }

    pub fn write(&self, sections: &mut Sections) {
        for column in &self.0 {
            sections.put(&format!("{SECTION}.{}", column.name), column.classifier.to_bytes());
        }
    }

    pub fn read(sections: &Sections, meta: &Meta) -> Result<Self> {
        let mut tagger = Self::untrained(meta);
        for column in &mut tagger.0 {
            let bytes = sections.get(&format!("{SECTION}.{}", column.name))?;
            column.classifier = Classifier::from_bytes(bytes, column.values.len())?;
        }
        Ok(tagger)
    }
}
