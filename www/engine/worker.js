// Runs the parser off the main thread.
import init, { fetchModel, Parser } from "../../pkg/karaka.js";

/** @type {Parser | undefined} */
let parser;

/** @param {{ wasm: string | Uint8Array<ArrayBuffer>, model: string | Uint8Array }} sources */
async function load({ wasm, model }) {
  await init({ module_or_path: wasm });
  /** @type {(loaded: number, total: number) => void} */
  const report = (loaded, total) => postMessage({ progress: total && Math.min(loaded / total, 1) });
  const next = new Parser(typeof model === "string" ? await fetchModel(model, report) : model);
  parser?.free();
  parser = next;
}

addEventListener("message", async ({ data: { id, sources, request, bytes } }) => {
  try {
    if (sources) await load(sources);
    if (!parser) throw new Error("no model is loaded");
    postMessage({ id, result: parser._page(request, bytes) });
  } catch (error) {
    postMessage({ id, error: error instanceof Error ? error.message : String(error) });
  }
});
