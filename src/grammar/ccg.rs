//! CCG categories read off a Paninian tree (Ambati, Deoskar and Steedman, 2013).

use crate::tree::Sentence;
use crate::tree::chunks::vibhakti;

/// Relations that a head subcategorises for. The paper does not publish its list.
const ARGUMENTS: &[&str] = &["k1", "k1s", "k2", "k2g", "k2p", "k2s", "k4", "k4a", "pk1", "jk1", "mk1", "pof", "ccof"];
const RELATIVE_WORDS: &[&str] = &["जो", "जहाँ", "जहां", "जब", "जैसा", "जितना"];

/// One category a token. Fine categories keep the case of noun phrases, as in `NP[ने]`.
pub fn categories(sentence: &Sentence, fine: bool) -> Vec<String> {
    let lexicon = Lexicon { sentence, fine };
    sentence.ids().map(|id| lexicon.category(id)).collect()
}

struct Lexicon<'a> {
    sentence: &'a Sentence,
    fine: bool,
}

fn slash(result: &str, rightward: bool, argument: &str) -> String {
    let wrap = |part: &str| if part.contains(['/', '\\']) { format!("({part})") } else { part.to_owned() };
    format!("{}{}{}", wrap(result), if rightward { '/' } else { '\\' }, wrap(argument))
}

impl Lexicon<'_> {
    fn head(&self, id: usize) -> usize {
        self.sentence.token(id).head.unwrap_or(0)
    }

    fn label(&self, id: usize) -> &str {
        &self.sentence.token(id).label
    }

    fn conjuncts(&self, id: usize) -> Vec<usize> {
        self.sentence.children(id).filter(|&child| self.label(child) == "ccof").collect()
    }

    /// The type of the phrase that a word heads. A coordination has the type of its last conjunct.
    fn phrase(&self, id: usize) -> String {
        let token = self.sentence.token(id);
        match self.conjuncts(id)[..] {
            [_, .., last] if token.xpos == "CC" => self.phrase(last),
            _ => token.chunk().to_owned(),
        }
    }

    fn argument(&self, id: usize) -> String {
        let (phrase, case) = (self.phrase(id), vibhakti(self.sentence.token(id).feat("vib")));
        if self.fine && phrase == "NP" && case != "0" { format!("NP[{case}]") } else { phrase }
    }

    fn is_adjunct(&self, id: usize) -> bool {
        self.head(id) != 0 && !ARGUMENTS.contains(&self.label(id))
    }

    fn modifier(&self, id: usize) -> String {
        let modified = self.phrase(self.head(id));
        slash(&modified, self.head(id) > id, &modified)
    }

    fn category(&self, id: usize) -> String {
        let (token, head) = (self.sentence.token(id), self.head(id));
        if token.label == "rsym" {
            return if token.form == "," { "," } else { "." }.to_owned();
        }
        if token.label == "lwg__psp" && head != 0 {
            let role = if self.is_adjunct(head) { self.modifier(head) } else { self.argument(head) };
            return slash(&role, head > id, &self.phrase(head));
        }
        if token.xpos == "CC" && self.conjuncts(id).len() > 1 {
            let phrase = self.phrase(id);
            return slash(&slash(&phrase, false, &phrase), true, &phrase);
        }
        if RELATIVE_WORDS.contains(&token.lemma.as_str())
            && head != 0
            && self.label(head).ends_with("__relc")
            && self.head(head) != 0
        {
            let clause = self.phrase(head);
            let gapped = if self.is_adjunct(id) { clause } else { slash(&clause, false, &self.argument(id)) };
            return slash(&self.modifier(head), head > id, &gapped);
        }
        // A postposition or a relative word carries the adjunct's role in its place.
        let carried = self.sentence.child(id, "lwg__psp").is_some() || token.label.ends_with("__relc");
        let result = if self.is_adjunct(id) && !carried { self.modifier(id) } else { self.phrase(id) };
        let mut arguments: Vec<_> = self.sentence.children(id).filter(|&child| !self.is_adjunct(child)).collect();
        arguments.sort_by_key(|child| std::cmp::Reverse(child.abs_diff(id)));
        arguments.into_iter().fold(result, |category, child| slash(&category, child > id, &self.argument(child)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::tree;

    #[test]
    fn verbs_take_arguments_and_postpositions_carry_adjuncts() {
        let sentence = tree(
            "मीरा/NNP/NP/6/k1/0_ने ने/PSP/-/1/lwg__psp छत/NN/NP/6/k7p पर/PSP/-/3/lwg__psp गीत/NN/NP/6/k2 गाया/VM/VGF/0/main",
        );
        assert_eq!(categories(&sentence, false), ["NP", r"NP\NP", "NP", r"(VGF/VGF)\NP", "NP", r"(VGF\NP)\NP"]);
        let fine = categories(&sentence, true);
        assert_eq!([&fine[1], &fine[5]], [r"NP[ने]\NP", r"(VGF\NP[ने])\NP"]);
    }
}
