//! From Paninian trees to Universal Dependencies v2. docs/grammar.md lists the choices.

pub mod doubt;
mod punctuation;
mod rehead;
mod relations;
mod table;
mod validity;
mod verbs;
mod words;

use doubt::Conversion;
use rehead::Reheader;
use validity::Tree;

use crate::tree::Sentence;

impl<'a> Conversion<'a> {
    pub fn new(paninian: &'a Sentence) -> Self {
        let source = Reheader::run(paninian);
        let relations = paninian.ids().map(|id| source.relation(id, source.label(id)));
        let mut tree = Tree {
            heads: source.arcs.iter().map(|arc| arc.head).collect(),
            relations: std::iter::once("").chain(relations).collect(),
        };
        tree.make_valid(&source);
        Self { source, tree }
    }
}

/// After a person has moved arcs of a UD tree, moves the punctuation that now crosses one, unless they placed it.
#[cfg(any(feature = "wasm", test))]
pub fn settle_punctuation(sentence: &mut Sentence, is_pinned: impl Fn(usize) -> bool) {
    let relation = |id: usize| match sentence.token(id).label.as_str() {
        "punct" if !is_pinned(id) && sentence.children(id).next().is_none() => "punct",
        "conj" => "conj",
        _ => "",
    };
    let relations = std::iter::once("").chain(sentence.ids().map(relation)).collect();
    let mut tree = Tree { heads: sentence.heads(), relations };
    punctuation::attach(&mut tree, sentence);
    for (token, head) in sentence.tokens.iter_mut().zip(&tree.heads[1..]) {
        token.head = Some(*head);
    }
}

/// Converts a Paninian tree without NULL tokens, in place.
pub fn convert(sentence: &mut Sentence) {
    let old = sentence.clone();
    let conversion = Conversion::new(&old);
    for (id, token) in (1..).zip(&mut sentence.tokens) {
        let relation = conversion.tree.relations[id];
        let verb = conversion.source.verbs[id].as_ref();
        let upos = words::upos(&old, id, relation);
        token.paninian_vib = token.feat("vib").to_owned();
        token.paninian_tam = token.feat("tam").to_owned();
        token.category.clear();
        token.feats = words::features(token, upos, verb);
        token.lemma = words::lemma(token, verb);
        token.upos = upos.to_owned();
        token.head = Some(conversion.tree.heads[id]);
        token.label = relation.to_owned();
        token.confusion = conversion.confusion(id);
    }
}
