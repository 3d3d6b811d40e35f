//! The page's example sentences, whose model-labelled trees are in www/content/examples.json.

mod common;

use std::collections::BTreeMap;

use common::{HINDI, root};
use karaka::{Parser, Sentence};
use serde::Deserialize;

/// Over this confusion, an arc would draw the eye from the ambiguous one.
const MOST_OTHER_CONFUSION: f32 = 0.1;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Example {
    text: String,
    /// One `head:label` a token, separated by spaces.
    arcs: String,
    /// The tree of an ambiguous sentence's second reading.
    other_arcs: Option<String>,
    /// A paraphrase of each reading, by the page's language.
    readings: Option<[BTreeMap<String, String>; 2]>,
}

fn examples() -> BTreeMap<String, Vec<Example>> {
    serde_json::from_slice(&std::fs::read(root().join("www/content/examples.json")).unwrap()).unwrap()
}

fn arcs(sentence: &Sentence) -> String {
    let arcs: Vec<_> = sentence.tokens.iter().map(|token| format!("{}:{}", token.head.unwrap(), token.label)).collect();
    arcs.join(" ")
}

#[test]
fn each_model_gives_its_examples_their_trees() {
    let examples = examples();
    assert!(examples.keys().eq(["hindi", "marathi", "tamil", "telugu", "urdu"]));
    for (language, examples) in examples {
        let model = std::fs::read(root().join(format!("models/{language}.karaka"))).unwrap();
        let parser = Parser::new(&model).unwrap();
        assert!(examples.len() >= 2, "{language}");
        for example in examples {
            let trees: Vec<_> = parser.parse(&example.text).iter().map(arcs).collect();
            assert_eq!(trees, [example.arcs], "{}", example.text);
        }
    }
}

#[test]
fn the_first_hindi_example_is_doubted_only_where_its_readings_differ() {
    let example = examples().remove("hindi").unwrap().remove(0);
    let other_arcs = example.other_arcs.unwrap();
    let tokens = HINDI.parse(&example.text).remove(0).tokens;
    assert_eq!(other_arcs.split(' ').count(), tokens.len());
    assert!(example.readings.unwrap().iter().all(|reading| reading.keys().eq(["en", "hi"])));

    let mut ambiguous = 0;
    for (token, (arc, other_arc)) in tokens.iter().zip(example.arcs.split(' ').zip(other_arcs.split(' '))) {
        let confusion = token.confusion.as_ref().unwrap();
        if arc == other_arc {
            assert!(!confusion.flagged && confusion.joint < MOST_OTHER_CONFUSION, "{}: {confusion:?}", token.form);
            continue;
        }
        let (other_head, _) = other_arc.split_once(':').unwrap();
        let (next_best_head, _) = confusion.heads[1];
        assert!(confusion.flagged, "{}: {confusion:?}", token.form);
        assert_eq!(next_best_head.to_string(), other_head);
        ambiguous += 1;
    }
    assert_eq!(ambiguous, 1);
}

#[test]
fn the_accuracy_that_the_page_quotes_is_each_models_test_score() {
    let read = |path: &str| std::fs::read_to_string(root().join(path)).unwrap();
    let results = read("docs/results.md");
    let languages = read("www/content/languages.js");
    for (language, row, column) in [
        ("hindi", "news-test", 2),
        ("telugu", "Telugu", 5),
        ("tamil", "Tamil", 5),
        ("marathi", "Marathi", 5),
        ("urdu", "Urdu", 5),
    ] {
        let cells = results.lines().find(|line| line.starts_with(&format!("| {row} |"))).unwrap();
        let score = cells.split('|').nth(column).unwrap().split(';').next().unwrap().trim();
        let entry = languages.lines().find(|line| line.trim_start().starts_with(&format!("{language}:"))).unwrap();
        let score: f64 = score.parse().unwrap();
        assert!(entry.contains(&format!("testScore: {score} ")), "{entry} against {score}");
    }
}
