/** Options have the names and values of the command line's flags. */
export interface Options {
  parser?: string;
  scheme?: "paninian" | "ud";
  confusion?: string;
  strategy?: "separate" | "joint";
  members?: string[];
  weighting?: string;
  method?: string;
  ranking?: "probability" | "votes" | "both";
  repair?: "off" | "naive" | "probabilistic" | "reattach";
  /** The text of a rule table. */
  rules?: string;
  "check-frames"?: boolean;
  nulls?: "off" | "rules" | "learnt";
  supertags?: "coarse" | "fine";
  /** Adds `Entity` to `misc`. The text is one document. */
  coreference?: boolean;
}

/** Each score is the chance of being wrong, from 0 to 1. */
export interface Confusion {
  joint: number;
  head: number;
  label: number;
  flagged: boolean;
  /** The likeliest heads and labels with their probabilities, best first. */
  heads: [number, number][];
  labels: [string, number][];
}

export interface Token {
  /** Counted from 1. */
  id: number;
  form: string;
  /** `text.slice(start, end)` is the form. */
  start: number;
  end: number;
  lemma: string;
  upos: string;
  xpos: string;
  feats: Record<string, string>;
  /** 0 is the root; null in a sentence that was not parsed. */
  head: number | null;
  label: string;
  misc: Record<string, string>;
  confusion: Confusion | null;
  /** The construction behind a non-projective arc. */
  crossing: string | null;
}

export interface Sentence {
  text: string;
  /** Why the sentence was not parsed. */
  error: string | null;
  /** Why its tree means nothing. */
  notice: string | null;
  quality: { mean: number; worst: number; worstFive: number } | null;
  tokens: Token[];
}
