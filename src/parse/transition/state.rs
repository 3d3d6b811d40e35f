//! A parser configuration, shared by all transition systems.

named_enum! {
    /// A move of some transition system.
    ///
    /// The order is part of the model format: the last action's number is a feature of the network and of the
    /// linear oracles.
    pub enum Action ("action") {
        Shift = "shift",
        LeftArc = "left-arc",
        RightArc = "right-arc",
        Reduce = "reduce",
        NoArc = "no-arc",
        Swap = "swap",
        Switch = "switch",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    /// The top is last. It starts with the root.
    pub stack: Vec<usize>,
    /// Covington's list of words passed over, or the 2-planar system's inactive stack.
    pub side: Vec<usize>,
    /// The next word is last.
    pub buffer: Vec<usize>,
    pub heads: Vec<Option<usize>>,
    /// How many dependents each node has so far.
    pub dependents: Vec<usize>,
    pub last: Option<Action>,
    /// Whether the 2-planar system is in its second plane.
    pub switched: bool,
}

fn from_end(list: &[usize], depth: usize) -> Option<usize> {
    list.iter().rev().nth(depth).copied()
}

impl State {
    pub fn new(words: usize) -> Self {
        Self {
            stack: vec![0],
            side: Vec::new(),
            buffer: (1..=words).rev().collect(),
            heads: vec![None; words + 1],
            dependents: vec![0; words + 1],
            last: None,
            switched: false,
        }
    }

    /// The node `depth` places below the top of the stack.
    pub fn top(&self, depth: usize) -> Option<usize> {
        from_end(&self.stack, depth)
    }

    /// The word `depth` places into the buffer.
    pub fn next(&self, depth: usize) -> Option<usize> {
        from_end(&self.buffer, depth)
    }

    pub fn has_head(&self, node: Option<usize>) -> bool {
        node.is_some_and(|node| self.heads[node].is_some())
    }

    /// Whether the arc would keep one head a word, one word under the root, and no cycle.
    pub fn can_link(&self, head: usize, dependent: usize) -> bool {
        let is_free = dependent != 0 && self.heads[dependent].is_none();
        let is_second_root = head == 0 && self.dependents[0] > 0;
        let mut head_and_above = std::iter::successors(Some(head), |&node| self.heads[node]);
        is_free && !is_second_root && !head_and_above.any(|node| node == dependent)
    }

    pub fn shift(&mut self) {
        if let Some(next) = self.buffer.pop() {
            self.stack.push(next);
        }
    }

    /// Drops the top of the stack.
    pub fn reduce(&mut self) {
        self.stack.pop();
    }
}
