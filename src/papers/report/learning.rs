//! Choosing sentences to annotate by PQE, and learning from partial trees.

use anyhow::Result;
use rayon::prelude::*;

use super::Study;
use super::baselines::score;
use crate::confusion::oracle::{Combiners, Scorer};
use crate::eval::Report;
use crate::eval::detection::share;
use crate::eval::plot::Chart;
use crate::eval::reparse::reparse;
use crate::eval::table::{row, table};
use crate::model::meta::Shape;
use crate::papers::easy_first::EasyFirst;
use crate::papers::linear::{LinearParser, Settings};
use crate::pipeline::{Baseline, Plan};
use crate::train::{self, Corpus};
use crate::tree::Sentence;

const POOL: usize = 5000;
/// Tokens annotated after each round. Budgets are in tokens because long sentences cost more to annotate.
const BUDGETS: [usize; 5] = [2_000, 4_000, 8_000, 14_000, 20_000];

fn curve(study: &Study, by_confusion: bool, seed: u64) -> Result<Vec<f64>> {
    let (meta, mut pool, mut chosen) = (&study.parser.model.meta, study.train.clone(), Vec::<Sentence>::new());
    fastrand::Rng::with_seed(seed).shuffle(&mut pool);
    pool.truncate(POOL);
    let mut round = |budget: usize| {
        while chosen.iter().map(|sentence| sentence.tokens.len()).sum::<usize>() < budget && !pool.is_empty() {
            chosen.extend(pool.pop());
        }
        let parser = LinearParser::train(meta, Settings::default(), &chosen)?;
        let doubt = |sentence: &Sentence| {
            let derivation = parser.parse(meta, sentence);
            let total: f32 =
                sentence.ids().map(|id| Combiners::default().confusion(Scorer::Exponential, &derivation, id)[0]).sum();
            (1e6 * total / sentence.tokens.len() as f32) as u32
        };
        if by_confusion {
            pool.sort_by_cached_key(doubt);
        }
        Ok(score(&parser, meta, &study.test)?[0])
    };
    BUDGETS.into_iter().map(&mut round).collect()
}

fn partial(study: &Study, deleted: f32) -> Result<Vec<String>> {
    let (mut sentences, mut rng) = (study.train.clone(), fastrand::Rng::with_seed(1));
    rng.shuffle(&mut sentences);
    sentences.truncate(2000);
    for token in sentences.iter_mut().flat_map(|sentence| &mut sentence.tokens).filter(|_| rng.f32() < deleted) {
        (token.head, token.label) = (None, String::new());
    }
    let easy = EasyFirst::train(&sentences, 2);
    let right =
        study.test.iter().flat_map(|gold| easy.parse(gold).into_iter().zip(gold.heads()).skip(1).map(|(a, b)| a == b));
    let shape = Shape { embedding: 32, buckets: 2048, hidden: 48, layers: 2 };
    let settings = train::Settings {
        shape,
        epochs: 6,
        batch_tokens: 300,
        dropout: 0.1,
        learning_rate: 0.008,
        ..Default::default()
    };
    let network = train::train_to_end(&[Corpus { sentences, weight: 1.0 }], settings, Default::default(), || {})?;
    let report = Report::new(
        &study.test,
        &reparse(&Plan::new(&network, &Default::default())?, &study.test, false),
        None,
        false,
    )?;
    Ok(row(format!("{:.0}%", 100.0 * deleted), [share(right), report.uas, report.las]))
}

pub fn write(study: &Study) -> Result<String> {
    let runs = [(true, 1), (true, 2), (false, 1), (false, 2)]
        .par_iter()
        .map(|&(by_confusion, seed)| curve(study, by_confusion, seed))
        .collect::<Result<Vec<_>>>()?;
    let [pqe, random] = [0, 2].map(|first| {
        (0..BUDGETS.len())
            .map(|round| (BUDGETS[round] as f64, (runs[first][round] + runs[first + 1][round]) / 2.0))
            .collect::<Vec<_>>()
    });
    let rounds = table(
        "Tokens annotated|Chosen by PQE|Chosen at random",
        pqe.iter().zip(&random).map(|(a, b)| row(a.0, [a.1, b.1])),
    );
    let chart = Chart {
        title: "Choosing what to annotate",
        axes: [("Tokens annotated", 0.0, 20_000.0), ("LAS", 65.0, 90.0)],
        lines: vec![("PQE", pqe), ("random", random)],
    };
    let deletions = [0.0, 0.3, 0.6].par_iter().map(|&deleted| partial(study, deleted)).collect::<Result<Vec<_>>>()?;
    Ok(format!(
        "# Growing a treebank\n\n## Choosing sentences\n\nTest LAS of the linear arc-eager parser with gold tags. Each round adds the sentences with the highest\n\
         mean confusion from a pool of {POOL}. Mean of two seeds.\n\n{rounds}{}## Partial trees\n\n\
         Trained on 2,000 sentences with arcs deleted at random, scored on the test set. The easy-first parser is given\n\
         gold tags; the network (two layers of 48, six epochs) predicts its own.\n\n{}",
        study.chart("selection.svg", chart.svg()),
        table("Arcs deleted|Easy-first UAS|Network UAS|Network LAS", deletions)
    ))
}
