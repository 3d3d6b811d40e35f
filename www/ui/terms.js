// School grammar's terms, which are Hindi in either interface. The English one glosses them.
import { interfaceLanguage, say, t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { TERMS } from "../content/strings/school.js";
import { html } from "../vendor/preact.js";
import { entryFor } from "./names.js";

/**
 * @param {string[]} terms
 * @param {0 | 1} language
 */
function spelt(terms, language) {
  // One that ends in a noun, as संज्ञा उपवाक्य does, is a single name.
  const separator = ["उपवाक्य", "पदबंध"].includes(terms[terms.length - 1]) ? " " : ", ";
  return terms.map((term) => (Object.hasOwn(TERMS, term) && TERMS[term][language]) || term).join(separator);
}

/** @param {string[]} terms */
export function termsInHindi(terms) {
  return spelt(terms, 1);
}

/** @param {string[]} terms */
export function glossedTerms(terms) {
  const gloss = interfaceLanguage() === "en" && html` <small class="gloss">${spelt(terms, 0)}</small>`;
  return html`<span class="terms"><span lang="hi">${termsInHindi(terms)}</span>${gloss}</span>`;
}

/**
 * Says what the tree calls an arc, where school grammar has another name for it.
 * @param {string | null} karaka
 * @param {string} label
 */
export function otherNameInTree(karaka, label) {
  const namesakes = karaka && state.about?.namesakes[karaka];
  const name = say(entryFor("paninian", "label", label)?.name);
  return namesakes && name && !namesakes.includes(label) ? t("treeSays", name) : "";
}

/**
 * The terms in a list that a person has typed, where a fuller name stands for its term.
 * @param {string} text
 */
export function termsIn(text) {
  const names = text.split(/[,;।]/).map((name) => name.replace(/\s+/g, " ").trim());
  const termFor = (/** @type {string} */ name) => Object.keys(TERMS).find((term) => TERMS[term][1] === name) ?? name;
  // An answer's terms are told apart by spaces, so those inside a name must not break.
  return names.filter(Boolean).map((name) => termFor(name).replaceAll(" ", "\u00a0"));
}
