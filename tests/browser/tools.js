// Finding the programs that the browser tests and the benchmark run, and serving a folder.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join, resolve } from "node:path";

/** The program that a setting names, or else the first of these on PATH. @param {string} setting @param {string[]} names */
export function find(setting, ...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return process.env[setting] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const KARAKA = resolve(process.env.KARAKA ?? "target/debug/karaka");
/** Chromium starts a process for each of these in every window, although no test sees its toolbar. */
const TOOLBAR_PAGES = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI";
/** Playwright turns these off itself, but only the last such flag counts. */
const DISTRACTIONS = [
  "AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter",
  "NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,SuppressFullscreenFromUnfocusedView",
].join(",");
export const CHROMIUM = {
  executablePath: find("CHROMIUM", "chromium", "google-chrome"),
  args: ["--disable-quic", "--disable-gpu", `--disable-features=${TOOLBAR_PAGES},${DISTRACTIONS}`],
};

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

/**
 * A plain static host on loopback. `quirk` may answer a request in its place, and then returns something.
 * @param {string} folder
 * @param {Record<string, string>} headers
 * @param {(path: string, response: import("node:http").ServerResponse) => unknown} [quirk]
 * @returns {Promise<{ url: string, close(): void }>}
 */
export function host(folder, headers = {}, quirk = undefined) {
  const server = createServer((request, response) => {
    if (quirk?.(request.url ?? "/", response)) return;
    const path = join(folder, new URL(request.url ?? "/", "http://127.0.0.1").pathname.replace(/\/$/, "/index.html"));
    if (!existsSync(path)) return response.writeHead(404).end();
    const file = readFileSync(path);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, { ...headers, "content-type": type, "content-length": file.length }).end(file);
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((done) =>
    server.listen(0, "127.0.0.1", () =>
      done({ url: `http://127.0.0.1:${Reflect.get(Object(server.address()), "port")}/`, close }),
    ),
  );
}

/** Runs in the page, before its scripts. The parser's own module is not compiled in this way, so only the kernel fails. */
export function refuseRelaxedSimd() {
  Reflect.set(
    WebAssembly,
    "Module",
    class {
      constructor() {
        throw new WebAssembly.CompileError("no relaxed SIMD");
      }
    },
  );
}
