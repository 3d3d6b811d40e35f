//! `karaka spell`: Roman letters and legacy fonts into Devanagari.

mod common;

use common::{karaka, root};

#[test]
fn the_chat_words_that_are_misspelt_are_the_known_ones() {
    let table = std::fs::read_to_string(root().join("tests/data/typing-dev.tsv")).unwrap();
    let (typed, right): (Vec<_>, Vec<_>) = table.lines().filter_map(|line| line.split_once('\t')).unzip();
    let spelt = karaka("spell --from roman", typed.join("\n")).ok();
    let right = right.join("\n");
    let pairs: Vec<_> = right.split_whitespace().zip(spelt.split_whitespace()).collect();
    let misses: Vec<_> =
        pairs.iter().filter(|(a, b)| a != b).map(|(right, spelt)| format!("{right} {spelt}")).collect();
    insta::assert_snapshot!(format!("{} of {} missed\n{}", misses.len(), pairs.len(), misses.join("\n")));
}

#[test]
fn only_roman_words_and_their_stops_change() {
    let typed = "(a) Dr. Rao ne 2.5 kilo aam liye. Thank you.\n\n  वह  school gaya...  :D 5kg café\nwww.example.org dekho, a@b.in par\n";
    let spelt =
        "(a) डॉ. राव ने 2.5 किलो आम लिए। थैंक यू।\n\n  वह  स्कूल गया...  :D 5kg café\nwww.example.org देखो, a@b.in पर\n";
    assert_eq!(karaka("spell --from roman", typed).ok(), spelt);
}

#[test]
fn any_text_keeps_its_lines_and_its_number_of_words() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut letter = || {
        if rng.u8(..5) == 0 {
            rng.choice([' ', '\n', '.', '-', '1', 'क', '😀', 'Q']).unwrap()
        } else {
            rng.lowercase()
        }
    };
    let text: String = (0..4000).map(|_| letter()).collect();
    let shape = |text: &str| -> Vec<_> { text.lines().map(|line| line.split(' ').count()).collect() };
    assert_eq!(shape(&karaka("spell --from roman", &text).ok()), shape(&text));
}

#[test]
fn kruti_dev_is_named_and_converted_line_for_line() {
    let typed = "ehjk us xhr xk;kA\n\neksj ukpkA\n";
    assert!(karaka("parse", typed).err.contains("line 1: this looks like a legacy font such as Kruti Dev"));
    assert_eq!(karaka("spell --from krutidev", typed).ok(), "मीरा ने गीत गाया।\n\nमोर नाचा।\n");
}
