//! Lists of `name=value` pairs joined by `|`, which is how a token's morphology is held.

pub fn pairs(list: &str) -> impl Iterator<Item = (&str, &str)> {
    list.split('|').filter(|pair| !pair.is_empty()).map(|pair| pair.split_once('=').unwrap_or((pair, "")))
}

/// Empty if the list has no such pair.
pub fn value_of<'a>(list: &'a str, name: &str) -> &'a str {
    pairs(list).find(|(key, _)| *key == name).map_or("", |(_, value)| value)
}

/// Appends a pair, unless its value is empty.
pub fn push_pair(list: &mut String, name: &str, value: &str) {
    if value.is_empty() {
        return;
    }
    if !list.is_empty() {
        list.push('|');
    }
    list.extend([name, "=", value]);
}

/// Replaces a pair, which moves to the end; an empty value removes it.
pub fn set_pair(list: &mut String, name: &str, value: &str) {
    if pairs(list).any(|(key, _)| key == name) {
        let kept: Vec<_> = list.split('|').filter(|pair| pair.split('=').next() != Some(name)).collect();
        *list = kept.join("|");
    }
    push_pair(list, name, value);
}
