//! The shipped models through the library: trees, scores and accuracy on sentences of our own.

mod common;

use std::collections::BTreeSet;

use common::{HINDI, fixture, is_tree, karaka, missed_arcs, root};
use karaka::{Options, Parser};

const PARSERS: &str = "graph arc-eager arc-standard covington-projective covington planar two-planar stack-projective stack-eager stack-lazy constraint ensemble";

fn options(settings: &str) -> Options {
    settings
        .split_whitespace()
        .map(|pair| pair.split_once('=').unwrap())
        .fold(Options::default(), |options, (name, value)| options.with(name, value).unwrap())
}

fn arcs(text: &str, settings: &str) -> String {
    let tokens = HINDI.parse_with(text, &options(settings)).unwrap().remove(0).tokens;
    tokens.iter().map(|token| format!("{}:{}", token.head.unwrap(), token.label)).collect::<Vec<_>>().join(" ")
}

fn word_salad() -> String {
    let textbook = fixture("textbook-dev.tsv");
    let words: Vec<_> = textbook.lines().skip(2).flat_map(|line| line.split('\t').next().unwrap().split(' ')).collect();
    let mut rng = fastrand::Rng::with_seed(12);
    (1..30)
        .map(|length| {
            (0..length)
                .map(|_| words[rng.usize(..words.len())].trim_end_matches(['।', '?', '!']))
                .collect::<Vec<_>>()
                .join(" ")
                + "\n"
        })
        .collect()
}

#[test]
fn no_verb_has_two_kartas_or_two_karmas_unless_repair_is_off() {
    let clashes = |settings| {
        let mut clashes = 0;
        for sentence in HINDI.parse_with(&word_salad(), &options(settings)).unwrap() {
            let mut seen = BTreeSet::new();
            let karakas = sentence.tokens.iter().filter(|token| ["k1", "k2"].contains(&token.label.as_str()));
            let of_verbs = karakas.filter(|token| sentence.tokens[token.head.unwrap() - 1].xpos == "VM");
            clashes += of_verbs.filter(|token| !seen.insert((token.head, &token.label))).count();
        }
        clashes
    };
    assert_eq!(clashes(""), 0);
    assert!(clashes("repair=off") > 0);
}

#[test]
fn every_parser_and_option_gives_scored_trees_even_for_word_salad() {
    let text = word_salad();
    let by_parser = PARSERS.split(' ').flat_map(|name| {
        [format!("parser={name}"), format!("parser={name} strategy=joint confusion=regression scheme=ud")]
    });
    let others = [
        "method=vote weighting=pos ranking=votes",
        "method=reparse weighting=pqe members=planar,covington",
        "repair=naive check-frames=true nulls=learnt",
        "nulls=rules supertags=fine",
    ];
    for settings in by_parser.chain(others.map(String::from)) {
        for sentence in HINDI.parse_with(&text, &options(&settings)).unwrap() {
            assert!(is_tree(&sentence), "{settings}: {}", sentence.text());
            for confusion in sentence.tokens.iter().map(|token| token.confusion.as_ref().unwrap()) {
                assert!(
                    [confusion.joint, confusion.head, confusion.label].iter().all(|score| (0.0..=1.0).contains(score)),
                    "{settings}"
                );
            }
        }
    }
}

#[test]
fn every_parser_reads_a_plain_sentence() {
    for name in PARSERS.split(' ') {
        assert_eq!(
            arcs("दादी ने पोते को खिलौना दिया।", &format!("parser={name}")),
            "6:k1 1:lwg__psp 6:k4 3:lwg__psp 6:k2 0:main 6:rsym",
            "{name}"
        );
    }
}

#[test]
fn a_sentence_parses_the_same_alone_and_in_a_batch() {
    let alone = HINDI.parse("तुम कल कहाँ जाओगे?").remove(0);
    assert_eq!(HINDI.parse("तुम कल कहाँ जाओगे? दादी ने बच्चों को लंबी कहानी सुनाई। हाँ।")[0], alone);
}

#[test]
fn stops_quotes_and_order_do_not_derail_a_parse() {
    for stop in ["", "?", "!", "।"] {
        assert!(arcs(&format!("माली ने पौधे लगाए{stop}"), "").starts_with("4:k1 1:lwg__psp 4:k2 0:main"));
    }
    assert_eq!(arcs("\"पौधे माली ने लगाए।\"", ""), "5:rsym 5:k2 5:k1 3:lwg__psp 0:main 5:rsym 5:rsym");
}

#[test]
fn words_get_lemmas_morphology_and_their_chunks_vibhakti() {
    let tokens = HINDI.parse("लड़कियों के लिए वह गा रही है।").remove(0).tokens;
    assert_eq!(
        (tokens[0].lemma.as_str(), tokens[0].feats.as_str()),
        ("लड़की", "case=o|gen=f|num=pl|pers=3|tam=0|vib=0_के_लिए")
    );
    assert!(tokens[4].feats.ends_with("vib=0_रह+या_है"), "{}", tokens[4].feats);
}

#[test]
fn the_misses_in_textbook_and_hard_sentences_are_the_known_ones() {
    insta::assert_snapshot!("textbook_misses", missed_arcs("tests/data/textbook-dev.tsv"));
    insta::assert_snapshot!("construction_misses", missed_arcs("tests/data/constructions.tsv"));
    insta::assert_snapshot!("hard_misses", missed_arcs("tests/data/hard-dev.tsv"));
}

#[test]
fn each_other_language_parses_in_its_own_scheme_within_two_megabytes() {
    for (language, text, subject) in [
        ("telugu", "సీత అన్నం తిన్నది.", "k1"),
        ("tamil", "அரசு புதிய திட்டத்தை அறிவித்தது.", "nsubj"),
        ("marathi", "राजा घरी आला.", "nsubj"),
        ("urdu", "احمد نے بازار سے کتاب خریدی۔", "nsubj"),
    ] {
        let bytes = std::fs::read(root().join(format!("models/{language}.karaka"))).unwrap();
        assert!(bytes.len() <= 2_000_000);
        assert_eq!(Parser::new(&bytes).unwrap().parse(text)[0].tokens[0].label, subject, "{language}");
    }
    karaka("parse --model models/tamil.karaka --scheme paninian", "").fails(1, "gives UD trees");
    karaka("parse --model models/tamil.karaka --parser constraint", "").fails(1, "Paninian model");
}

#[test]
fn the_hindi_model_reads_urdu_through_devanagari() {
    let tokens = HINDI.parse_with("وہ گھر میں ہے۔", &options("transliterate=true")).unwrap().remove(0).tokens;
    assert_eq!((tokens[2].form.as_str(), tokens[2].label.as_str(), tokens[3].head), ("میں", "lwg__psp", Some(0)));
}

#[test]
fn a_version_1_model_still_gives_its_trees() {
    let (output, stored) = (
        karaka("parse --model tests/data/v1/model.karaka tests/data/sample.txt", "").ok(),
        fixture("v1/model-output.conllu"),
    );
    let [parts, expected] = [&output, &stored].map(|text| text.split_inclusive(['=', '|']).collect::<Vec<_>>());
    assert_eq!(parts.len(), expected.len(), "{output}");
    // The file fixes the weights but not how a release rounds activations, so scores may move a little.
    for (part, expected) in parts.into_iter().zip(expected) {
        let score = |part: &str| part.strip_prefix("0.")?.strip_suffix('|')?.parse::<u32>().ok();
        let close = score(part).zip(score(expected)).is_some_and(|(a, b)| a.abs_diff(b) <= 200);
        assert!(part == expected || close, "{part} against {expected}");
    }
}

#[test]
fn a_version_2_model_still_gives_its_trees_and_entities() {
    let stored = fixture("v4/model-output.conllu");
    let output = karaka("parse --coreference --model tests/data/v4/model.karaka", &stored).ok();
    assert_eq!(output, stored);
}

#[test]
fn a_damaged_model_gets_an_error_that_names_the_damage() {
    let bytes = std::fs::read(root().join("tests/data/v1/model.karaka")).unwrap();
    let changed = |at: usize| [&bytes[..at], &[bytes[at] ^ 2], &bytes[at + 1..]].concat();
    for (damaged, cause) in [
        (Vec::new(), "not a Karaka model"),
        (b"<html>".to_vec(), "not a Karaka model"),
        (bytes[..12].to_vec(), "truncated"),
        (bytes[..bytes.len() - 1].to_vec(), "truncated"),
        (changed(8), "format version 3"),
        (changed(900), "checksum"),
    ] {
        assert!(Parser::new(&damaged).err().unwrap().to_string().contains(cause), "{cause}");
    }
}
