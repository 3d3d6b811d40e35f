//! The conversion to Universal Dependencies: its arcs and words, its validity on any tree, and its confusion.

mod common;

use std::path::Path;
use std::process::Command;

use common::{Folder, columns, fixture, karaka, pipe, python, shared};
use fastrand::Rng;

const LEMMA: usize = 2;
const UPOS: usize = 3;
const FEATS: usize = 5;

/// The sentences of a `.tsv` list.
fn sentences_of(list: &str) -> Vec<String> {
    let rows = fixture(list);
    rows.lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split('\t').next())
        .map(From::from)
        .collect()
}

fn pick<'a>(rng: &mut Rng, words: &'a str) -> &'a str {
    rng.choice(words.split(' ').collect::<Vec<_>>()).unwrap()
}

const ODD_WORDS: &str = "है था हो होगा गया जा रहा रही पड़ा लिया चुका लगा सकता चाहिए वाला कर खाया खाना चला और कि तो लेकिन \
    ने को से के द्वारा नहीं भी क्या जो मेरा उसने अपने कुछ पे\u{95c} राम घर दो 12 Delhi , , । । ? ! \" \" ( ) - ; ₹ % & 🙂 ___ *";

/// Trees that no parser would give: any word with any tag, features and label, under any head.
fn odd_trees(rng: &mut Rng, count: usize) -> String {
    let labels =
        include_str!("../data/hindi/glossary/paninian-labels.tsv").lines().filter(|line| !line.starts_with('#'));
    let labels: Vec<_> = labels.filter_map(|line| line.split('\t').next()).collect();
    let common = "k1 k1 k2 k2 k1s k4a k7p ccof ccof ccof lwg__psp lwg__vaux lwg__vaux_cont lwg__neg rsym rs nmod__adj";
    let tags = "NN NNP NNC PRP WQ DEM QF QC QO JJ RB INTF NST VM VM VM VAUX VAUX PSP CC CC NEG RP INJ SYM RDP UNK";
    let mut text = String::new();
    for _ in 0..count {
        let mut order: Vec<_> = (1..=rng.usize(1..14)).collect();
        rng.shuffle(&mut order);
        for id in 1..=order.len() {
            let place = order.iter().position(|&other| other == id).unwrap();
            let head = if place == 0 { 0 } else { order[rng.usize(..place)] };
            let label = match head {
                0 => "main",
                _ if rng.bool() => pick(rng, common),
                _ => rng.choice(&labels).unwrap(),
            };
            let form = pick(rng, ODD_WORDS);
            let lemma = if rng.bool() {
                form
            } else {
                pick(rng, "है जा रह हो कर ले यह कोई COMMA")
            };
            let feats =
                ["case=d case=o", "gen=m gen=f", "num=sg num=pl", "pers=1 pers=2h pers=3", "tam=0 tam=yA tam=gA"];
            let feats = feats.map(|values| pick(rng, values)).join("|");
            let tag = pick(rng, tags);
            let chunk = pick(rng, "NP VGF");
            text += &format!("{id}\t{form}\t{lemma}\t_\t{tag}\t{feats}\t{head}\t{label}\t_\tChunkId={chunk}\n");
        }
        text.push('\n');
    }
    text
}

#[track_caller]
fn assert_valid(conllu: &str) {
    let mut validator = Command::new(Path::new(python().get_program()).with_file_name("udvalidate"));
    let run = pipe(validator.args(["--lang", "hi", "--level", "5"]).env("PYTHONUTF8", "1"), conllu.as_bytes());
    assert!(run.code == 0 && !run.err.contains("WARNING"), "{}{}", run.out, run.err);
}

#[test]
#[ignore = "needs the Python that `cargo xtask test` sets up"]
fn python_tools_find_every_parse_valid_even_of_word_salad() {
    let rng = &mut Rng::with_seed(1);
    let mut lines = ["textbook-dev.tsv", "constructions.tsv", "ud-dev.tsv"].map(sentences_of).concat();
    for _ in 0..300 {
        lines.push((0..rng.usize(1..16)).map(|_| pick(rng, ODD_WORDS)).collect::<Vec<_>>().join(" "));
    }
    lines.extend(["1. मोर\u{a0}नाचा\t।", "(क) **राम** ने\u{200b} ____ खाया!!!", "This is English."].map(From::from));
    assert_valid(&karaka("parse --scheme ud --nfc --input lines", lines.join("\n")).ok());
}

#[test]
#[ignore = "needs the Python that `cargo xtask test` sets up"]
fn python_tools_find_the_conversion_of_any_tree_valid() {
    assert_valid(&karaka("convert --input conllu --scheme ud --nfc", odd_trees(&mut Rng::with_seed(1), 2500)).ok());
}

#[test]
fn the_arcs_are_those_of_the_guidelines() {
    let report = karaka("eval --json --scheme ud tests/data/ud-dev.tsv", "").json();
    assert_eq!(report["misses"], serde_json::json!([]));
}

#[test]
fn verbs_have_infinitive_lemmas_and_words_have_uds_features() {
    let parsed = karaka("parse --scheme ud", "मेरी किताबें पढ़ी जा रही थीं। हम उसे बता देंगे। बैठिए").ok();
    assert_eq!(
        columns(&parsed, &[LEMMA, UPOS, FEATS]),
        [
            "मैं PRON Case=Gen|Gender=Fem|Number=Sing|Person=1|Poss=Yes|PronType=Prs",
            "किताब NOUN Case=Nom|Gender=Fem|Number=Plur",
            "पढ़ना VERB Aspect=Perf|Gender=Fem|Number=Plur|VerbForm=Part|Voice=Pass",
            "जाना AUX _",
            "रहना AUX Aspect=Prog|Gender=Fem|Number=Plur|VerbForm=Part",
            "था AUX Gender=Fem|Mood=Ind|Number=Plur|Tense=Past|VerbForm=Fin",
            "। PUNCT _",
            "हम PRON Case=Nom|Number=Plur|Person=1|PronType=Prs",
            "वह PRON Case=Dat|Number=Sing|Person=3|PronType=Prs",
            "बताना VERB _",
            "देना VERB Gender=Masc|Mood=Ind|Number=Plur|Person=1|Tense=Fut|VerbForm=Fin",
            "। PUNCT _",
            "बैठना VERB Mood=Imp|Number=Plur|Person=2|Polite=Form|VerbForm=Fin",
        ]
    );
}

#[test]
fn text_stays_as_typed_unless_nfc_is_asked_for() {
    let typed = "पे\u{95c} गिरा";
    let parsed = karaka("parse", typed).ok();
    assert!(parsed.contains(typed));
    for normalised in [karaka("parse --nfc", typed).ok(), karaka("convert --nfc", &parsed).ok()] {
        assert_eq!(normalised, parsed.replace('\u{95c}', "ड\u{93c}"));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_shared_cases_and_the_treebank_are_met_with_honest_confusion() {
    let cases = karaka(&format!("eval --json --scheme ud {}", shared("cases/ud.tsv").display()), "").json();
    assert_eq!(cases["misses"], serde_json::json!([]));

    let gold = shared("data/ud/hi_hdtb/v1-dev.conllu");
    let folder = Folder::new();
    folder.write("parsed", karaka(&format!("parse --scheme ud {}", gold.display()), "").ok());
    let report = folder.run(&format!("eval --json --fold {} --system parsed", gold.display())).json();
    let mut scorer = python();
    scorer.current_dir(folder.0.path()).arg(shared("ud_score.py")).arg(gold).arg("parsed");
    let las: f64 = pipe(&mut scorer, b"").ok().trim().parse().unwrap();
    assert!(las >= 89.0 && (report["las"].as_f64().unwrap() - las).abs() < 0.01, "{las} {}", report["las"]);
    let [auroc, error] = ["auroc", "calibration_error"].map(|name| report[name].as_f64().unwrap());
    assert!(auroc >= 85.0 && error <= 2.0, "{auroc} {error}");
}
