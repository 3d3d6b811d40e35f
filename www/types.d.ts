import type { Options, Sentence } from "../pkg/karaka.js";

export type { Options, Token } from "../pkg/karaka.js";

export interface Arc {
  id: number;
  head: number;
  label: string;
}

/** What the user has fixed in one sentence. */
export interface Correction {
  forms: string[];
  pins: Arc[];
  /** The sentence's CoNLL-U, if it came from a file. */
  source?: string;
}

export interface Spec extends Partial<Correction> {
  text: string;
}

export interface Entry {
  /** The text, then a line break and a count if the same text came earlier. */
  key: string;
  text: string;
  start: number;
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
  language: string;
  corrections: Record<string, Correction>;
  /** The text that a link, a file or an example last replaced. */
  earlier: string;
  rules: string;
  lesson: Lesson | null;
}

export interface Meaning {
  kind: string;
  name: string;
  en: string;
  hi: string;
  postpositions: string;
  example: string;
}

export interface Frame {
  verb: number;
  known: boolean;
  slots: { label: string; percent: number; needed: boolean; markers: string[]; filler: number | null }[];
}

export interface Working {
  votes: { parser: string; arcs: Arc[] }[];
  frames: Frame[];
  constraint: { readings: { share: number; arcs: Arc[] }[]; interClausal: boolean[] } | null;
  trace: {
    states: Configuration[];
    decisions: { action: string; distribution: [string, number][]; entropy: number; dependent: number | null }[];
    chains: [number, number][][];
    attachmentConfusion: number[];
  } | null;
}

export interface Analysis {
  sentence: Sentence;
  romanLemmas: string[];
  notice: string | null;
  conllu: string;
  working: Working;
  marginals: number[][];
  meanings: Record<string, Meaning | null>;
}

/** A sentence on screen. */
export interface Shown {
  key: string;
  spec: Spec;
  analysis: Analysis;
  /** False while a newer analysis is on its way. */
  fresh: boolean;
}

export interface About {
  card: { name: string; licence: string; credit: string };
  scheme: string;
  script: string;
  labels: string[];
  meanings: Record<string, Meaning | null>;
  parser: string;
  parsers: string[];
  systems: string[];
  scorers: string[];
  devScores: [number, number][];
  threshold: number;
  ud: boolean;
  nulls: boolean;
  supertags: boolean;
  kernels: string;
}

export interface Configuration {
  stack: number[];
  side: number[];
  buffer: number[];
  heads: (number | null)[];
}

export interface Item {
  id: number;
  word: string;
  head: string;
  label: string;
  text: string;
  options: string[];
  answer: string;
}

export interface Exercise {
  items: Item[];
  heads: number[];
  conllu: string;
}

export interface Arguments {
  text?: string;
  whole?: string[];
  specs?: Spec[];
  options?: Options;
  style?: Record<string, unknown>;
  arcs?: Arc[];
  format?: string;
  heads?: number[];
  moves?: string[];
  seed?: number;
  /** Not read by the parser; it says whose answer this is. */
  key?: string;
}

/** Each request to the parser, and its answer. */
export interface Answers {
  about: About;
  analyse: Analysis;
  draw: string;
  exercises: Exercise[];
  export: string;
  glossary: Meaning[];
  import: { text: string | null; sentences: { text: string; forms: string[]; source: string }[] };
  play: { state: Configuration; actions: [string, boolean][]; lost: boolean; finished: boolean; lifted: boolean };
  seed: number;
  split: { sentences: { text: string; start: number }[]; unwrapped: string | null };
  suggest: string[];
  trace: Working;
  transliterate: string;
}
