//! The `name='value'` attributes of an SSF tag.

use crate::text::entities;

/// Where a row's tag starts: at `<fs`, or in older files at a `<` and the first attribute.
pub fn tag_start(row: &str) -> Option<usize> {
    let opens_old_tag = |&at: &usize| row[..at].ends_with(char::is_whitespace) && starts_attribute(&row[at + 1..]);
    row.find("<fs").or_else(|| row.match_indices('<').map(|(at, _)| at).find(opens_old_tag))
}

fn starts_attribute(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    rest.len() < text.len() && rest.starts_with('=')
}

/// Splits what follows an `=` into the value and the rest. Released files leave quotes inside values unescaped, so a
/// value ends only at a quote that the next attribute or the tag's end follows.
fn split_value(text: &str) -> (&str, &str) {
    let Some(quote @ ('\'' | '"')) = text.chars().next() else {
        // Older files part attributes by slashes.
        let ends = |&(at, c): &(usize, char)| c.is_whitespace() || (c == '/' && starts_attribute(&text[at + 1..]));
        return text.split_at(text.char_indices().find(ends).map_or(text.len(), |(at, _)| at));
    };
    let body = &text[1..];
    let closes = |&at: &usize| body[at + 1..].chars().next().is_none_or(char::is_whitespace);
    let end = body.match_indices(quote).map(|(at, _)| at).find(closes);
    body.split_at(end.unwrap_or(body.len()))
}

pub struct Relation<'a> {
    pub label: &'a str,
    pub head_name: &'a str,
}

pub struct Attributes<'a>(Vec<(&'a str, String)>);

impl<'a> Attributes<'a> {
    /// Of alternatives joined by `|`, only the first is read.
    pub fn read(tag: &'a str) -> Self {
        let tag = tag.split(">|<fs").next().unwrap_or(tag).trim_end();
        let mut found = Vec::new();
        let mut rest = tag.strip_suffix('>').unwrap_or(tag);
        while let Some((before, after)) = rest.split_once('=') {
            let name = before.rsplit(|c: char| c.is_whitespace() || matches!(c, '<' | '/')).next().unwrap_or(before);
            let (value, tail) = split_value(after);
            found.push((name, entities::decode(value).replace('\t', " ")));
            rest = tail;
        }
        Self(found)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// Empty if the tag has no such attribute.
    pub fn get(&self, name: &str) -> &str {
        self.iter().find(|&(key, _)| key == name).map_or("", |(_, value)| value)
    }

    pub fn relation(&self) -> Option<Relation<'_>> {
        let relation = [self.get("drel"), self.get("dmrel")].into_iter().find(|relation| !relation.is_empty())?;
        // A label can hold a colon, and the head can be a colon, named `:` or `:2`.
        let trimmed = relation.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches(':');
        let separator = trimmed.rfind(':').or_else(|| relation.find(':'));
        Some(match separator {
            Some(at) => Relation { label: &relation[..at], head_name: &relation[at + 1..] },
            None => Relation { label: relation, head_name: "" },
        })
    }
}
