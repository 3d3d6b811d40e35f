//! The command line: one module a subcommand, and a few for the flags and the I/O that they share.

mod calibrate;
mod convert;
mod cross_validate;
mod easy_first;
mod eval;
mod exclusions;
mod explain;
mod files;
mod generate;
mod kernels;
mod model;
mod numbers;
mod parse;
mod project;
mod recipe;
mod report;
mod school;
mod select;
mod serve;
mod site;
mod spell;
mod stats;
mod train;
mod train_coreference;
mod train_linear;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

/// Exit statuses. That for bad usage, 2, comes from clap.
const BAD_DATA: u8 = 1;
const FAILED_IO: u8 = 3;

/// A Hindi dependency parser that says how sure it is
#[derive(Parser)]
#[command(
    name = "karaka",
    version,
    after_help = "Exit status: 0 done, 1 bad data, 2 bad usage, 3 a file or socket failed."
)]
struct Cli {
    /// Threads to use [default: one a core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Parse text, or the tokens of a treebank
    Parse(parse::Args),
    /// Print the working behind a parse as JSON: votes, transitions, frames and readings
    Explain(explain::Args),
    /// Print school grammar as JSON: कारक, पद-परिचय, वाच्य, clauses and पदबंध
    School(school::Args),
    /// Turn text in a legacy font into Devanagari, line for line
    Spell(spell::Args),
    /// Serve the page on this machine
    Serve(serve::Args),
    /// Write the page as a folder or as one HTML file
    Site(site::Args),
    /// Change a treebank's format, notation or scheme, without parsing
    Convert(convert::Args),
    /// Score a parser, or a file, against gold
    Eval(eval::Args),
    /// Count a treebank's sentences and crossing arcs
    Stats(stats::Args),
    /// Train and calibrate a model
    Train(train::Args),
    /// Add the thesis's linear oracle to a model
    TrainLinear(train_linear::Args),
    /// Choose a model's ensemble and confusion scores again, on other dev data
    Calibrate(calibrate::Args),
    /// Make synthetic Hindi trees in the register of textbooks
    Generate(generate::Args),
    /// Parse text and keep what the parser trusts, to train on
    SelfLabel(select::Trusted),
    /// Parse text and put first what the parser doubts most, to annotate
    Rank(select::Doubted),
    /// Score by k-fold cross-validation, and find a treebank's likely errors
    CrossValidate(cross_validate::Args),
    /// Carry trees across a word alignment, giving partial trees
    Project(project::Args),
    /// Train an unlabelled easy-first parser on partial trees, and parse with it
    EasyFirst(easy_first::Args),
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
    /// Write the tables in docs/results. For maintainers: not a stable interface
    #[command(hide = true)]
    Report(report::Args),
    /// Add coreference to a Hindi model. For maintainers: not a stable interface
    #[command(hide = true)]
    TrainCoreference(train_coreference::Args),
    /// Time the kernels against the processor's peak. For maintainers: not a stable interface
    #[command(hide = true)]
    Kernels,
}

fn dispatch(cli: Cli) -> anyhow::Result<()> {
    // To rayon, 0 means one a core.
    let threads = cli.threads.map_or(0, usize::from);
    rayon::ThreadPoolBuilder::new().num_threads(threads).build_global()?;
    match cli.command {
        Command::Parse(args) => parse::run(args),
        Command::Explain(args) => explain::run(args),
        Command::School(args) => school::run(args),
        Command::Spell(args) => spell::run(args),
        Command::Serve(args) => serve::run(args),
        Command::Site(args) => site::run(args),
        Command::Convert(args) => convert::run(args),
        Command::Eval(args) => eval::run(args),
        Command::Stats(args) => stats::run(args),
        Command::Train(args) => train::run(args),
        Command::TrainLinear(args) => train_linear::run(args),
        Command::Calibrate(args) => calibrate::run(args),
        Command::Generate(args) => generate::run(args),
        Command::SelfLabel(args) => select::trusted(args),
        Command::Rank(args) => select::doubted(args),
        Command::CrossValidate(args) => cross_validate::run(args),
        Command::Project(args) => project::run(args),
        Command::EasyFirst(args) => easy_first::run(args),
        Command::Report(args) => report::run(args),
        Command::TrainCoreference(args) => train_coreference::run(args),
        Command::Kernels => kernels::run(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "karaka", &mut script);
            files::print(script)
        }
    }
}

/// The kind of the input or output failure behind `error`, if there is one.
fn io_failure(error: &anyhow::Error) -> Option<ErrorKind> {
    error.chain().find_map(|cause| match cause.downcast_ref::<crate::Error>() {
        Some(crate::Error::Io(io)) => Some(io.kind()),
        _ => cause.downcast_ref::<std::io::Error>().map(std::io::Error::kind),
    })
}

/// Runs the `karaka` command. It is public only so that the binary can reach it.
pub fn main() -> ExitCode {
    let Err(error) = dispatch(Cli::parse()) else { return ExitCode::SUCCESS };
    let status = match io_failure(&error) {
        // The reader has all that it wants, as with `karaka parse | head`.
        Some(ErrorKind::BrokenPipe) => return ExitCode::SUCCESS,
        Some(ErrorKind::InvalidData) | None => BAD_DATA,
        Some(_) => FAILED_IO,
    };
    eprintln!("karaka: {error:#}");
    ExitCode::from(status)
}
