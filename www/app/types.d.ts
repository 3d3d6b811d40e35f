import type { Answer, Arc, Correction, Description, Options as EveryOption, Request } from "../engine/requests.js";

export type * from "../engine/requests.js";
export type { TokenView as Token } from "../engine/requests.js";

export type Child = import("preact").ComponentChildren;
export type Options = Partial<EveryOption>;
export type Job = Answer["job"];
/** The named fields of a job's request. */
export type Arguments<J extends Job> = Extract<Request, Record<J, unknown>>[J];
export type Result<J extends Job> = Extract<Answer, { job: J }>["value"];

export interface StoredCorrection extends Correction {
  /** The sentence as the person last corrected it, kept while an edit leaves some correction without its word. */
  origin?: { text: string; correction: Correction };
}

/** By sentence key. */
export type Corrections = Record<string, StoredCorrection>;

/** One sentence of the text. */
export interface Entry {
  /** The text, then a line break and a count if the same text came earlier. */
  key: string;
  text: string;
  start: number;
  end: number;
}

/** A text as sentences, with the corrections that belong to them. */
export interface Listing {
  text: string;
  corrections: Corrections;
  entries: Entry[];
  unwrapped: string | null;
}

export interface Lesson {
  title: string;
  origin: string;
  language: string;
  feedback: string;
  sentences: { text: string; forms: string[]; arcs: [number, string][] }[];
}

export interface Work {
  text: string;
  /** The text that the corrections belong to, until they have been carried across the latest edit. */
  editedFrom: string | null;
  language: string;
  corrections: Corrections;
  /** The text that a link, a file or an example last replaced. */
  earlier: string;
  rules: string;
  lesson: Lesson | null;
}

/** What a student has chosen on one sheet of exercises, by sentence and word. */
export interface Sheet {
  given: Record<string, string>;
  marked: boolean;
}

/** Exercises and lesson-making. It is kept between visits, and is not undone with the work. */
export interface Practice {
  lesson: string;
  kind: import("../engine/requests.js").Kind;
  feedback: string;
  seed: number;
  sheets: Record<string, Sheet>;
  /** Every marked answer, as CSV rows. */
  results: string[][];
  ownTitle: string;
  ownFeedback: string;
}

/** A sentence on screen. */
export interface Shown extends Description {
  key: string;
  spec: { text: string; correction: Correction };
  /** False while a newer description is on its way. */
  fresh: boolean;
}

/** What the user is doing with the sentence `key`. */
export interface Focus {
  key: string;
  /** The selected word, or 0. */
  word: number;
  /** The part of it that is being chosen anew. */
  choosing: "" | "head" | "label" | "tag";
  /** The word that was just attached anew, with a label that the parser chose; or 0. */
  guessed: number;
  /** The arc that gives the reading drawn beside this one. */
  otherReading: Arc | null;
  /** The heads of the groups that are shown as words. */
  opened: number[];
  /** The words whose dependents are hidden. */
  folded: number[];
}

export interface Notice {
  text: string;
  kind?: "info" | "problem";
  actions?: [string, () => unknown][];
}

export interface Example {
  text: string;
  arcs: string;
  otherArcs?: string;
  /** What the tree in `arcs`, and that in `otherArcs`, would mean. */
  readings?: import("../engine/requests.js").Term[];
}
