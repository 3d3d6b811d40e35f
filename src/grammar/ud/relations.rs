//! The relation that a Paninian label becomes, once the heads are UD's.

use super::rehead::Reheader;
use super::{table, words};
use crate::grammar::phrase;
use crate::text::normalize::lookup_key;

impl Reheader<'_> {
    /// The relation of `id` in the new tree, if its Paninian label were `label`.
    pub fn relation(&self, id: usize, label: &str) -> &'static str {
        let arc = &self.arcs[id];
        let token = self.sentence.token(id);
        if arc.head == 0 {
            return "root";
        }
        if words::is_punctuation(token) {
            return "punct";
        }
        let dependent = if arc.clause { "clause" } else { &token.xpos };
        let by_table = || table::relation(label, &lookup_key(&token.lemma), dependent);
        match (arc.relation, &self.verbs[id]) {
            (Some(relation), _) => relation,
            (None, Some(verb)) if label.starts_with("lwg__vaux") => verb.helping,
            (None, _) if label == "rsym" && words::is_symbol(token) => "discourse",
            (None, _) => self.in_context(id, by_table()),
        }
    }

    fn in_context(&self, id: usize, relation: &'static str) -> &'static str {
        let arc = &self.arcs[id];
        let verb = self.verbs[arc.head].as_ref();
        let is_passive = verb.is_some_and(|verb| verb.is_passive);
        let marker = || phrase::postposition(self.sentence, arc.source);
        match relation {
            "case" if verb.is_some() => "mark",
            "nsubj" | "obl" if verb.is_some_and(|verb| verb.agent == Some(arc.source)) => "obl:agent",
            "nsubj" if marker().ends_with("द्वारा") || (is_passive && marker() == "से") => "obl:agent",
            "iobj" if self.label(id) == "jk1" && marker() == "से" => "obl:agent",
            // An object that keeps its को has not become the subject.
            "nsubj" | "obj" if is_passive && marker() == "-" => "nsubj:pass",
            "csubj" if is_passive => "csubj:pass",
            _ => relation,
        }
    }
}
