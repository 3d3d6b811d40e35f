//! Trees carried across a word alignment (Mannem and Dara, 2011).

use anyhow::{Context, Result};

use crate::train::inventory::ORIGIN;
use crate::tree::{Sentence, Token};

/// Two aligned tokens, by their positions from 0.
#[derive(PartialEq)]
struct Link {
    source: usize,
    target: usize,
}

impl Link {
    /// From text such as `3-5`.
    fn from_pair(pair: &str) -> Option<Self> {
        let (source, target) = pair.split_once('-')?;
        Some(Self { source: source.parse().ok()?, target: target.parse().ok()? })
    }

    fn is_one_to_one(&self, links: &[Self]) -> bool {
        links.iter().all(|other| other == self || (other.source != self.source && other.target != self.target))
    }
}

/// The target's node for a node of the source, if the two are aligned one to one. The roots always are.
fn image(links: &[Link], node: usize) -> Option<usize> {
    if node == 0 {
        return Some(0);
    }
    let link = links.iter().find(|link| link.source + 1 == node && link.is_one_to_one(links))?;
    Some(link.target + 1)
}

/// Copies each arc whose two ends are aligned one to one. Other words stay without a head.
pub fn project(source: &Sentence, target: &str, alignment: &str) -> Result<Sentence> {
    let mut sentence = Sentence::new(target.split_whitespace().map(Token::new).collect());
    let mut links = Vec::new();
    for pair in alignment.split_whitespace() {
        let link = Link::from_pair(pair)
            .filter(|link| link.source < source.tokens.len() && link.target < sentence.tokens.len())
            .with_context(|| format!("`{pair}` is not a pair of token positions"))?;
        links.push(link);
    }
    for (id, token) in source.ids().zip(&source.tokens) {
        if let Some(dependent) = image(&links, id)
            && let Some(head) = token.head.and_then(|head| image(&links, head))
        {
            let projected = sentence.token_mut(dependent);
            projected.head = Some(head);
            projected.label.clone_from(&token.label);
        }
    }
    sentence.set_comment(ORIGIN, "projected across an alignment");
    Ok(sentence)
}
