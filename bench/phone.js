// The page as a cheap phone has it: a narrow screen, a processor four times slower, and a slow line.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { CHROMIUM, host } from "../tests/browser/tools.js";

/** @import { Browser, Page } from "@playwright/test" */

/** How many times slower. It holds back the main thread only, and not the parser's worker. */
const SLOWDOWN = Number(process.env.SLOWDOWN ?? 4);
const BYTES_A_MILLISECOND = 200;
const ROUND_TRIP = 150;
const PACKET_BYTES = 4000;
const CHAPTER_WORDS = 5000;

/**
 * The server at `url` behind one line of 1.6 Mbit/s, which all connections share.
 * @param {string} url
 */
async function slowLine(url) {
  let freeAt = 0;
  const proxy = createServer(async (browser) => {
    const server = connect(Number(new URL(url).port), "127.0.0.1");
    for (const socket of [browser, server]) socket.on("error", () => {});
    browser.on("data", (request) => sleep(ROUND_TRIP).then(() => server.write(request)));
    try {
      for await (const chunk of server) {
        for (let start = 0; start < chunk.length && !browser.destroyed; start += PACKET_BYTES) {
          const packet = chunk.subarray(start, start + PACKET_BYTES);
          freeAt = Math.max(freeAt, performance.now()) + packet.length / BYTES_A_MILLISECOND;
          await sleep(freeAt - performance.now());
          browser.write(packet);
        }
      }
    } finally {
      browser.end();
    }
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (proxy.address());
  return { url: `http://127.0.0.1:${port}/`, close: () => proxy.close() };
}

/** Runs in the page: notes when the first tree is drawn, and every long task. */
function watch() {
  const mark = () => document.querySelector(".stage svg") && performance.mark("tree");
  new MutationObserver(mark).observe(document, { subtree: true, childList: true });
  /** @type {number[]} */
  const durations = [];
  Reflect.set(window, "longTasks", durations);
  const note = (/** @type {PerformanceObserverEntryList} */ list) =>
    durations.push(...list.getEntries().map((task) => task.duration));
  new PerformanceObserver(note).observe({ type: "longtask" });
}

/** @param {Browser} browser */
async function phone(browser) {
  const page = await (await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true })).newPage();
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.addInitScript(watch);
  return page;
}

/** @param {Page} page */
async function firstTree(page) {
  await page.locator(".stage svg").waitFor();
  return `${Math.round(await page.evaluate(() => performance.getEntriesByName("tree")[0].startTime))} ms`;
}

/** @param {Page} page */
function settled(page) {
  return page.locator('.workbench[data-fresh="true"]:not(:has(.loading))').waitFor({ timeout: 120_000 });
}

/**
 * @param {Page} page
 * @param {string} text
 */
async function longTasksWhileTyping(page, text) {
  await page.locator("#text").focus();
  await sleep(500);
  await page.evaluate(() => Reflect.get(window, "longTasks").splice(0));
  await page.keyboard.type(text, { delay: 80 });
  /** @type {number[]} */
  const long = await page.evaluate(() => Reflect.get(window, "longTasks"));
  return long.length ? `${long.length}, the longest ${Math.max(...long)} ms` : "none";
}

/** Runs in the page: the milliseconds from a paste until its first tree has been painted. @param {string} text */
async function paste(text) {
  const box = /** @type {HTMLTextAreaElement} */ (document.getElementById("text"));
  const start = performance.now();
  box.value = text;
  box.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste" }));
  do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  while (document.querySelector('[data-fresh="false"]'));
  return Math.round(performance.now() - start);
}

/**
 * @param {string} text
 * @param {string} sentence Of 25 words.
 */
export async function* phoneRows(text, sentence) {
  const where = `Phone, ${SLOWDOWN} times slower`;
  const server = await host(".");
  const browser = await chromium.launch(CHROMIUM);
  const line = await slowLine(server.url);
  const cold = await phone(browser);
  await cold.goto(line.url, { waitUntil: "commit" });
  yield [`${where}: the example's tree, cold, at 1.6 Mbit/s`, await firstTree(cold)];
  await settled(cold);
  yield [
    `${where}: the parser ready, the same`,
    `${(await cold.evaluate(() => performance.now() / 1000)).toFixed(0)} s`,
  ];
  await cold.context().close();
  line.close();

  const page = await phone(browser);
  await page.goto(server.url);
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.reload();
  yield [`${where}: the example's tree, warm cache`, await firstTree(page)];
  await settled(page);
  await page.locator("#text").fill("");
  yield [`${where}: main-thread tasks over 50 ms while typing 25 words`, await longTasksWhileTyping(page, sentence)];
  await page.reload();
  yield [`${where}: the first tree of that sentence, warm cache`, await firstTree(page)];

  // The page takes 200,000 characters, which is about 38,000 words.
  const words = text.split(" ");
  for (const count of [CHAPTER_WORDS, 7 * CHAPTER_WORDS]) {
    await page.evaluate(paste, "");
    const chapter = Array.from({ length: count }, (_, index) => words[index % words.length]).join(" ");
    yield [`${where}: pasting ${count} words`, `${await page.evaluate(paste, chapter)} ms`];
    if (count === CHAPTER_WORDS) {
      yield [
        `${where}: tasks over 50 ms while typing 4 words in those`,
        await longTasksWhileTyping(page, " मोर बगीचे में नाचा"),
      ];
    }
  }
  await browser.close();
  server.close();
}
