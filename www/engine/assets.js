// The site's files: fetched beside the page, or read out of it in the single-file edition.

export const isSingleFile = document.querySelector("script[data-path]") !== null;

/** @param {string} base64 */
export function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** @param {Uint8Array} bytes */
export function encode(bytes) {
  let text = "";
  for (let start = 0; start < bytes.length; start += 8192)
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return btoa(text);
}

/**
 * UTF-8, or the UTF-16 with a byte-order mark that Notepad may save.
 * @param {Uint8Array} bytes
 */
export function textOf(bytes) {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  return new TextDecoder(encoding).decode(bytes);
}

/** @param {Uint8Array<ArrayBuffer>} bytes */
function gunzip(bytes) {
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

/** @param {string} path */
function embedded(path) {
  return document.querySelector(`script[data-path="${path}"]`);
}

/**
 * A file's bytes if the page holds them, or else its address.
 * @param {string} path
 */
export async function locate(path) {
  const holder = embedded(path);
  if (!holder) return new URL(path, document.baseURI).href;
  const bytes = decode(holder.textContent ?? "");
  return holder.hasAttribute("data-gzip") ? new Uint8Array(await gunzip(bytes).arrayBuffer()) : bytes;
}

/** @param {string} path */
export function startWorker(path) {
  const script = embedded(path)?.textContent;
  if (!script) return new Worker(new URL(path, document.baseURI), { type: "module" });
  return new Worker(URL.createObjectURL(new Blob([decode(script)], { type: "text/javascript" })));
}

/** @param {string} path */
export async function readAsset(path) {
  const found = await locate(path);
  if (typeof found !== "string") return found;
  const response = await fetch(found);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${path}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @param {string} path */
export async function readJson(path) {
  return JSON.parse(new TextDecoder().decode(await readAsset(path)));
}

/** @param {string} path */
export async function readGzippedJson(path) {
  return gunzip(await readAsset(path)).json();
}
