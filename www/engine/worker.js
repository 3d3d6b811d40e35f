// Runs the parser off the main thread.
import init, { Parser } from "../../pkg/karaka.js";

/** @typedef {string | Uint8Array<ArrayBuffer>} Source An address, or the file itself. */

/** @type {Parser | undefined} */
let parser;
let hasWasm = false;

/** @param {Source} source */
async function respond(source) {
  if (typeof source !== "string") return new Response(source, { headers: { "content-type": "application/wasm" } });
  const response = await fetch(source);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${source}`);
  return response;
}

/**
 * Tells the page what share of these files has come, or 0 if their host does not say how long they are.
 * @param {Response[]} responses
 */
function reportProgress(responses) {
  const lengths = responses.map(({ headers }) => Number(headers.get("content-length")));
  const total = lengths.includes(0) ? 0 : lengths.reduce((sum, length) => sum + length);
  let loaded = 0;
  let reported = 0;
  const count = async (/** @type {Response} */ response) => {
    const reader = response.clone().body?.getReader();
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      loaded += chunk.value.length;
      const percent = total && Math.min(100, Math.floor((100 * loaded) / total));
      if (percent > reported) postMessage({ progress: percent / 100 });
      reported = percent;
    }
  };
  return Promise.all(responses.map(count));
}

/** @param {{ wasm: Source, model: Source }} sources */
async function load({ wasm, model }) {
  const responses = await Promise.all((hasWasm ? [model] : [model, wasm]).map(respond));
  const [, bytes] = await Promise.all([
    reportProgress(responses),
    responses[0].arrayBuffer(),
    hasWasm || init({ module_or_path: responses[1] }),
  ]);
  hasWasm = true;
  const next = new Parser(new Uint8Array(bytes));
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
