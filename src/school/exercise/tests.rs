//! Exercises from fixed trees, so that a change of model cannot move them.

use super::arcs::DISTRACTORS;
use super::*;
use crate::pipeline::{Job, Plan};
use crate::text::lists::rows;
use crate::tree::testing::tree;

const DIGGING: &str = "माली/NN/NP/6/k1/0_ने ने/PSP/-/1/lwg__psp खुरपी/NN/NP/6/k3/0_से से/PSP/-/3/lwg__psp \
    मूली/NN/NP/6/k2 खोदी/VM/VGF/0/main/या/खोद ।/SYM/BLK/6/rsym";

/// In the order of their words.
fn items(sentence: &Sentence, kind: Kind) -> Vec<Item> {
    let mut items: Vec<_> =
        candidates(sentence, kind, &mut Rng::with_seed(1)).into_iter().map(|one| one.item).collect();
    items.sort_by_key(|item| item.words[0]);
    items
}

fn item(sentence: &Sentence, kind: Kind, id: usize) -> Option<Item> {
    items(sentence, kind).into_iter().find(|item| item.words[0] == id)
}

fn questions(sentence: &Sentence) -> Vec<String> {
    items(sentence, Kind::Question).iter().map(|item| format!("{} {}", item.terms[0], item.answer)).collect()
}

fn sorted(options: &[String]) -> Vec<&str> {
    let mut options: Vec<_> = options.iter().map(String::as_str).collect();
    options.sort_unstable();
    options
}

#[test]
fn a_gap_takes_the_place_of_a_postposition() {
    let gap = item(&tree(DIGGING), Kind::Postposition, 3).unwrap();
    assert_eq!(gap.terms[1], "माली ने खुरपी ____ मूली खोदी ।");
    assert_eq!((gap.terms[0].as_str(), gap.answer.as_str(), gap.options.len()), ("खुरपी", "से", 4));
    assert!(item(&tree(DIGGING), Kind::Postposition, 5).is_none());
}

#[test]
fn the_question_word_stands_before_the_verb_which_agrees_anew() {
    let wanted = ["खुरपी से मूली किसने खोदी? माली ने", "माली ने मूली किससे खोदी? खुरपी से", "माली ने खुरपी से क्या खोदा? मूली"];
    assert_eq!(questions(&tree(DIGGING)), wanted);
}

#[test]
fn a_verb_is_offered_whole() {
    let sentence = tree("लड़की/NN/NP/2/k1 हँस/VM/VGF/0/main रही/VAUX/-/2/lwg__vaux है/VAUX/-/3/lwg__vaux_cont");
    let question = item(&sentence, Kind::Question, 1).unwrap();
    assert_eq!(question.terms[0], "कौन हँस रहा है?");
    assert!(question.options.contains(&"हँस रही है".to_owned()));
    assert_eq!(item(&sentence, Kind::Relation, 1).unwrap().terms[1], "हँस रही है");
}

#[test]
fn a_cause_and_a_thing_feared_have_their_own_question_words() {
    let shaking = tree("मैं/PRP/NP/4/k1 ठंड/NN/NP/4/rh से/PSP/-/2/lwg__psp काँपी/VM/VGF/0/main/या/काँप");
    assert_eq!(questions(&shaking), ["ठंड से कौन काँपा? मैं", "मैं क्यों काँपी? ठंड से"]);
    let fearing = tree("वह/PRP/NP/4/k1 नदी/NN/NP/4/k5 से/PSP/-/2/lwg__psp डरा/VM/VGF/0/main/या/डर");
    assert_eq!(questions(&fearing), ["वह किससे डरा? नदी से"]);
}

#[test]
fn a_reflexive_never_comes_before_the_word_that_asks_for_its_subject() {
    let sentence = tree("मैंने/PRP/NP/4/k1 अपनी/PRP/NP/3/r6 किताब/NN/NP/4/k2 पढ़ी/VM/VGF/0/main/या/पढ़");
    assert_eq!(questions(&sentence), ["मैंने क्या पढ़ा? अपनी किताब"]);
}

#[test]
fn a_group_is_named_whole_and_the_schools_answer_is_never_a_wrong_option() {
    let sentence =
        tree("दो/QC/-/2/nmod__adj बच्चों/NN/NP/5/rt के/PSP/-/2/lwg__psp लिए/PSP/-/2/lwg__psp लाओ/VM/VGF/0/main");
    let Candidate { item, others } = candidates(&sentence, Kind::Relation, &mut Rng::with_seed(1)).remove(0);
    assert_eq!(item.terms[0], "दो बच्चों के लिए");
    assert!(others.contains(&"k4".to_owned()) && !item.options.contains(&"k4".to_owned()));
}

#[test]
fn a_head_is_chosen_among_whole_words_and_a_postposition_is_not_shown_beside_its_own() {
    let sentence = tree(DIGGING);
    let of_noun = item(&sentence, Kind::Head, 5).unwrap();
    assert_eq!((of_noun.answer.as_str(), sorted(&of_noun.options)), ("खोदी", vec!["खुरपी से", "खोदी", "माली ने"]));
    let of_postposition = item(&sentence, Kind::Head, 4).unwrap();
    assert_eq!(sorted(&of_postposition.options), ["खुरपी", "खोदी", "माली", "मूली"]);
    let of_root = item(&sentence, Kind::Head, 6).unwrap();
    assert!(of_root.terms.is_empty() && of_root.answer == "खोदी");
}

#[test]
fn a_karaka_that_other_books_give_is_never_a_wrong_option() {
    let sentence = tree("माली/NN/NP/3/k1 बाज़ार/NN/NP/3/k2p गया/VM/VGF/0/main/या/जा");
    for seed in 0..20 {
        let all = candidates(&sentence, Kind::Karaka, &mut Rng::with_seed(seed));
        let goal = all.iter().find(|one| one.item.words == [2]).unwrap();
        assert!(goal.item.answer == "कर्म" && !goal.item.options.contains(&"अधिकरण".to_owned()));
    }
    for (key, reason) in crate::school::grammar::reasons().filter(|(_, reason)| reason.en.contains("Books disagree")) {
        let names_karaka = crate::school::grammar::Karaka::ALL.iter().any(|karaka| reason.en.contains(karaka.name()));
        assert!(!names_karaka || rows(school::DISPUTED).any(|row| row[0] == key), "disputed.tsv lacks {key}");
    }
}

#[test]
fn the_wrong_rewritings_are_good_hindi_in_another_tense_or_the_same_voice() {
    let [rewriting] = &items(&tree(DIGGING), Kind::Rewrite)[..] else { panic!("not one item") };
    assert_eq!(rewriting.answer, "माली के द्वारा खुरपी से मूली खोदी गई।");
    let others =
        ["माली के द्वारा खुरपी से मूली खोदी जाएगी।", "माली के द्वारा खुरपी से मूली खोदी जाती है।", "माली ने खुरपी से मूली खोदी ।"];
    assert_eq!(sorted(&rewriting.options)[1..], others);
}

#[test]
fn no_term_of_the_right_description_is_commoner_among_the_options_than_its_rival() {
    let description = item(&tree(DIGGING), Kind::Description, 1).unwrap();
    assert_eq!(description.options.len(), 4);
    for term in description.answer.split(' ') {
        let count = description.options.iter().filter(|option| option.split(' ').any(|other| other == term)).count();
        assert!(count == 2 || count == 4, "{term} in {:?}", description.options);
    }
}

#[test]
fn every_item_of_any_tree_has_its_answer_once_among_its_options() {
    let parser = crate::Parser::hindi();
    let options = crate::Options::default();
    let plan = Plan::new(&parser, &options).unwrap();
    let text = "राम ने राम को देखा।\nऔर\nकि जो तो नहीं\nआम और आम और केले लाओ।\nजो आया, वह बैठ गया और उसने कहा कि चलो।\nमुझसे चला नहीं जाता।";
    let sentences = crate::text::segment(text, crate::text::Splitting::LinesOnly);
    let mut parsed = Vec::new();
    plan.run(sentences.into_iter().map(|sentence| Job { sentence, ..Job::default() }), |done| {
        parsed.push(done.sentence)
    });
    assert_eq!(parsed.len(), 6);
    for sentence in parsed {
        for item in Kind::ALL.iter().flat_map(|&kind| items(&sentence, kind)) {
            let mut distinct = sorted(&item.options);
            distinct.dedup();
            assert!(distinct.len() == item.options.len() && item.options.contains(&item.answer), "{item:?}");
        }
    }
}

#[test]
fn nothing_is_asked_that_might_be_bad_hindi() {
    let unaskable = [
        // क्या would come first.
        "आम/NN/NP/2/k1 गिरा/VM/VGF/0/main/या/गिर",
        // It is not known whether the noun is a person.
        "ठठेरिन/NN/NP/2/k1 गिरी/VM/VGF/0/main/या/गिर",
        // The adjective agrees too.
        "लड़की/NN/NP/3/k1 लंबी/JJ/JJP/3/k1s थी/VM/VGF/0/main/था/था",
        // A denial, and an order.
        "लड़की/NN/NP/3/k1 नहीं/NEG/-/3/lwg__neg गिरी/VM/VGF/0/main/या/गिर",
        "तुम/PRP/NP/3/k1 घर/NN/NP/3/k2p जाओ/VM/VGF/0/main/ओ/जा",
    ];
    for sentence in unaskable {
        assert_eq!(questions(&tree(sentence)), [""; 0], "{sentence}");
    }
}

#[test]
fn no_distractor_marks_its_relation_in_the_treebank() {
    let preferences = crate::Parser::hindi().frames.unwrap().preferences;
    for row in rows(DISTRACTORS) {
        for wrong in row[2].split(',').map(|marker| marker.replace("की ", "का ").replace(' ', "_")) {
            let share = preferences.get(&format!("vibhakti {wrong} {}", row[0])).map_or(0.0, |log| log.exp());
            assert!(share < 0.005, "{wrong} marks {} in {share} of its uses", row[0]);
        }
    }
    assert!(preferences["vibhakti ने k1"] > -0.2);
}
