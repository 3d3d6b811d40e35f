//! Trees carried across a word alignment (Mannem and Dara, 2011).

use anyhow::{Context, Result};

use crate::train::inventory::ORIGIN;
use crate::tree::{Sentence, Token};

/// Copies each arc whose two ends are aligned one to one. Other words stay without a head.
pub fn project(source: &Sentence, target: &str, alignment: &str) -> Result<Sentence> {
    let mut sentence = Sentence::new(target.split_whitespace().map(Token::new).collect());
    let link = |pair: &str| {
        let link = pair.split_once('-').and_then(|(a, b)| Some((a.parse::<usize>().ok()?, b.parse::<usize>().ok()?)));
        link.filter(|&(a, b)| a < source.tokens.len() && b < sentence.tokens.len())
            .with_context(|| format!("`{pair}` is not a pair of token positions"))
    };
    let links = alignment.split_whitespace().map(link).collect::<Result<Vec<_>>>()?;
    let alone =
        |link: &&(usize, usize)| links.iter().all(|other| other == *link || (other.0 != link.0 && other.1 != link.1));
    let image = |id: usize| {
        if id == 0 { Some(0) } else { links.iter().filter(alone).find(|link| link.0 + 1 == id).map(|link| link.1 + 1) }
    };
    for (id, token) in source.ids().zip(&source.tokens) {
        if let Some((to, head)) = image(id).zip(token.head.and_then(image)) {
            (sentence.token_mut(to).head, sentence.token_mut(to).label) = (Some(head), token.label.clone());
        }
    }
    sentence.set_comment(ORIGIN, "projected across an alignment");
    Ok(sentence)
}
