//! Accuracy on the development sets, where the treebank is present. The test set is left for reported figures.
//!
//! The snapshots name sentences and words by number, because the treebank's text may not be committed.

mod common;

use std::path::Path;

use common::{Folder, columns, karaka, missed_arcs, pipe, shared};

const HEAD: usize = 6;
const LABEL: usize = 7;

/// A line for each sentence with a wrong word: its number, then those of the words that differ in the `compared` columns.
fn wrong_words(gold: &Path, parsed: &str, compared: &[usize], unscored_labels: &[&str]) -> String {
    let gold = std::fs::read_to_string(gold).unwrap();
    assert_eq!(gold.trim_end().split("\n\n").count(), parsed.trim_end().split("\n\n").count());

    let mut lines = String::new();
    for (number, (gold, parsed)) in (1..).zip(gold.split("\n\n").zip(parsed.split("\n\n"))) {
        let [wanted, found] = [gold, parsed].map(|sentence| columns(sentence, compared));
        if wanted.len() != found.len() {
            lines += &format!("{number}: other tokens\n");
            continue;
        }
        let labels = columns(gold, &[LABEL]);
        let is_wrong = |&index: &usize| wanted[index] != found[index] && !unscored_labels.contains(&&*labels[index]);
        let ids: Vec<_> = (0..wanted.len()).filter(is_wrong).map(|index| (index + 1).to_string()).collect();
        if !ids.is_empty() {
            lines += &format!("{number}: {}\n", ids.join(" "));
        }
    }
    lines
}

#[test]
#[ignore = "needs ../shared"]
fn eval_agrees_with_the_reference_scorer_and_the_dev_misses_are_the_known_ones() {
    for set in ["news-dev", "stories-dev"] {
        let folder = Folder::new();
        let gold = shared(&format!("data/hdtb-surface/{set}.conllu"));
        folder.run(&format!("parse --input lines {} -o parsed", gold.with_extension("txt").display())).ok();

        let mut scorer = std::process::Command::new("python3");
        scorer.arg(shared("score.py")).arg(&gold).arg("parsed").current_dir(folder.0.path());
        let reference = pipe(&mut scorer, b"").json();
        let ours = folder.run(&format!("eval {} --system parsed --json", gold.display())).json();
        for (name, value) in reference.as_object().unwrap() {
            let gap = (ours[name].as_f64().unwrap() - value.as_f64().unwrap()).abs();
            assert!(gap < 0.011, "{set} {name}: {} against {value}", ours[name]);
        }
        assert_eq!(ours["not_trees"], 0);

        let parsed = String::from_utf8(folder.read("parsed")).unwrap();
        let figures =
            format!("LAS {}, AUROC {}, calibration error {}", ours["las"], ours["auroc"], ours["calibration_error"]);
        insta::assert_snapshot!(set, format!("{figures}\n{}", wrong_words(&gold, &parsed, &[HEAD, LABEL], &[])));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn nulls_are_removed_as_the_reference_script_removes_them() {
    let surface = shared("data/hdtb-surface/stories-dev.conllu");
    let released = shared("data/hdtb/stories-dev.conll");
    let report = karaka(&format!("eval --json {} --system {}", surface.display(), released.display()), "").json();
    assert_eq!([&report["las"], &report["lemma"]], [100.0, 100.0]);
}

#[test]
#[ignore = "needs ../shared"]
fn the_misses_in_the_shared_cases_are_the_known_ones() {
    insta::assert_snapshot!("pasted_misses", missed_arcs(shared("cases/pasted.tsv")));
    insta::assert_snapshot!("hard_misses", missed_arcs(shared("cases/hard.tsv")));
    insta::assert_snapshot!("classroom_misses", missed_arcs(shared("cases/classroom.tsv")));
}

#[test]
#[ignore = "needs ../shared"]
fn the_misses_of_the_ud_conversion_are_the_known_ones() {
    let gold = shared("data/ud/hi_hdtb/v1-dev.conllu");
    let parsed = karaka(&format!("parse --scheme ud {}", gold.display()), "").ok();
    let folder = Folder::new();
    folder.write("parsed", &parsed);
    let las = &folder.run(&format!("eval --json --fold {} --system parsed", gold.display())).json()["las"];
    // The gold is in UD v1, whose labels differ, and so do the heads of these two.
    let heads = wrong_words(&gold, &parsed, &[HEAD], &["punct", "cc"]);
    insta::assert_snapshot!("ud_dev", format!("folded LAS {las}; wrong heads:\n{heads}"));
}
