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

/// Chooses the head of the chunk `ids`, attaches the other words, and returns the head.
pub fn expand(sentence: &mut Sentence, ids: Range<usize>, name: &str) -> usize {
    let tags: Vec<_> = ids.clone().map(|id| sentence.token(id).xpos.clone()).collect();
    let tag = |id: usize| tags.get(id.wrapping_sub(ids.start)).map_or("", String::as_str);
    let marker = ids.clone().skip(1).find(|&id| tag(id) == "PSP").unwrap_or(ids.end);
    let preferred = head_tags(name).iter().find_map(|tags| (ids.start..marker).rfind(|&id| tags.contains(&tag(id))));
    let head = preferred.or_else(|| ids.clone().find(|&id| !matches!(tag(id), "SYM" | "RP"))).unwrap_or(ids.start);
    for id in ids.clone() {
        let auxiliary = (head..id).rfind(|&before| tag(before) == "VAUX");
        let (to, label) = match tag(id) {
            "PSP" => (head, "lwg__psp"),
            "NST" if id > head => (head, "lwg__psp"),
            "VAUX" => auxiliary.map_or((head, "lwg__vaux"), |before| (before, "lwg__vaux_cont")),
            "NEG" => (head, "lwg__neg"),
            "RP" => (head, "lwg__rp"),
            "SYM" => (head, "rsym"),
            "RDP" => (head, "pof__redup"),
            "WQ" => (head, "mod__wq"),
            "INTF" => (if tag(id + 1) == "JJ" { id + 1 } else { head }, "jjmod__intf"),
            "QCC" | "JJC" if id < head => (id + 1, "mod"),
            "NNC" | "NNPC" | "PRPC" | "RBC" | "NSTC" => (head, "pof__cn"),
            _ if id < head => (head, "nmod__adj"),
            _ => (head, "mod"),
        };
        let token = sentence.token_mut(id);
        let role = if id == head { ChunkRole::Head } else { ChunkRole::Child };
        misc::read_pair(token, Key::ChunkId.name(), name);
        misc::read_pair(token, Key::ChunkRole.name(), role.name());
        if id != head {
            (token.head, token.label) = (Some(to), label.to_owned());
        }
    }
    head
}
