// School grammar's answers for the sentence on screen, as rows that can be listed and lit.
import { t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { use } from "../engine/engine.js";
import { focus, isSchoolShown, options } from "../engine/sentences.js";
import { groupName, wordName } from "../ui/names.js";
import { otherNameInTree } from "../ui/terms.js";

/** @import { School, SchoolWord, Shown, Why } from "../app/types.js" */
/**
 * @typedef {object} Row
 * @property {string} id It outlasts a correction, so that the lit answer stays lit.
 * @property {string} about
 * @property {string[]} [terms] The answer, if it is school terms.
 * @property {string} [text] The answer, if it is words of the sentence or a new sentence.
 * @property {string} [remark] What follows its reason.
 * @property {Why} why
 */

export const PARTS = /** @type {const} */ (["karaka", "description", "voice", "sentence", "phrase"]);

/**
 * `undefined` until the answers for this very tree have come.
 * @param {Shown} shown
 */
export function schoolOf({ spec }) {
  const { value, fresh } = use("school", "school", { spec, options: options() });
  return fresh ? value : undefined;
}

/**
 * A verb is named with its helping verbs, and any other word alone.
 * @param {Shown} shown
 * @param {number} id
 */
function wordOrVerb(shown, id) {
  return (shown.sentence.tokens[id - 1].xpos === "VM" ? groupName : wordName)(shown, id);
}

/**
 * @param {Shown} shown
 * @param {SchoolWord} word
 * @returns {Row[]}
 */
function karakaRows(shown, word) {
  const { id, karaka } = word;
  if (!karaka) return [];
  const remark = otherNameInTree(karaka, shown.sentence.tokens[id - 1].label);
  return [{ id: `karaka ${id}`, about: groupName(shown, id), terms: [karaka], remark, why: word }];
}

/**
 * @param {Shown} shown
 * @param {SchoolWord} word
 * @returns {Row}
 */
export function descriptionRow(shown, word) {
  const related = word.relates_to && word.description.length ? wordOrVerb(shown, word.relates_to) : "";
  // A helping verb is part of what it would be said to relate to.
  const remark = related && !related.split(" ").includes(word.form) ? t("relatesTo", related) : "";
  return { id: `description ${word.id}`, about: word.form, terms: word.description, remark, why: word };
}

/**
 * The words of a verb, or of a postposition such as के लिए, have one description and are one row.
 * @param {Shown} shown
 * @param {School} school
 */
function descriptionRows(shown, { words }) {
  /** @type {Row[]} */
  const rows = [];
  for (const word of words) {
    const last = rows.at(-1);
    const isSame = word.description.length > 0 && String(last?.terms) === String(word.description);
    const isHelper = shown.sentence.tokens[word.id - 1].label.startsWith("lwg__");
    if (last && isSame && isHelper) last.about += ` ${word.form}`;
    else rows.push(descriptionRow(shown, word));
  }
  return rows;
}

/**
 * @param {School} school
 * @returns {Row[]}
 */
function voiceRows({ voice, rewrites, why }) {
  const own = { id: "voice", about: t("thisSentence"), terms: voice ? [voice] : [], why: why.voice };
  const others = Object.entries(rewrites).map(([name, text]) => ({ about: t("inVoice", name), text }));
  const shown = others.length ? others : [{ about: t("otherVoice") }];
  return [own, ...shown.map((row, index) => ({ id: `rewrite ${index}`, ...row, why: why.rewrites }))];
}

/**
 * @param {School} school
 * @returns {Row[]}
 */
function sentenceRows({ kind, clauses, subject, predicate, why }) {
  const clauseRows = clauses.map((clause) => ({
    id: `clause ${clause.arcs[0]}`,
    about: clause.text,
    terms: [clause.kind, "उपवाक्य"],
    why: clause,
  }));
  const halves = { about: t("subjectIs", subject ?? "–"), text: t("predicateIs", predicate ?? "–") };
  return [
    { id: "kind", about: t("thisSentence"), terms: kind ? [kind] : [], why: why.kind },
    ...(clauses.length > 1 ? clauseRows : []),
    { id: "subject", ...halves, why: why.subject },
  ];
}

/**
 * @param {Shown} shown
 * @param {School} school
 * @param {(typeof PARTS)[number]} part
 * @returns {Row[]}
 */
function rowsOf(shown, school, part) {
  if (!school.kind) return [];
  switch (part) {
    case "karaka":
      return school.words.flatMap((word) => karakaRows(shown, word));
    case "description":
      return descriptionRows(shown, school);
    case "voice":
      return voiceRows(school);
    case "sentence":
      return sentenceRows(school);
    case "phrase":
      return school.phrases.map((phrase) => {
        return { id: `phrase ${phrase.arcs}`, about: phrase.text, terms: [phrase.kind, "पदबंध"], why: phrase };
      });
  }
}

/**
 * The answer whose arcs are lit.
 * @param {Shown} shown
 */
export function litRow(shown) {
  const school = isSchoolShown() && focus().answer ? schoolOf(shown) : undefined;
  return school && PARTS.flatMap((part) => rowsOf(shown, school, part)).find((row) => row.id === focus().answer);
}

export function currentPart() {
  return PARTS.find((part) => part === state.settings.schoolPart) ?? PARTS[0];
}

/**
 * The answers of the chosen part, once they have come.
 * @param {Shown} shown
 */
export function currentRows(shown) {
  const school = schoolOf(shown);
  return school && rowsOf(shown, school, currentPart());
}
