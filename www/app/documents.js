// Saved work, lessons and links; docs/formats.md describes them. Every reader checks all that it returns.
import { LANGUAGES } from "../content/languages.js";
import { decode, encode } from "../engine/assets.js";
import { t } from "./i18n.js";

/** @import { Arc, Correction, Corrections, Lesson, Practice, StoredCorrection, WordFix, Work } from "./types.js" */

/** The version that is written. Every earlier one is read too. */
const VERSIONS = { "karaka-work": 2, "karaka-lesson": 1, "karaka-practice": 1 };
/** A link only packs a document, which has its own version. */
const LINK_VERSION = 1;
export const LIMITS = { text: 200_000, tokens: 300, file: 8 * 2 ** 20, link: 60_000, model: 256 * 2 ** 20 };
export const FEEDBACK = /** @type {const} */ (["answer", "differences", "score", "none"]);
export const KINDS = /** @type {const} */ (["relation", "build", "postposition", "question"]);

/** @type {Correction} */
export const UNCORRECTED = { forms: [], pins: [], udPins: [], words: [] };

/**
 * @param {unknown} condition
 * @returns {asserts condition}
 */
function demand(condition) {
  if (!condition) throw new Error(t("damaged"));
}

/** @param {unknown} value */
function string(value) {
  demand(typeof value === "string");
  return value;
}

/**
 * @template T
 * @param {unknown} value
 * @param {(item: any, index: number) => T} read
 */
function list(value, read) {
  demand(Array.isArray(value));
  return value.map(read);
}

/**
 * @param {unknown} value
 * @param {number} least
 * @param {number} most
 */
function integer(value, least, most) {
  demand(typeof value === "number" && Number.isInteger(value) && value >= least && value <= most);
  return value;
}

/** @param {unknown} value */
function language(value) {
  return Object.hasOwn(LANGUAGES, string(value)) ? string(value) : "hindi";
}

/** @param {unknown} value */
function feedback(value) {
  return FEEDBACK.find((level) => level === value) ?? "answer";
}

/**
 * A label or a form, which must fit in one column of a file.
 * @param {unknown} value
 */
function field(value) {
  demand(/^[^\t\r\n]+$/.test(string(value)));
  return string(value);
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
 * @param {Lesson["sentences"][number]} sentence
 */
export function asSpec({ text, forms, arcs }) {
  const pins = arcs.map(([head, label], index) => ({ id: index + 1, head, label }));
  return { text, correction: { ...UNCORRECTED, forms, pins } };
}

/** @param {any} given */
function readLessonSentence(given) {
  const forms = list(given?.forms, field);
  demand(forms.length <= LIMITS.tokens);
  /** @type {[number, string][]} */
  const arcs = list(given.arcs, (arc) => [integer(arc?.[0], 0, forms.length), field(arc[1])]);
  const sentence = { text: field(given.text), forms, arcs };
  const { pins } = asSpec(sentence).correction;
  demand(arcs.length === forms.length);
  demand(pins.filter((pin) => pin.head === 0).length === 1 && pins.every((pin) => leadsTo(pins, pin.id, 0)));
  return sentence;
}

/**
 * @param {any} data
 * @returns {Lesson}
 */
export function readLesson(data) {
  return {
    sentences: list(data?.sentences, readLessonSentence),
    title: string(data.title),
    origin: string(data.origin),
    language: language(data.language),
    feedback: feedback(data.feedback),
  };
}

/**
 * Version 1 has no `udPins` or `words`.
 * @param {any} data
 * @returns {Correction}
 */
function readCorrection(data) {
  const forms = list(data?.forms, field);
  /** @param {any} pin */
  const readPin = (pin) => ({
    id: integer(pin?.id, 1, forms.length),
    head: integer(pin.head, 0, forms.length),
    label: field(pin.label),
  });
  /**
   * @param {any} fix
   * @returns {WordFix}
   */
  const readWord = (fix) => ({
    id: integer(fix?.id, 1, forms.length),
    xpos: fix.xpos === undefined ? undefined : field(fix.xpos),
    upos: fix.upos === undefined ? undefined : field(fix.upos),
    inside: typeof fix.inside === "boolean" ? fix.inside : undefined,
  });
  return {
    forms,
    pins: list(data.pins, readPin),
    udPins: list(data.udPins ?? [], readPin),
    words: list(data.words ?? [], readWord),
    source: data.source === undefined ? undefined : string(data.source),
  };
}

/**
 * @param {any} data
 * @returns {Work}
 */
function readWork(data) {
  const corrections = list(data.corrections, (entry) => {
    /** @type {StoredCorrection} */
    const correction = readCorrection(entry);
    if (entry.origin) {
      correction.origin = { text: string(entry.origin.text), correction: readCorrection(entry.origin.correction) };
    }
    return [string(entry.key), correction];
  });
  return {
    text: string(data.text),
    editedFrom: typeof data.editedFrom === "string" ? data.editedFrom : null,
    language: language(data.language),
    corrections: Object.fromEntries(corrections),
    earlier: string(data.earlier ?? ""),
    rules: string(data.rules ?? ""),
    lesson: data.lesson ? readLesson(data.lesson) : null,
  };
}

/**
 * @param {any} data
 * @returns {Practice}
 */
function readPractice(data) {
  const sheets = Object.entries(data.sheets ?? {}).map(([id, sheet]) => {
    const given = Object.entries(sheet?.given ?? {}).map(([item, answer]) => [item, string(answer)]);
    return [id, { given: Object.fromEntries(given), marked: sheet?.marked === true }];
  });
  return {
    lesson: string(data.lesson),
    kind: KINDS.find((kind) => kind === data.kind) ?? KINDS[0],
    feedback: feedback(data.feedback),
    seed: integer(data.seed, 0, 2 ** 32 - 1),
    sheets: Object.fromEntries(sheets),
    results: list(data.results, (row) => list(row, string)),
    ownTitle: string(data.ownTitle),
    ownFeedback: feedback(data.ownFeedback),
  };
}

/**
  * @typedef {{ work?: Work, savedAt?: number, lessonTitle?: string, settings?: Record<string, unknown> }} SavedWork
 * @param {string} json
 * @returns {SavedWork & { lesson?: Lesson, practice?: Practice }}

 */
export function read(json) {
  let data;
  try {
    data = JSON.parse(json);
  } catch {
    demand(false);
  }
  const newest = Object.entries(VERSIONS).find(([format]) => format === data?.format)?.[1];
  demand(newest);
  if (integer(data.version, 1, 1e9) > newest) throw new Error(t("newer"));
  if (data.format === "karaka-lesson") return { lesson: readLesson(data) };
  if (data.format === "karaka-practice") return { practice: readPractice(data) };
  const lessonTitle = string(data.lessonTitle ?? "");
  return { work: readWork(data), savedAt: Number(data.savedAt) || 0, lessonTitle, settings: data.settings };
}

/**
 * @param {keyof typeof VERSIONS} format
 * @param {object} fields
 */
export function write(format, fields) {
  return JSON.stringify({ format, version: VERSIONS[format], ...fields });
}

/** @param {Partial<Work> & { corrections: Corrections, savedAt?: number, lessonTitle?: string }} work */
export function writeWork(work) {
  const corrections = Object.entries(work.corrections).map(([key, correction]) => ({ key, ...correction }));
  return write("karaka-work", { ...work, corrections });
}

/**
 * The page's address with a document in its fragment, which browsers never send to a server.
 * @param {string} json
 */
export async function writeLink(json) {
  const stream = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const packed = encode(new Uint8Array(await new Response(stream).arrayBuffer()));
  const fragment = `v${LINK_VERSION}.${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > LIMITS.link) throw new Error(t("linkTooLong", LIMITS.link));
  return `${location.href.split("#")[0]}#${fragment}`;
}

/** @param {string} fragment */
export async function readLink(fragment) {
  if (fragment.length > LIMITS.link) throw new Error(t("linkTooLong", LIMITS.link));
  const [, version, body] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > LINK_VERSION) throw new Error(t("newer"));
  let size = 0;
  const bounded = new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      demand(size <= LIMITS.file);
      output.enqueue(chunk);
    },
  });
  const unpack = async () => {
    const packed = new Blob([decode(body.replaceAll("-", "+").replaceAll("_", "/"))]);
    return new Response(packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded)).text();
  };
  return read(await unpack().catch(() => ""));
}
