// The package's own files, wherever a bundler or a runtime has put them.

/**
 * Vite 7's dev server moves a package's code to `node_modules/.vite/deps`, and leaves its other files behind.
 * @param {URL} url
 */
export function locate(url) {
  return new URL(url.href.replace(/\/\.vite\/deps\/(?=[^/]*$)/, "/karaka/"));
}

/** @param {URL} url */
export async function read(url) {
  if (url.protocol === "file:" && "process" in globalThis) {
    // The name is in a variable so that bundlers for the browser leave it alone.
    const module = "node:fs/promises";
    const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ module);
    return new Uint8Array(await readFile(url));
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  return new Uint8Array(await response.arrayBuffer());
}
