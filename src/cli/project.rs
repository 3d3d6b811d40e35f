//! `karaka project`: trees carried across a word alignment (Mannem and Dara, 2011).

use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::files::{self, Reading, Writing};
use crate::train::inventory::ORIGIN;
use crate::tree::{Sentence, Token};

#[derive(clap::Args)]
pub struct Args {
    /// The parsed side of the bitext
    #[arg(long, value_name = "TREEBANK")]
    source: PathBuf,
    /// The other side: one sentence a line, with spaces between tokens
    #[arg(long, value_name = "FILE")]
    target: PathBuf,
    /// One line a sentence of SOURCE-TARGET pairs, counted from 0, such as `0-0 1-2`
    #[arg(long, value_name = "FILE")]
    alignment: PathBuf,
    #[command(flatten)]
    writing: Writing,
}

/// Copies each arc whose two ends are aligned one to one. Other words stay without a head.
fn project(source: &Sentence, target: &str, alignment: &str) -> Result<Sentence> {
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

pub fn run(args: Args) -> Result<()> {
    let (trees, target, alignment) = (
        Reading::default().released(&args.source)?,
        files::read_text(&args.target)?,
        files::read_text(&args.alignment)?,
    );
    let counts = [trees.len(), target.lines().count(), alignment.lines().count()];
    if counts[0] != counts[1] || counts[0] != counts[2] {
        bail!("the source has {} sentences, the target {} and the alignment {}", counts[0], counts[1], counts[2]);
    }
    let rows = trees.iter().zip(target.lines()).zip(alignment.lines()).zip(1..);
    let projected = rows.map(|(((tree, words), links), line)| {
        project(tree, words, links).with_context(|| format!("{}: line {line}", files::name(&args.alignment)))
    });
    args.writing.all(projected.collect::<Result<Vec<_>>>()?)
}
