//! The network's parameters by name and shape, written once for training and for loading.

use super::meta::Meta;
use super::vocabulary::RESERVED;
use crate::error::Result;

/// Rows of the distance tables; see [`distance_bucket`].
pub const DISTANCES: usize = 21;

/// How many values each of a transition parser's state features takes.
pub const STATE_RANGES: [usize; 6] = [16, DISTANCES, 8, 16, 8, 8];

/// The name of each transition system that has a head, and its number of actions.
pub const TRANSITION_HEADS: [(&str, usize); 9] = [
    ("arc-eager", 4),
    ("arc-standard", 3),
    ("covington-projective", 4),
    ("covington", 4),
    ("planar", 4),
    ("two-planar", 5),
    ("stack-projective", 3),
    ("stack-eager", 4),
    ("stack-lazy", 4),
];

/// Signed distance on a roughly logarithmic scale, with a bucket of its own for the root.
pub fn distance_bucket(head: usize, dependent: usize) -> usize {
    let steps = match head.abs_diff(dependent) {
        _ if head == 0 => return 0,
        near @ 0..=5 => near,
        6..=7 => 6,
        8..=10 => 7,
        11..=15 => 8,
        16..=24 => 9,
        _ => 10,
    };
    if head > dependent { steps } else { 10 + steps }
}

/// Makes each parameter as the layout names it: a trainer allocates it, a loader reads it.
pub trait Builder {
    type Table;
    type Dense;

    fn table(&mut self, name: &str, rows: usize, cols: usize) -> Result<Self::Table>;
    fn dense(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Self::Dense>;
}

/// Scores labels from `[dependent, head + distance, their product]`.
pub struct Labeller<T, D> {
    /// Each token as a dependent, then as a head.
    pub sides: D,
    pub distance: T,
    pub out: D,
}

/// Scores actions from `[leaky(sum of slots and state features), left slot * right slot]`.
pub struct TransitionHead<T, D> {
    pub slots: D,
    pub state: T,
    pub out: D,
}

pub struct Layout<T, D> {
    pub words: T,
    pub grams: T,
    pub suffixes: T,
    /// `[layer][direction][input, recurrent]`.
    pub lstm: Vec<[[D; 2]; 2]>,
    /// The hidden layers of the lower and the upper tagger.
    pub taggers: [D; 2],
    /// One for each of [`Meta::columns`].
    pub columns: Vec<D>,
    /// Each token as a dependent, then as a head.
    pub arc_sides: D,
    /// The biaffine map, applied to the dependent.
    pub arc_query: D,
    pub arc_distance: T,
    /// For plain labels, then for [`Meta::marks`].
    pub labellers: [Labeller<T, D>; 2],
    /// The layer that all transition heads read.
    pub steps: D,
    pub transitions: Vec<(&'static str, TransitionHead<T, D>)>,
}

impl<T, D> Layout<T, D> {
    pub fn build(meta: &Meta, words: usize, b: &mut impl Builder<Table = T, Dense = D>) -> Result<Self> {
        let shape = meta.shape;
        let (hidden, wide, narrow, slot) = (shape.hidden, 2 * shape.hidden, shape.narrow(), shape.slot());
        let mut lstm = Vec::new();
        for layer in 0..shape.layers {
            let inputs = if layer == 0 { shape.input() } else { wide };
            let mut direction = |side: &str| -> Result<[D; 2]> {
                let name = format!("lstm.{layer}.{side}");
                Ok([b.dense(&name, inputs, 4 * hidden)?, b.dense(&format!("{name}.recurrent"), hidden, 4 * hidden)?])
            };
            lstm.push([direction("forward")?, direction("backward")?]);
        }
        let mut labeller = |name: &str, classes: usize| -> Result<_> {
            Ok(Labeller {
                sides: b.dense(&format!("{name}.sides"), wide, 2 * narrow)?,
                distance: b.table(&format!("{name}.distance"), DISTANCES, narrow)?,
                out: b.dense(&format!("{name}.out"), 3 * narrow, classes)?,
            })
        };
        let labellers = [labeller("labels", meta.labels.len())?, labeller("marks", meta.marks.len())?];
        let mut transitions = Vec::new();
        for (name, actions) in TRANSITION_HEADS {
            let head = TransitionHead {
                slots: b.dense(&format!("{name}.slots"), hidden, 4 * slot)?,
                state: b.table(&format!("{name}.state"), STATE_RANGES.iter().sum(), slot)?,
                out: b.dense(&format!("{name}.out"), 2 * slot, actions)?,
            };
            transitions.push((name, head));
        }
        let columns = meta.columns.iter().map(|column| {
            b.dense(&format!("tag.{}", column.name), if column.upper { narrow } else { hidden }, column.values.len())
        });
        Ok(Self {
            columns: columns.collect::<Result<_>>()?,
            words: b.table("words.table", RESERVED + words, shape.embedding)?,
            grams: b.table("grams.table", shape.buckets, shape.embedding)?,
            suffixes: b.table("suffixes.table", shape.buckets / 4, shape.embedding / 2)?,
            lstm,
            taggers: [b.dense("tagger.lower", wide, hidden)?, b.dense("tagger.upper", wide, narrow)?],
            arc_sides: b.dense("arcs.sides", wide, wide)?,
            arc_query: b.dense("arcs.query", hidden, hidden)?,
            arc_distance: b.table("arcs.distance", DISTANCES, 1)?,
            labellers,
            steps: b.dense("steps", wide, hidden)?,
            transitions,
        })
    }
}
