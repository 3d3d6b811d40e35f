//! `karaka convert`.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::files::{self, Reading, Writing};
use super::train::between;
use crate::formats::{Input, misc};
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

fn to_scheme(sentence: &mut Sentence, scheme: Scheme) -> Result<()> {
    match (sentence.scheme(), scheme) {
        (Some(own), _) if own == scheme => return Ok(()),
        (Some(Scheme::Ud), _) => bail!("this is a UD tree, which cannot be turned into a Paninian one"),
        _ if !sentence.is_tree() => bail!("only a complete Paninian tree can be turned into UD"),
        _ if !matches!(
            Script::of_most(sentence.text().chars()),
            Script::Devanagari | Script::Latin | Script::Other
        ) =>
        {
            bail!("the rules that turn Paninian trees into UD cover Hindi only")
        }
        _ => {}
    }
    nulls::to_surface(sentence);
    nulls::forget(sentence);
    sentence.tokens.iter_mut().for_each(misc::lift_scores);
    crate::grammar::ud::convert(sentence);
    Ok(())
}

pub fn run(args: Args) -> Result<()> {
    let paths = files::expand(&args.files)?;
    let (bar, mut writer) = (files::progress_over(&paths, args.writing.out.is_none()), args.writing.writer());
    let (mut skipped, mut rng) = (0, fastrand::Rng::with_seed(1));
    files::write_to(args.writing.out.as_deref(), |out| {
        for path in &paths {
            let mut reader = args.reading.open(path, &bar)?;
            let detected = reader.wx.filter(|_| reader.format != Input::Conllu || args.scheme.is_some() || writer.wx);
            reader.wx = args.from_wx.as_deref().map(str::parse).transpose()?.or(detected);
            while let Some(mut sentence) = args.reading.next(&mut reader, path, &mut skipped)? {
                if args.surface {
                    nulls::to_surface(&mut sentence);
                    nulls::forget(&mut sentence);
                }
                if let Some(scheme) = args.scheme.filter(|_| !sentence.tokens.is_empty()) {
                    let paninian = sentence.scheme() == Some(Scheme::Paninian);
                    to_scheme(&mut sentence, scheme)
                        .with_context(|| format!("{}: line {}", files::name(path), sentence.line))?;
                    if paninian && scheme == Scheme::Ud {
                        sentence.set_comment("sent_id", &(writer.count + 1).to_string());
                        sentence.set_comment("text", &sentence.text());
                    }
                }
                for token in
                    sentence.tokens.iter_mut().filter(|_| args.delete_arcs.is_some_and(|share| rng.f32() < share))
                {
                    (token.head, token.label) = (None, String::new());
                }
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
