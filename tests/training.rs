//! Training end to end, on small generated treebanks.
//!
//! These have floors and not snapshots, because training gives other weights on another kind of processor.

mod common;

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use common::{Folder, columns, command, shared};

const TINY: &str =
    "--hidden 16 --embedding 16 --buckets 512 --layers 2 --batch-tokens 150 --dropout 0.05 --learning-rate 0.02";

fn with_treebank() -> Folder {
    let folder = Folder::new();
    folder.run("generate --count 500 --seed 1 -o train").ok();
    folder.run("generate --count 40 --seed 2 -o dev").ok();
    folder
}

fn las(folder: &Folder, flags: &str) -> f64 {
    folder.run(&format!("eval dev --json {flags}")).json()["las"].as_f64().unwrap()
}

#[test]
fn training_learns_and_gives_the_same_model_after_a_kill_and_on_other_threads() {
    let (folder, train) = (with_treebank(), format!("train --train train --dev dev --epochs 5 {TINY}"));
    folder.run(&format!("{train} --threads 2 -o whole")).ok();
    assert!(las(&folder, "--model whole") > 55.0);

    let mut child =
        command(folder.0.path(), &format!("{train} --threads 1 -o resumed")).stderr(Stdio::piped()).spawn().unwrap();
    let first = BufReader::new(child.stderr.as_mut().unwrap()).lines().next().unwrap().unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(first.starts_with("epoch 1/5") && first.contains("dev UAS/LAS"));
    folder.run(&format!("{train} --seed 9 --resume -o resumed")).fails(1, "other data or settings");
    let resumed = folder.run(&format!("{train} --threads 1 --resume -o resumed"));
    assert!(!resumed.err.contains("epoch 1/5") && folder.read("resumed") == folder.read("whole"));

    // Teachers pass over trees that say they were generated.
    folder.write("plain", String::from_utf8(folder.read("train")).unwrap().replace("# origin", "# note"));
    let tune = "train --train plain --dev dev --epochs 1 --learning-rate 0.0001 --init whole";
    folder.run(&format!("{tune} -o tuned")).ok();
    folder.run(&format!("{tune} --teacher whole -o taught")).ok();
    assert!(las(&folder, "--model taught") > 55.0 && folder.read("taught") != folder.read("tuned"));
}

#[test]
fn partial_trees_train_the_network_and_the_easy_first_parser() {
    let folder = with_treebank();
    folder.run("convert train --delete-arcs 0.3 -o partial").ok();
    assert!(
        columns(&String::from_utf8(folder.read("partial")).unwrap(), &[6]).iter().filter(|head| *head == "_").count()
            > 1000
    );
    folder.run(&format!("train --train partial --dev dev --epochs 5 {TINY} -o model")).ok();
    assert!(las(&folder, "--model model --parser graph") > 45.0);
    folder.run("easy-first dev --train partial -o guessed").ok();
    assert!(folder.run("eval dev --system guessed --json").json()["uas"].as_f64().unwrap() > 80.0);
}

#[test]
fn every_learner_trains_a_linear_oracle() {
    let folder = with_treebank();
    folder.run("eval dev --linear").fails(1, "train-linear");
    for (parser, flags) in [
        ("arc-eager", "--learner logistic"),
        ("stack-lazy", "--learner svm --two-stage --network-tags"),
        ("covington", "--learner mira --strategy joint --features supertags"),
    ] {
        folder.run(&format!("train-linear --train train --parser {parser} {flags} -o linear")).ok();
        let score = las(&folder, &format!("--model linear --linear --parser {parser}"));
        assert!(score > 65.0 && score < las(&folder, ""), "{flags}: {score}");
    }
}

#[test]
fn cross_validation_flags_a_planted_error() {
    let folder = with_treebank();
    let spoilt = String::from_utf8(folder.read("train")).unwrap().replacen("\tlwg__psp\t", "\tk2\t", 1);
    folder.write("spoilt", spoilt);
    assert!(
        folder
            .run(&format!("cross-validate spoilt --folds 2 --epochs 5 {TINY} --errors audit"))
            .ok()
            .contains("| mean ")
    );
    let audit = columns(&String::from_utf8(folder.read("audit")).unwrap(), &[4, 7, 9]);
    assert!(audit.iter().find(|row| row.starts_with("PSP k2")).unwrap().contains("Flagged=Yes"));
    let sound: Vec<_> = audit.iter().filter(|row| row.starts_with("PSP lwg__psp")).collect();
    assert!(sound.iter().filter(|row| row.contains("Flagged")).count() * 10 < sound.len());
}

#[test]
fn projection_keeps_only_arcs_aligned_one_to_one() {
    let folder = Folder::new();
    folder.write(
        "source",
        "1\tMira\t_\t_\t_\t_\t2\tk1\t_\t_\n2\tsang\t_\t_\t_\t_\t0\tmain\t_\t_\n3\tsongs\t_\t_\t_\t_\t2\tk2\t_\t_\n",
    );
    folder.write("target", "मीरा ने गीत गाए\n");
    folder.write("links", "0-0 0-1 1-3 2-2\n");
    let project = "project --source source --target target --alignment links";
    assert_eq!(columns(&folder.run(project).ok(), &[6, 7]), ["_ _", "_ _", "4 k2", "0 main"]);
    folder.write("links", "0-9\n");
    folder.run(project).fails(1, "links: line 1: `0-9`");
}

#[test]
#[ignore = "needs ../shared"]
fn only_wordnet_input_leaves_a_table_in_the_model() {
    let wordnet = shared("data/wordnet");
    let folder = with_treebank();
    let size = |flag: &str| {
        folder
            .run(&format!("train --train train --dev dev --epochs 1 {TINY} {flag} {} -o model", wordnet.display()))
            .ok();
        folder.read("model").len()
    };
    assert!(size("--class-targets") < 100_000 && size("--refine group,split --wordnet") > 300_000);
}
