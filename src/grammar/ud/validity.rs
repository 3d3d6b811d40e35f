//! Bringing any tree within UD's rules of form, which its validator checks.

use super::rehead::Reheader;
use super::{punctuation, words};
use crate::tree::shape;

/// A UD tree, with one entry a node in each list.
pub struct Tree {
    pub heads: Vec<usize>,
    pub relations: Vec<&'static str>,
}

impl Tree {
    pub fn ids(&self) -> std::ops::Range<usize> {
        1..self.heads.len()
    }

    /// The relation without its subtype.
    pub fn base(&self, id: usize) -> &'static str {
        self.relations[id].split(':').next().unwrap_or_default()
    }

    /// The dependents of `head` that have one of these relations, whatever its subtype.
    pub fn children(&self, head: usize, relations: &[&str]) -> Vec<usize> {
        self.ids().filter(|&id| self.heads[id] == head && relations.contains(&self.base(id))).collect()
    }

    fn may_head(&self, head: usize, id: usize, source: &Reheader) -> bool {
        match self.base(head) {
            "compound" => !source.label(head).starts_with("lwg__vaux"),
            "case" | "mark" | "cc" | "aux" | "cop" | "punct" => false,
            "det" => matches!(self.base(id), "det" | "case" | "advmod" | "obl" | "compound" | "conj" | "cc" | "punct"),
            _ => true,
        }
    }

    /// Function words and light verbs are leaves, so what hung from one goes to the word that it serves.
    fn lift_from_function_words(&mut self, source: &Reheader) {
        for id in self.ids() {
            let head = shape::ancestors(&self.heads, id).find(|&above| self.may_head(above, id, source));
            self.heads[id] = head.unwrap_or(0);
        }
    }

    fn turn_leftward_arcs(&mut self) {
        for id in self.ids().filter(|&id| self.heads[id] > id).collect::<Vec<_>>() {
            match self.relations[id] {
                "conj" => self.relations[id] = "parataxis",
                "appos" => self.relations[id] = "nmod",
                _ => {}
            }
        }
    }

    /// With a verb, an experiencer or a causer outranks the karta, which becomes the object. With a copula the karta
    /// stays. A noun outranks a clause.
    fn keep_one_subject(&mut self, head: usize, source: &Reheader) {
        let mut subjects = self.children(head, &["nsubj", "csubj"]);
        let has_copula = !self.children(head, &["cop"]).is_empty();
        subjects.sort_by_key(|&id| (self.base(id) == "csubj", matches!(source.label(id), "k4a" | "pk1") == has_copula));
        for &rival in subjects.iter().skip(1) {
            self.relations[rival] = match self.base(rival) {
                "csubj" => "ccomp",
                _ if has_copula => "obl",
                _ => "obj",
            };
        }
    }

    /// The object nearest the verb stays. The one before it is taken for the indirect object, if there is none.
    fn keep_one_object(&mut self, head: usize) {
        let mut objects = self.children(head, &["obj"]);
        objects.sort_by_key(|&id| id.abs_diff(head));
        for &rival in objects.iter().skip(1) {
            self.relations[rival] = if self.children(head, &["iobj"]).is_empty() { "iobj" } else { "obl" };
        }
    }

    /// What modifies a noun is `nmod`, unless the noun is a clause's predicate.
    fn keep_obliques_in_clauses(&mut self, head: usize, source: &Reheader) {
        let is_nominal = matches!(words::upos(source.sentence, head, self.relations[head]), "NOUN" | "PROPN" | "PRON");
        if is_nominal && self.children(head, &["cop", "nsubj", "csubj"]).is_empty() {
            for id in self.children(head, &["obl"]) {
                self.relations[id] = "nmod";
            }
        }
    }

    pub fn make_valid(&mut self, source: &Reheader) {
        self.lift_from_function_words(source);
        self.turn_leftward_arcs();
        for head in self.ids() {
            self.keep_one_subject(head, source);
            self.keep_one_object(head);
            self.keep_obliques_in_clauses(head, source);
        }
        punctuation::attach(self, source.sentence);
    }
}
