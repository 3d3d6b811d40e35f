//! Arcs inside a chunk, by rule, for files that give arcs between chunks only (Kosaraju et al., 2012).

use crate::formats::misc::{self, Key};
use crate::tree::{ChunkRole, Sentence};

/// The tags that can head each type of chunk, in order of preference.
fn head_tags(chunk: &str) -> &'static [&'static [&'static str]] {
    match chunk.trim_start_matches("NULL__").get(..2) {
        Some("VG") => &[&["VM"]],
        Some("JJ") => &[&["JJ"], &["QF", "QC", "QO"]],
        Some("RB") => &[&["RB", "WQ"]],
        Some("CC") => &[&["CC"]],
        Some("NE") => &[&["NEG"]],
        _ => &[&["NN", "NNP", "PRP"], &["QC", "QF", "QO", "WQ", "JJ", "DEM"], &["NST"]],
    }
}

/// The tags of a chunk's members, which the methods name by their place in it.
struct Chunk {
    tags: Vec<String>,
}

impl Chunk {
    /// Empty for a word outside the chunk.
    fn tag(&self, id: usize) -> &str {
        self.tags.get(id).map_or("", String::as_str)
    }

    /// The last word with the best tag before any postposition; failing that, the first that is no symbol or particle.
    fn head(&self, name: &str) -> usize {
        let end = self.tags.len();
        let postposition = (1..end).find(|&id| self.tag(id) == "PSP").unwrap_or(end);
        for tags in head_tags(name) {
            if let Some(id) = (0..postposition).rfind(|&id| tags.contains(&self.tag(id))) {
                return id;
            }
        }
        (0..end).find(|&id| !matches!(self.tag(id), "SYM" | "RP")).unwrap_or(0)
    }

    /// The word that `id` depends on, and the label.
    fn attachment(&self, id: usize, head: usize) -> (usize, &'static str) {
        match self.tag(id) {
            "PSP" => (head, "lwg__psp"),
            "NST" if id > head => (head, "lwg__psp"),
            "VAUX" => match (head..id).rfind(|&before| self.tag(before) == "VAUX") {
                Some(auxiliary) => (auxiliary, "lwg__vaux_cont"),
                None => (head, "lwg__vaux"),
            },
            "NEG" => (head, "lwg__neg"),
            "RP" => (head, "lwg__rp"),
            "SYM" => (head, "rsym"),
            "RDP" => (head, "pof__redup"),
            "WQ" => (head, "mod__wq"),
            "INTF" if self.tag(id + 1) == "JJ" => (id + 1, "jjmod__intf"),
            "INTF" => (head, "jjmod__intf"),
            "QCC" | "JJC" if id < head => (id + 1, "mod"),
            "NNC" | "NNPC" | "PRPC" | "RBC" | "NSTC" => (head, "pof__cn"),
            _ if id < head => (head, "nmod__adj"),
            _ => (head, "mod"),
        }
    }
}

/// Puts a word in the chunk `name`, with all that an inner group has already attached to it.
fn enter(sentence: &mut Sentence, id: usize, name: &str, role: ChunkRole) {
    let token = sentence.token_mut(id);
    misc::read_pair(token, Key::ChunkId.name(), name);
    misc::read_pair(token, Key::ChunkRole.name(), role.name());
    for child in sentence.children(id).collect::<Vec<_>>() {
        enter(sentence, child, name, ChunkRole::Child);
    }
}

/// Chooses the head among a chunk's `members`, attaches the others, and returns the head.
pub fn expand(sentence: &mut Sentence, members: &[usize], name: &str) -> usize {
    let chunk = Chunk { tags: members.iter().map(|&id| sentence.token(id).xpos.clone()).collect() };
    let head = chunk.head(name);
    for (place, &id) in members.iter().enumerate().filter(|&(place, _)| place != head) {
        let (parent, label) = chunk.attachment(place, head);
        let token = sentence.token_mut(id);
        token.head = Some(members[parent]);
        token.label = label.to_owned();
    }
    enter(sentence, members[head], name, ChunkRole::Head);
    members[head]
}
