//! What a pasted sentence wears besides its words: its item marker, bullets, emoji, stars, and brackets round a word.
//!
//! The parser and school grammar take the dress off and work on the rest, so that it changes nothing.

use super::abbreviations::is_postposition;
use super::item_marker;
use super::ornament::is_ornament_token;
use crate::tree::{Sentence, Token};

/// The tokens that are read to find a sentence's opening.
const OPENING_TOKENS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Garment {
    Marker,
    /// A symbol of the whole sentence.
    Loose,
    /// A symbol that belongs to the token with this number, as a bracket does.
    On(usize),
}

/// How many of the first tokens are markers and bullets.
fn opening(tokens: &[Token]) -> usize {
    let mut text = String::new();
    let mut starts = Vec::new();
    for token in tokens.iter().take(OPENING_TOKENS) {
        starts.push(text.len());
        text.extend([token.form.as_str(), if token.touches_next { "" } else { " " }]);
    }
    let end = item_marker::opening(&text);
    let is_inside = |&(start, token): &(usize, &Token)| start + token.form.len() <= end;
    starts.into_iter().zip(tokens).take_while(is_inside).count()
}

/// Whether the token at `at` is a round bracket, in a pair that holds the whole sentence, or one word that glosses
/// nothing. In काशी (वाराणसी) the brackets show what the second word is, so they stay.
fn is_idle_bracket(tokens: &[Token], at: usize, first: usize) -> bool {
    let is = |at: usize, form| tokens.get(at).is_some_and(|token| token.form == form);
    let last = || tokens.iter().rposition(|token| !is_ornament_token(&token.form)).unwrap_or(0);
    let holds_all = || {
        let brackets = tokens[first..].iter().filter(|token| matches!(token.form.as_str(), "(" | ")"));
        is(first, "(") && is(last(), ")") && brackets.count() == 2
    };
    let holds_word = |open: usize| {
        let has_no_noun_before =
            open == first || open.checked_sub(1).is_some_and(|before| is_postposition(&tokens[before].form));
        is(open, "(") && is(open + 2, ")") && has_no_noun_before
    };
    match tokens[at].form.as_str() {
        "(" => holds_word(at) || (at == first && holds_all()),
        ")" => at.checked_sub(2).is_some_and(holds_word) || (at == last() && holds_all()),
        _ => false,
    }
}

/// Markdown's underscores touch the word that they stress. Others are a blank.
fn is_stress(tokens: &[Token], at: usize) -> bool {
    let is_short = |token: &Token| matches!(token.form.as_str(), "_" | "__");
    let touches = tokens[at].touches_next || (at > 0 && tokens[at - 1].touches_next);
    is_short(&tokens[at]) && touches && tokens.iter().filter(|token| is_short(token)).count() > 1
}

/// The word that the symbol at `at` touches, perhaps through other marks.
fn touched_word(tokens: &[Token], at: usize) -> Option<usize> {
    let after = (at + 1..tokens.len()).take_while(|&next| tokens[next - 1].touches_next);
    let before = (0..at).rev().take_while(|&earlier| tokens[earlier].touches_next);
    after.chain(before).find(|&other| !tokens[other].is_punctuation())
}

/// For each token, what it is if it is dress.
fn garments(tokens: &[Token]) -> Vec<Option<Garment>> {
    let first = opening(tokens);
    let garment = |(at, token): (usize, &Token)| {
        if at < first && !token.is_punctuation() {
            return Some(Garment::Marker);
        }
        let is_dress =
            at < first || is_ornament_token(&token.form) || is_idle_bracket(tokens, at, first) || is_stress(tokens, at);
        is_dress.then(|| {
            let inside = (first..at).rfind(|&earlier| !tokens[earlier].is_punctuation());
            let goes_on = tokens[at..].iter().any(|later| !later.is_punctuation());
            let word = touched_word(tokens, at).filter(|&word| word >= first).or(inside.filter(|_| goes_on));
            word.map_or(Garment::Loose, |word| Garment::On(word + 1))
        })
    };
    tokens.iter().enumerate().map(garment).collect()
}

pub struct Piece {
    /// Its number in the dressed sentence.
    pub id: usize,
    pub token: Token,
    pub garment: Garment,
}

#[derive(Default)]
pub struct Dress {
    pub pieces: Vec<Piece>,
    /// For each node of the bare sentence, its number in the dressed one. Empty if there are no pieces.
    ids: Vec<usize>,
    /// Whether each token of the dressed sentence touched the next.
    touches: Vec<bool>,
}

impl Dress {
    /// Takes out the tokens that are dress, unless `must_stay` says otherwise, or they are all that there is.
    pub fn take_off(sentence: &mut Sentence, must_stay: impl Fn(usize) -> bool) -> Self {
        let mut garments = garments(&sentence.tokens);
        if garments.iter().all(Option::is_none) {
            return Self::default();
        }
        for id in sentence.ids().filter(|&id| must_stay(id)) {
            garments[id - 1] = None;
        }
        let kept: Vec<_> = sentence.ids().filter(|&id| garments[id - 1].is_none()).collect();
        if kept.iter().all(|&id| sentence.token(id).is_punctuation()) {
            return Self::default();
        }

        let touches: Vec<_> = sentence.tokens.iter().map(|token| token.touches_next).collect();
        let piece = |id: usize| Some(Piece { id, garment: garments[id - 1]?, token: sentence.token(id).clone() });
        let pieces = sentence.ids().filter_map(piece).collect();
        for pair in kept.windows(2) {
            sentence.token_mut(pair[0]).touches_next = touches[pair[0] - 1..pair[1] - 1].iter().all(|&touches| touches);
        }
        sentence.select(&kept);
        Self { pieces, ids: std::iter::once(0).chain(kept).collect(), touches }
    }

    /// The sentence without the dress that its tree also treats as such.
    #[cfg(any(feature = "cli", feature = "wasm"))]
    pub fn off_tree(parsed: &Sentence) -> (Sentence, Self) {
        let has_role =
            |id| !matches!(parsed.token(id).label.as_str(), "enm" | "rsym") || parsed.children(id).count() > 0;
        let mut bare = parsed.clone();
        let dress = Self::take_off(&mut bare, has_role);
        (bare, dress)
    }

    /// The number in the dressed sentence of a node of the bare one.
    pub fn dressed_id(&self, node: usize) -> usize {
        self.ids.get(node).copied().unwrap_or(node)
    }

    /// The reverse; `None` for a piece.
    pub fn bare_id(&self, id: usize) -> Option<usize> {
        if self.ids.is_empty() { Some(id) } else { self.ids.binary_search(&id).ok() }
    }

    /// A list with one entry for each node of the bare sentence, given a default entry for each piece.
    pub fn spread<T: Default>(&self, mut list: Vec<T>) -> Vec<T> {
        for piece in &self.pieces {
            list.insert(piece.id, T::default());
        }
        list
    }

    /// Puts the pieces back, without arcs, and returns where each token of the dressed sentence now is.
    /// That is its old number, unless the sentence has gained NULL tokens meanwhile.
    pub fn put_on(&self, sentence: &mut Sentence) -> Vec<usize> {
        let mut order: Vec<_> = sentence.ids().collect();
        let mut places: Vec<_> = sentence.ids().filter(|&id| !sentence.token(id).is_null).collect();
        for piece in &self.pieces {
            let place = places.get(piece.id.wrapping_sub(2)).map_or(1, |before| before + 1);
            sentence.tokens.push(piece.token.clone());
            order.insert(place - 1, sentence.tokens.len());
            places.iter_mut().skip(piece.id - 1).for_each(|later| *later += 1);
            places.insert(piece.id - 1, place);
        }
        sentence.select(&order);
        for (&place, &touches) in places.iter().zip(&self.touches) {
            sentence.token_mut(place).touches_next = touches;
        }
        places
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Splitting, segment};

    #[test]
    fn the_dress_comes_off_and_goes_back_on() {
        for (dressed, bare) in [
            ("1. (क) मोर नाचा।", "मोर नाचा।"),
            ("**उत्तर:** मोर _धीरे_ नाचा 😀", "मोर धीरे नाचा"),
            ("- मोर [वन] में (नाचा)।", "मोर वन में नाचा।"),
            ("(मोर ____ नाचा।) :)", "मोर ____ नाचा।"),
            ("मोर (मयूर) ने (दो दिन) गाया।", "मोर (मयूर) ने (दो दिन) गाया।"),
            ("*** 😀", "*** 😀"),
        ] {
            let original = segment(dressed, Splitting::AtStops).remove(0);
            let mut sentence = original.clone();
            let dress = Dress::take_off(&mut sentence, |_| false);
            assert_eq!(sentence.text(), bare);
            dress.put_on(&mut sentence);
            assert_eq!((sentence.text().as_str(), &sentence), (dressed, &original));
        }
    }
}
