// Lessons and the hand-ins that answer them, as they are stored. docs/formats.md describes both.
import { LANGUAGES } from "../content/languages.js";
import { cell, demand, fingerprint, integer, list, oneOf, string, time } from "./fields.js";
import { LIMITS } from "./limits.js";

/** @import { Arc, ClassLesson, Correction, HandIn, Kind, Lesson, LessonSentence, Question } from "./types.js" */

export const FEEDBACK = /** @type {const} */ (["answer", "differences", "score", "none"]);
/** @type {Kind[]} */
export const SCHOOL_KINDS = ["karaka", "description", "voice", "rewrite", "sentence", "clause", "phrase", "subject"];
/** @type {Kind[]} */
export const TREE_KINDS = ["head", "relation", "build", "postposition", "question"];
/** In the order of a lesson. A teacher cannot set `ud`, having checked the karaka tree alone. @type {Kind[]} */
export const KINDS = [...SCHOOL_KINDS, ...TREE_KINDS];

/** @type {Correction} */
export const UNCORRECTED = { forms: [], pins: [], udPins: [], words: [] };

/** @param {unknown} value */
export function readLanguage(value) {
  return Object.hasOwn(LANGUAGES, string(value)) ? string(value) : "hindi";
}

/** @param {unknown} value */
export function readFeedback(value) {
  return FEEDBACK.find((level) => level === value) ?? "answer";
}

/**
 * Whether following heads from `from` reaches `to`.
 * @param {Arc[]} arcs
 * @param {number} from
 * @param {number} to
 */
export function leadsTo(arcs, from, to) {
  /** @type {number | undefined} */
  let node = from;
  for (let steps = 0; node !== undefined && node !== to && steps <= arcs.length; steps++) {
    node = arcs.find((arc) => arc.id === node)?.head;
  }
  return node === to;
}

/**
 * A lesson's sentence with every arc pinned.
 * @param {LessonSentence} sentence
 */
export function asSpec({ text, forms, arcs }) {
  const pins = arcs.map(([head, label], index) => ({ id: index + 1, head, label }));
  return { text, correction: { ...UNCORRECTED, forms, pins } };
}

/** @param {any} given */
function readSentence(given) {
  const forms = list(given?.forms, cell);
  demand(forms.length <= LIMITS.tokens);
  /** @type {[number, string][]} */
  const arcs = list(given.arcs, (arc) => [integer(arc?.[0], 0, forms.length), cell(arc[1])]);
  const sentence = { text: cell(given.text), forms, arcs };
  const { pins } = asSpec(sentence).correction;
  demand(arcs.length === forms.length);
  demand(pins.filter((pin) => pin.head === 0).length === 1 && pins.every((pin) => leadsTo(pins, pin.id, 0)));
  return sentence;
}

/**
 * The fields of version 1, which has trees and no questions.
 * @param {any} data
 * @returns {Lesson}
 */
export function readLesson(data) {
  return {
    sentences: list(data?.sentences, readSentence),
    title: string(data.title),
    origin: string(data.origin),
    language: readLanguage(data.language),
    feedback: readFeedback(data.feedback),
  };
}

/**
 * @param {any} data
 * @param {LessonSentence[]} sentences
 * @returns {Question}
 */
function readQuestion(data, sentences) {
  const sentence = integer(data?.sentence, 0, sentences.length - 1);
  const words = list(data.words, (id) => integer(id, 1, sentences[sentence].forms.length));
  const options = list(data.options, cell);
  demand(words.length > 0 && new Set(options).size === options.length);
  return {
    kind: oneOf(data.kind, KINDS),
    sentence,
    words,
    terms: list(data.terms, string),
    options,
    answer: oneOf(data.answer, options),
    reason: string(data.reason),
  };
}

/**
 * @param {any} data
 * @returns {ClassLesson}
 */
export function readClassLesson(data) {
  const lesson = readLesson(data);
  const questions = list(data.questions, (question) => readQuestion(question, lesson.sentences));
  demand(questions.length > 0);
  return { ...lesson, interface: oneOf(data.interface, ["en", "hi"]), questions };
}

/**
 * What a hand-in names its lesson by. The key and the feedback are no part of it, so a teacher may change them.
 * @param {ClassLesson} lesson
 */
export function lessonId({ title, sentences, questions }) {
  const asked = questions.map(({ kind, sentence, terms, options }) => [kind, sentences[sentence].text, terms, options]);
  return fingerprint([title, asked]);
}

/** @param {Omit<HandIn, "check">} handIn */
function checkOf({ lesson, title, name, at, earlier, answers }) {
  return fingerprint([lesson, title, name, at, earlier, answers]).slice(-6);
}

/**
 * @param {Omit<HandIn, "check">} handIn
 * @returns {HandIn}
 */
export function sealed(handIn) {
  return { ...handIn, check: checkOf(handIn) };
}

/** @param {any} data */
export function readHandIn(data) {
  const handIn = sealed({
    lesson: string(data?.lesson),
    title: string(data.title),
    name: string(data.name),
    at: time(data.at),
    earlier: integer(data.earlier, 0, Number.MAX_SAFE_INTEGER),
    answers: list(data.answers, string),
  });
  demand(handIn.check === data.check && handIn.name.length <= LIMITS.name);
  return handIn;
}
