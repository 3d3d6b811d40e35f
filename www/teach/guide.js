// The teacher's guide, in the interface's language. `cargo xtask build` makes its HTML from the files in docs.
import { interfaceLanguage, t } from "../app/i18n.js";
import { notify, reason, update } from "../app/state.js";
import { readJson } from "../engine/assets.js";
import { html } from "../vendor/preact.js";

/** @type {Record<string, string> | undefined} */
let pages;

async function load() {
  pages = {};
  try {
    pages = await readJson("pkg/site/guide.json");
    update();
  } catch (error) {
    notify("guide", { text: t("fileFailed", "guide.json", reason(error)), actions: [[t("retry"), load]] });
  }
}

export function guide() {
  if (!pages) load();
  const own = { __html: pages?.[interfaceLanguage()] ?? "" };
  return html`<article class="card lesson guide" dangerouslySetInnerHTML=${own} />`;
}
