//! Rules that repair labels from the k best (Ambati, 2010; Jain, 2016, section 6.4). Heads never change.

use crate::error::{Error, Result};
use crate::tree::chunks::vibhakti;
use crate::tree::{Relabelling, Sentence};

named_enum! {
    /// Which of several dependents keeps a label that only one may have.
    #[derive(Default)]
    pub enum Repair ("repair method") {
        /// Rules are not applied.
        #[default]
        Off = "off",
        /// The leftmost.
        Naive = "naive",
        /// The one most likely to have it.
        Probabilistic = "probabilistic",
    }
}

/// Each node's labels with their probabilities, best first. A single entry cannot be changed.
pub type Choices<'a> = Vec<Vec<(&'a str, f32)>>;

enum Test<'a> {
    Unique { label: &'a str, tags: &'a str },
    Marker { vibhakti: &'a str, labels: &'a str },
}

pub struct Rules<'a>(Vec<(&'a str, Test<'a>)>);

fn lists(list: &str, item: &str) -> bool {
    list.split(',').any(|entry| entry == item)
}

pub fn relabel(sentence: &mut Sentence, id: usize, label: &str, rule: &str) {
    let token = sentence.token_mut(id);
    let earlier_label = std::mem::replace(&mut token.label, label.to_owned());
    token.relabelling = Some(Relabelling { rule: rule.to_owned(), earlier_label });
}

impl<'a> Rules<'a> {
    /// The built-in table followed by the user's.
    pub fn new(extra: &'a str) -> Result<Self> {
        let lines =
            [include_str!("../../data/hindi/rules.tsv"), extra].into_iter().flat_map(|table| table.lines().zip(1..));
        let rule = |(line, number): (&'a str, usize)| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [name, ..] if name.contains(['|', ':', '=']) => {
                Err(Error::syntax(number, "a rule's name cannot hold |, : or ="))
            }
            [name, "unique", label, tags] => Ok((name, Test::Unique { label, tags })),
            [name, "marker", vibhakti, labels] => Ok((name, Test::Marker { vibhakti, labels })),
            _ => Err(Error::syntax(number, "a rule is `NAME unique LABEL TAGS` or `NAME marker VIBHAKTI LABELS`")),
        };
        lines
            .filter(|(line, _)| !line.trim().is_empty() && !line.starts_with('#'))
            .map(rule)
            .collect::<Result<_>>()
            .map(Self)
    }

    /// Applies the rules until none can change anything, since one repair can cause another clash.
    pub fn apply(&self, sentence: &mut Sentence, mut choices: Choices, method: Repair) {
        let breach = |sentence: &Sentence, choices: &Choices| {
            self.0.iter().find_map(|(name, test)| {
                Some((*name, sentence.ids().find(|&id| breaks(test, sentence, choices, id, method))?))
            })
        };
        while let Some((rule, id)) = breach(sentence, &choices) {
            choices[id].retain(|choice| choice.0 != sentence.token(id).label);
            relabel(sentence, id, choices[id][0].0, rule);
        }
    }
}

/// Whether the token `id` breaks a rule and has another label to take.
fn breaks(test: &Test, sentence: &Sentence, choices: &Choices, id: usize, method: Repair) -> bool {
    let token = sentence.token(id);
    let Some(head) = token.head.filter(|&head| head != 0 && choices[id].len() > 1) else { return false };
    match *test {
        Test::Marker { vibhakti: marker, labels } => {
            let fits = |label: &str| lists(labels, label);
            token.is_chunk_head()
                && vibhakti(token.feat("vib")) == marker
                && !fits(&token.label)
                && choices[id].iter().any(|choice| fits(choice.0))
        }
        Test::Unique { label, tags } if token.label == label && lists(tags, sentence.token(head).pos()) => {
            let claim = |id: usize| match &choices[id][..] {
                [_] => (2.0, -(id as f32)),
                all => (
                    all.iter()
                        .find(|choice| choice.0 == label && method != Repair::Naive)
                        .map_or(0.0, |choice| choice.1),
                    -(id as f32),
                ),
            };
            sentence.children(head).any(|other| sentence.token(other).label == label && claim(other) > claim(id))
        }
        Test::Unique { .. } => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::{arcs, tree};

    fn repaired(extra: &str, method: Repair) -> Sentence {
        let mut sentence = tree("आम/NN/NP/3/k1 उसने/PRP/NP/3/k1/ने खाया/VM/VGF/0/main");
        let choices = vec![
            vec![],
            vec![("k1", 0.6), ("k2", 0.4)],
            vec![("k1", 0.9), ("k2", 0.06), ("pk1", 0.04)],
            vec![("main", 1.0)],
        ];
        Rules::new(extra).unwrap().apply(&mut sentence, choices, method);
        sentence
    }

    #[test]
    fn the_naive_method_keeps_the_leftmost_karta_and_the_probabilistic_the_likeliest() {
        assert_eq!(arcs(&repaired("", Repair::Naive)), "आम>3:k1 उसने>3:k2 खाया>0:main");
        let sentence = repaired("", Repair::Probabilistic);
        assert_eq!(arcs(&sentence), "आम>3:k2 उसने>3:k1 खाया>0:main");
        assert_eq!(
            sentence.token(1).relabelling,
            Some(Relabelling { rule: "one-karta".into(), earlier_label: "k1".into() })
        );
    }

    #[test]
    fn a_users_rule_applies_and_a_malformed_one_names_its_line() {
        assert_eq!(arcs(&repaired("ne marker ने k1,pk1", Repair::Naive)), "आम>3:k1 उसने>3:pk1 खाया>0:main");
        assert!(Rules::new("# note\nbad rule").err().unwrap().to_string().starts_with("line 2:"));
    }
}
