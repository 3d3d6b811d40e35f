// An item in words: its sentence, its prompt, its options and the reason for its answer. None holds a code unasked.
import { say, t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { entryFor } from "../ui/names.js";
import { glossedTerms, otherNameInTree, termsInHindi } from "../ui/terms.js";
import { arcOf } from "./marking.js";

/** @import { Item, Kind, LessonSentence, Task } from "../app/types.js" */

/** Those whose options are labels. @type {Kind[]} */
const LABELLED = ["relation", "build", "ud"];
/** Those whose options are school terms. @type {Kind[]} */
const TERMED = ["karaka", "description", "voice", "sentence", "clause", "phrase"];

/**
 * Whether an item can be worded before the parser, which holds the glossary, has loaded.
 * @param {Item} item
 */
export function needsGlossary({ kind }) {
  return LABELLED.includes(kind) || kind === "postposition";
}

/** @param {Item} item */
export function schemeOf({ kind }) {
  return kind === "ud" ? "ud" : (state.about?.scheme ?? "paninian");
}

/**
 * @param {Item} item
 * @param {string} label
 */
function labelName(item, label) {
  return say(entryFor(schemeOf(item), "label", label)?.name) || label;
}

/** @param {LessonSentence} sentence */
export function passageOf({ before, text }) {
  return before ? `${before} ${text}` : text;
}

/** @param {Task} task */
export function shownSentence({ sentence, items: [{ kind, terms }] }) {
  return (kind === "postposition" && terms[1]) || passageOf(sentence);
}

/** @param {Task} task */
export function prompt({ sentence, items: [item] }) {
  const [first = "", second = ""] = item.terms;
  if (item.kind === "question") return first;
  if (item.kind === "head" && !first) return t("rootPrompt");
  if (item.kind === "postposition") {
    return t("postpositionPrompt", first, labelName(item, sentence.arcs[item.words[0] - 1][1]));
  }
  return t(`${item.kind}Prompt`, first, second);
}

/**
 * @param {Item} item
 * @param {string} option
 */
export function optionText(item, option) {
  if (TERMED.includes(item.kind)) return termsInHindi(option.split(" "));
  if (!LABELLED.includes(item.kind)) return option;
  const name = labelName(item, option);
  // UD is taught by its codes.
  return (state.settings.codes || item.kind === "ud") && name !== option ? `${name} (${option})` : name;
}

/**
 * With a gloss, where the interface has one.
 * @param {Item} item
 * @param {string} option
 */
export function optionName(item, option) {
  return TERMED.includes(item.kind) ? glossedTerms(option.split(" ")) : optionText(item, option);
}

/**
 * @param {Task} task
 * @param {Item} item
 * @param {string} given
 */
export function answerText({ items }, item, given) {
  if (item.kind !== "build") return given && optionText(item, given);
  const { head, label } = arcOf(given);
  const name = label && optionText(item, label);
  const headName = items.find((other) => String(other.words[0]) === head)?.terms[0];
  return headName ? t("arcAnswer", name || "…", headName) : name;
}

/**
 * @param {LessonSentence} sentence
 * @param {Item} item
 */
export function reasonFor(sentence, item) {
  if (!item.reason) return t("teachersKey");
  const reasons = state.about?.reasons ?? {};
  const [, label] = sentence.arcs[item.words[0] - 1];
  const remark = item.kind === "karaka" ? otherNameInTree(item.answer, label) : "";
  if (Object.hasOwn(reasons, item.reason)) return `${say(reasons[item.reason])} ${remark}`.trim();
  const entry = entryFor(schemeOf(item), "label", item.reason);
  return entry ? `${say(entry.name)} – ${say(entry.meaning)}` : "";
}

/**
 * Where a chosen पद-परिचय differs from the right one.
 * @param {Item} item
 * @param {string} given
 */
export function differences({ kind, answer }, given = "") {
  const [own, right] = [given.split(" "), answer.split(" ")];
  if (kind !== "description" || own.length !== right.length) return "";
  const wrong = own.flatMap((term, at) =>
    term === right[at] ? [] : t("insteadOf", termsInHindi([term]), termsInHindi([right[at]])),
  );
  return wrong.join(" ");
}
