// Keeps one release of the site in one cache, so a visitor never runs files from two releases together.
Reflect.get(self, "importScripts").call(self, "pkg/site/files.js");

/** @type {{ version: string, first: string[], later: string[] }} */
const site = Reflect.get(self, "KARAKA_SITE");
/** @type {{ registration: ServiceWorkerRegistration, skipWaiting(): void, clients: { claim(): Promise<void> } }} */
const scope = /** @type {any} */ (self);
const prefix = `karaka ${scope.registration.scope} `;
const current = prefix + site.version;

/** @typedef {Event & { request: Request, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void }} WorkerEvent */

/** @param {string} type @param {(event: WorkerEvent) => void} listener */
function on(type, listener) {
  self.addEventListener(type, /** @type {EventListener} */ (listener));
}

async function install() {
  // What the visitor fetched on demand under the last release stays available under this one.
  const used = await Promise.all(site.later.map((path) => caches.match(path)));
  const paths = [...site.first, ...site.later.filter((_, index) => used[index])];
  await (await caches.open(current)).addAll(paths.map((path) => new Request(path, { cache: "no-cache" })));
}

async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(old.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** @param {string} path */
async function serve(path) {
  const cache = await caches.open(current);
  const cached = await cache.match(path);
  if (cached) return cached;
  const response = await fetch(path, { cache: "no-cache" });
  if (response.ok) cache.put(path, response.clone()).catch(() => {});
  return response;
}

on("install", (event) => event.waitUntil(install()));
on("activate", (event) => event.waitUntil(activate()));
on("message", () => scope.skipWaiting());
on("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const path = address.slice(scope.registration.scope.length).replace(/^index\.html$/, "") || "./";
  const ours = address.startsWith(scope.registration.scope) && [...site.first, ...site.later].includes(path);
  if (ours && event.request.method === "GET") event.respondWith(serve(path));
});
