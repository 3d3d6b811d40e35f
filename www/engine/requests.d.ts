// Generated from src/page/request.rs by `cargo xtask types`. Do not edit.

export type About = { card: Card, scheme: Scheme, script: Script, 
/**
 * The root's label comes first.
 */
labels: Array<string>, 
/**
 * The parts of speech that its tagger gives.
 */
tags: Array<string>, glossary: Array<Meaning>, 
/**
 * School grammar's reasons, by the keys that lessons store.
 */
reasons: { [key in string]: Term }, 
/**
 * For each कारक, the labels that go by its name.
 */
namesakes: { [key in string]: Array<string> }, 
/**
 * The default parser.
 */
parser: ParserName, parsers: Array<ParserName>, 
/**
 * The parsers that are transition systems.
 */
systems: Array<ParserName>, scorers: Array<Scorer>, 
/**
 * Each dev set's number of tokens and the default parser's LAS on it.
 */
devScores: Array<[number, number]>, threshold: number, 
/**
 * Whether its trees can be converted to UD.
 */
ud: boolean, nulls: boolean, supertags: boolean, kernels: string, };

/**
 * A move of some transition system.
 *
 * The order is part of the model format: the last action's number is a feature of the network and of the
 * linear oracles.
 */
export type Action = "shift" | "left-arc" | "right-arc" | "reduce" | "no-arc" | "swap" | "switch";

/**
 * Another arc that the word might have.
 */
export type Alternative = { head: number, label: string, 
/**
 * The part of the arc's confusion that goes to this reading.
 */
share: number, 
/**
 * The arc, in the model's own scheme, that brings the reading about.
 */
pin: Arc, };

export type Annotated = { text: string, forms: Array<string>, 
/**
 * The sentence's CoNLL-U.
 */
source: string, };

export type Answer = { "job": "about", "value": About } | { "job": "seed", "value": number } | { "job": "split", "value": Split } | { "job": "loadTyping", "value": null } | { "job": "suggest", "value": Array<string> } | { "job": "transliterate", "value": Transliterated } | { "job": "fromKrutiDev", "value": string } | { "job": "import", "value": Imported } | { "job": "checkRules", "value": null } | { "job": "describe", "value": Description } | { "job": "inspect", "value": Inspection } | { "job": "labelUnder", "value": string } | { "job": "study", "value": Study } | { "job": "derive", "value": CcgDerivation | null } | { "job": "refer", "value": Reference | null } | { "job": "carry", "value": Carried } | { "job": "loadGlosses", "value": null } | { "job": "glosses", "value": Array<string | null> } | { "job": "play", "value": Game } | { "job": "school", "value": School } | { "job": "exercises", "value": Array<Array<Array<Candidate>>> } | { "job": "export", "value": string };

/**
 * An arc that a person has fixed.
 */
export type Arc = { id: number, head: number, label: string, };

/**
 * An item as a teacher is offered it.
 */
export type Candidate = { item: Item, 
/**
 * Answers that are not among its options, and that a teacher may hold to be the right one.
 */
others: Array<string>, };

/**
 * The description shown with a model.
 */
export type Card = { name: string, licence: string, credit: string, };

export type Carried = { 
/**
 * For each new sentence, what it inherits, if anything.
 */
heirs: Array<Inheritance | null>, 
/**
 * For each old sentence, the words whose corrections found no place.
 */
lost: Array<Array<string>>, };

export type CcgDerivation = { words: Array<CcgWord>, 
/**
 * Each after its parts. `None` if the categories do not combine, or the sentence is too long to try.
 */
steps: Array<CcgStep> | null, isTooLong: boolean, 
/**
 * The tree's arcs, apart from those into punctuation and the later words of a postposition.
 */
arcs: number, 
/**
 * How many of them the derivation implies.
 */
recovered: number, };

export type CcgStep = { 
/**
 * The words that it spans, counted from 0.
 */
words: { start: number, end: number, }, 
/**
 * 1 for a step that joins two words, and otherwise one more than its taller part.
 */
height: number, 
/**
 * As CCG writes it: `>` and `<` apply, `B` composes and `×` crosses. Punctuation has none.
 */
rule: string, category: string, };

export type CcgWord = { text: string, category: string, };

export type ClauseKind = "प्रधान" | "समानाधिकरण" | "संज्ञा" | "विशेषण" | "क्रियाविशेषण";

/**
 * What a code names.
 */
export type CodeKind = "label" | "tag" | "chunk";

export type Configuration = { stack: Array<number>, side: Array<number>, 
/**
 * The next word first.
 */
buffer: Array<number>, heads: Array<number | null>, };

/**
 * How much the parser doubts one arc. Each score is the chance of being wrong, from 0 to 1.
 */
export type Confusion = { 
/**
 * The chance that the head or the label is wrong.
 */
joint: number, 
/**
 * The chance that the head is wrong.
 */
head: number, 
/**
 * The chance that the label is wrong.
 */
label: number, 
/**
 * Whether `joint` is over the threshold stored in the model.
 */
flagged: boolean, 
/**
 * The likeliest heads with their probabilities, best first.
 */
heads: Array<[number, number]>, 
/**
 * The likeliest labels for the chosen head with their probabilities, best first.
 */
labels: Array<[string, number]>, };

export type ConstraintView = { readings: Array<ReadingView>, interClausal: Array<boolean>, };

/**
 * `karaka stats` lists the constructions in this order.
 */
export type Construction = "relative-correlative" | "extraposed-relative" | "intra-clausal" | "paired-connectives" | "ki-complement" | "split-genitive" | "split-coordination" | "shared-argument" | "other";

export type Correction = { 
/**
 * The tokens that the other fields count. They outlast any change in the tokeniser, and may correct it.
 */
forms: Array<string>, 
/**
 * Arcs in the model's own scheme.
 */
pins: Array<Arc>, 
/**
 * Arcs of the UD tree that a Paninian model's parse is converted to.
 */
udPins: Array<Arc>, words: Array<WordFix>, 
/**
 * CoNLL-U from the user's file, whose annotation stands.
 */
source?: string, };

export type Decision = { action: Action, distribution: Array<[Action, number]>, entropy: number, 
/**
 * The word that it attached.
 */
dependent: number | null, };

export type Description = { sentence: SentenceView, scheme: Scheme, layer: Layer | null, notice: NoticeKind | null, isOtherScheme: boolean, hasBlank: boolean, isFragment: boolean, 
/**
 * For each token, the number of the word that heads its group.
 */
groups: Array<number>, 
/**
 * The words that a learner knows as adverbs, although the treebank tags them otherwise.
 */
adverbs: Array<number>, 
/**
 * The pronouns that may stand for another word.
 */
pronouns: Array<number>, 
/**
 * Each token in Roman letters.
 */
romans: Array<string>, };

export type Fact = { name: Term, value: Term, };

export type FrameView = { verb: number, 
/**
 * False if the verb takes the frame pooled over all verbs.
 */
known: boolean, slots: Array<SlotView>, };

export type Game = { state: Configuration, 
/**
 * Each of the system's actions, and whether it is allowed now.
 */
actions: Array<[Action, boolean]>, lost: boolean, finished: boolean, 
/**
 * Whether crossing arcs were lifted, because this system cannot build them.
 */
lifted: boolean, };

export type Imported = { "kind": "text", text: string, } | { "kind": "treebank", sentences: Array<Annotated>, };

export type Inheritance = { correction: Correction, 
/**
 * The old sentences that it comes from.
 */
from: Array<number>, };

export type Inspection = { 
/**
 * The dictionary form, and the same in Roman letters.
 */
baseForm: [string, string] | null, facts: Array<Fact>, 
/**
 * Likeliest first. Their shares add up to no more than the arc's confusion.
 */
alternatives: Array<Alternative>, };

/**
 * One thing to answer, with exactly one right option. Lessons store these fields.
 */
export type Item = { kind: Kind, 
/**
 * The words whose arcs show the answer. The first is the one that it is about.
 */
words: Array<number>, 
/**
 * What fills the blanks in the prompt of its kind.
 */
terms: Array<string>, options: Array<string>, answer: string, 
/**
 * A label, or a key of reasons.tsv.
 */
reason: string, };

export type Karaka = "कर्ता" | "कर्म" | "करण" | "संप्रदान" | "अपादान" | "संबंध" | "अधिकरण" | "संबोधन";

export type Kind = "head" | "relation" | "ud" | "build" | "postposition" | "question" | "karaka" | "description" | "voice" | "rewrite" | "sentence" | "clause" | "phrase" | "subject" | "referent";

/**
 * A language of the interface.
 */
export type Language = "en" | "hi";

/**
 * Where a tree's arc corrections are kept.
 */
export type Layer = "pins" | "udPins";

/**
 * Why a word is lit.
 */
export type Light = "pronoun" | "referent" | "mention";

export type Located = { text: string, 
/**
 * In UTF-16 units.
 */
start: number, end: number, };

export type Meaning = { scheme: Scheme, kind: CodeKind, code: string, 
/**
 * Short enough to stand on a tree, and distinct within the scheme and kind.
 */
name: Term, meaning: Term, 
/**
 * The usual Hindi ones, separated by commas; empty if there are none.
 */
postpositions: string, 
/**
 * A Hindi sentence with square brackets round the word or words in question; may be empty.
 */
example: string, };

/**
 * How the members' trees become one.
 *
 * The order matters: the report on ensembles lists its titles in it, and it breaks ties in calibration.
 */
export type Method = "vote" | "reparse" | "summed" | "blend";

export type NoticeKind = "damaged-text" | "legacy-font" | "romanised" | "other-script";

/**
 * How to parse. Options have the names and values of the command line's flags.
 *
 * ```
 * let options = karaka::Options::default().with("parser", "arc-eager")?.with("scheme", "ud")?;
 * assert!(options.with("parser", "best").unwrap_err().to_string().contains("arc-standard"));
 * # Ok::<(), karaka::Error>(())
 * ```
 */
export type Options = { 
/**
 * The parser [default: the model's best on dev]
 */
parser?: ParserName, 
/**
 * The annotation scheme [default: the model's]
 */
scheme?: Scheme, 
/**
 * How confusion is computed
 */
confusion: Scorer, 
/**
 * How a transition parser picks a labelled action
 */
strategy: Strategy, 
/**
 * The ensemble's parsers, separated by commas
 */
members: Array<ParserName>, 
/**
 * How the ensemble weighs its members
 */
weighting?: Weighting, 
/**
 * How the ensemble combines its members
 */
method?: Method, 
/**
 * How alternative labels are ranked
 */
ranking: Ranking, 
/**
 * How labels that break a rule are repaired
 */
repair?: Repair, 
/**
 * More rules, as the text of a rule table.
 */
rules: string, 
/**
 * Whether labels are checked against each verb's frame
 */
"check-frames"?: boolean, 
/**
 * Restore NULL verbs, conjunctions and pronouns
 */
nulls: Recovery, 
/**
 * Add CCG categories to MISC
 */
supertags?: Supertags, 
/**
 * Whether mentions of one entity are linked. Of the commands, only `parse` has the flag.
 */
coreference: boolean, 
/**
 * Use the linear oracle that `karaka train-linear` added to the model
 */
linear: boolean, 
/**
 * Parse Urdu with a Hindi model, by spelling it in Devanagari first
 */
transliterate: boolean, };

export type Output = "conllu" | "conllx" | "ssf" | "json" | "svg" | "tikz";

/**
 * Every parser, under its name in `--parser`.
 *
 * The order matters. The network's transition heads, and the keys of a model's stored tuning, are in it.
 */
export type ParserName = "graph" | "arc-eager" | "arc-standard" | "covington-projective" | "covington" | "planar" | "two-planar" | "stack-projective" | "stack-eager" | "stack-lazy" | "constraint" | "ensemble";

/**
 * A clause or a पदबंध.
 */
export type Part<Kind> = { text: string, kind: Kind, reason: Term | null, 
/**
 * The words whose arcs show it.
 */
arcs: Array<number>, 
/**
 * The highest confusion among those arcs.
 */
confusion: number, };

export type PassageWord = { form: string, touchesNext: boolean, light: Light | null, 
/**
 * What to store if a person chooses this word. Only the head of a noun phrase has it.
 */
choice: Referent | null, };

export type PhraseKind = "संज्ञा" | "सर्वनाम" | "विशेषण" | "क्रिया" | "क्रियाविशेषण";

/**
 * A sentence's quality, from 0 to 1: one minus the joint confusion of its arcs (section 5.1.4.1).
 */
export type Quality = { mean: number, worst: number, worstFive: number, };

/**
 * How an arc's alternative labels are ordered (Jain, 2016, section 6.2.3).
 *
 * The order is that of the columns in the report on error detection.
 */
export type Ranking = "probability" | "votes" | "both";

export type ReadingView = { share: number, arcs: Array<Arc>, };

export type Recovery = "off" | "rules" | "learnt";

export type Reference = { passage: Array<Array<PassageWord>>, 
/**
 * The phrase that it stands for; `None` if the passage does not name it.
 */
name: string | null, confusion: number, isCorrected: boolean, 
/**
 * The word that a person chose, if the passage no longer has it.
 */
lost: string | null, };

/**
 * The word that a pronoun stands for. It is found by its form, so that other sentences can be edited freely.
 */
export type Referent = { 
/**
 * Empty if the passage does not name it.
 */
form: string, 
/**
 * How many words with this form come after it, up to the end of the pronoun's sentence.
 */
nth: number, };

/**
 * Which of several dependents keeps a label that only one may have.
 */
export type Repair = "off" | "naive" | "probabilistic" | "reattach";

export type Request = { "about": Record<symbol, never> } | { "seed": Record<symbol, never> } | { "split": { text: string, whole: Array<string>, } } | { "loadTyping": Record<symbol, never> } | { "suggest": { before: string, typed: string, } } | { "transliterate": { text: string, } } | { "fromKrutiDev": { text: string, } } | { "import": Record<symbol, never> } | { "checkRules": { rules: string, } } | { "describe": { spec: Spec, options: Partial<Options>, } } | { "inspect": { spec: Spec, options: Partial<Options>, id: number, } } | { "labelUnder": { spec: Spec, options: Partial<Options>, arc: Arc, inside: boolean, } } | { "study": { spec: Spec, options: Partial<Options>, } } | { "derive": { spec: Spec, options: Partial<Options>, } } | { "refer": { specs: Array<Spec>, options: Partial<Options>, id: number, } } | { "carry": { gone: Array<Spec>, fresh: Array<Spec>, } } | { "loadGlosses": Record<symbol, never> } | { "glosses": { spec: Spec, } } | { "play": { system: ParserName, heads: Array<number>, moves: Array<Action>, } } | { "school": { spec: Spec, options: Partial<Options>, } } | { "exercises": { specs: Array<Spec>, kinds: Array<Kind>, seed: number, 
/**
 * Whether a sentence with a blank gives nothing. Its questions may have no right answer, but old answers to
 * them must still be read.
 */
whole?: boolean, } } | { "export": { specs: Array<Spec>, options: Partial<Options>, format: Output, wx: boolean, 
/**
 * Names in this language in place of codes.
 */
names: Language | null, } };

/**
 * An annotation scheme.
 */
export type Scheme = "paninian" | "ud";

export type School = { text: string, subject: string | null, predicate: string | null, kind: SentenceKind | null, voice: Voice | null, rewrites: { [key in string]: string }, clauses: Array<Part<ClauseKind>>, phrases: Array<Part<PhraseKind>>, words: Array<SchoolWord>, 
/**
 * For `subject`, `kind`, `voice` and `rewrites`.
 */
why: { [key in string]: Why }, 
/**
 * Why the sentence was not analysed.
 */
notice: string | null, };

export type SchoolWord = { id: number, form: string, karaka: Karaka | null, description: Array<string>, 
/**
 * The number of the word that it relates to.
 */
relates_to: number | null, reason: Term | null, 
/**
 * The words whose arcs show it.
 */
arcs: Array<number>, 
/**
 * The highest confusion among those arcs.
 */
confusion: number, };

/**
 * How an arc's confusion is computed.
 *
 * The order is part of the model format, because a variant's number indexes the stored thresholds. The thesis's
 * combiners are those from `Independent` on.
 */
export type Scorer = "calibrated" | "softmax" | "independent" | "linear" | "polynomial" | "exponential" | "regression";

/**
 * Order matters: of scripts with equally many letters, `of_most` takes the last.
 */
export type Script = "devanagari" | "telugu" | "tamil" | "arabic" | "latin" | "other";

export type SentenceKind = "सरल" | "संयुक्त" | "मिश्र";

export type SentenceView = { text: string, error: string | null, notice: string | null, quality: Quality | null, tokens: Array<TokenView>, };

export type SlotView = { label: string, percent: number, needed: boolean, markers: Array<string>, filler: number | null, };

/**
 * A sentence as the page stores it.
 */
export type Spec = { text: string, correction?: Correction, };

export type Split = { sentences: Array<Located>, 
/**
 * The text with its broken lines joined, if it looks hard-wrapped.
 */
unwrapped: string | null, 
/**
 * The text without the numbers of an exercise, if it has any.
 */
unnumbered: string | null, 
/**
 * Whether those numbers would be parsed as words.
 */
hasBareNumbers: boolean, };

/**
 * How an oracle is asked for a labelled action.
 */
export type Strategy = "separate" | "joint";

export type Study = { working: Working, 
/**
 * `[word - 1][head]`: the part of the word's confusion that goes to each head other than its own.
 */
headDoubts: Array<Array<number>>, };

export type Supertags = "coarse" | "fine";

export type Term = { en: string, hi: string, };

export type TokenView = { id: number, form: string, 
/**
 * UTF-16 offsets, as JavaScript counts them.
 */
start: number, end: number, lemma: string, upos: string, xpos: string, feats: { [key in string]: string }, head: number | null, label: string, misc: { [key in string]: string }, confusion: Confusion | null, crossing: Construction | null, };

/**
 * `states` has one more entry than `decisions`. The other lists have one entry a node.
 */
export type Trace = { states: Array<Configuration>, decisions: Array<Decision>, 
/**
 * The steps behind each arc, with the weight that the combiner gives each.
 */
chains: Array<Array<[number, number]>>, attachmentConfusion: Array<number>, };

export type Transliterated = { text: string, 
/**
 * Each word that was converted, and how it was typed.
 */
typings: Array<[string, string]>, };

export type Voice = "कर्तृवाच्य" | "कर्मवाच्य" | "भाववाच्य";

export type VoteView = { parser: ParserName, arcs: Array<Arc>, };

/**
 * What a member's vote for an arc is weighted by.
 *
 * The order matters: training indexes its weights by a variant's number, and a model's stored accuracies
 * have their keys in this order.
 */
export type Weighting = "unweighted" | "pos" | "las" | "label-ls" | "label-las" | "length" | "pqe";

/**
 * What an answer rests on.
 */
export type Why = { reason: Term | null, 
/**
 * The words whose arcs show it.
 */
arcs: Array<number>, 
/**
 * The highest confusion among those arcs.
 */
confusion: number, };

export type WordFix = { id: number, xpos?: string, upos?: string, 
/**
 * Whether the word belongs to its head's group.
 */
inside?: boolean, referent?: Referent, };

export type Working = { votes: Array<VoteView>, trace: Trace | null, frames: Array<FrameView>, constraint: ConstraintView | null, };
