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
        /// The one that has the worse alternative, where another head counts as an alternative too.
        Reattach = "reattach",
    }
}

/// Each node's labels with their probabilities, best first. A single entry cannot be changed.
pub type Choices<'a> = Vec<Vec<(&'a str, f32)>>;

const BUILT_IN: &str = include_str!("../../data/hindi/rules.tsv");

/// Outweighs any probability.
const UNCHANGEABLE: f32 = 2.0;

/// `tags` and `labels` are lists separated by commas.
enum Test<'a> {
    /// A head with one of these tags has at most one dependent with this label.
    Unique { label: &'a str, tags: &'a str },
    /// A chunk with this vibhakti has one of these labels.
    Marker { vibhakti: &'a str, labels: &'a str },
}

struct Rule<'a> {
    name: &'a str,
    test: Test<'a>,
}

pub struct Rules<'a>(Vec<Rule<'a>>);

fn is_listed(list: &str, item: &str) -> bool {
    list.split(',').any(|entry| entry == item)
}

pub fn relabel(sentence: &mut Sentence, id: usize, label: &str, rule: &str) {
    let token = sentence.token_mut(id);
    let earlier_label = std::mem::replace(&mut token.label, label.to_owned());
    token.relabelling = Some(Relabelling { rule: rule.to_owned(), earlier_label });
}

/// The strength of a token's claim to a label that only one may have.
fn claim(choices: &[(&str, f32)], label: &str, method: Repair) -> f32 {
    if choices.len() == 1 {
        return UNCHANGEABLE;
    }
    if method == Repair::Naive {
        return 0.0;
    }
    choices.iter().find(|&&(choice, _)| choice == label).map_or(0.0, |&(_, probability)| probability)
}

impl<'a> Rule<'a> {
    fn from_line(line: &'a str, number: usize) -> Result<Self> {
        let fields: Vec<_> = line.split_whitespace().collect();
        match fields[..] {
            [name, ..] if name.contains(['|', ':', '=']) => {
                Err(Error::syntax(number, "a rule's name cannot hold |, : or ="))
            }
            [name, "unique", label, tags] => Ok(Self { name, test: Test::Unique { label, tags } }),
            [name, "marker", vibhakti, labels] => Ok(Self { name, test: Test::Marker { vibhakti, labels } }),
            _ => Err(Error::syntax(number, "a rule is `NAME unique LABEL TAGS` or `NAME marker VIBHAKTI LABELS`")),
        }
    }

    /// Whether the token `id` breaks the rule and has another label to take.
    fn is_broken_by(&self, sentence: &Sentence, choices: &Choices, id: usize, method: Repair) -> bool {
        let token = sentence.token(id);
        let head = token.head.unwrap_or(0);
        if head == 0 || choices[id].len() <= 1 {
            return false;
        }
        match self.test {
            Test::Marker { vibhakti: marker, labels } => {
                token.is_chunk_head()
                    && vibhakti(token.feat("vib")) == marker
                    && !is_listed(labels, &token.label)
                    && choices[id].iter().any(|(choice, _)| is_listed(labels, choice))
            }
            Test::Unique { label, tags } => {
                if token.label != label || !is_listed(tags, sentence.token(head).pos()) {
                    return false;
                }
                let own_claim = claim(&choices[id], label, method);
                let mut rivals = sentence.children(head).filter(|&other| sentence.token(other).label == label);
                rivals.any(|rival| {
                    let rival_claim = claim(&choices[rival], label, method);
                    rival_claim > own_claim || (rival_claim == own_claim && rival < id)
                })
            }
        }
    }
}

impl<'a> Rules<'a> {
    /// The built-in table followed by the user's.
    pub fn new(extra: &'a str) -> Result<Self> {
        let mut rules = Vec::new();
        for table in [BUILT_IN, extra] {
            for (number, line) in (1..).zip(table.lines()) {
                if !line.trim().is_empty() && !line.starts_with('#') {
                    rules.push(Rule::from_line(line, number)?);
                }
            }
        }
        Ok(Self(rules))
    }

    /// Whether a head with this tag may have only one dependent with this label.
    pub fn allows_only_one(&self, label: &str, head_tag: &str) -> bool {
        self.0.iter().any(|rule| match rule.test {
            Test::Unique { label: unique, tags } => unique == label && is_listed(tags, head_tag),
            Test::Marker { .. } => false,
        })
    }

    /// A quick test, which is true of every sentence that [`Rules::apply`] would change.
    pub fn may_be_broken(&self, sentence: &Sentence) -> bool {
        self.0.iter().any(|rule| match rule.test {
            Test::Marker { .. } => true,
            Test::Unique { label, .. } => {
                let heads = || sentence.tokens.iter().filter(|token| token.label == label).map(|token| token.head);
                heads().enumerate().any(|(earlier, head)| heads().take(earlier).any(|other| other == head))
            }
        })
    }

    /// The name of the first rule that is broken, and the first token that breaks it.
    fn first_breach(&self, sentence: &Sentence, choices: &Choices, method: Repair) -> Option<(&'a str, usize)> {
        self.0.iter().find_map(|rule| {
            let id = sentence.ids().find(|&id| rule.is_broken_by(sentence, choices, id, method))?;
            Some((rule.name, id))
        })
    }

    /// Applies the rules until none can change anything, since one repair can cause another clash.
    pub fn apply(&self, sentence: &mut Sentence, mut choices: Choices, method: Repair) {
        while let Some((rule, id)) = self.first_breach(sentence, &choices, method) {
            choices[id].retain(|&(label, _)| label != sentence.token(id).label);
            let (next_best, _) = choices[id][0];
            relabel(sentence, id, next_best, rule);
        }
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
