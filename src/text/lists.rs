//! Word lists and tables from data/hindi, which are built into the library.

/// One row of a table of lists: a name, a tab, and words separated by spaces.
#[derive(Clone, Copy)]
pub struct Words(&'static str);

/// Whether `line` starts with `name` and a tab.
const fn is_named(line: &[u8], name: &[u8]) -> bool {
    let mut at = 0;
    while at < name.len() && at < line.len() && line[at] == name[at] {
        at += 1;
    }
    at == name.len() && at < line.len() && line[at] == b'\t'
}

const fn line_length(text: &[u8]) -> usize {
    let mut length = 0;
    while length < text.len() && text[length] != b'\n' {
        length += 1;
    }
    length
}

impl Words {
    /// Call this in a `const`, so that a name which the table lacks stops the build.
    pub const fn named(table: &'static str, name: &str) -> Self {
        let mut rest = table;
        loop {
            let (line, after) = rest.split_at(line_length(rest.as_bytes()));
            if is_named(line.as_bytes(), name.as_bytes()) {
                return Self(line.split_at(name.len() + 1).1);
            }
            assert!(!after.is_empty(), "the table has no list of this name");
            rest = after.split_at(1).1;
        }
    }

    pub fn iter(self) -> impl Iterator<Item = &'static str> + Clone {
        self.0.split(' ')
    }

    pub fn contains(self, word: &str) -> bool {
        self.iter().any(|entry| entry == word)
    }
}

/// A table's rows as their tab-separated fields, without blank lines and `#` comments.
pub fn rows(table: &'static str) -> impl Iterator<Item = Vec<&'static str>> {
    let is_row = |line: &&str| !line.is_empty() && !line.starts_with('#');
    table.lines().filter(is_row).map(|line| line.split('\t').collect())
}

/// Whether a field of a table lists `wanted`, or holds `*` for anything.
pub fn has(field: &str, wanted: &str) -> bool {
    field.split(' ').any(|listed| listed == wanted || listed == "*")
}

#[cfg(test)]
mod tests {
    use super::*;

    const TABLE: &str = "# Name, then words.\nfruits\tआम केला\n\nfruit\tसेब";

    #[test]
    fn a_list_is_found_by_its_whole_name_and_holds_whole_words() {
        const FRUIT: Words = Words::named(TABLE, "fruit");
        const FRUITS: Words = Words::named(TABLE, "fruits");
        assert_eq!(FRUIT.iter().collect::<Vec<_>>(), ["सेब"]);
        assert!(FRUITS.contains("केला") && !FRUITS.contains("के"));
    }

    #[test]
    fn rows_leave_out_comments_and_blank_lines() {
        assert_eq!(rows(TABLE).collect::<Vec<_>>(), [["fruits", "आम केला"], ["fruit", "सेब"]]);
    }
}
