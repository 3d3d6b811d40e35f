//! The network's parameters by name and shape, written once for training and for loading.

use super::meta::{Meta, Shape};
use super::vocabulary::RESERVED;
use crate::error::Result;

/// Rows of the distance tables; see [`distance_bucket`].
pub const DISTANCES: usize = 21;

/// An LSTM unit's gates: input, forget, candidate and output.
pub const GATES: usize = 4;

/// The nodes that a transition head looks at.
pub const SLOTS: usize = 4;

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
    if head == 0 {
        return 0;
    }
    let steps = match head.abs_diff(dependent) {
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

/// One direction of an LSTM layer, as `[input, recurrent]`.
fn lstm_direction<B: Builder>(builder: &mut B, name: &str, inputs: usize, hidden: usize) -> Result<[B::Dense; 2]> {
    let input = builder.dense(name, inputs, GATES * hidden)?;
    let recurrent = builder.dense(&format!("{name}.recurrent"), hidden, GATES * hidden)?;
    Ok([input, recurrent])
}

impl<T, D> Labeller<T, D> {
    fn build(
        builder: &mut impl Builder<Table = T, Dense = D>,
        name: &str,
        shape: Shape,
        classes: usize,
    ) -> Result<Self> {
        let narrow = shape.narrow();
        Ok(Self {
            sides: builder.dense(&format!("{name}.sides"), shape.wide(), 2 * narrow)?,
            distance: builder.table(&format!("{name}.distance"), DISTANCES, narrow)?,
            out: builder.dense(&format!("{name}.out"), 3 * narrow, classes)?,
        })
    }
}

impl<T, D> TransitionHead<T, D> {
    fn build(
        builder: &mut impl Builder<Table = T, Dense = D>,
        name: &str,
        shape: Shape,
        actions: usize,
    ) -> Result<Self> {
        let slot = shape.slot();
        Ok(Self {
            slots: builder.dense(&format!("{name}.slots"), shape.hidden, SLOTS * slot)?,
            state: builder.table(&format!("{name}.state"), STATE_RANGES.iter().sum(), slot)?,
            out: builder.dense(&format!("{name}.out"), 2 * slot, actions)?,
        })
    }
}

impl<T, D> Layout<T, D> {
    /// A trainer draws each parameter's first values as it is made, so the order here decides what a seed gives.
    pub fn build(meta: &Meta, words: usize, builder: &mut impl Builder<Table = T, Dense = D>) -> Result<Self> {
        let shape = meta.shape;
        let hidden = shape.hidden;
        let wide = shape.wide();
        let narrow = shape.narrow();

        let mut lstm = Vec::new();
        for layer in 0..shape.layers {
            let inputs = if layer == 0 { shape.input() } else { wide };
            let forward = lstm_direction(builder, &format!("lstm.{layer}.forward"), inputs, hidden)?;
            let backward = lstm_direction(builder, &format!("lstm.{layer}.backward"), inputs, hidden)?;
            lstm.push([forward, backward]);
        }
        let plain = Labeller::build(builder, "labels", shape, meta.labels.len())?;
        let lifted = Labeller::build(builder, "marks", shape, meta.marks.len())?;
        let mut transitions = Vec::new();
        for (name, actions) in TRANSITION_HEADS {
            transitions.push((name, TransitionHead::build(builder, name, shape, actions)?));
        }
        let mut columns = Vec::new();
        for column in &meta.columns {
            let inputs = if column.upper { narrow } else { hidden };
            columns.push(builder.dense(&format!("tag.{}", column.name), inputs, column.values.len())?);
        }
        Ok(Self {
            columns,
            words: builder.table("words.table", RESERVED + words, shape.embedding)?,
            grams: builder.table("grams.table", shape.buckets, shape.embedding)?,
            suffixes: builder.table("suffixes.table", shape.buckets / 4, shape.embedding / 2)?,
            lstm,
            taggers: [builder.dense("tagger.lower", wide, hidden)?, builder.dense("tagger.upper", wide, narrow)?],
            arc_sides: builder.dense("arcs.sides", wide, wide)?,
            arc_query: builder.dense("arcs.query", hidden, hidden)?,
            arc_distance: builder.table("arcs.distance", DISTANCES, 1)?,
            labellers: [plain, lifted],
            steps: builder.dense("steps", wide, hidden)?,
            transitions,
        })
    }
}
