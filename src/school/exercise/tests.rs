//! Exercises from fixed trees, so that a change of model cannot move them.

use super::*;
use crate::tree::testing::tree;

const DIGGING: &str = "माली/NN/NP/6/k1/0_ने ने/PSP/-/1/lwg__psp खुरपी/NN/NP/6/k3/0_से से/PSP/-/3/lwg__psp \
    मूली/NN/NP/6/k2 खोदी/VM/VGF/0/main/या/खोद ।/SYM/BLK/6/rsym";

#[test]
fn a_gap_takes_the_place_of_a_postposition() {
    let gap = item(&tree(DIGGING), Kind::Postposition, 3, &mut Rng::with_seed(1)).unwrap();
    assert_eq!(gap.text, "माली ने खुरपी ____ मूली खोदी ।");
    assert_eq!((gap.word.as_str(), gap.answer.as_str(), gap.options.len()), ("खुरपी", "से", 4));
    assert!(item(&tree(DIGGING), Kind::Postposition, 5, &mut Rng::with_seed(1)).is_none());
}

#[test]
fn the_question_word_stands_before_the_verb_which_agrees_anew() {
    let wanted = ["खुरपी से मूली किसने खोदी? माली ने", "माली ने मूली किससे खोदी? खुरपी से", "माली ने खुरपी से क्या खोदा? मूली"];
    assert_eq!(questions(&tree(DIGGING)), wanted);
}

#[test]
fn a_verb_is_offered_whole() {
    let sentence = tree("लड़की/NN/NP/2/k1 हँस/VM/VGF/0/main रही/VAUX/-/2/lwg__vaux है/VAUX/-/3/lwg__vaux_cont");
    let question = item(&sentence, Kind::Question, 1, &mut Rng::with_seed(1)).unwrap();
    assert_eq!(question.text, "कौन हँस रहा है?");
    assert!(question.options.contains(&"हँस रही है".to_owned()));
    assert_eq!(item(&sentence, Kind::Relation, 1, &mut Rng::with_seed(1)).unwrap().head, "हँस रही है");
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
    let item = item(&sentence, Kind::Build, 2, &mut Rng::with_seed(1)).unwrap();
    assert_eq!(item.word, "दो बच्चों के लिए");
    assert!(item.options.contains(&"k5".to_owned()) && !item.options.contains(&"k4".to_owned()));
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
