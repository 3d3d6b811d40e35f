//! Numerals that stand for a time, a measure or a plain number, told apart by shape and by cue words.

use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const TIME_CUES: &str = "बजे साल वर्ष सन सन् ईस्वी सदी महीना दिन घंटा मिनट हफ्ता जनवरी फरवरी मार्च अप्रैल मई जून जुलाई अगस्त सितंबर अक्टूबर अक्तूबर नवंबर दिसंबर";
const MEASURE_CUES: &str = "रुपया रुपये डालर डॉलर किलो किलोमीटर मीटर फुट लीटर टन ग्राम एकड़ फीसदी प्रतिशत डिग्री करोड़ लाख";

pub fn class(sentence: &Sentence, id: usize) -> Option<&'static str> {
    let token = sentence.token(id);
    let shape = lookup_key(&token.form);
    if !shape.starts_with('0') && !matches!(token.pos(), "QC" | "NUM") {
        return None;
    }
    let neighbours =
        [id + 1, id - 1].map(|near| sentence.tokens.get(near.wrapping_sub(1)).map_or("", |token| &token.lemma));
    let cued = |cues: &str| cues.split(' ').any(|cue| neighbours.contains(&cue));
    Some(if cued(MEASURE_CUES) {
        "measurement"
    } else if cued(TIME_CUES) || shape == "0000" || shape.contains([':', '/', '-']) {
        "time"
    } else {
        "number"
    })
}
