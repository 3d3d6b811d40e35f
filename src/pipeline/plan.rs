//! Options checked against a model, and the stages run in order.

use super::Parser;
use super::decide::Pin;
use super::options::{Options, Supertags};
use crate::ensemble::Recipe;
use crate::error::{Error, Result};
use crate::grammar::constraint::Readings;
use crate::grammar::empty::{self, Recovery};
use crate::grammar::rules::{CHANGED, Repair, Rules};
use crate::limits::MAX_SENTENCE_TOKENS;
use crate::model::network::Encoded;
use crate::nn::Matrix;
use crate::nn::dense::Workspace;
use crate::nn::math::argmax;
use crate::parse::scores::Scores;
use crate::parse::transition::ParserName;
use crate::parse::{Tree, Vote};
use crate::pqe::evidence::FEATURES;
use crate::tag::{self, Tags, column};
use crate::text::Script;
use crate::text::urdu::Speller;
use crate::tree::{Scheme, Sentence, Token};

/// The MISC key of a token's CCG category.
pub const SUPERTAG: &str = "Supertag";
/// MISC keys that describe an earlier annotation, which a new parse replaces.
const STALE: [&str; 10] =
    ["ChunkId", "ChunkType", "Cat", "Stype", "Voicetype", "Vib", "Tam", "AltTag", SUPERTAG, CHANGED];
/// Tokens encoded together: enough to fill the kernels, few enough to stay in cache.
const BATCH_TOKENS: usize = 400;

/// One sentence to parse.
#[derive(Clone, Default)]
pub struct Job {
    pub sentence: Sentence,
    /// Arcs that the tree must have.
    pub pins: Vec<Pin>,
    /// Whether the sentence's own annotation stands, to be scored rather than replaced.
    pub keep: bool,
}

/// A parsed sentence, with the working behind it. Numbers refer to the tokens before any NULL was added.
#[derive(Default)]
pub struct Analysis {
    pub sentence: Sentence,
    pub votes: Vec<Vote>,
    /// `[dependent][head]`.
    pub marginals: Matrix,
    pub evidence: Vec<[f32; FEATURES]>,
    pub readings: Option<Readings>,
}

pub struct Plan<'a> {
    pub parser: &'a Parser,
    pub options: &'a Options,
    pub name: ParserName,
    pub recipe: Recipe,
    pub(super) rules: Rules<'a>,
    pub(super) repair: Repair,
    pub(super) check_frames: bool,
    speller: Option<Speller<'a>>,
}

impl<'a> Plan<'a> {
    pub fn new(parser: &'a Parser, options: &'a Options) -> Result<Self> {
        let (tuning, meta) = (&parser.tuning, &parser.model.meta);
        let asks_for_ensemble = !options.members.is_empty() || options.weighting.is_some() || options.method.is_some();
        let implied =
            asks_for_ensemble.then_some(ParserName::Ensemble).or(options.linear.then_some(ParserName::ArcEager));
        let name = options
            .parser
            .or(implied)
            .or(tuning.parser.filter(|&name| name != ParserName::Constraint))
            .unwrap_or(ParserName::Graph);
        let mut recipe = tuning.ensemble.clone();
        recipe.members.retain(|&member| member == ParserName::Graph || member.system().is_some());
        if !options.members.is_empty() || recipe.members.is_empty() {
            recipe.members =
                if options.members.is_empty() { Recipe::default().members } else { options.members.clone() };
        }
        (recipe.weighting, recipe.method) =
            (options.weighting.unwrap_or(recipe.weighting), options.method.unwrap_or(recipe.method));
        let has = |name: &str| meta.columns.iter().any(|column| column.upper && column.name == name);
        let paninian = meta.scheme == Scheme::Paninian;
        let refusals = [
            (
                !paninian && options.scheme == Some(Scheme::Paninian),
                "this model gives UD trees, which cannot be turned into Paninian ones",
            ),
            (
                paninian && options.scheme == Some(Scheme::Ud) && meta.script != Script::Devanagari,
                "the rules that turn Paninian trees into UD cover Hindi only",
            ),
            (
                options.transliterate && meta.script != Script::Devanagari,
                "transliteration needs a model that reads Devanagari",
            ),
            (
                options.scheme == Some(Scheme::Ud) && options.nulls != Recovery::Off,
                "NULL tokens belong to the Paninian scheme, not to UD",
            ),
            (
                parser.frames.is_none() && (name == ParserName::Constraint || options.check_frames == Some(true)),
                "this needs a Paninian model with demand frames, and this model has none",
            ),
            (
                !paninian && options.nulls != Recovery::Off,
                "NULL recovery needs a Paninian model, and this one gives UD trees",
            ),
            (
                options.nulls == Recovery::Learnt && !(has(column::NULL_HEIR) && has(column::NULL_ORPHAN)),
                "this model was not trained on NULL tokens",
            ),
            (
                options.supertags.is_some()
                    && !(paninian && has(column::COARSE_SUPERTAG) && has(column::FINE_SUPERTAG)),
                "this model has no supertagger",
            ),
            (
                recipe.members.iter().any(|member| matches!(member, ParserName::Constraint | ParserName::Ensemble)),
                "an ensemble's members are `graph` and the transition parsers",
            ),
            (
                options.linear && !parser.has_linear(name),
                "this model has no linear oracle for that parser; add one with `karaka train-linear`",
            ),
        ];
        if let Some((_, reason)) = refusals.into_iter().find(|refusal| refusal.0) {
            return Err(Error::Data(reason.to_owned()));
        }
        let own_rules = (!options.rules.trim().is_empty()).then_some(Repair::Probabilistic);
        let (rules, repair) = (Rules::new(&options.rules)?, options.repair.or(own_rules).unwrap_or(tuning.repair));
        let speller = options.transliterate.then(|| Speller::new(&parser.model.vocabulary.words));
        Ok(Self {
            parser,
            options,
            name,
            recipe,
            rules,
            repair,
            speller,
            check_frames: options.check_frames.unwrap_or(tuning.check_frames),
        })
    }

    pub fn parse_all(&self, sentences: Vec<Sentence>) -> Vec<Sentence> {
        let mut parsed = Vec::with_capacity(sentences.len());
        self.run(sentences.into_iter().map(|sentence| Job { sentence, ..Job::default() }), |analysis| {
            parsed.push(analysis.sentence)
        });
        parsed
    }

    /// Hands `done` each job's analysis, in order.
    pub fn run(&self, jobs: impl IntoIterator<Item = Job>, mut done: impl FnMut(Analysis)) {
        let (mut jobs, work) = (jobs.into_iter().peekable(), &mut Workspace::default());
        let fits = |job: &Job| (1..=MAX_SENTENCE_TOKENS).contains(&job.sentence.tokens.len());
        while jobs.peek().is_some() {
            let (mut batch, mut tokens) = (Vec::new(), 0);
            while let Some(mut job) = jobs.next_if(|_| tokens < BATCH_TOKENS) {
                tokens += job.sentence.tokens.len() + 1;
                let respelt = self.speller.iter().zip([&mut job.sentence.tokens]).flat_map(|(speller, tokens)| {
                    tokens.iter_mut().map(|token| {
                        let spelt = speller.spell(&token.form);
                        std::mem::replace(&mut token.form, spelt)
                    })
                });
                let typed: Vec<_> = respelt.collect();
                batch.push((job, typed));
            }
            let mut encodings = self
                .parser
                .model
                .encode(batch.iter().map(|(job, _)| job).filter(|job| fits(job)).map(|job| &job.sentence), work)
                .into_iter();
            for (job, typed) in batch {
                let mut analysis = match fits(&job).then(|| encodings.next()).flatten() {
                    Some(encoded) => self.analyse(job, &encoded, work),
                    None => Analysis { sentence: refuse(job.sentence), ..Analysis::default() },
                };
                analysis
                    .sentence
                    .tokens
                    .iter_mut()
                    .filter(|token| !token.is_null())
                    .zip(typed)
                    .for_each(|(token, form)| token.form = form);
                done(analysis);
            }
        }
    }

    fn analyse(&self, job: Job, encoded: &Encoded, work: &mut Workspace) -> Analysis {
        let (model, Job { mut sentence, pins, keep }) = (&self.parser.model, job);
        let given = keep.then(|| sentence.clone());
        strip(&mut sentence);
        let tags = tag::tag(model, encoded, &mut sentence, work);
        if let Some(kind) = self.options.supertags.or(self.options.linear.then_some(Supertags::Coarse)) {
            let name = if kind == Supertags::Fine { column::FINE_SUPERTAG } else { column::COARSE_SUPERTAG };
            if let Some((values, scores)) = tag::upper(model, name, encoded, work) {
                sentence
                    .ids()
                    .for_each(|id| sentence.token_mut(id).set_misc(SUPERTAG, &values[argmax(scores.row(id))]));
            }
        }
        let mut scores = Scores::new(model, encoded, work);
        let (mut tree, votes, readings) = self.decide(&mut scores, &sentence, &tags);
        let pins = self.apply_pins(&mut scores, &mut tree, pins, given.as_ref());
        self.write_tree(&mut sentence, &tags, &tree);
        let mut analysis = Analysis { sentence, votes, readings, ..Analysis::default() };
        self.score(&mut analysis, &mut scores, tree, &tags, (&pins, given.as_ref()));
        let sentence = &mut analysis.sentence;
        if let Some(given) = given {
            restore(sentence, given);
        }
        if let Some(notice) = model.meta.script.check(sentence) {
            sentence.set_comment("notice", &notice.message(model.meta.script));
            for confusion in sentence.tokens.iter_mut().filter_map(|token| token.confusion.as_mut()) {
                (confusion.joint, confusion.head, confusion.label, confusion.flagged) = (1.0, 1.0, 1.0, true);
            }
        }
        self.recover_nulls(sentence, encoded, work);
        if self.options.scheme == Some(Scheme::Ud) && model.meta.scheme == Scheme::Paninian {
            crate::ud::convert(sentence);
        }
        analysis
    }

    /// Writes a tree's arcs, and the chunks that follow from it, into a tagged sentence.
    pub(super) fn write_tree(&self, sentence: &mut Sentence, tags: &Tags, tree: &Tree) {
        let model = &self.parser.model;
        for (node, token) in (1..).zip(&mut sentence.tokens) {
            token.head = Some(tree.heads[node]);
            token.label.clone_from(&model.meta.labels[tree.labels[node]]);
        }
        tags.chunk(model, sentence, &tree.heads, &tree.labels);
    }

    fn recover_nulls(&self, sentence: &mut Sentence, encoded: &Encoded, work: &mut Workspace) {
        let mut read = |name| tag::upper(&self.parser.model, name, encoded, work);
        let gaps = match self.options.nulls {
            Recovery::Off => return,
            Recovery::Rules => empty::by_rules(sentence),
            Recovery::Learnt => {
                let columns = read(column::NULL_HEIR).zip(read(column::NULL_ORPHAN));
                columns.map(|(heirs, orphans)| empty::learnt(sentence, heirs, &orphans.1)).unwrap_or_default()
            }
        };
        if !gaps.is_empty() {
            sentence.set_comment("text", &sentence.text());
            empty::insert(sentence, gaps);
        }
    }
}

/// Leaves the tokens and what is not annotation.
fn strip(sentence: &mut Sentence) {
    for token in &mut sentence.tokens {
        if !token.misc.is_empty() {
            crate::formats::conll::lift_scores(token);
            STALE.into_iter().for_each(|key| token.set_misc(key, ""));
        }
        *token = Token {
            form: std::mem::take(&mut token.form),
            misc: std::mem::take(&mut token.misc),
            span: token.span.clone(),
            ..Token::default()
        };
    }
    sentence.other_rows.retain(|(_, row)| row.split('\t').next().is_some_and(|id| id.contains('-')));
    sentence
        .comments
        .retain(|line| ["error", "notice"].iter().all(|name| Sentence::comment_value(line, name).is_none()));
}

/// Puts the new arcs and their scores on the annotation that was given.
fn restore(parsed: &mut Sentence, mut given: Sentence) {
    for (token, new) in given.tokens.iter_mut().zip(std::mem::take(&mut parsed.tokens)) {
        crate::formats::conll::lift_scores(token);
        let audited = token.confusion.take().filter(|_| (token.head, &token.label) == (new.head, &new.label));
        (token.head, token.label, token.confusion) = (new.head, new.label, new.confusion);
        // Scores that came with the file may be from a model that never saw it, so they stand until the arc is pinned.
        if let Some((own, audited)) = token.confusion.as_mut().filter(|own| own.joint > 0.0).zip(audited) {
            (own.joint, own.head, own.label, own.flagged) =
                (audited.joint, audited.head, audited.label, audited.flagged);
        }
    }
    *parsed = given;
}

fn refuse(mut sentence: Sentence) -> Sentence {
    if !sentence.tokens.is_empty() {
        strip(&mut sentence);
        let error = Error::Limit {
            what: "the sentence",
            unit: "tokens",
            found: sentence.tokens.len(),
            limit: MAX_SENTENCE_TOKENS,
        };
        sentence.set_comment("error", &error.to_string());
    }
    sentence
}
