import type { Answer, Arc, Description, Options as EveryOption, Request, Spec } from "./requests.js";

export type * from "./requests.js";
export type { TokenView as Token } from "./requests.js";

export type Options = Partial<EveryOption>;
export type Job = Answer["job"];
/** The named fields of a job's request. */
export type Arguments<J extends Job> = Extract<Request, Record<J, unknown>>[J];
export type Result<J extends Job> = Extract<Answer, { job: J }>["value"];

/** What the user has fixed in one sentence. */
export interface Correction {
  forms: string[];
  pins: Arc[];
  /** The sentence's CoNLL-U, if it came from a file. */
  source?: string;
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

/** A sentence on screen. */
export interface Shown {
  key: string;
  spec: Spec;
  analysis: Description;
  /** False while a newer analysis is on its way. */
  fresh: boolean;
}
