//! CCG categories read off a Paninian tree (Ambati, Deoskar and Steedman, 2013).

use std::cmp::Reverse;

use super::WORD_LISTS;
use crate::text::lists::Words;
use crate::tree::Sentence;
use crate::tree::chunks::vibhakti;

/// Relations that a head subcategorises for. The paper does not publish its list.
const ARGUMENTS: &[&str] = &["k1", "k1s", "k2", "k2g", "k2p", "k2s", "k4", "k4a", "pk1", "jk1", "mk1", "pof", "ccof"];
const RELATIVE_WORDS: Words = Words::named(WORD_LISTS, "relative");

/// One category a token. Fine categories keep the case of noun phrases, as in `NP[ने]`.
pub fn categories(sentence: &Sentence, fine: bool) -> Vec<String> {
    let lexicon = Lexicon { sentence, fine };
    sentence.ids().map(|id| lexicon.category(id)).collect()
}

struct Lexicon<'a> {
    sentence: &'a Sentence,
    fine: bool,
}

/// Where a category looks for its argument.
#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
}

impl Side {
    fn towards(target: usize, from: usize) -> Self {
        if target > from { Self::Right } else { Self::Left }
    }
}

fn slash(result: &str, side: Side, argument: &str) -> String {
    let wrap = |part: &str| if part.contains(['/', '\\']) { format!("({part})") } else { part.to_owned() };
    let slash = match side {
        Side::Left => '\\',
        Side::Right => '/',
    };
    format!("{}{slash}{}", wrap(result), wrap(argument))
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
        let phrase = self.phrase(id);
        let case = vibhakti(self.sentence.token(id).feat("vib"));
        if self.fine && phrase == "NP" && case != "0" { format!("NP[{case}]") } else { phrase }
    }

    fn is_adjunct(&self, id: usize) -> bool {
        self.head(id) != 0 && !ARGUMENTS.contains(&self.label(id))
    }

    fn is_relative_word(&self, id: usize) -> bool {
        let verb = self.head(id);
        let in_relative_clause = verb != 0 && self.label(verb).ends_with("__relc") && self.head(verb) != 0;
        in_relative_clause && RELATIVE_WORDS.contains(&self.sentence.token(id).lemma)
    }

    fn modifier(&self, id: usize) -> String {
        let head = self.head(id);
        let modified = self.phrase(head);
        slash(&modified, Side::towards(head, id), &modified)
    }

    fn postposition(&self, id: usize) -> String {
        let head = self.head(id);
        let role = if self.is_adjunct(head) { self.modifier(head) } else { self.argument(head) };
        slash(&role, Side::towards(head, id), &self.phrase(head))
    }

    fn conjunction(&self, id: usize) -> String {
        let phrase = self.phrase(id);
        slash(&slash(&phrase, Side::Left, &phrase), Side::Right, &phrase)
    }

    fn relative_word(&self, id: usize) -> String {
        let verb = self.head(id);
        let clause = self.phrase(verb);
        let gapped = if self.is_adjunct(id) { clause } else { slash(&clause, Side::Left, &self.argument(id)) };
        slash(&self.modifier(verb), Side::towards(verb, id), &gapped)
    }

    /// The category of any other word, which takes its nearest argument first.
    fn with_arguments(&self, id: usize) -> String {
        // A postposition or a relative word carries the adjunct's role in its place.
        let carried = self.sentence.child(id, "lwg__psp").is_some() || self.label(id).ends_with("__relc");
        let mut category = if self.is_adjunct(id) && !carried { self.modifier(id) } else { self.phrase(id) };

        let mut arguments: Vec<_> = self.sentence.children(id).filter(|&child| !self.is_adjunct(child)).collect();
        arguments.sort_by_key(|child| Reverse(child.abs_diff(id)));
        for child in arguments {
            category = slash(&category, Side::towards(child, id), &self.argument(child));
        }
        category
    }

    fn category(&self, id: usize) -> String {
        let token = self.sentence.token(id);
        if token.label == "rsym" {
            let mark = if token.form == "," { "," } else { "." };
            mark.to_owned()
        } else if token.label == "lwg__psp" && self.head(id) != 0 {
            self.postposition(id)
        } else if token.xpos == "CC" && self.conjuncts(id).len() > 1 {
            self.conjunction(id)
        } else if self.is_relative_word(id) {
            self.relative_word(id)
        } else {
            self.with_arguments(id)
        }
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
