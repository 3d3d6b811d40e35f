//! `karaka parse --coreference`.

mod common;

use common::{Folder, HINDI, columns, fixture, karaka, root};

const PASSAGE: &str = "छोटी लड़की बाज़ार गई। उसने अपनी माँ के लिए आम खरीदे। वे मीठे थे।\n";

/// Each word that has brackets, with them.
fn entities(conllu: &str) -> Vec<String> {
    let bracketed = |row: String| {
        let (form, misc) = row.split_once(' ')?;
        Some(format!("{form} {}", misc.split('|').find_map(|pair| pair.strip_prefix("Entity="))?))
    };
    columns(conllu, &[1, 9]).into_iter().filter_map(bracketed).collect()
}

#[test]
fn a_passage_gets_brackets_and_its_trees_stay_as_they_were() {
    let wanted = ["छोटी (e1", "लड़की e1)", "उसने (e1)", "अपनी (e1)", "आम (e2)", "वे (e2)"];
    for scheme in ["paninian", "ud"] {
        let linked = karaka(&format!("parse --coreference --scheme {scheme}"), PASSAGE).ok();
        assert_eq!(entities(&linked), wanted);
        assert!(linked.starts_with("# newdoc\n# global.Entity = eid\n# sent_id = 1\n"));
        assert_eq!(linked.matches("EntityConfusion=0.").count(), 3);
        assert_eq!(
            columns(&linked, &[1, 6, 7]),
            columns(&karaka(&format!("parse --scheme {scheme}"), PASSAGE).ok(), &[1, 6, 7])
        );
        let options = karaka::Options::default().with("coreference", "true").unwrap().with("scheme", scheme).unwrap();
        assert_eq!(HINDI.conllu(PASSAGE, &options).unwrap(), linked);
    }
}

#[test]
fn no_entity_crosses_a_file_or_a_newdoc_and_no_name_is_used_again() {
    let (first, second) = ("मोहन अपने घर गया।\n", "वह अपने खेत में सोया।\n");
    let wanted = ["मोहन (e1)", "अपने (e1)", "वह (e2)", "अपने (e2)"];
    let folder = Folder::new();
    folder.write("a", first);
    folder.write("b", second);
    let linked = folder.run("parse --coreference a b").ok();
    assert_eq!(entities(&linked), wanted);
    assert_eq!(karaka("parse --coreference", &linked).ok(), linked);
    let typed = karaka("parse --coreference", format!("{first}# newdoc id = b\n{second}")).ok();
    assert_eq!(typed.replace(" id = b", ""), linked);
    assert_eq!(entities(&karaka("parse", &linked).ok()), wanted);
}

#[test]
fn a_long_document_is_the_same_on_any_threads_and_has_no_lone_mention() {
    let passages = std::fs::read_to_string(root().join("data/coreference/textbook-dev.txt")).unwrap();
    let text: String = passages.chars().filter(|c| !matches!(c, '[' | ']' | '0'..='9')).collect();
    let linked = karaka("parse --coreference --threads 1", &text).ok();
    assert_eq!(linked, karaka("parse --coreference --threads 3", &text).ok());
    let brackets = entities(&linked).concat();
    let names: Vec<_> =
        brackets.split("(e").skip(1).map(|rest| rest.split(|c: char| !c.is_ascii_digit()).next()).collect();
    assert!(names.len() > 500 && names.iter().all(|name| names.iter().filter(|&other| other == name).count() > 1));
}

#[test]
fn a_model_without_it_says_so() {
    karaka("parse --coreference --model tests/data/v1/model.karaka", fixture("sample.txt")).fails(1, "no coreference");
}
