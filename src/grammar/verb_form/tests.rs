//! Model-written sentences, parsed by the built-in model, against the forms that their verbs have.

use super::*;
use crate::{Options, Parser};

/// A sentence with * before a main verb, then that verb's values.
const FORMS: &str = "\
माली पौधे *सींचता है। = present habitual indicative
दादी कहानी *सुनाती थीं। = past habitual indicative
वह रोज़ मंदिर *जाता होगा। = habitual presumptive
शायद वह यहीं *रहता हो। = habitual subjunctive
तुम कहाँ *रहते हो? = present habitual indicative
मैं चाय नहीं *पीता। = present habitual indicative
हम नदी में *तैरा करते थे। = past habitual indicative
बच्चे मैदान में *खेल रहे हैं। = present progressive indicative
सीमा चित्र *बना रही थी। = past progressive indicative
भाई साइकिल *चला रहा है। = present progressive indicative
माँ खाना *पका रही होगी। = progressive presumptive
तुम क्या *लिख रही हो? = present progressive indicative
पंखा नहीं *चल रहा। = present progressive indicative
बच्चा रात भर *रोता रहा। = past continuative indicative
नदी *बहती रहेगी। = future continuative indicative
मीरा ने आम *काटा। = past perfective indicative
मेहमान कल *आए। = past perfective indicative
हमारी टीम ने मैच *जीता। = past perfective indicative
मैंने पत्र *लिखा है। = present perfect indicative
उसने ताला *खोला था। = past perfect indicative
डाकिया चिट्ठी *लाया होगा। = perfect presumptive
शायद उसने मुझे *देखा हो। = perfect subjunctive
अगर तुमने *पूछा होता तो मैं बता देता। = perfect counterfactual
अगर तुमने पूछा होता तो मैं *बता देता। = counterfactual compound
वर्षा *होती तो फ़सल अच्छी होती। = counterfactual
काश मैं *उड़ पाता! = counterfactual success
जब घंटी बजती तो बच्चे बाहर *भागते। =
अगर बारिश *हुई तो हम घर पर रुकेंगे। = perfective
मैं कल बाज़ार *जाऊँगा। = future indicative
वे तुम्हें इनाम *देंगे। = future indicative
कल बारिश *होगी। = future indicative
पिताजी दफ़्तर में *होंगे। = future-or-presumptive
खिड़की *खोलो। = imperative
कृपया यहाँ *बैठिए। = imperative
मुझे थोड़ा पानी *दीजिए। = imperative
तू इधर *आ। = imperative
धूप में मत *खेलना। = imperative
आप यहाँ *बैठें। = imperative-or-subjunctive
क्या मैं अंदर *आऊँ? = subjunctive
शायद वह कल *आए। = subjunctive
अब हम घर *चलें। = subjunctive
अगर तुम *चाहो तो रुक जाओ। = subjunctive
आसमान नीला *है। = present indicative
कमरा ख़ाली *था। = past indicative
तुम बहुत समझदार *हो। = present indicative
बिल्ली ने दूध *पी लिया। = past perfective indicative compound
गाड़ी *आ गई। = past perfective indicative compound
बच्चा *सो गया है। = present perfect indicative compound
मोहन घर *चला गया। = past perfective indicative
चोर *पकड़ा गया। = past perfective indicative passive
यहाँ गेहूँ *उगाया जाता है। = present habitual indicative passive
पुल *बनाया जा रहा है। = present progressive indicative passive
पेड़ *काट दिए गए थे। = past perfect indicative passive compound
इनाम कल *बाँटे जाएँगे। = future indicative passive
मुझसे *चला नहीं जाता। = present habitual indicative impersonal
वह मिठाई *खाए जा रहा है। = present progressive indicative
मैं *तैर सकता हूँ। = present indicative ability
वह समय पर नहीं *पहुँच पाया। = past perfective indicative success
हम खाना *खा चुके हैं। = present perfect indicative completion
मोर *नाचने लगा। = past perfective indicative beginning
हमें सच *बोलना चाहिए। = advice
तुम्हें पहले *आना चाहिए था। = past advice
मुझे स्टेशन *जाना है। = present indicative necessity
उसे पैदल *लौटना पड़ा। = past perfective indicative compulsion
तुम्हें *रुकना होगा। = future indicative necessity
गाड़ी *छूटने वाली है। = present indicative imminence
सुबह *टहलना अच्छा होता है। = infinitive
वह *नहाकर स्कूल गया। = conjunctive
वह हाथ *धो कर बैठा। = conjunctive
*उड़ती हुई चिड़िया को देखो। = imperfective-participle
उसने *टूटा हुआ खिलौना जोड़ा। = perfective-participle
दूध *बेचने वाला आदमी आया। = agentive";

/// The same, with the gender, number and person that the group shows.
const AGREEMENTS: &str = "\
लड़कियाँ गीत *गाती हैं। = f pl 3
मैं कल *लौटूँगी। = f sg 1
राम ने रोटी *खाई। = f sg
हम बाग़ में *घूम रहे थे। = m pl 1
तुम कब *आओगी? = f 2
शायद वह कल *आए। = sg 3
शायद वह यहीं *रहता हो। = m sg 3
वह *ढूँढेगा। = m sg 3
वह *नहाकर स्कूल गया। =";

/// The rows whose verb is not described as they say, each with what was said instead.
fn misses(table: &str, describe: fn(VerbForm) -> Vec<Option<&'static str>>) -> Vec<String> {
    let parser = Parser::hindi();
    let mut misses = Vec::new();
    for row in table.lines() {
        let (text, expected) = row.split_once(" =").unwrap();
        let sentence = parser.trees(&text.replace('*', ""), &Options::default()).unwrap().remove(0);
        let id = sentence.ids().find(|&id| Some(sentence.token(id).span.start) == text.find('*')).unwrap();
        let values = VerbForm::of(&sentence, id).map_or(vec![Some("no verb")], describe);
        let found = values.into_iter().flatten().collect::<Vec<_>>().join(" ");
        if found != expected.trim() {
            misses.push(format!("{row}, not {found}"));
        }
    }
    misses
}

#[test]
fn verb_groups_have_their_tense_aspect_mood_and_voice() {
    let misses = misses(FORMS, |form| {
        vec![
            form.tense.map(Tense::name),
            form.aspect.map(Aspect::name),
            form.mood.map(Mood::name),
            form.modality.map(Modality::name),
            form.non_finite.map(NonFinite::name),
            (form.voice == Voice::Passive).then_some("passive"),
            (form.voice == Voice::Impersonal).then_some("impersonal"),
            form.is_compound.then_some("compound"),
        ]
    });
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn finite_groups_show_their_agreement() {
    let misses = misses(AGREEMENTS, |VerbForm { agreement, .. }| {
        vec![agreement.gender.map(Gender::name), agreement.number.map(Number::name), agreement.person.map(Person::name)]
    });
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn the_lists_are_spelt_as_words_are_looked_up() {
    for row in crate::text::lists::rows(include_str!("../../../data/hindi/conjugation.tsv")) {
        assert_eq!(crate::text::normalize::lookup_key(row[1]), row[1]);
    }
}
