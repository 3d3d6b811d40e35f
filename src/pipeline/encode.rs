//! The first stage: sentences go through the encoder in batches, and then one by one through the rest.

use super::Plan;
use super::dress::Wardrobe;
use super::job::{Analysis, Job};
use crate::error::Error;
use crate::error::limits::MAX_SENTENCE_TOKENS;
use crate::model::layers::dense::Workspace;
use crate::tree::Sentence;

/// Tokens encoded together: enough to fill the kernels, few enough to stay in cache.
const BATCH_TOKENS: usize = 400;

fn is_parsable(job: &Job) -> bool {
    (1..=MAX_SENTENCE_TOKENS).contains(&job.sentence.tokens.len())
}

/// The sentence without heads, saying why. One with no tokens is only comments, and passes unchanged.
fn refuse(job: Job) -> Analysis {
    let found = job.sentence.tokens.len();
    if found == 0 {
        return unparsed(job.sentence);
    }
    let (mut sentence, _) = job.prepare();
    let error = Error::Limit { what: "the sentence", unit: "tokens", found, limit: MAX_SENTENCE_TOKENS };
    sentence.error = Some(error.to_string());
    unparsed(sentence)
}

fn unparsed(sentence: Sentence) -> Analysis {
    Analysis { sentence, ..Analysis::default() }
}

fn next_batch(jobs: &mut impl Iterator<Item = Job>) -> Vec<Job> {
    let mut batch = Vec::new();
    let mut tokens = 0;
    while tokens < BATCH_TOKENS
        && let Some(job) = jobs.next()
    {
        tokens += job.sentence.tokens.len() + 1;
        batch.push(job);
    }
    batch
}

impl Plan<'_> {
    pub fn parse_all(&self, sentences: Vec<Sentence>) -> Vec<Sentence> {
        let mut parsed = Vec::with_capacity(sentences.len());
        self.run(sentences.into_iter().map(Job::new), |analysis| parsed.push(analysis.sentence));
        parsed
    }

    /// Hands `done` each job's analysis, in order.
    pub fn run(&self, jobs: impl IntoIterator<Item = Job>, mut done: impl FnMut(Analysis)) {
        let mut jobs = jobs.into_iter().peekable();
        let work = &mut Workspace::default();
        while jobs.peek().is_some() {
            let mut batch = next_batch(&mut jobs);
            let typed: Vec<_> = batch.iter_mut().map(|job| self.respell(&mut job.sentence)).collect();
            let undress = |job: &mut Job| if is_parsable(job) { job.undress() } else { Wardrobe::default() };
            let wardrobes: Vec<_> = batch.iter_mut().map(undress).collect();
            let parsable = batch.iter().filter(|job| is_parsable(job)).map(|job| &job.sentence);
            let mut encodings = self.parser.model.encode(parsable, work).into_iter();
            for ((job, wardrobe), typed) in batch.into_iter().zip(wardrobes).zip(typed) {
                let encoded = if is_parsable(&job) { encodings.next() } else { None };
                let mut analysis = match encoded {
                    Some(encoded) => self.analyse(job, wardrobe, &encoded, work),
                    None => refuse(job),
                };
                let words = analysis.sentence.tokens.iter_mut().filter(|token| !token.is_null);
                for (token, form) in words.zip(typed) {
                    token.form = form;
                }
                done(analysis);
            }
        }
    }

    /// Spells Urdu in Devanagari, if the options ask, and returns the forms that were replaced.
    fn respell(&self, sentence: &mut Sentence) -> Vec<String> {
        let Some(speller) = &self.speller else { return Vec::new() };
        let mut typed = Vec::new();
        for token in sentence.tokens.iter_mut().filter(|token| !token.is_null) {
            let spelt = speller.spell(&token.form);
            typed.push(std::mem::replace(&mut token.form, spelt));
        }
        typed
    }
}
