import { locate, read } from "./files.js";
import start, { Parser } from "./karaka.js";

export { fetchModel, Parser } from "./karaka.js";

/** @type {Awaited<ReturnType<typeof start>> | undefined} */
let started;

/**
 * Starts WebAssembly, from this package's module unless another is given.
 * @param {Parameters<typeof start>[0]} [source]
 */
export default async function init(source) {
  const own = async () => ({ module_or_path: await read(locate(new URL("./karaka_bg.wasm", import.meta.url))) });
  started ??= await start(source ?? (await own()));
  return started;
}

/** Starts WebAssembly and opens the Hindi model that comes with this package. */
export async function loadHindi() {
  const [model] = await Promise.all([read(locate(new URL("./hindi.karaka", import.meta.url))), init()]);
  return new Parser(model);
}
