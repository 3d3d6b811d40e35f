//! `karaka school`, scored as the reference scorer does.

mod common;

use std::path::Path;

use common::{karaka, shared};
use serde_json::Value;

fn analyse(text: &str) -> Vec<Value> {
    karaka("school --input lines", text).ok().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn words(text: &str) -> Vec<&str> {
    text.split(|c: char| c.is_whitespace() || c.is_ascii_punctuation() || "।—".contains(c))
        .filter(|word| !word.is_empty())
        .collect()
}

/// Answer keys include a phrase's closing postpositions or not, as they please.
fn bare(phrase: &str) -> Vec<&str> {
    let mut found = words(phrase);
    while found.pop_if(|last| words("ने को से में पर का की के लिए द्वारा तक").contains(last)).is_some()
    {
    }
    found
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

/// What the analysis says, as terms.
fn answer<'a>(analysis: &'a Value, task: &str, target: &str) -> Vec<&'a str> {
    let word = items(&analysis["words"]).find(|word| words(target).first() == Some(&text(&word["form"])));
    let word = word.unwrap_or(&Value::Null);
    let kind_of = |parts: &str, fits: &dyn Fn(&str) -> bool| {
        let part = items(&analysis[parts]).find(|part| fits(text(&part["text"])));
        part.map(|part| text(&part["kind"])).into_iter().collect()
    };
    match task {
        "कारक" => vec![text(&word["karaka"])],
        "पद-परिचय" => items(&word["description"]).map(text).collect(),
        "वाच्य" => vec![text(&analysis["voice"])],
        "वाक्य-भेद" => vec![text(&analysis["kind"])],
        "उपवाक्य" => kind_of("clauses", &|clause| words(clause).contains(&target)),
        "पदबंध" => kind_of("phrases", &|phrase| bare(phrase) == bare(target)),
        _ => vec![text(&analysis["rewrites"][target])],
    }
}

fn misses(path: impl AsRef<Path>) -> String {
    let table = std::fs::read_to_string(path).unwrap();
    let cases: Vec<Vec<_>> =
        table.lines().filter(|line| !line.starts_with('#')).map(|line| line.split('\t').collect()).collect();
    let analyses = analyse(&cases.iter().map(|case| format!("{}\n", case[0])).collect::<String>());
    assert_eq!(analyses.len(), cases.len());
    let mut lines = Vec::new();
    for (case, analysis) in cases.iter().zip(&analyses) {
        let [sentence, task, target, wanted] = case[..] else { panic!("{case:?} does not have four fields") };
        let found = answer(analysis, task, target);
        let is_right = match task {
            "वाच्य-परिवर्तन" => {
                found[0].replace("के द्वारा", "द्वारा") == wanted.replace("के द्वारा", "द्वारा")
            }
            _ => wanted.split(' ').all(|terms| terms.split('/').any(|term| found.contains(&term))),
        };
        if !is_right {
            lines.push(format!("{task}  {sentence}  {target}  wanted {wanted}  found {}", found.join(" ")));
        }
    }
    format!("{} of {} cases missed\n{}", lines.len(), cases.len(), lines.join("\n"))
}

#[test]
fn the_misses_in_our_dev_set_are_the_known_ones() {
    insta::assert_snapshot!("dev_misses", misses("tests/data/school-dev.tsv"));
}

/// Nobody reads these misses, so that the count says how the rules do on sentences that they were not fitted to.
#[test]
fn the_number_of_misses_in_our_check_set_is_the_known_one() {
    insta::assert_snapshot!("check_count", misses("tests/data/school-check.tsv").lines().next().unwrap());
}

#[test]
#[ignore = "needs ../shared"]
fn the_misses_in_the_shared_cases_are_the_known_ones() {
    insta::assert_snapshot!("shared_misses", misses(shared("cases/school.tsv")));
}

#[test]
fn every_answer_has_a_reason_in_both_languages() {
    let table = std::fs::read_to_string("tests/data/school-dev.tsv").unwrap();
    let sentences: String =
        table.lines().skip(1).map(|line| format!("{}\n", line.split('\t').next().unwrap())).collect();
    for analysis in analyse(&sentences) {
        let parts = ["words", "clauses", "phrases"].into_iter().flat_map(|name| items(&analysis[name]));
        for answer in parts.chain(analysis["why"].as_object().unwrap().values()) {
            assert!(answer["reason"]["en"].is_string() && answer["reason"]["hi"].is_string(), "{answer}");
            assert!((0.0..=1.0).contains(&answer["confusion"].as_f64().unwrap()));
        }
    }
}

#[test]
fn a_sentence_is_divided_into_subject_and_predicate() {
    let [analysis] = &analyse("मेरी छोटी बहन रोज़ दूध पीती है।")[..]
    else {
        panic!("not one sentence")
    };
    assert_eq!([&analysis["subject"], &analysis["predicate"]], ["मेरी छोटी बहन", "रोज़ दूध पीती है"]);
    assert_eq!(analysis["rewrites"]["कर्मवाच्य"], "मेरी छोटी बहन के द्वारा रोज़ दूध पिया जाता है।");
}

#[test]
fn a_marker_and_stars_are_no_part_of_any_answer() {
    let analysis = &analyse("2. **मेरी बहन** दूध पीती है। ✅")[0];
    assert_eq!([&analysis["subject"], &analysis["predicate"]], ["मेरी बहन", "दूध पीती है"]);
    let ids: Vec<_> = items(&analysis["words"]).map(|word| word["id"].as_u64().unwrap()).collect();
    assert_eq!(ids, [3, 4, 6, 7, 8]);
}

#[test]
fn each_kind_of_sentence_has_its_subject_and_predicate() {
    for (sentence, subject, predicate) in [
        ("राधा गाती है और मोहन तबला बजाता है।", "राधा", "गाती है"),
        ("वह आया और चला गया।", "वह", "आया और चला गया"),
        ("मुझसे चला नहीं जाता।", "मुझसे", "चला नहीं जाता"),
        ("अरे! तुम कब आए?", "तुम", "कब आए"),
        ("राम ने कहा, \"तुम घर जाओ।\"", "राम ने", "कहा, \"तुम घर जाओ।\""),
    ] {
        let analysis = &analyse(sentence)[0];
        assert_eq!([&analysis["subject"], &analysis["predicate"]], [subject, predicate]);
    }
}

#[test]
fn no_other_voice_is_given_where_it_would_be_bad_hindi() {
    for analysis in analyse(
        "पत्ता गिरा।\nवह मर गया।\nचूहा बिल्ली से डरता है।\nयह आम मीठा है।\nपत्र लिखा गया।\nवह हिंदी जानता है।\nतुम कहाँ जा रहे हो?\nबच्चों से पूछा गया।\nउससे रहा नहीं गया।\nवह सो रहे हैं।",
    ) {
        assert_eq!(analysis["rewrites"], serde_json::json!({}), "{}", analysis["text"]);
    }
}

#[test]
fn odd_text_gets_a_line_each_and_other_scripts_no_answers() {
    let analyses = analyse("The cat sat.\n।\nऔर\nकि जो तो नहीं\nने ने ने\nगया जा सकता रहा है");
    assert_eq!(analyses.len(), 6);
    assert!(analyses[0]["notice"].is_string() && analyses[0]["kind"].is_null());
}

#[test]
fn a_rewriting_keeps_the_comma_after_an_opening_phrase() {
    let analyses = analyse("उसके बाद, मैंने पत्र लिखा।");
    assert_eq!(analyses[0]["rewrites"]["कर्मवाच्य"], "उसके बाद, मेरे द्वारा पत्र लिखा गया।");
}

#[test]
fn the_noun_of_a_conjunct_verb_is_no_second_subject() {
    let analyses = analyse("मुझे हिंदी पसंद है।\nकल वर्षा हुई।");
    assert_eq!(answer(&analyses[0], "कारक", "हिंदी"), ["कर्ता"]);
    assert_ne!(answer(&analyses[0], "कारक", "पसंद"), ["कर्ता"]);
    assert_eq!(answer(&analyses[1], "कारक", "वर्षा"), ["कर्ता"]);
}

#[test]
fn a_noun_of_conduct_or_with_an_abstract_ending_is_abstract_and_a_thing_is_not() {
    let kind = |text, noun| answer(&analyse(text)[0], "पद-परिचय", noun)[1].to_owned();
    assert_eq!(kind("हमने उसकी मूर्खता देखी।", "मूर्खता"), "भाववाचक");
    assert_eq!(kind("हमें पानी की आवश्यकता है।", "आवश्यकता"), "भाववाचक");
    assert_eq!(kind("उसने सच कहा।", "सच"), "भाववाचक");
    assert_eq!(kind("हमने मिठाई खाई।", "मिठाई"), "जातिवाचक");
}
