import type {
  Answer,
  Arc,
  Correction,
  Description,
  Options as EveryOption,
  Item,
  Kind,
  Request,
  Term,
} from "../engine/requests.js";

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
  unnumbered: string | null;
  hasBareNumbers: boolean;
}

export interface LessonSentence {
  /** In the course, a sentence to be read first. */
  before?: string;
  text: string;
  forms: string[];
  arcs: [head: number, label: string][];
}

/** Sentences with their trees. */
export interface Lesson {
  title: string;
  origin: string;
  language: string;
  feedback: string;
  sentences: LessonSentence[];
}

export interface Question extends Item {
  /** Counted from 0 in its lesson. */
  sentence: number;
}

/** A lesson with the questions that a teacher set. */
export interface ClassLesson extends Lesson {
  interface: string;
  questions: Question[];
}

/** What is asked under one number: an item, or all those that build one tree. */
export interface Task {
  sentence: LessonSentence;
  items: Item[];
}

export interface HandIn {
  /** The lesson's id. */
  lesson: string;
  title: string;
  name: string;
  at: number;
  /** How many hand-ins of this lesson its device had already made. */
  earlier: number;
  /** For each question, the number of the chosen option; in a tree, after the head and a space. */
  answers: string[];
  check: string;
}

/** A lesson on the teacher's device, with what has come back. */
export interface Class {
  lesson: ClassLesson;
  handIns: HandIn[];
  /** The questions, counted from 0, whose mark everyone gets. */
  excused: number[];
  setAt: number;
}

export interface Attempt {
  name: string;
  /** For each question, the chosen option; in a tree, after the head and a space. */
  given: string[];
  /** When it was handed in, or 0. */
  at: number;
}

/** A lesson on a student's device. The last attempt is that of whoever is using the device now. */
export interface Assignment {
  lesson: ClassLesson;
  attempts: Attempt[];
  openedAt: number;
}

/** What a teacher has chosen for the lesson being made. */
export interface Plan {
  kinds: Kind[];
  seed: number;
  /** By exercise and sentence: the item to ask, or "" for none. */
  picks: Record<string, string>;
  /** By item: the teacher's own answer. */
  keys: Record<string, string>;
}

/** A sentence of the course: a worked example if it has `show`, and otherwise a task. */
export interface Step extends LessonSentence {
  show?: number[];
  ud?: boolean;
  given?: Term;
  note?: Term;
  items: Item[];
}

export interface CourseLesson {
  title: Term;
  text: Term[];
  worked: Step[];
  practice: Step[];
}

/** The step that a student is on. `misses` is how often it had been missed before. */
export interface Turn {
  step: string;
  given: string[];
  marked: boolean;
  misses: number;
}

export interface Progress {
  /** `streak` counts the right answers since the last miss. */
  steps: Record<string, { misses: number; streak: number; at: number }>;
  /** By lesson, and for `review`. */
  open: Record<string, Turn>;
}

export interface Records {
  assignment: Assignment;
  class: Class;
  plan: Plan;
  progress: Progress;
}

/** A document that has been read: one of these, or saved work with what goes with it. */
export interface Opened extends Partial<Records> {
  lesson?: Lesson;
  classLesson?: ClassLesson;
  handIn?: HandIn;
  practice?: Practice;
  work?: Work;
  savedAt?: number;
  lessonTitle?: string;
  settings?: Record<string, unknown>;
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

/** Free practice, and the title and feedback of the lesson being made. It is kept between visits, and is not undone with the work. */
export interface Practice {
  lesson: string;
  kind: Kind;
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
  choosing: "" | "head" | "label" | "tag" | "referent";
  /** The word that was just attached anew, with a label that the parser chose; or 0. */
  guessed: number;
  /** The arc that gives the reading drawn beside this one. */
  otherReading: Arc | null;
  /** The answer of school grammar whose arcs are lit. */
  answer: string;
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
  readings?: Term[];
}
