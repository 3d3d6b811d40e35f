// Generated from src/page/request.rs by `cargo xtask types`. Do not edit.

export type About = { card: Card, scheme: Scheme, script: Script, 
/**
 * The root's label comes first.
 */
labels: Array<string>, meanings: { [key in string]: Meaning | null }, 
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

export type Annotated = { text: string, forms: Array<string>, 
/**
 * The sentence's CoNLL-U.
 */
source: string, };

export type Answer = { "job": "about", "value": About } | { "job": "glossary", "value": Array<Meaning> } | { "job": "seed", "value": number } | { "job": "split", "value": Split } | { "job": "suggest", "value": Array<string> } | { "job": "transliterate", "value": string } | { "job": "import", "value": Imported } | { "job": "checkRules", "value": null } | { "job": "analyse", "value": Description } | { "job": "trace", "value": Working } | { "job": "play", "value": Game } | { "job": "exercises", "value": Array<Exercise> } | { "job": "draw", "value": string } | { "job": "export", "value": string };

/**
 * An arc that a person has fixed.
 */
export type Arc = { id: number, head: number, label: string, };

/**
 * The description shown with a model.
 */
export type Card = { name: string, licence: string, credit: string, };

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

export type Decision = { action: Action, distribution: Array<[Action, number]>, entropy: number, 
/**
 * The word that it attached.
 */
dependent: number | null, };

export type Description = { sentence: SentenceView, romanLemmas: Array<string>, notice: NoticeKind | null, isOtherScheme: boolean, conllu: string, working: Working, 
/**
 * `[dependent - 1][head]`, in percent.
 */
marginals: Array<Array<number>>, 
/**
 * The glossary's entry for each label, tag and feature that the sentence has or might have.
 */
meanings: { [key in string]: Meaning | null }, };

/**
 * One sentence's part of a sheet of exercises.
 */
export type Exercise = { items: Array<Item>, 
/**
 * One head a node.
 */
heads: Array<number>, conllu: string, };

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

/**
 * One thing to answer, with exactly one right option.
 */
export type Item = { 
/**
 * The word that it is about, and that word's head.
 */
id: number, word: string, head: string, label: string, 
/**
 * The sentence as it is shown: whole, with a gap, or as a question.
 */
text: string, options: Array<string>, answer: string, };

export type Kind = "build" | "relation" | "postposition" | "question";

export type Located = { text: string, 
/**
 * In UTF-16 units.
 */
start: number, };

export type Meaning = { kind: string, name: string, en: string, hi: string, postpositions: string, example: string, };

/**
 * How the members' trees become one.
 *
 * The order matters: the report on ensembles lists its titles in it, and it breaks ties in calibration.
 */
export type Method = "vote" | "reparse" | "summed" | "blend";

export type NoticeKind = "legacy-font" | "romanised" | "other-script";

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
 * The order matters. Training indexes votes by a variant's number and takes the first ten, the graph parser and
 * the transition systems, as the voters. The network's transition heads, and the keys of a model's stored
 * tuning, are in this order too.
 */
export type ParserName = "graph" | "arc-eager" | "arc-standard" | "covington-projective" | "covington" | "planar" | "two-planar" | "stack-projective" | "stack-eager" | "stack-lazy" | "constraint" | "ensemble";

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

/**
 * Which of several dependents keeps a label that only one may have.
 */
export type Repair = "off" | "naive" | "probabilistic";

export type Request = { "about": Record<symbol, never> } | { "glossary": Record<symbol, never> } | { "seed": Record<symbol, never> } | { "split": { text: string, whole: Array<string>, } } | { "suggest": { typed: string, } } | { "transliterate": { text: string, } } | { "import": Record<symbol, never> } | { "checkRules": { rules: string, } } | { "analyse": { spec: Spec, options: Partial<Options>, } } | { "trace": { spec: Spec, options: Partial<Options>, } } | { "play": { system: ParserName, heads: Array<number>, moves: Array<Action>, } } | { "exercises": { specs: Array<Spec>, kind: Kind, seed: number, } } | { "draw": { conllu: string, style: Partial<Style>, arcs?: Array<Arc>, } } | { "export": { specs: Array<Spec>, options: Partial<Options>, format: Output, wx: boolean, } };

/**
 * An annotation scheme.
 */
export type Scheme = "paninian" | "ud";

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

export type SentenceView = { text: string, error: string | null, notice: string | null, quality: Quality | null, tokens: Array<TokenView>, };

export type SlotView = { label: string, percent: number, needed: boolean, markers: Array<string>, filler: number | null, };

/**
 * A sentence as the page stores it.
 */
export type Spec = { text: string, 
/**
 * The tokens that the pins count, which outlast any change in the tokeniser.
 */
forms?: Array<string>, 
/**
 * CoNLL-U from the user's file, whose annotation stands.
 */
source?: string, pins?: Array<Arc>, };

export type Split = { sentences: Array<Located>, 
/**
 * The text with its broken lines joined, if it looks hard-wrapped.
 */
unwrapped: string | null, };

/**
 * How an oracle is asked for a labelled action.
 */
export type Strategy = "separate" | "joint";

export type Style = { view: View, 
/**
 * One node a chunk.
 */
chunks: boolean, 
/**
 * Lemma, morphology and vibhakti under each word.
 */
morphology: boolean, roman: boolean, 
/**
 * No colour.
 */
print: boolean, 
/**
 * Confusion from which an arc is drawn as doubtful, instead of the model's own flags.
 */
threshold?: number | null, 
/**
 * Words whose dependents are folded away.
 */
collapsed: Array<number>, 
/**
 * Words whose arcs are highlighted, as differing from another tree's.
 */
marked: Array<number>, pinned: Array<number>, 
/**
 * Makes words and arcs buttons that a keyboard can reach.
 */
interactive: boolean, };

export type Supertags = "coarse" | "fine";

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

export type View = "arcs" | "tree";

export type VoteView = { parser: ParserName, arcs: Array<Arc>, };

/**
 * What a member's vote for an arc is weighted by.
 *
 * The order matters: training indexes its weights by a variant's number, and a model's stored accuracies
 * have their keys in this order.
 */
export type Weighting = "unweighted" | "pos" | "las" | "label-ls" | "label-las" | "length" | "pqe";

export type Working = { votes: Array<VoteView>, trace: Trace | null, frames: Array<FrameView>, constraint: ConstraintView | null, };
