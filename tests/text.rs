//! Sentence splitting and tokenising, on text as people type and paste it.

mod common;

use common::{HINDI, is_tree, shared};

fn forms(text: &str) -> Vec<Vec<String>> {
    HINDI
        .parse(text)
        .into_iter()
        .map(|sentence| sentence.tokens.into_iter().map(|token| token.form).collect())
        .collect()
}

#[test]
fn text_splits_as_a_reader_would_split_it() {
    for (text, expected) in [
        ("वह\u{a0}घर\u{2009}गया\u{3000}था", "वह घर गया था"),
        ("\u{200e}वह\u{200b}आया\u{200f} ।", "वह आया ।"),
        ("कि\u{ad}ताब लो", "कि\u{ad}ताब लो"),
        ("वह आया l हम गए।।", "वह आया l / हम गए ।।"),
        ("वह सोयाl", "वह सोया l"),
        ("मोर नाचा I सब खुश हुए I", "मोर नाचा I / सब खुश हुए I"),
        ("कक्षा I में भाग I पढ़ाओ", "कक्षा I में भाग I पढ़ाओ"),
        ("मीठा बोलो॥१२॥ सच कहो। 3 लोग आए।", "मीठा बोलो ॥ १२ ॥ / सच कहो । / 3 लोग आए ।"),
        ("माँ बोली, “आओ!” और हँस दी।", "माँ बोली , “ आओ ! ” और हँस दी ।"),
        ("तह. आमेर के श्री. मीणा आए।", "तह. आमेर के श्री. मीणा आए ।"),
        ("मोर _____ नाचा।", "मोर _____ नाचा ।"),
        ("उसने चाय पी. फिर सोया.", "उसने चाय पी . / फिर सोया ."),
        ("श्री ए. के. सिंह ने बी.ए. किया।", "श्री ए. के. सिंह ने बी.ए. किया ।"),
        ("मंत्री पी. राव आए।", "मंत्री पी. राव आए ।"),
        ("15-08-1947 को 10:30 बजे, ३/४ लोग", "15-08-1947 को 10:30 बजे , ३/४ लोग"),
        ("₹50 या 5वीं का 20%", "₹ 50 या 5वीं का 20 %"),
        ("https://example.org/क?x=1 देखो, या a.b@example.org।", "https://example.org/क?x=1 देखो , या a.b@example.org ।"),
        ("उसने पूछा, “कौन है?” मैं चुप रहा।", "उसने पूछा , “ कौन है ? ” / मैं चुप रहा ।"),
        ("‘रुको!’ माँ ने कहा।", "‘ रुको ! ’ माँ ने कहा ।"),
        ("वह (सच में!) आया।", "वह ( सच में ! ) आया ।"),
        ("मैं... नहीं जानता?! ठीक", "मैं ... नहीं जानता ?! / ठीक"),
        ("दु:ख मत करो", "दु:ख मत करो"),
        ("1. पाठ पढ़ो।", "1 . पाठ पढ़ो ।"),
        ("वाह! 👨‍👩‍👧 चलो🇮🇳", "वाह ! 👨‍👩‍👧 / चलो 🇮🇳"),
        (" \n\u{feff}\t", ""),
    ] {
        assert_eq!(forms(text).iter().map(|forms| forms.join(" ")).collect::<Vec<_>>().join(" / "), expected);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_shared_text_cases_that_fail_are_the_known_ones() {
    let cases = std::fs::read_to_string(shared("cases/text.jsonl")).unwrap();
    let mut missed = Vec::new();
    for line in cases.lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        if serde_json::json!(forms(case["text"].as_str().unwrap())) != case["sentences"] {
            missed.push(case["case"].as_str().unwrap().to_owned());
        }
    }
    let report = format!("{} of {} cases missed\n{}", missed.len(), cases.lines().count(), missed.join("\n"));
    insta::assert_snapshot!("shared_case_misses", report);
}

#[test]
fn equivalent_spellings_parse_alike() {
    let arcs = |text: &str| -> Vec<_> {
        HINDI.parse(text).remove(0).tokens.into_iter().map(|token| (token.head, token.label, token.confusion)).collect()
    };
    assert_eq!(arcs("ल\u{95c}के २ आम लाये और \"हँसे\"|"), arcs("लड\u{93c}के 2 आ\u{200c}म लाए और “हंसे”।"));
}

#[test]
fn text_in_another_script_gets_a_notice_and_no_confidence() {
    for (text, cause) in [
        ("The cat sat down.", "not in the devanagari"),
        ("raam ne seb khaayaa", "romanised"),
        ("jke ?kj esa gSA", "Kruti Dev"),
    ] {
        let sentence = HINDI.parse(text).pop().unwrap();
        assert!(sentence.comment("notice").unwrap().contains(cause), "{text}");
        assert!(sentence.tokens.iter().all(|token| token.confusion.as_ref().unwrap().joint == 1.0));
    }
    assert_eq!(HINDI.parse("मैंने नया laptop लिया")[0].comment("notice"), None);
}

#[test]
fn any_string_gives_trees_whose_tokens_spell_it() {
    let pieces: Vec<_> = "राम,ने,क,ि,्,़,।,|,.,?,\",',(,),-,:,/,@,l,I,1,२,डॉ,पी,http://,\u{200d},\u{200b},\u{feff},\u{fe0f},🙂,\n,\r, , ,\t,\0,\u{85}".split(',').collect();
    let unseen = |c: char| {
        c.is_whitespace()
            || c.is_control()
            || matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{206f}' | '\u{2800}' | '\u{fe00}'..='\u{feff}')
    };
    let mut rng = fastrand::Rng::with_seed(11);
    for _ in 0..1500 {
        let piece = |rng: &mut fastrand::Rng| {
            if rng.u8(..8) == 0 { rng.char(..).to_string() } else { pieces[rng.usize(..pieces.len())].to_owned() }
        };
        let text: String = (0..rng.usize(..16)).map(|_| piece(&mut rng)).collect();
        let mut end = 0;
        for sentence in HINDI.parse(&text) {
            assert!(is_tree(&sentence), "{text:?}");
            for token in sentence.tokens {
                assert!(
                    token.form == text[token.span.clone()]
                        && !token.form.is_empty()
                        && !token.form.contains(char::is_whitespace),
                    "{text:?}"
                );
                assert!(text[end..token.span.start].chars().all(unseen), "{text:?}");
                end = token.span.end;
            }
        }
        assert!(text[end..].chars().all(unseen), "{text:?}");
    }
}
