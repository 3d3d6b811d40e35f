//! Arcs inside a chunk, by rule, for files that give arcs between chunks only (Kosaraju et al., 2012).

use std::ops::Range;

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

struct Chunk {
    ids: Range<usize>,
    tags: Vec<String>,
}

impl Chunk {
    /// Empty for a word outside the chunk.
    fn tag(&self, id: usize) -> &str {
        if self.ids.contains(&id) { &self.tags[id - self.ids.start] } else { "" }
    }

    /// The last word with the best tag before any postposition; failing that, the first that is no symbol or particle.
    fn head(&self, name: &str) -> usize {
        let Range { start, end } = self.ids;
        let postposition = (start + 1..end).find(|&id| self.tag(id) == "PSP").unwrap_or(end);
        for tags in head_tags(name) {
            if let Some(id) = (start..postposition).rfind(|&id| tags.contains(&self.tag(id))) {
                return id;
            }
        }
        (start..end).find(|&id| !matches!(self.tag(id), "SYM" | "RP")).unwrap_or(start)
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

/// Chooses the head of the chunk `ids`, attaches the other words, and returns the head.
pub fn expand(sentence: &mut Sentence, ids: Range<usize>, name: &str) -> usize {
    let tags = ids.clone().map(|id| sentence.token(id).xpos.clone()).collect();
    let chunk = Chunk { ids: ids.clone(), tags };
    let head = chunk.head(name);
    for id in ids {
        let token = sentence.token_mut(id);
        let role = if id == head { ChunkRole::Head } else { ChunkRole::Child };
        misc::read_pair(token, Key::ChunkId.name(), name);
        misc::read_pair(token, Key::ChunkRole.name(), role.name());
        if id != head {
            let (parent, label) = chunk.attachment(id, head);
            token.head = Some(parent);
            token.label = label.to_owned();
        }
    }
    head
}
