// Runs the parser off the main thread.
import init, { fetchModel, Parser } from "../pkg/karaka.js";

/** Analyses kept, so that only a sentence which changed is parsed again. */
const KEPT = 200;
/** @type {Map<string, string>} */
const analyses = new Map();
/** @type {Parser | undefined} */
let parser;

/** @param {{ wasm: string | Uint8Array<ArrayBuffer>, model: string | Uint8Array }} sources */
async function load({ wasm, model }) {
  await init({ module_or_path: wasm });
  const bytes =
    typeof model === "string"
      ? await fetchModel(model, (loaded, total) => postMessage({ progress: total && Math.min(loaded / total, 1) }))
      : model;
  const next = new Parser(bytes);
  parser?.free();
  parser = next;
  analyses.clear();
  return answer("about", '{"about":{}}', new Uint8Array());
}

/** @param {string} name @param {string} json @param {Uint8Array} bytes */
function answer(name, json, bytes) {
  if (!parser) throw new Error("no model is loaded");
  if (name !== "analyse") return parser._page(json, bytes);
  const result = analyses.get(json) ?? parser._page(json, bytes);
  analyses.delete(json);
  analyses.set(json, result);
  if (analyses.size > KEPT) analyses.delete(analyses.keys().next().value ?? "");
  return result;
}

addEventListener("message", async ({ data }) => {
  try {
    postMessage({
      id: data.id,
      result: data.name === "load" ? await load(data) : answer(data.name, data.json, data.bytes),
    });
  } catch (error) {
    postMessage({ id: data.id, error: error instanceof Error ? error.message : String(error) });
  }
});
