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
        ("1. पाठ पढ़ो।", "1. पाठ पढ़ो ।"),
        ("ख. मोर नाचा। (ग) वह उड़ा। 12) सब हँसे।", "ख. मोर नाचा । / (ग) वह उड़ा । / 12) सब हँसे ।"),
        ("1.मोर नाचा 2.वह उड़ा (3) बार", "1. मोर नाचा / 2. वह उड़ा ( 3 ) बार"),
        ("प्रश्न 4. कौन नाचा? उत्तर: मोर", "प्रश्न 4. कौन नाचा ? / उत्तर : मोर"),
        ("**मोर नाचा।** सब हँसे। :)", "** मोर नाचा । ** / सब हँसे । :)"),
        ("2. ‘रुको!’ माँ ने कहा।", "2. ‘ रुको ! ’ माँ ने कहा ।"),
        ("वाह! 👨‍👩‍👧 चलो🇮🇳", "वाह ! 👨‍👩‍👧 / चलो 🇮🇳"),
        (" \n\u{feff}\t", ""),
    ] {
        assert_eq!(forms(text).iter().map(|forms| forms.join(" ")).collect::<Vec<_>>().join(" / "), expected);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_shared_text_cases_split_as_listed() {
    let cases = std::fs::read_to_string(shared("cases/text.jsonl")).unwrap();
    assert!(cases.lines().count() > 20);
    for line in cases.lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        assert_eq!(serde_json::json!(forms(case["text"].as_str().unwrap())), case["sentences"], "{}", case["case"]);
    }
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
    let pieces: Vec<_> = "राम,ने,क,ि,्,़,।,|,.,?,\",',(,),-,:,/,@,l,I,1,२,डॉ,पी,*,[,_,प्रश्न,•,http://,\u{200d},\u{200b},\u{feff},\u{fe0f},🙂,\n,\r, , ,\t,\0,\u{85}".split(',').collect();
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

/// The arcs into the words of `bare`, by their forms, with their confusion.
fn arcs_of_words(text: &str, bare: &str) -> Vec<String> {
    let [sentence] = &HINDI.parse(text)[..] else { panic!("{text} was cut") };
    let head = |token: &karaka::Token| token.head.unwrap().checked_sub(1).map_or("", |at| &sentence.tokens[at].form);
    let words = sentence.tokens.iter().filter(|token| bare.split(' ').any(|word| word == token.form));
    let arc = |token: &karaka::Token| {
        format!("{}>{}:{} {}", token.form, head(token), token.label, token.confusion.as_ref().unwrap().joint)
    };
    words.map(arc).collect()
}

#[test]
fn markers_and_symbols_change_no_other_arc() {
    let bare = "दादी ने बच्चों को कहानी सुनाई ।";
    let expected = arcs_of_words(bare, bare);
    let openings = "3.|(घ)|iv)|Q.7|प्रश्न 5|उत्तर:|उत्तर-|•|-|👉|##|**2.**|1. (क)|②|o|[3/4/25, 9:15 pm] Asha:".split('|');
    let others = [
        "*दादी* ने बच्चों को **कहानी** सुनाई । 🙏",
        "दादी ने [बच्चों] को (कहानी) _सुनाई_ ।",
        "(दादी ने बच्चों को कहानी सुनाई ।)",
        "दादी 👵 ने बच्चों को कहानी सुनाई ।",
    ];
    for text in openings.map(|opening| format!("{opening} {bare}")).chain(others.map(String::from)) {
        assert_eq!(arcs_of_words(&text, bare), expected, "{text}");
    }
}

#[test]
fn a_marker_hangs_from_the_root_and_a_bracket_from_its_word() {
    let tokens = HINDI.parse("(ख) मोर [वन में] नाचा 🦚").remove(0).tokens;
    let arc = |at: usize| (tokens[at].head.unwrap(), tokens[at].label.as_str());
    assert_eq!([0, 2, 5, 7].map(arc), [(7, "enm"), (4, "rsym"), (4, "rsym"), (7, "rsym")]);
}

#[test]
fn every_parser_and_option_numbers_a_dressed_sentence_alike() {
    let text = "(क) *मोर* नाचा, पपीहा बोला 🦚";
    for (name, value) in [("parser", "arc-eager"), ("parser", "constraint"), ("nulls", "rules"), ("scheme", "ud")] {
        let options = karaka::Options::default().with(name, value).unwrap();
        let sentence = HINDI.parse_with(text, &options).unwrap().remove(0);
        assert!(is_tree(&sentence) && sentence.tokens[0].form == "(क)", "{name}");
        assert!(HINDI.conllu(text, &options).unwrap().contains(&format!("# text = {text}\n")), "{name}");
        let working: serde_json::Value = serde_json::from_str(&HINDI.explain(text, &options).unwrap()).unwrap();
        let arcs = working["votes"][0]["arcs"].as_array().unwrap();
        assert!(arcs.iter().map(|arc| arc["id"].as_u64().unwrap()).eq(1..=9), "{name}");
        assert_eq!((&arcs[2]["head"], &arcs[2]["label"]), (&5.into(), &"k1".into()), "{name}");
    }
}
