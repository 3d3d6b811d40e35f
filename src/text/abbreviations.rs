//! Words that keep a following dot or colon, and the verbs that report speech.

const TITLES: &str = "डॉ डा प्रो मि स्व पं श्रीम कु सौ चि मो मु ले जन लि प्रा रु पृ सं ई किमी कि मी सेमी मिमी किग्रा ग्रा \
    मिली उ प्र म पू द वि क्र नं उदा अ भा इं Dr Mr Mrs Ms Prof Smt St Rs No vs etc";
const LETTERS: &str =
    "ए बी सी डी ई एफ एफ़ जी एच आई जे के एल एम एन ओ पी क्यू आर एस टी यू वी डब्लू डब्ल्यू डबल्यू एक्स वाई जेड ज़ेड पीएच एससी";
/// Abbreviations that are also words which can end a sentence, as in "चाय पी."
const ALSO_WORDS: &str = "पी जी सी आई ले लि मिली जन ओ No";
const VISARGA_STEMS: &str = "दु नि अत पुन प्रात प्राय स्वत छ अंत अन्त नम क्रमश मूलत मुख्यत संभवत सम्भवत अंतत सामान्यत \
    विशेषत पूर्णत वस्तुत फलत शनै";
const SPEECH_STEMS: &str = "कहा कहत कहकर बोल पूछ चिल्ला पुकार बताया समझाया सोचा चीख";

fn lists(list: &str, word: &str) -> bool {
    list.split(' ').any(|entry| entry == word)
}

pub fn is_abbreviation(word: &str) -> bool {
    let word = super::normalize::visible(word);
    let initial = word.len() == 1 && word.chars().all(|c| c.is_ascii_alphabetic() && c != 'l');
    initial || lists(TITLES, &word) || lists(LETTERS, &word)
}

pub fn is_also_a_word(word: &str) -> bool {
    lists(ALSO_WORDS, word)
}

/// Whether a colon after `stem` was typed for a visarga, as in "दु:ख".
pub fn takes_visarga(stem: &str) -> bool {
    lists(VISARGA_STEMS, stem)
}

pub fn reports_speech(word: &str) -> bool {
    SPEECH_STEMS.split(' ').any(|stem| word.starts_with(stem))
}
