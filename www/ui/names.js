// Labels and tags as people see them: names in the interface's language, or the treebank's codes.
import { say, t } from "../app/i18n.js";
import { state } from "../app/state.js";

/** @import { About, CodeKind, Meaning, Scheme, Shown, Token } from "../app/types.js" */

/** @type {WeakMap<About, Map<string, Meaning>>} */
const indexes = new WeakMap();

/**
 * A code from a user's own file or model may have no entry.
 * @param {Scheme} scheme
 * @param {CodeKind} kind
 * @param {string} code
 */
export function entryFor(scheme, kind, code) {
  const { about } = state;
  if (!about) return undefined;
  if (!indexes.has(about)) {
    indexes.set(about, new Map(about.glossary.map((entry) => [`${entry.scheme} ${entry.kind} ${entry.code}`, entry])));
  }
  return indexes.get(about)?.get(`${scheme} ${kind} ${code}`);
}

/**
 * @param {Scheme} scheme
 * @param {CodeKind} kind
 * @param {string} code
 */
export function nameOf(scheme, kind, code) {
  return state.settings.codes ? code : say(entryFor(scheme, kind, code)?.name) || code;
}

/**
 * @param {Scheme} scheme
 * @param {string} code
 */
export function labelName(scheme, code) {
  return nameOf(scheme, "label", code);
}

/** @param {Token} token */
export function tagOf(token) {
  return token.upos || token.xpos;
}

/**
 * @param {Pick<Shown, "sentence">} shown
 * @param {number | null} id
 */
export function wordName({ sentence }, id) {
  return id ? (sentence.tokens[id - 1]?.form ?? "") : t("root");
}

/**
 * Some neighbouring tokens, spaced as in the sentence.
 * @param {Pick<Token, "form" | "start" | "end">[]} tokens
 */
export function joined(tokens) {
  return tokens
    .map((token, index) => (index && tokens[index - 1].end !== token.start ? " " : "") + token.form)
    .join("");
}

/**
 * A word for use in running text: its whole group if it heads one, without the punctuation at either end.
 * @param {Pick<Shown, "sentence" | "groups">} shown
 * @param {number | null} id
 */
export function groupName(shown, id) {
  if (!id || shown.groups[id - 1] !== id) return wordName(shown, id);
  const members = shown.sentence.tokens.filter((token) => shown.groups[token.id - 1] === id);
  const isWord = (/** @type {Token} */ token) => token.id === id || /[\p{L}\p{N}]/u.test(token.form);
  const inside = members.slice(members.findIndex(isWord), members.findLastIndex(isWord) + 1);
  return joined(
    inside.filter((token) => isWord(token) || !/^([*~[\]{}()]+|__?|\p{Extended_Pictographic}.*)$/u.test(token.form)),
  );
}

/**
 * The head of word `id`: a group, unless the word is itself in that group.
 * @param {Pick<Shown, "sentence" | "groups">} shown
 * @param {number} id
 * @param {number | null} head
 */
export function headName(shown, id, head) {
  return shown.groups[id - 1] === head ? wordName(shown, head) : groupName(shown, head);
}
