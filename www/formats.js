// Saved work, lessons and links; docs/formats.md describes them. Every reader checks all that it returns.
import { decode, encode } from "./assets.js";
import { t } from "./i18n.js";
import { LANGUAGES } from "./languages.js";

/** @typedef {import("./types.js").Work} Work */
/** @typedef {import("./types.js").Lesson} Lesson */
/** @typedef {import("./types.js").Correction} Correction */

const VERSION = 1;
export const LIMITS = { text: 200_000, file: 8 * 2 ** 20, link: 60_000, model: 256 * 2 ** 20 };
export const FEEDBACK = ["answer", "differences", "score", "none"];

/** @param {unknown} condition @returns {asserts condition} */
function demand(condition) {
  if (!condition) throw new Error(t("damaged"));
}

/** @param {unknown} value */
function string(value) {
  demand(typeof value === "string");
  return value;
}

/** @template T @param {unknown} value @param {(item: any, index: number) => T} read */
function list(value, read) {
  demand(Array.isArray(value));
  return value.map(read);
}

/** @param {unknown} value @param {number} least @param {number} most */
function integer(value, least, most) {
  demand(typeof value === "number" && Number.isInteger(value) && value >= least && value <= most);
  return value;
}

/** @param {unknown} value */
function language(value) {
  return Object.hasOwn(LANGUAGES, string(value)) ? string(value) : "hindi";
}

/** A label or a form, which must fit in one column of a file. @param {unknown} value */
function field(value) {
  demand(/^[^\t\r\n]+$/.test(string(value)));
  return string(value);
}

/** Whether following heads from `from` reaches `to`. @param {import("./types.js").Arc[]} arcs @param {number} from @param {number} to */
export function leadsTo(arcs, from, to) {
  /** @type {number | undefined} */
  let node = from;
  for (let steps = 0; node !== undefined && node !== to && steps <= arcs.length; steps++)
    node = arcs.find((arc) => arc.id === node)?.head;
  return node === to;
}

/** @param {Lesson["sentences"][number]} sentence @returns {Correction} */
export function asCorrection({ forms, arcs }) {
  return { forms, pins: arcs.map(([head, label], index) => ({ id: index + 1, head, label })) };
}

/** @param {any} data @returns {Lesson} */
export function readLesson(data) {
  const sentences = list(data?.sentences, (given) => {
    const forms = list(given?.forms, field);
    demand(forms.length <= 300);
    const arcs = list(
      given.arcs,
      (arc) => /** @type {[number, string]} */ ([integer(arc?.[0], 0, forms.length), field(arc[1])]),
    );
    const { pins } = asCorrection({ text: "", forms, arcs });
    demand(
      arcs.length === forms.length &&
        pins.filter((pin) => pin.head === 0).length === 1 &&
        pins.every((pin) => leadsTo(pins, pin.id, 0)),
    );
    return { text: field(given.text), forms, arcs };
  });
  const feedback = FEEDBACK.includes(data.feedback) ? data.feedback : "answer";
  return {
    title: string(data.title),
    origin: string(data.origin),
    language: language(data.language),
    feedback,
    sentences,
  };
}

/** @param {any} data @returns {Work} */
function readWork(data) {
  const corrections = list(data.corrections, (entry) => {
    const forms = list(entry?.forms, field);
    const pins = list(entry.pins, (pin) => ({
      id: integer(pin?.id, 1, forms.length),
      head: integer(pin.head, 0, forms.length),
      label: field(pin.label),
    }));
    return [
      string(entry.key),
      { forms, pins, ...(entry.source === undefined ? {} : { source: string(entry.source) }) },
    ];
  });
  const lesson = data.lesson ? readLesson(data.lesson) : null;
  const [earlier, rules] = [string(data.earlier ?? ""), string(data.rules ?? "")];
  return {
    text: string(data.text),
    language: language(data.language),
    corrections: Object.fromEntries(corrections),
    earlier,
    rules,
    lesson,
  };
}

/** @param {string} json @returns {{ work?: Work, lesson?: Lesson, settings?: Record<string, unknown> }} */
export function read(json) {
  let data;
  try {
    data = JSON.parse(json);
  } catch {
    demand(false);
  }
  demand(["karaka-work", "karaka-lesson"].includes(data?.format));
  if (integer(data.version, 1, 1e9) > VERSION) throw new Error(t("newer"));
  return data.format === "karaka-lesson"
    ? { lesson: readLesson(data) }
    : { work: readWork(data), settings: data.settings };
}

/** @param {Partial<Work>} work @param {object} [settings] */
export function writeWork(work, settings) {
  const corrections = Object.entries(work.corrections ?? {}).map(([key, correction]) => ({ key, ...correction }));
  return JSON.stringify({ format: "karaka-work", version: VERSION, ...work, corrections, settings });
}

/** @param {Lesson} lesson */
export function writeLesson(lesson) {
  return JSON.stringify({ format: "karaka-lesson", version: VERSION, ...lesson });
}

/** The page's address with a document in its fragment, which browsers never send to a server. @param {string} json */
export async function writeLink(json) {
  const packed = await new Response(
    new Blob([json]).stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const fragment = `v${VERSION}.${encode(new Uint8Array(packed)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > LIMITS.link) throw new Error(t("linkTooLong", LIMITS.link));
  return `${location.href.split("#")[0]}#${fragment}`;
}

/** @param {string} fragment */
export async function readLink(fragment) {
  if (fragment.length > LIMITS.link) throw new Error(t("linkTooLong", LIMITS.link));
  const [, version, body] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new Error(t("newer"));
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
