// A lesson's own tree. It has no word classes or doubts, since only its arcs were checked.
import { asSpec } from "../../app/lesson.js";
import { use } from "../../engine/engine.js";
import { html } from "../../vendor/preact.js";
import { figure } from "./figure.js";
import { nodesOf } from "./nodes.js";

/** @import { LessonSentence } from "../../app/types.js" */

/**
 * @param {LessonSentence} sentence
 * @param {number[]} marked
 * @param {boolean} isUd
 */
export function storedTree(sentence, marked, isUd = false) {
  const request = { spec: asSpec(sentence), options: isUd ? { scheme: /** @type {const} */ ("ud") } : {} };
  const { value, error, fresh } = use(JSON.stringify(request), "describe", request);
  if (!value) return html`<p class="muted" data-fresh=${String(fresh)}>${error ?? "…"}</p>`;
  const nodes = nodesOf(value, { marked, certain: true }).map((node) => ({ ...node, notes: [] }));
  return figure({ nodes, layout: "auto" });
}
