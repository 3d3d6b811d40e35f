//! CoNLL-U and CoNLL-X. They share ten columns, so one reader serves both.
//!
//! The Hindi treebank's CoNLL-X packs everything into FEATS as `name-value`. Reading moves its morphology
//! to `name=value` in FEATS and the rest to MISC; writing moves them back.

use super::lines::Line;
use crate::error::{Error, Result};
use crate::tree::{Confusion, Sentence, Token, pairs, push_pair, shape};

/// The treebank's morphological features, in its order.
pub const MORPHOLOGY: [&str; 6] = ["gen", "num", "pers", "case", "vib", "tam"];
const PACKED_MISC: [&str; 4] = ["chunkId", "chunkType", "stype", "voicetype"];

/// A row's ten fields. Spaces may stand for tabs when that leaves exactly ten.
pub fn fields(line: &str) -> Option<[&str; 10]> {
    let by_tab: Vec<_> = line.trim_matches([' ', '\t']).split('\t').map(|field| field.trim_matches(' ')).collect();
    by_tab.try_into().ok().or_else(|| line.split_whitespace().collect::<Vec<_>>().try_into().ok())
}

/// `chunkId` as the MISC key `ChunkId`, or back.
pub fn recase(name: &str, upper: bool) -> String {
    let mut name = name.to_owned();
    name.get_mut(..1)
        .into_iter()
        .for_each(|first| if upper { first.make_ascii_uppercase() } else { first.make_ascii_lowercase() });
    name
}

/// Stores the treebank's attributes in a token: morphology in FEATS, the rest in MISC.
pub fn unpack<'a>(token: &mut Token, attributes: impl Iterator<Item = (&'a str, &'a str)>) {
    let (mut morphology, others): (Vec<_>, Vec<_>) = attributes.partition(|(name, _)| MORPHOLOGY.contains(name));
    morphology.sort_unstable();
    morphology.into_iter().for_each(|(name, value)| push_pair(&mut token.feats, name, value));
    others.into_iter().for_each(|(name, value)| token.set_misc(&recase(name, true), value));
}

fn token(row: [&str; 10]) -> Token {
    let [_, _, lemma, upos, xpos, feats, _, label, deps, misc] =
        row.map(|field| if field == "_" { String::new() } else { field.to_owned() });
    let mut token = Token { lemma, xpos, label, deps, misc, ..Token::new(row[1]) };
    if feats.split('|').any(|pair| pair.starts_with("chunkId-") || pair.starts_with("cat-")) {
        unpack(&mut token, feats.split('|').filter_map(|pair| pair.split_once('-')));
    } else {
        (token.upos, token.feats) = (upos, feats);
    }
    token
}

/// Fails if the heads hold a cycle. `line_of` gives a token's line from its number.
pub fn check_acyclic(sentence: &Sentence, line_of: impl Fn(usize) -> usize) -> Result<()> {
    let heads = sentence.heads();
    match sentence.ids().find(|&id| !shape::dominates(&heads, 0, id)) {
        Some(id) => {
            Err(Error::syntax(line_of(id), format!("the heads above `{}` form a cycle", sentence.token(id).form)))
        }
        None => Ok(()),
    }
}

/// Reads one sentence's comments and rows. Without `gold`, the HEAD column is not looked at.
pub fn read(lines: &[Line], gold: bool) -> Result<Sentence> {
    let (mut sentence, mut numbers) = (Sentence::default(), Vec::new());
    for Line { text, number, .. } in lines {
        let fault = |reason: String| Err(Error::syntax(*number, reason));
        if text.trim_start().starts_with('#') {
            sentence.comments.push(text.trim_start().to_owned());
            continue;
        }
        let Some(row) = fields(text) else {
            return fault(format!("expected 10 tab-separated columns, found {}", text.split('\t').count()));
        };
        let expected = sentence.tokens.len() + 1;
        if row[0].split_once(['-', '.']).is_some_and(|(a, b)| a.parse::<usize>().is_ok() && b.parse::<usize>().is_ok())
        {
            sentence.other_rows.push((expected - 1, row.map(or_blank).join("\t")));
            continue;
        } else if row[0].parse() != Ok(expected) {
            return fault(format!("expected token number {expected}, found `{}`", row[0]));
        } else if row[1].is_empty() {
            return fault("the FORM column is empty".into());
        }
        let mut token = token(row);
        if gold && row[6] != "_" {
            let Ok(head) = row[6].parse() else { return fault(format!("HEAD is `{}`, which is not a number", row[6])) };
            token.head = Some(head);
        }
        sentence.tokens.push(token);
        numbers.push(*number);
    }
    let count = sentence.tokens.len();
    if let Some(id) = sentence.ids().find(|&id| sentence.token(id).head > Some(count)) {
        return Err(Error::syntax(numbers[id - 1], format!("HEAD is past the sentence's {count} tokens")));
    }
    check_acyclic(&sentence, |id| numbers[id - 1])?;
    Ok(sentence)
}

pub fn or_blank(field: &str) -> &str {
    if field.is_empty() { "_" } else { field }
}

const SCORES: [&str; 3] = ["Confusion", "HeadConfusion", "LabelConfusion"];
const FLAGGED: &str = "Flagged";

/// MISC with the confusion scores, which come first.
pub fn scored_misc(token: &Token) -> String {
    let Some(confusion) = &token.confusion else { return token.misc.clone() };
    let mut misc = String::with_capacity(128);
    for (name, score) in SCORES.into_iter().zip([confusion.joint, confusion.head, confusion.label]) {
        // Float formatting would take a tenth of the parser's time.
        let steps = (score * 10_000.0 + 0.5) as u32;
        misc.extend([name, "="]);
        misc.extend(
            [steps / 10_000, 10, steps / 1000 % 10, steps / 100 % 10, steps / 10 % 10, steps % 10]
                .map(|digit| char::from_digit(digit, 10).unwrap_or('.')),
        );
        misc.push('|');
    }
    misc.pop();
    push_pair(&mut misc, FLAGGED, if confusion.flagged { "Yes" } else { "" });
    misc.extend([if token.misc.is_empty() { "" } else { "|" }, &token.misc]);
    misc
}

/// Moves the scores that an earlier parse wrote from MISC back into the token.
pub fn lift_scores(token: &mut Token) {
    let [joint, head, label] =
        SCORES.map(|name| token.misc(name).parse::<f32>().ok().filter(|score| (0.0..=1.0).contains(score)));
    if let Some(joint) = joint {
        let (head, label, flagged) = (head.unwrap_or(joint), label.unwrap_or(joint), token.misc(FLAGGED) == "Yes");
        token.confusion = Some(Confusion { joint, head, label, flagged, ..Confusion::default() });
        SCORES.into_iter().chain([FLAGGED]).for_each(|name| token.set_misc(name, ""));
    }
}

fn write_row(out: &mut String, id: usize, token: &Token, [coarse, feats, deps, misc]: [&str; 4]) {
    let (id, head) = (id.to_string(), token.head.map_or(String::new(), |head| head.to_string()));
    let row = [&id, &token.form, &token.lemma, coarse, &token.xpos, feats, &head, &token.label, deps, misc];
    out.extend(
        row.into_iter().enumerate().flat_map(|(column, field)| [or_blank(field), if column < 9 { "\t" } else { "\n" }]),
    );
}

pub fn write_conllu(out: &mut String, sentence: &Sentence) {
    out.extend(sentence.comments.iter().flat_map(|comment| [comment, "\n"]));
    let mut others = sentence.other_rows.iter().peekable();
    for before in 0..=sentence.tokens.len() {
        while let Some((_, row)) = others.next_if(|row| row.0 <= before) {
            out.extend([row, "\n"]);
        }
        if let Some(token) = sentence.tokens.get(before) {
            write_row(out, before + 1, token, [&token.upos, &token.feats, &token.deps, &scored_misc(token)]);
        }
    }
    out.push('\n');
}

pub fn write_conllx(out: &mut String, sentence: &Sentence) {
    for (id, token) in sentence.ids().zip(&sentence.tokens) {
        if !token.upos.is_empty() || token.chunk().is_empty() {
            write_row(out, id, token, [&token.upos, &token.feats, "", ""]);
            continue;
        }
        let mut packed = vec![format!("cat-{}", token.misc("Cat"))];
        packed.extend(MORPHOLOGY.map(|name| format!("{name}-{}", token.feat(name))));
        let fixed = PACKED_MISC.map(|name| (name, token.misc(&recase(name, true))));
        packed.extend(
            fixed.iter().filter(|pair| *pair != &("chunkType", "")).map(|(name, value)| format!("{name}-{value}")),
        );
        let misc = scored_misc(token);
        let others = pairs(&misc).map(|(name, value)| (recase(name, false), value));
        packed.extend(
            others
                .filter(|(name, _)| name != "cat" && !PACKED_MISC.contains(&name.as_str()))
                .map(|(name, value)| format!("{name}-{value}")),
        );
        write_row(out, id, token, [token.misc("Cat"), &packed.join("|"), "", ""]);
    }
    out.push('\n');
}
