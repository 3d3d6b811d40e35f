//! Lists of sentences with the arcs that a teacher would insist on.
//!
//! Each line is a sentence, a tab, and arcs written `dependent>head:label`. Lines starting with `#` are comments.

use serde::Serialize;

use super::detection::percent;
use crate::error::{Error, Result};
use crate::pipeline::Plan;
use crate::text::{Splitting, segment};

#[derive(Serialize)]
pub struct Miss {
    pub sentence: String,
    pub wanted: String,
    pub found: String,
    pub confusion: f32,
    pub flagged: bool,
}

#[derive(Serialize)]
pub struct ArcReport {
    pub arcs: usize,
    /// Percent of the listed arcs.
    pub right: f64,
    /// Percent of the missed arcs.
    pub misses_flagged: f64,
    pub misses: Vec<Miss>,
}

pub fn score(plan: &Plan, table: &str) -> Result<ArcReport> {
    let (mut arcs, mut misses) = (0, Vec::new());
    for (line, number) in table
        .trim_start_matches('\u{feff}')
        .lines()
        .zip(1..)
        .filter(|(line, _)| !line.trim().is_empty() && !line.starts_with('#'))
    {
        let (text, wanted) =
            line.split_once('\t').ok_or_else(|| Error::syntax(number, "expected a sentence, a tab and its arcs"))?;
        let parsed = plan.parse_all(segment(text, Splitting::AtStops));
        for wanted in wanted.split_whitespace() {
            let word = wanted.split_once('>').map(|arc| arc.0);
            let mut found = Vec::new();
            for (sentence, token) in
                parsed.iter().flat_map(|sentence| sentence.tokens.iter().map(move |token| (sentence, token)))
            {
                let head = token.head.filter(|&head| head != 0).map_or("ROOT", |head| &sentence.token(head).form);
                found.extend(
                    (Some(token.form.as_str()) == word)
                        .then(|| (format!("{}>{head}:{}", token.form, token.label), token)),
                );
            }
            let Some((first, token)) = found.first() else {
                return Err(Error::syntax(number, format!("`{wanted}` names no word of the sentence")));
            };
            arcs += 1;
            if found.iter().all(|arc| arc.0 != wanted) {
                let (confusion, flagged) =
                    token.confusion.as_ref().map_or((1.0, true), |confusion| (confusion.joint, confusion.flagged));
                misses.push(Miss {
                    sentence: text.to_owned(),
                    wanted: wanted.to_owned(),
                    found: first.clone(),
                    confusion,
                    flagged,
                });
            }
        }
    }
    let misses_flagged = percent(misses.iter().filter(|miss| miss.flagged).count() as f64, misses.len() as f64);
    Ok(ArcReport { arcs, right: percent((arcs - misses.len()) as f64, arcs as f64), misses_flagged, misses })
}
