// Keeps one release of the site in one cache, so a visitor never runs files from two releases together.
Reflect.get(self, "importScripts").call(self, "pkg/site/files.js");

/** @type {{ version: string, first: string[], later: string[] }} */
const site = Reflect.get(self, "KARAKA_SITE");
/** @type {{ registration: ServiceWorkerRegistration, skipWaiting(): void, clients: { claim(): Promise<void> } }} */
const scope = /** @type {any} */ (self);
const prefix = `karaka ${scope.registration.scope} `;
const current = prefix + site.version;
const FRONT = "./";
/** Here one program after another serves at the same address. */
const isLoopback = /^(localhost|127\.[\d.]+|\[::1\]|.*\.localhost)$/.test(location.hostname);
/** How long the front page waits to learn who serves it now, in milliseconds. */
const PATIENCE = 2000;
const MODEL_HEADER_BYTES = 20;

/** @typedef {Event & { request: Request, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void }} WorkerEvent */

let isRetired = false;

/** @param {string} type @param {(event: WorkerEvent) => void} listener */
function on(type, listener) {
  self.addEventListener(type, /** @type {EventListener} */ (listener));
}

/**
 * Whether these bytes can be the file. Hosts answer with a login, error or fallback page under status 200.
 * @param {string} path
 * @param {ArrayBuffer} bytes
 */
function isGenuine(path, bytes) {
  const start = new TextDecoder().decode(bytes.slice(0, 8192));
  if (path === FRONT || path.endsWith(".html")) return start.includes("<title>Karaka");
  if (path.endsWith(".wasm")) return start.startsWith("\0asm");
  if (path.endsWith(".svg")) return start.includes("<svg") && !/<html/i.test(start);
  if (!path.endsWith(".karaka")) return start !== "" && !start.trimStart().startsWith("<");
  const hasHeader = start.startsWith("KARAKA") && bytes.byteLength >= MODEL_HEADER_BYTES;
  return hasHeader && new DataView(bytes).getUint32(12, true) === bytes.byteLength - MODEL_HEADER_BYTES;
}

/**
 * A copy of the answer that is fit to cache, if it is the file. The copy forgets any redirect, for which a browser
 * would refuse it as a page.
 * @param {string} path
 * @param {Response} response
 */
async function checked(path, response) {
  if (!response.ok) return undefined;
  const bytes = await response.arrayBuffer();
  return isGenuine(path, bytes) ? new Response(bytes, { headers: response.headers }) : undefined;
}

/** @param {string} path */
function download(path) {
  return fetch(path, { cache: "no-cache" });
}

/** @param {string} path */
async function keep(path) {
  const file = await checked(path, await download(path));
  if (!file) throw new Error(`the host did not send ${path}`);
  await (await caches.open(current)).put(path, file);
}

async function install() {
  // What the visitor fetched on demand under the last release stays available under this one.
  const used = await Promise.all(site.later.map((path) => caches.match(path)));
  await Promise.all([...site.first, ...site.later.filter((_, index) => used[index])].map(keep));
}

/** @param {string} [spared] */
async function deleteCaches(spared) {
  const old = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== spared);
  await Promise.all(old.map((name) => caches.delete(name)));
}

async function activate() {
  await deleteCaches(current);
  await scope.clients.claim();
}

/** @param {string} path @param {WorkerEvent} event */
async function serve(path, event) {
  const cache = await caches.open(current);
  const cached = await cache.match(path);
  if (cached) return cached;
  const response = await download(path);
  const file = checked(path, response.clone());
  event.waitUntil(file.then((whole) => whole && cache.put(path, whole)).catch(() => {}));
  return response.redirected ? new Response(response.body, response) : response;
}

/** No answer, or a host's error, is just when the offline copy is wanted. Saved work is never touched. */
async function retireIfReplaced() {
  const response = await fetch(FRONT, { cache: "no-store", signal: AbortSignal.timeout(PATIENCE) });
  const isAnotherSite = response.ok ? !(await checked(FRONT, response)) : isLoopback && response.status < 500;
  if (!isAnotherSite) return;
  isRetired = true;
  await Promise.all([scope.registration.unregister(), deleteCaches()]);
}

/** Only loopback answers fast enough to wait for. Elsewhere the next visit shows the other site. @param {WorkerEvent} event */
async function serveFront(event) {
  const check = retireIfReplaced().catch(() => {});
  event.waitUntil(check);
  if (isLoopback) await check;
  return isRetired ? fetch(event.request) : serve(FRONT, event);
}

on("install", (event) => event.waitUntil(install()));
on("activate", (event) => event.waitUntil(activate()));
on("message", () => scope.skipWaiting());
on("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const path = address.slice(scope.registration.scope.length).replace(/^index\.html$/, "") || FRONT;
  const ours = address.startsWith(scope.registration.scope) && [...site.first, ...site.later].includes(path);
  if (!ours || isRetired || event.request.method !== "GET") return;
  event.respondWith(path === FRONT ? serveFront(event) : serve(path, event));
});
