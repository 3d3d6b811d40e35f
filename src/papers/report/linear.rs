//! The linear oracle's scores under each transition system, learner and level of features.

use anyhow::Result;
use rayon::prelude::*;

use super::{Study, Tagged};
use crate::eval::Report;
use crate::eval::counts::share;
use crate::eval::table::{row, table};
use crate::model::meta::Meta;
use crate::papers::linear::{Learner, Level, LinearParser, Settings};
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::Strategy;
use crate::pipeline::Baseline;
use crate::tree::{Sentence, Token};

/// Scores a linear parser on tagged sentences.
pub fn score(parser: &LinearParser, meta: &Meta, test: &[Sentence]) -> Result<Report> {
    let mut parsed = test.to_vec();
    for sentence in &mut parsed {
        let tree = parser.parse(meta, sentence).tree;
        for (id, token) in (1..).zip(&mut sentence.tokens) {
            token.head = Some(tree.heads[id]);
            token.label.clone_from(&meta.labels[tree.labels[id]]);
        }
    }
    Ok(Report::new(test, &parsed, None, false)?)
}

pub fn base_settings() -> Settings {
    Settings { epochs: 2, ..Settings::default() }
}

/// Each row's name and settings, which differ from the base in one thing.
fn runs() -> Vec<(String, Settings)> {
    let mut runs = Vec::new();
    for (system, _) in ParserName::systems() {
        runs.push((system.to_string(), Settings { system, ..base_settings() }));
    }
    for learner in [Learner::Svm, Learner::Mira] {
        runs.push((format!("arc-eager, {learner}"), Settings { learner, ..base_settings() }));
    }
    runs.push(("arc-eager, joint strategy".into(), Settings { strategy: Strategy::Joint, ..base_settings() }));
    for &level in Level::ALL {
        if level != base_settings().level {
            runs.push((format!("arc-eager, features up to {level}"), Settings { level, ..base_settings() }));
        }
    }
    runs.push(("arc-eager, two stages".into(), Settings { two_stage: true, ..base_settings() }));
    runs
}

fn tagging(gold: &[Sentence], tagged: &[Sentence]) -> String {
    let pairs = || gold.iter().zip(tagged).flat_map(|(gold, tagged)| gold.tokens.iter().zip(&tagged.tokens));
    let right = |value: fn(&Token) -> &str| share(pairs().map(|(gold, tagged)| value(gold) == value(tagged)));
    let figures =
        [right(Token::pos), right(|token| &token.lemma), right(Token::chunk), right(|token| token.feat("vib"))];
    table("Percent right|POS|Lemma|Chunk type|Vibhakti", [row("Linear tagger", figures)])
}

pub fn write(study: &Study) -> Result<String> {
    let meta = &study.parser.model.meta;
    let Tagged { train, test, .. } = study.linear_tags();
    let run = |(name, settings)| {
        let parser = LinearParser::train(meta, settings, train)?;
        let report = score(&parser, meta, test)?;
        Ok(row(name, [report.las, report.uas, report.ls]))
    };
    let rows = runs().into_par_iter().with_max_len(1).map(run).collect::<Result<Vec<_>>>()?;
    let scores = table("Linear parser|LAS|UAS|LS", rows);
    Ok(format!(
        "# The linear oracle\n\n\
         The test set with gold tokens. Tags and chunks come from the linear tagger, and those of the training set by\n\
         four-fold jackknifing. Unless a row says otherwise:\n\
         logistic regression, two epochs, action then label, features up to `vibhakti`, one stage.\n\n\
         {}{scores}",
        tagging(&study.test, test)
    ))
}
