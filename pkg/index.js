import init, { Parser } from "./karaka.js";

export { fetchModel, Parser } from "./karaka.js";
export default init;

/** @param {URL} url */
async function read(url) {
  if (url.protocol === "file:" && "process" in globalThis) {
    // The name is in a variable so that bundlers for the browser leave it alone.
    const module = "node:fs/promises";
    return new Uint8Array(await (await import(/* @vite-ignore */ module)).readFile(url));
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Starts WebAssembly and opens the Hindi model that comes with this package. */
export async function loadHindi() {
  const [module, model] = await Promise.all([
    read(new URL("./karaka_bg.wasm", import.meta.url)),
    read(new URL("./hindi.karaka", import.meta.url)),
  ]);
  await init({ module_or_path: module });
  return new Parser(model);
}
