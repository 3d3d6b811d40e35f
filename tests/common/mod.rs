//! Running the binary, and finding the data that is not in the repository.
#![allow(dead_code)]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

pub static HINDI: LazyLock<karaka::Parser> = LazyLock::new(karaka::Parser::hindi);

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    /// Standard output of a run that must have succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.code, 0, "{}", self.err);
        self.out
    }

    #[track_caller]
    pub fn fails(self, code: i32, message: &str) {
        assert!(self.code == code && self.err.contains(message), "exit {}: {}", self.code, self.err);
    }

    pub fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.ok()).unwrap()
    }
}

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn pipe(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.to_vec());
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code().unwrap_or(-1), out: text(output.stdout), err: text(output.stderr) }
}

/// `karaka` with `args`, which are split at spaces, to be run in `folder`.
pub fn command(folder: &Path, args: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_karaka"));
    command.current_dir(folder).args(args.split_whitespace());
    command
}

pub fn karaka(args: &str, input: impl AsRef<[u8]>) -> Run {
    pipe(&mut command(root(), args), input.as_ref())
}

/// A temporary folder to run commands in.
pub struct Folder(pub tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn run(&self, args: &str) -> Run {
        pipe(&mut command(self.0.path(), args), b"")
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }
}

pub fn fixture(name: &str) -> String {
    std::fs::read_to_string(root().join("tests/data").join(name)).unwrap()
}

/// The path of a file in ../shared. Tests that need it are `#[ignore]`d, and `cargo xtask test` runs them if it is there.
pub fn shared(path: &str) -> PathBuf {
    root().join("../shared").join(path).canonicalize().unwrap_or_else(|error| panic!("../shared/{path}: {error}"))
}

/// The Python that `cargo xtask test` sets up.
pub fn python() -> Command {
    Command::new(std::env::var_os("KARAKA_PYTHON").expect("run this through `cargo xtask test`"))
}

/// The arcs of a `.tsv` list that the model gets wrong, one a line.
pub fn missed_arcs(list: impl AsRef<Path>) -> String {
    let report = karaka(&format!("eval --json {}", list.as_ref().display()), "").json();
    let line = |miss: &serde_json::Value| {
        let [sentence, wanted, found] = ["sentence", "wanted", "found"].map(|name| miss[name].as_str().unwrap());
        let flag = if miss["flagged"] == true { "flagged" } else { "NOT FLAGGED" };
        format!("{sentence}  wanted {wanted}  found {found}  {flag}\n")
    };
    let misses = report["misses"].as_array().unwrap();
    format!("{} of {} arcs missed\n{}", misses.len(), report["arcs"], misses.iter().map(line).collect::<String>())
}

/// The given columns of each token row, joined by spaces.
pub fn columns(conllu: &str, wanted: &[usize]) -> Vec<String> {
    let rows = conllu
        .lines()
        .filter(|line| line.starts_with(|c: char| c.is_ascii_digit()))
        .map(|line| line.split('\t').collect::<Vec<_>>());
    rows.map(|row| wanted.iter().map(|&column| row[column]).collect::<Vec<_>>().join(" ")).collect()
}

pub fn is_tree(sentence: &karaka::Sentence) -> bool {
    let head = |id: usize| sentence.tokens[id - 1].head.filter(|&head| head != 0);
    let count = sentence.tokens.len();
    sentence.tokens.iter().filter(|token| token.head == Some(0)).count() == 1
        && sentence.tokens.iter().all(|token| token.head.is_some())
        && (1..=count).all(|id| std::iter::successors(Some(id), |&id| head(id)).nth(count).is_none())
}
