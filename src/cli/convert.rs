//! `karaka convert`: rewrites a treebank in another format, notation or scheme, one sentence at a time.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use fastrand::Rng;

use super::files::{self, FileReader, Reading, Writing};
use super::numbers::between;
use crate::formats::{Input, misc};
use crate::grammar::ud;
use crate::text::Script;
use crate::tree::{Scheme, Sentence, nulls};

#[derive(clap::Args)]
pub struct Args {
    /// Files or folders [default: standard input]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    writing: Writing,
    /// Convert Paninian trees to this scheme
    #[arg(long)]
    scheme: Option<Scheme>,
    /// Remove NULL tokens, as training does
    #[arg(long)]
    surface: bool,
    /// Read WX as this script. Without it WX is detected in CoNLL-X and SSF, and left alone in CoNLL-U
    #[arg(long, value_name = "SCRIPT", value_parser = ["devanagari", "telugu"])]
    from_wx: Option<String>,
    /// Delete this share of the arcs at random, giving partial trees
    #[arg(long, value_name = "SHARE", value_parser = between(0.0, 1.0))]
    delete_arcs: Option<f32>,
}

fn remove_nulls(sentence: &mut Sentence) {
    nulls::to_surface(sentence);
    nulls::forget(sentence);
}

/// A Paninian tree that becomes a UD one is given the comments that UD requires, with `number` as its id.
fn to_scheme(sentence: &mut Sentence, scheme: Scheme, number: usize) -> Result<()> {
    let own = sentence.scheme();
    if own == Some(scheme) {
        return Ok(());
    }
    if own == Some(Scheme::Ud) {
        bail!("this is a UD tree, which cannot be turned into a Paninian one");
    }
    if !sentence.is_tree() {
        bail!("only a complete Paninian tree can be turned into UD");
    }
    let script = Script::of_most(sentence.text().chars());
    if !matches!(script, Script::Devanagari | Script::Latin | Script::Other) {
        bail!("the rules that turn Paninian trees into UD cover Hindi only");
    }
    remove_nulls(sentence);
    for token in &mut sentence.tokens {
        misc::lift_scores(token);
    }
    ud::convert(sentence);
    if own == Some(Scheme::Paninian) {
        sentence.set_comment("sent_id", &number.to_string());
        sentence.set_comment("text", &sentence.text());
    }
    Ok(())
}

fn delete_arcs(sentence: &mut Sentence, share: f32, rng: &mut Rng) {
    for token in &mut sentence.tokens {
        if rng.f32() < share {
            token.head = None;
            token.label.clear();
        }
    }
}

impl Args {
    /// Overrules what `reader` detected about WX, where the flags call for it.
    fn settle_wx(&self, reader: &mut FileReader, path: &Path) -> Result<()> {
        let needs_script = self.scheme.is_some() || self.writing.wx;
        if let Some(script) = &self.from_wx {
            reader.wx = Some(script.parse()?);
        } else if reader.format == Input::Conllu && !needs_script {
            reader.wx = None;
        } else if let Some(script) = reader.wx {
            eprintln!("karaka: {}: WX is read as {script}; --from-wx chooses the script", files::name(path));
        }
        Ok(())
    }

    /// Makes the changes that the flags ask for. `number` is the sentence's place in the output, from 1.
    fn change(&self, sentence: &mut Sentence, path: &Path, number: usize, rng: &mut Rng) -> Result<()> {
        if self.surface {
            remove_nulls(sentence);
        }
        if let Some(scheme) = self.scheme
            && !sentence.tokens.is_empty()
        {
            to_scheme(sentence, scheme, number)
                .with_context(|| format!("{}: line {}", files::name(path), sentence.line))?;
        }
        if let Some(share) = self.delete_arcs {
            delete_arcs(sentence, share, rng);
        }
        Ok(())
    }
}

pub fn run(args: Args) -> Result<()> {
    let paths = files::expand(&args.files)?;
    let bar = files::progress_over(&paths, args.writing.out.is_none());
    let mut writer = args.writing.writer();
    let mut skipped = 0;
    let mut rng = Rng::with_seed(1);
    files::write_to(args.writing.out.as_deref(), |out| {
        for path in &paths {
            let mut reader = args.reading.open(path, &bar)?;
            args.settle_wx(&mut reader, path)?;
            while let Some(mut sentence) = args.reading.next(&mut reader, path, &mut skipped)? {
                args.change(&mut sentence, path, writer.count + 1, &mut rng)?;
                let mut text = String::new();
                writer.write(&mut text, sentence)?;
                out.write_all(text.as_bytes())?;
            }
        }
        Ok(out.write_all(writer.finish().as_bytes())?)
    })?;
    files::report_skipped(skipped);
    Ok(())
}
