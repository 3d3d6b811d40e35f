//! CKY over a sentence's categories. Of its derivations, the best has the most arcs of the tree, then the most steps
//! inside chunks, then the least composition.

use std::rc::Rc;

use super::category::{Category, Combination, Side};
use super::lexicon::{Entry, Lexicon};
use crate::tree::Sentence;

/// The constituents kept for each span.
const BEAM: usize = 8;

/// Compared field by field.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Merit {
    pub wanted_arcs: usize,
    lifted_arcs: usize,
    steps_inside_chunks: usize,
    applications: usize,
}

impl std::ops::Add for Merit {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            wanted_arcs: self.wanted_arcs + other.wanted_arcs,
            lifted_arcs: self.lifted_arcs + other.lifted_arcs,
            steps_inside_chunks: self.steps_inside_chunks + other.steps_inside_chunks,
            applications: self.applications + other.applications,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Rule {
    Punctuation,
    /// `side` is where the functor found its filler.
    Combination {
        side: Side,
        degree: usize,
        is_crossed: bool,
    },
}

pub struct Constituent<'a> {
    pub category: Category<'a>,
    pub head: usize,
    pub merit: Merit,
    pub parts: Option<(Rule, [Rc<Constituent<'a>>; 2])>,
}

type Cell<'a> = Vec<Rc<Constituent<'a>>>;

fn absorbed<'a>(parts: [&Rc<Constituent<'a>>; 2]) -> Option<Constituent<'a>> {
    let kept = match parts.map(|part| part.category.is_punctuation()) {
        [_, true] => parts[0],
        [true, false] => parts[1],
        [false, false] => return None,
    };
    let parts = Some((Rule::Punctuation, parts.map(Rc::clone)));
    Some(Constituent { category: kept.category.clone(), head: kept.head, merit: kept.merit, parts })
}

fn combined<'a>(lexicon: &Lexicon, parts: [&Rc<Constituent<'a>>; 2], side: Side) -> Option<Constituent<'a>> {
    let [functor, filler] = if side == Side::Right { parts } else { [parts[1], parts[0]] };
    let Combination { category, governor, degree, is_crossed } = functor.category.take(side, &filler.category)?;
    let (head, arc_head, dependent) = match governor {
        Some(governor) => (functor.head, governor, filler.head),
        None => (filler.head, filler.head, functor.head),
    };
    let step = Merit {
        wanted_arcs: usize::from(lexicon.wanted[dependent] == arc_head),
        lifted_arcs: usize::from(lexicon.heads[dependent] == arc_head),
        steps_inside_chunks: 0,
        applications: usize::from(degree == 0),
    };
    let parts = Some((Rule::Combination { side, degree, is_crossed }, parts.map(Rc::clone)));
    Some(Constituent { category, head, merit: functor.merit + filler.merit + step, parts })
}

fn best_of(mut found: Vec<Constituent>) -> Cell {
    // Of equals the last found stays, which leaves punctuation to the end.
    found.sort_by_key(|constituent| constituent.merit);
    let mut kept: Cell = Vec::new();
    for constituent in found.into_iter().rev() {
        let is_new = kept.iter().all(|other| other.head != constituent.head || other.category != constituent.category);
        if is_new && kept.len() < BEAM {
            kept.push(Rc::new(constituent));
        }
    }
    kept
}

/// The best constituent that spans the sentence and wants nothing more.
pub fn parse<'a>(sentence: &Sentence, lexicon: &Lexicon, entries: &[Entry<'a>]) -> Option<Rc<Constituent<'a>>> {
    let word = |entry: &Entry<'a>| {
        let category = entry.category.clone();
        vec![Rc::new(Constituent { category, head: *entry.words.end(), merit: Merit::default(), parts: None })]
    };
    let chunk = |at: usize| &sentence.token(*entries[at].words.end()).chunk_id;
    // `[length - 1][start]`.
    let mut chart: Vec<Vec<Cell>> = vec![entries.iter().map(word).collect()];
    for length in 2..=entries.len() {
        let cell = |start: usize| {
            let mut found = Vec::new();
            for split in 1..length {
                for left in &chart[split - 1][start] {
                    for right in &chart[length - split - 1][start + split] {
                        found.extend(absorbed([left, right]));
                        found.extend(
                            [Side::Left, Side::Right]
                                .into_iter()
                                .filter_map(|side| combined(lexicon, [left, right], side)),
                        );
                    }
                }
            }
            let is_inside_chunk = (start + 1..start + length).all(|at| chunk(at) == chunk(start));
            found
                .iter_mut()
                .for_each(|constituent| constituent.merit.steps_inside_chunks += usize::from(is_inside_chunk));
            best_of(found)
        };
        let row = (0..=entries.len() - length).map(cell).collect();
        chart.push(row);
    }
    chart.pop()?.pop()?.into_iter().find(|whole| whole.category.slots.is_empty())
}
