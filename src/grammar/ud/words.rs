//! A word's universal tag, lemma and features.

use super::table;
use super::verbs::Verb;
use crate::grammar::pronoun::Pronoun;
use crate::text::normalize::lookup_key;
use crate::tree::pairs::pairs;
use crate::tree::{Sentence, Token};

/// Whether the token has no letter or digit, and the parse gives it no word's part, as it may a blank.
fn is_mark(token: &Token) -> bool {
    token.is_punctuation() && (token.label == "rsym" || !token.form.starts_with('_'))
}

/// Signs, such as ₹ and emoji, are not punctuation. `|` is typed for the danda.
pub fn is_punctuation(token: &Token) -> bool {
    let is_sign = |c: char| "$%&+<=>@".contains(c);
    let punctuates = |c: char| c.is_ascii() || matches!(c, '«' | '»' | '।' | '॥' | '॰' | '\u{2000}'..='\u{206f}' | '│');
    is_mark(token) && token.form.chars().all(|c| punctuates(c) && !is_sign(c))
}

pub fn is_symbol(token: &Token) -> bool {
    is_mark(token) && !is_punctuation(token)
}

pub fn upos(sentence: &Sentence, id: usize, relation: &str) -> &'static str {
    let token = sentence.token(id);
    // The second half of a doubled word has the class of the first.
    let twin = token.head.filter(|&head| head != 0 && matches!(token.xpos.as_str(), "RDP" | "ECH"));
    match table::upos(relation, &sentence.token(twin.unwrap_or(id)).xpos) {
        _ if is_punctuation(token) => "PUNCT",
        "X" if is_symbol(token) => "SYM",
        upos => upos,
    }
}

/// The treebank names some marks, as in `COMMA`, and lists verbs by their stems.
pub fn lemma(token: &Token, verb: Option<&Verb>) -> String {
    match verb {
        _ if is_mark(token) => token.form.clone(),
        Some(verb) => verb.lemma.clone(),
        None => token.lemma.clone(),
    }
}

pub fn features(token: &Token, upos: &str, verb: Option<&Verb>) -> String {
    // Of two values of a feature, the one listed first stands.
    let mut features = Vec::new();
    if verb.is_some_and(|verb| verb.is_passive) {
        features.push("Voice=Pass");
    }
    if verb.is_some_and(|verb| verb.is_progressive) {
        features.push("Aspect=Prog");
    }
    if verb.is_some_and(|verb| verb.is_request) {
        features.extend(["Mood=Imp", "Polite=Form", "VerbForm=Fin"]);
    }
    if let Some(person) = verb.and_then(|verb| verb.person) {
        features.extend(table::features(&format!("pers={person}")));
    }
    if matches!(upos, "PRON" | "DET") {
        let fused = Pronoun::read(&lookup_key(&token.form)).and_then(|pronoun| pronoun.fused);
        features.extend(fused.into_iter().flat_map(table::features));
        features.extend(table::pronoun_type(&lookup_key(&token.lemma)));
    }
    features.extend(pairs(&token.feats).flat_map(|(name, value)| table::features(&format!("{name}={value}"))));
    features.extend(table::features(&token.xpos));
    features.push(if upos == "DET" { "PronType=Ind" } else { "PronType=Prs" });

    // The treebank gives every verb the agreement of its whole group.
    let unshown: &[&str] = match verb {
        Some(_) if features.contains(&"VerbForm=Part") => &["person"],
        Some(_) if !features.contains(&"VerbForm=Fin") => &["person", "polite", "gender", "number"],
        _ => &[],
    };
    let name = |feature: &str| feature.split('=').next().unwrap_or_default().to_lowercase();
    features.retain(|feature| table::keeps(upos, feature) && !unshown.contains(&name(feature).as_str()));
    features.sort_by_cached_key(|feature| name(feature));
    features.dedup_by_key(|feature| name(feature));
    features.join("|")
}
