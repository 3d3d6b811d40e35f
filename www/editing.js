// Changes to the work: pinning arcs, and taking in text, files and links.
import { ask } from "./engine.js";
import { asCorrection, LIMITS, leadsTo, read, readLink } from "./formats.js";
import { t } from "./i18n.js";
import { isExample } from "./languages.js";
import { openModel } from "./models.js";
import { keyed } from "./sentences.js";
import { commit, notify, reason, state, update } from "./state.js";

/** @typedef {import("./types.js").Shown} Shown */
/** @typedef {import("./types.js").Arc} Arc */
/** @typedef {import("./types.js").Work} Work */

/** Arcs can be changed only in the tree that the model itself gives. @param {Shown} shown */
export function isEditable(shown) {
  return !state.options.scheme && !state.options.nulls && !shown.analysis.isOtherScheme;
}

/** @param {string} key */
export function pinsOf(key) {
  return Object.hasOwn(state.work.corrections, key) ? state.work.corrections[key].pins : [];
}

/** A sentence is checked once a person has pinned every arc. @param {import("./types.js").Spec} spec */
export function isChecked({ forms, pins }) {
  return forms !== undefined && forms.length > 0 && pins?.length === forms.length;
}

/** @param {Shown} shown @returns {Arc[]} */
export function arcsOf(shown) {
  return shown.analysis.sentence.tokens.map(({ id, head, label }) => ({ id, head: head ?? 0, label }));
}

/** @param {Shown} shown @param {Arc[]} pins */
export function setPins({ key, spec, analysis }, pins) {
  const correction = { forms: analysis.sentence.tokens.map((token) => token.form), pins, source: spec.source };
  const corrections = { ...state.work.corrections, [key]: correction };
  if (!pins.length && !spec.source) delete corrections[key];
  commit({ corrections });
  update({ picking: false });
  notify("edit", null);
}

/** Why the pinned arcs cannot take `arc` as well, if they cannot. @param {Shown} shown @param {Arc[]} others @param {Arc} arc */
function refusal(shown, others, { id, head }) {
  const form = (/** @type {number} */ id) => shown.analysis.sentence.tokens[id - 1].form;
  const root = others.find((pin) => pin.head === 0);
  if (id === head) return t("ownHead", form(id));
  if (leadsTo(others, head, id)) return t("cycle", form(id), form(head));
  return head === 0 && root ? t("secondRoot", form(root.id)) : null;
}

/** Pins an arc. With no label, it takes the one the parser would give under that head. @param {Shown} shown @param {number} id @param {number} head @param {string} label */
export async function pin(shown, id, head, label = "") {
  const others = pinsOf(shown.key).filter((pin) => pin.id !== id);
  const text = refusal(shown, others, { id, head, label });
  if (text) return notify("edit", { text });
  const trial = { spec: { ...shown.spec, pins: [...others, { id, head, label }] }, options: {} };
  setPins(shown, [
    ...others,
    { id, head, label: label || (await ask("analyse", trial)).sentence.tokens[id - 1].label },
  ]);
}

/** Puts other work in front of the user. Their corrections stay, and their text can be brought back. @param {Partial<Work> & { text: string }} work */
export function replaceText(work) {
  if (work.text.length > LIMITS.text) throw new Error(t("textTooLong", work.text.length, LIMITS.text));
  const { text, earlier, corrections } = state.work;
  const own = text.trim() && !isExample(text) && text !== work.text;
  commit({ ...work, earlier: own ? text : earlier, corrections: { ...corrections, ...work.corrections } });
  update({ first: 0, selected: { key: "", id: 0 }, picking: false });
}

/** @param {({ text: string } & import("./types.js").Correction)[]} sentences @param {string} language */
function openSentences(sentences, language) {
  const corrections = Object.fromEntries(
    keyed(sentences).map(({ key, forms, pins, source }) => [key, { forms, pins, source }]),
  );
  replaceText({ text: sentences.map((sentence) => sentence.text).join("\n"), corrections, language });
}

/** Shows a lesson's own trees in the editor. @param {import("./types.js").Lesson} lesson */
export function showLesson(lesson) {
  openSentences(
    lesson.sentences.map((sentence) => ({ text: sentence.text, ...asCorrection(sentence) })),
    lesson.language,
  );
}

/** @param {ReturnType<typeof read>} opened */
function openDocument({ work, lesson }) {
  if (work) replaceText({ ...work, rules: work.rules || state.work.rules, lesson: work.lesson ?? state.work.lesson });
  if (lesson) {
    commit({ lesson, language: lesson.language });
    update({ panel: "practise" });
  }
}

/** Opens text, a treebank, saved work, a lesson or a model, by what the file holds. @param {File} file */
export async function openFile(file) {
  notify("open", null);
  try {
    if (file.name.endsWith(".karaka")) return openModel(file);
    if (file.size > LIMITS.file) throw new Error(t("fileTooLarge", LIMITS.file / 2 ** 20));
    const bytes = new Uint8Array(await file.arrayBuffer());
    const plain = new TextDecoder().decode(bytes);
    if (file.name.endsWith(".json") || /^\s*\{\s*"/.test(plain)) return openDocument(read(plain));
    const imported = await ask("import", {}, bytes);
    if (imported.kind === "text") replaceText({ text: imported.text });
    else
      openSentences(
        imported.sentences.map((sentence) => ({ ...sentence, pins: [] })),
        state.work.language,
      );
  } catch (error) {
    notify("open", { text: t("fileFailed", file.name, reason(error)) });
  }
}

/** Opens the link in the address bar, then clears it so that a reload keeps later changes. */
export async function openLink() {
  const fragment = location.hash.slice(1);
  if (!/^v\d/.test(fragment)) return;
  notify("open", null);
  try {
    openDocument(await readLink(fragment));
    history.replaceState(null, "", location.href.split("#")[0]);
  } catch (error) {
    notify("open", { text: t("linkFailed", reason(error)) });
  }
}
