//! Coreference in the notation of CorefUD (Nedoluzhko et al., 2022).

use std::cmp::Reverse;

use super::misc;
use crate::tree::Sentence;

pub const NEW_DOCUMENT: &str = "# newdoc";
/// The comment that names a bracket's fields.
const FIELDS: &str = "global.Entity";

pub struct Bracket {
    pub entity: usize,
    /// The numbers of its first and last words.
    pub span: (usize, usize),
}

pub fn opens_document(line: &str) -> bool {
    line.strip_prefix(NEW_DOCUMENT).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
}

/// Whether a comment is about more than its sentence, and so stands before `sent_id`.
pub fn is_heading(line: &str) -> bool {
    opens_document(line) || Sentence::comment_value(line, FIELDS).is_some()
}

/// Makes the sentence the first of a document. One that does not say so already gets the comment `opening`.
pub fn open_document(sentence: &mut Sentence, opening: String) {
    let own = sentence.comments.iter().position(|line| opens_document(line));
    let opening = own.map_or(opening, |at| sentence.comments.remove(at));
    sentence.comments.splice(..0, [opening, format!("# {FIELDS} = eid")]);
}

/// Drops the coreference that a file gave.
pub fn forget(sentence: &mut Sentence) {
    sentence.comments.retain(|line| Sentence::comment_value(line, FIELDS).is_none());
    sentence.tokens.iter_mut().for_each(misc::forget_entities);
}

/// On each word, outer brackets open first and close last.
pub fn write(sentence: &mut Sentence, mut brackets: Vec<Bracket>) {
    brackets.sort_by_key(|bracket| (bracket.span.0, Reverse(bracket.span.1)));
    for Bracket { entity, span: (first, last) } in &brackets {
        sentence.token_mut(*first).entity += &format!("(e{entity}{}", if first == last { ")" } else { "" });
    }
    for Bracket { entity, span: (_, last) } in brackets.iter().rev().filter(|bracket| bracket.span.0 < bracket.span.1) {
        sentence.token_mut(*last).entity += &format!("e{entity})");
    }
}

/// A sentence's mentions, each as its entity's name and its span.
#[cfg(feature = "cli")]
pub fn read(sentence: &Sentence) -> Vec<(&str, (usize, usize))> {
    let mut open = Vec::new();
    let mut mentions = Vec::new();
    for (id, token) in (1..).zip(&sentence.tokens) {
        for piece in token.entity.split_inclusive(')') {
            let mut parts =
                piece.trim_end_matches(')').split('(').map(|fields| fields.split('-').next().unwrap_or(fields));
            let closed = parts.next().filter(|name| !name.is_empty());
            open.extend(parts.map(|name| (name, id)));
            let innermost = open.iter().rposition(|&(name, _)| closed.is_none_or(|closed| closed == name));
            if let Some(at) = innermost.filter(|_| piece.ends_with(')')) {
                let (name, first) = open.remove(at);
                mentions.push((name, (first, id)));
            }
        }
    }
    mentions
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::Token;

    #[test]
    fn nested_mentions_are_read_as_they_were_written() {
        let mut sentence = Sentence::new(vec![Token::new("x"); 4]);
        let spans = [(1, 1), (4, 4), (3, 4), (1, 4)];
        write(&mut sentence, (1..).zip(spans).map(|(entity, span)| Bracket { entity, span }).collect());
        let written: Vec<_> = sentence.tokens.iter().map(|token| token.entity.as_str()).collect();
        assert_eq!(written, ["(e4(e1)", "", "(e3", "(e2)e3)e4)"]);
        assert_eq!(read(&sentence), ["e1", "e2", "e3", "e4"].into_iter().zip(spans).collect::<Vec<_>>());
    }
}
