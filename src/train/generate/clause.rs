//! Clauses: a frame's slots filled, marked, agreed with and put in order.

use super::Generator;
use super::inflect::{Agreement, Form, Person, adjective};
use super::lexicon::{Frame, Slot, pick};
use super::nominal::Referent;
use super::phrase::Phrase;
use super::tense::Tense;

/// A dependent of the verb, with its label.
pub type Part = (&'static str, Phrase);

/// What the sentence around a clause asks of it.
#[derive(Clone, Default)]
pub struct Plan {
    /// The karta, or whichever slot comes first in the frame.
    pub subject: Option<Referent>,
    /// Leaves the subject unsaid.
    pub silent: bool,
    /// A tense in place of a random finite one.
    pub tense: Option<Tense>,
    /// Replaces one part with a question word.
    pub question: bool,
    pub may_order: bool,
    /// The slot with this label takes this referent.
    pub fixed: Option<(&'static str, Referent)>,
    pub extra: Vec<Part>,
}

fn is_locative_surface(referent: &Referent) -> bool {
    matches!(referent.noun.class, "surface" | "plant" | "flower")
        || matches!(referent.noun.word.as_str(), "स्टेशन" | "दुकान" | "काग़ज़")
}

pub fn adverbial(word: &str, pos: &str) -> Phrase {
    Phrase::word(word, word, pos, if pos == "RB" { "RBP" } else { "NP" })
}

impl Generator<'_> {
    fn marker(&mut self, slot: &Slot, referent: &Referent, tense: &Tense, frame: &Frame) -> String {
        let noun = &referent.noun;
        let usual = match slot.label {
            "k1" if tense.is_inability() => "से",
            "k1" | "pk1" if tense.passive => pick(&mut self.rng, &["द्वारा", "के द्वारा"]),
            "k1" | "pk1" if frame.slots[0].label == slot.label => tense.karta_marker,
            "k2" if referent.pronoun == Some("क्या") => "",
            "k2" if noun.is_animate() && tense.passive && self.chance(0.6) => "",
            "k2" if noun.is_human() => "को",
            "k2" if self.chance(if noun.is_animate() { 0.65 } else { 0.07 }) => "को",
            "k3" if self.chance(0.04) => "के द्वारा",
            "k3" | "k5" => "से",
            "k4" | "k4a" => "को",
            "k2p" if self.chance(0.06) => pick(&mut self.rng, &["को", "तक"]),
            "k7t" => "में",
            "k7p" if referent.pronoun.is_none() && self.chance(0.18) => {
                return format!("के {}", self.lexicon.word(&mut self.rng, "locative"));
            }
            "k7p" if is_locative_surface(referent) => "पर",
            "k7p" => "में",
            "rt" => "के लिए",
            "rd" => pick(&mut self.rng, &["की ओर", "की तरफ़"]),
            "ras-k1" => "के साथ",
            _ => "",
        };
        slot.marker.unwrap_or(usual).replace('_', " ")
    }

    /// A place word such as यहाँ or कहाँ in place of a noun phrase, where the slot allows one.
    fn place_word(&mut self, slot: &Slot, asked: bool) -> Option<Phrase> {
        let placed = matches!(slot.label, "k7p" | "k2p")
            || (slot.label == "k5" && !slot.classes.contains("being") && !slot.classes.contains("human"));
        let (kind, pos) = *pick(&mut self.rng, &[("place.pronoun", "PRP"), ("place.noun", "NST")]);
        let word = if asked {
            adverbial("कहाँ", "WQ")
        } else {
            adverbial(self.lexicon.word(&mut self.rng, kind), pos)
        };
        (placed && (asked || self.chance(0.09))).then(|| word.marked(if slot.label == "k5" { "से" } else { "" }))
    }

    /// The slot's phrase, and what a verb can agree with if the phrase is unmarked.
    pub fn fill(&mut self, slot: &Slot, referent: &Referent, marker: &str) -> (Phrase, Option<Agreement>) {
        let mut agreement = referent.agreement;
        let coordinated =
            referent.pronoun.is_none() && referent.determiner.is_none() && slot.label != "pof" && self.chance(0.05);
        let phrase = match slot.label {
            _ if coordinated => {
                agreement.plural |= referent.noun.is_animate();
                self.coordination(referent, slot.classes, marker)
            }
            "pof" => self.bare_noun(referent, false),
            "k2p" | "k7t" if self.chance(0.7) => self.bare_noun(referent, true).marked(marker),
            _ => self.noun_phrase(referent, marker),
        };
        (phrase, (marker.is_empty() && matches!(slot.label, "k1" | "pk1" | "k2" | "pof")).then_some(agreement))
    }

    pub fn time(&mut self) -> Phrase {
        let roll = self.rng.usize(..100);
        let (class, marker) = match roll {
            0..45 => return adverbial(self.lexicon.word(&mut self.rng, "time.noun"), "NN"),
            45..53 => return adverbial(self.lexicon.word(&mut self.rng, "time.pronoun"), "PRP"),
            53..63 => {
                return adverbial("बजे", "NN")
                    .before("nmod__adj", Phrase::particle(self.lexicon.word(&mut self.rng, "number"), "QC"));
            }
            63..76 => ("day", "को"),
            76..79 => return Phrase::word(self.lexicon.word(&mut self.rng, "plural.time"), "", "NN", "NP").marked("में"),
            79..84 => ("season", "में"),
            84..90 => ("event,=भोजन", *pick(&mut self.rng, &["के बाद", "से पहले", "के समय"])),
            90..94 => {
                let mut period = self.referent("period,=घंटा");
                period.many = true;
                let (number, marker) = (self.lexicon.word(&mut self.rng, "number"), *pick(&mut self.rng, &["से", "तक"]));
                return self
                    .bare_noun(&period, true)
                    .before("nmod__adj", Phrase::particle(number, "QC"))
                    .marked(marker);
            }
            _ => ("period", ""),
        };
        let mut referent = self.referent(class);
        referent.many &= !marker.is_empty();
        let phrase = self.bare_noun(&referent, true).marked(marker);
        let (word, pos) =
            *pick(&mut self.rng, &[("अगले", "JJ"), ("पिछले", "JJ"), ("हर", "QF"), ("इस", "DEM"), ("एक", "QC")]);
        if marker.is_empty() { phrase.before("nmod__adj", Phrase::word(word, "", pos, "")) } else { phrase }
    }

    fn manner(&mut self) -> Phrase {
        match self.rng.usize(..10) {
            0..3 => adverbial(self.lexicon.word(&mut self.rng, "manner.se"), "NN").marked("से"),
            3 => {
                let word = *pick(&mut self.rng, &["धीरे", "जल्दी", "बार"]);
                adverbial(word, "RB").then_mark("-").after("pof__redup", Phrase::particle(word, "RDP"))
            }
            _ => adverbial(self.lexicon.word(&mut self.rng, "manner"), "RB"),
        }
    }

    /// Adds adverbials of time, place, reason and manner where they usually stand.
    fn add_adjuncts(&mut self, parts: &mut Vec<Part>, frame: &Frame, tense: &Tense) {
        let placed = frame.slots.iter().any(|slot| matches!(slot.label, "k7p" | "k2p" | "k5" | "rd"));
        let room = if self.spare || self.depth > 0 || parts.len() > 3 { 0.4 } else { 1.0 };
        for (rate, slot, marker) in [
            (if placed { 0.0 } else { 0.08 }, Slot::new("k7p", None, "area,area,surface"), None),
            (
                0.04,
                Slot::new("rh", None, "weather,illness,feeling,event"),
                Some(*pick(&mut self.rng, &["के कारण", "के कारण", "की वजह से"])),
            ),
            (if frame.experiencer { 0.0 } else { 0.02 }, Slot::new("rt", None, "human,event"), None),
            (if frame.slots[0].classes == "human" { 0.02 } else { 0.0 }, Slot::new("ras-k1", None, "human"), None),
            (0.006, Slot::new("ras-neg", None, "human,implement"), Some("के बिना")),
            (0.004, Slot::new("k1u", None, "being"), Some("की तरह")),
        ] {
            if self.chance(rate * room) && parts.iter().all(|part| part.0 != slot.label) {
                let referent = self.participant(slot.classes, slot.label);
                let marker = self.marker(&Slot { marker, ..slot }, &referent, tense, frame);
                let place = usize::from(self.chance(if slot.label == "rh" { 0.3 } else { 0.8 }));
                parts.insert(place.min(parts.len()), (slot.label, self.noun_phrase(&referent, &marker)));
            }
        }
        if self.chance(0.2 * room) && parts.iter().all(|part| part.0 != "k7t") {
            parts.insert(self.rng.usize(..2).min(parts.len()), ("k7t", self.time()));
        }
        if self.chance(0.1 * room) {
            parts.insert(parts.len().saturating_sub(usize::from(self.chance(0.3))), ("adv", self.manner()));
        } else if frame.slots.len() == 1 && frame.slots[0].classes.contains("being") && self.chance(0.06) {
            let (rival, how) = (self.participant("being", "k1u"), *pick(&mut self.rng, &["तेज़", "ज़्यादा", "कम", "अच्छा"]));
            parts.extend([("k1u", self.noun_phrase(&rival, "से")), ("adv", adverbial(how, "RB"))]);
        }
    }

    /// A stem that is no word, so that case and agreement are learnt as cues for verbs never seen.
    pub fn invented_stem(&mut self) -> String {
        let mut any =
            |letters: &str| self.rng.choice(letters.split(' ').collect::<Vec<_>>()).unwrap_or_default().to_owned();
        let consonants = "क ख ग घ च छ ज झ ट ठ ड ढ त थ द ध न प फ ब भ म र ल स ह";
        [any(consonants), any("   ा ि ु ू े ो ँ"), any(consonants), any("     क ल ड़ र ा ा का")].concat()
    }

    pub fn clause(&mut self, frame: &Frame, plan: Plan) -> Phrase {
        let entry = *pick(&mut self.rng, &frame.stems);
        let (conjunct, stem) = entry.split_once('+').map_or((None, entry), |(word, stem)| (Some(word), stem));
        let (stem, follower) = stem.split_once('~').map_or((stem, None), |(stem, follower)| (stem, Some(follower)));
        let invented = (conjunct.is_none() && frame.stems.len() > 2 && self.chance(0.07)).then(|| self.invented_stem());
        let stem = invented.as_deref().unwrap_or(stem);
        let mut tense = plan.tense.clone().unwrap_or_else(|| {
            self.finite_tense(frame, follower.unwrap_or(stem), plan.may_order && plan.subject.is_none())
        });
        follower.into_iter().for_each(|follower| tense.under(Form::Stem, follower));
        let asked = plan.question.then(|| self.rng.usize(..frame.slots.len() + 1));
        let (mut parts, mut agreement, mut owner) = (Vec::<Part>::new(), None, None);
        for (index, slot) in frame.slots.iter().enumerate() {
            let fixed = plan.fixed.as_ref().filter(|fixed| fixed.0 == slot.label).map(|fixed| &fixed.1);
            let given = fixed.or(plan.subject.as_ref().filter(|_| index == 0));
            let asked = asked == Some(index) && given.is_none() && slot.label != "pof";
            if slot.optional && !asked && given.is_none() && self.chance(0.62) {
                continue;
            }
            if let Some(word) = self.place_word(slot, asked).filter(|_| given.is_none()) {
                parts.push((slot.label, word));
                continue;
            }
            // Now and then any noun will do, so that the verb and the postposition are learnt as cues too.
            let classes = if slot.label == "k2" && !slot.classes.contains("human") && self.chance(0.06) {
                "object"
            } else {
                slot.classes
            };
            let mut referent = given.cloned().unwrap_or_else(|| self.participant(classes, slot.label));
            if index == 0 && tense.is_imperative() {
                referent = referent.with_pronoun(pick::<&str>(
                    &mut self.rng,
                    &["तुम", "तुम", "तुम", "तुम", "तुम", "तुम", "आप", "आप", "आप", "तू"],
                ));
            } else if asked && !referent.noun.is_proper() && referent.pronoun.is_none() && self.chance(0.3) {
                referent.determiner = Some("कौन");
            } else if asked {
                let word = if referent.noun.is_animate() { "कौन" } else { "क्या" };
                referent = referent.with_pronoun(word);
            }
            if slot.label == "r6-k2" {
                let possessed = Agreement { feminine: slot.marker == Some("f"), ..Agreement::default() };
                owner = Some(self.noun_phrase(&referent, &adjective("का", possessed, false)));
                agreement = agreement.or(Some(possessed));
                continue;
            }
            self.reflexive = index > 0;
            let marker = self.marker(slot, &referent, &tense, frame);
            let (phrase, agrees) = self.fill(slot, &referent, &marker);
            agreement = agreement.or(agrees);
            let unsaid = if tense.is_imperative() {
                0.85
            } else if tense.is_inability() {
                0.25
            } else if tense.passive {
                0.65
            } else if referent.agreement.person != Person::Third {
                0.06
            } else {
                0.0
            };
            if index > 0 || !(plan.silent || (given.is_none() && !asked && self.chance(unsaid))) {
                let opens = referent.pronoun.or(referent.determiner) == Some("जो") && self.chance(0.9);
                parts.insert(if opens { 0 } else { parts.len() }, (slot.label, phrase));
            }
        }
        self.add_adjuncts(&mut parts, frame, &tense);
        if tense.passive && parts.len() > 1 && parts[0].0 == "k1" && self.chance(0.6) {
            parts.rotate_left(1);
        }
        if asked == Some(frame.slots.len()) {
            parts.push(self.open_question());
        }
        let tense = if tense.is_imperative() && tense.auxiliaries.is_empty() && self.chance(0.08) {
            agreement = None;
            Tense { first: Form::Infinitive, ..tense }
        } else {
            tense
        };
        let mut verb = self.verb_group(stem, &tense, agreement.filter(|_| tense.chunk != "VGNN").unwrap_or_default());
        if let Some(word) = conjunct {
            let is_noun = owner.is_some()
                || frame.slots.iter().all(|slot| !matches!(slot.label, "k2" | "k1") || slot.classes == "human");
            let word = Phrase::word(word, word, if is_noun { "NN" } else { "JJ" }, if is_noun { "NP" } else { "JJP" });
            verb = verb.before("pof", owner.into_iter().fold(word, |word, owner| word.before("r6-k2", owner)));
        }
        for extra in plan.extra {
            parts.insert(self.rng.usize(..5).min(1).min(parts.len()), extra);
        }
        self.arrange(verb, parts, tense.chunk == "VGF")
    }

    /// A question word that needs no slot: when, why or how.
    fn open_question(&mut self) -> Part {
        let (label, word) = *pick(&mut self.rng, &[("k7t", "कब"), ("adv", "क्यों"), ("adv", "कैसे")]);
        (label, Phrase::word(word, word, "WQ", if label == "adv" { "RBP" } else { "NP" }))
    }

    /// Puts the parts before the verb. In a finite clause, sometimes out of order or after it.
    pub fn arrange(&mut self, mut verb: Phrase, mut parts: Vec<Part>, finite: bool) -> Phrase {
        let movable = |part: &Part| !matches!(part.0, "pof" | "k2s" | "k1s" | "pk1" | "jk1" | "mk1");
        if finite && parts.len() > 1 && self.chance(0.17) {
            let from = self.rng.usize(1..parts.len());
            if movable(&parts[from]) {
                let part = parts.remove(from);
                parts.insert(self.rng.usize(..from), part);
            }
        }
        if finite && self.depth == 0 && !parts.is_empty() && self.chance(0.07) {
            let from = if self.chance(0.6) { 0 } else { self.rng.usize(..parts.len()) };
            if movable(&parts[from]) {
                let (label, phrase) = parts.remove(from);
                verb = verb.after(label, phrase);
            }
        }
        parts.into_iter().rev().fold(verb, |verb, (label, phrase)| verb.before(label, phrase))
    }
}
