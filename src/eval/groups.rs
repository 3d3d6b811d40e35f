//! Precision and recall by kind of arc.

use serde::Serialize;

use super::align::Pair;
use super::counts::{share, tally};
use crate::tree::Token;

#[derive(Serialize)]
pub struct Group {
    pub name: String,
    pub gold: usize,
    pub precision: f64,
    pub recall: f64,
}

/// One group for each name that `key` gives a gold token and its id, largest first.
pub fn groups<'a>(pairs: &'a [Pair], key: impl Fn(&'a Token, usize) -> &'a str) -> Vec<Group> {
    let mut groups = Vec::new();
    for (name, gold) in tally(pairs.iter().map(|pair| key(pair.gold, pair.id))) {
        let found = pairs.iter().filter(|pair| key(pair.system, pair.id) == name);
        let wanted = pairs.iter().filter(|pair| key(pair.gold, pair.id) == name);
        groups.push(Group {
            name: name.to_owned(),
            gold,
            precision: share(found.map(Pair::is_right)),
            recall: share(wanted.map(Pair::is_right)),
        });
    }
    groups
}
