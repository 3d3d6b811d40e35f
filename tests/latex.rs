//! The TikZ output, compiled by both engines.

mod common;

use std::process::Command;

use common::{Folder, karaka, pipe};

const ENGINES: [&str; 2] = ["xelatex", "lualatex"];
/// Long labels on short arcs, a label in Hindi, and all that TeX might take for a command.
const TREE: &str = "1\tकिताब\t_\t_\tNN\t_\t2\tnmod__relc_first_label\t_\t_\n\
    2\t\\x{#$%&~^_}\t_\t_\tNN\t_\t3\tlwg__vaux_second_label\t_\t_\n\
    3\tपढ़ी\t_\t_\tVM\t_\t0\tमुख्य\t_\t_\n";

fn run(folder: &Folder, line: &str) -> String {
    let mut words = line.split(' ');
    let run = pipe(Command::new(words.next().unwrap()).args(words).current_dir(folder.0.path()), b"");
    assert_eq!(run.code, 0, "{line}: {}", run.out);
    run.out
}

/// The words of `main.tex` as printed, each with its left and right edge.
fn compile(folder: &Folder, engine: &str) -> Vec<(String, f32, f32)> {
    run(folder, &format!("{engine} -interaction=nonstopmode -halt-on-error main.tex"));
    assert!(!String::from_utf8_lossy(&folder.read("main.log")).contains("Missing character"), "{engine}");
    let word = |line: &str| {
        let edge = |name| line.split_once(name)?.1.split('"').nth(1)?.parse().ok();
        Some((line.split(['>', '<']).nth(2)?.to_owned(), edge("xMin")?, edge("xMax")?))
    };
    run(folder, "pdftotext -bbox main.pdf -").lines().filter_map(word).collect()
}

#[test]
#[ignore = "needs the LaTeX that `cargo xtask test` sets up"]
fn latex_shapes_hindi_keeps_latin_and_leaves_labels_apart() {
    let folder = Folder::new();
    let document = karaka("convert --input conllu --output tikz", TREE).ok();
    // क्ष is one glyph where the text is shaped, and otherwise as wide as क and ष together.
    let probe =
        r"\sbox0{\karakascript{Devanagari}{क्ष}}\sbox2{\karakascript{Devanagari}{कष}}\ifdim\wd0>.8\wd2 \unshaped\fi";
    folder.write("main.tex", document.replacen(r"\begin{dependency}", &format!("{probe}\\begin{{dependency}}"), 1));
    for engine in ENGINES {
        let words = compile(&folder, engine);
        let find =
            |part: &str| words.iter().find(|(word, ..)| word.contains(part)).unwrap_or_else(|| panic!("{words:?}"));
        assert!(find("first").2 < find("second").1, "{engine}: {words:?}");
        find("x{#$%");
    }
}

#[test]
#[ignore = "needs the LaTeX that `cargo xtask test` sets up"]
fn latex_also_takes_the_output_inside_another_document() {
    let folder = Folder::new();
    folder
        .write("tree.tex", karaka("convert --input conllu --output tikz", "1\tgo\t_\t_\tVM\t_\t0\tmain\t_\t_\n").ok());
    let body = r"\begin{document}\input{tree}\input{tree} afterwards\end{document}";
    folder.write("main.tex", format!(r"\documentclass{{article}}\usepackage{{tikz-dependency}}{body}"));
    let words: Vec<_> = compile(&folder, ENGINES[0]).into_iter().map(|(word, ..)| word).collect();
    assert!(
        words.iter().filter(|word| *word == "main").count() == 2 && words.contains(&"afterwards".into()),
        "{words:?}"
    );
}
