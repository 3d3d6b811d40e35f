// The parser and the page in Chromium.
import { chromium } from "@playwright/test";
import { CHROMIUM, host, refuseRelaxedSimd } from "../tests/browser/tools.js";

/** Runs in the page. @param {{ text: string, sentences: string[] }} input */
async function timeParser({ text, sentences }) {
  const parser = await (await import(new URL("pkg/index.js", location.href).href)).loadHindi();
  const time = (/** @type {() => unknown} */ work) => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  const each = (/** @type {object} */ options) =>
    sentences.map((sentence) => time(() => parser.parse(sentence, options))).sort((a, b) => a - b);
  each({});
  const all = Math.min(...[1, 2].map(() => time(() => parser.conllu(text))));
  return { all, one: each({}), constraint: each({ parser: "constraint" }) };
}

/** @param {number[]} sorted */
const spread = (sorted) =>
  `median ${sorted[sorted.length >> 1].toFixed(1)} ms, worst ${sorted[sorted.length - 1].toFixed(0)} ms`;

/** Runs in the page: sets each text in turn and waits for its tree. @param {string[]} texts */
async function parseEach(texts) {
  const box = /** @type {HTMLTextAreaElement} */ (document.getElementById("text"));
  for (const text of texts) {
    box.value = text;
    box.dispatchEvent(new InputEvent("input"));
    do await new Promise((resolve) => setTimeout(resolve));
    while (document.querySelector('[data-fresh="false"]'));
  }
}

/**
 * @param {string} text
 * @param {string[]} all Its sentences.
 * @param {string[]} sentences Some of 25 words.
 * @param {(seconds: number) => string} speed
 */
export async function* browserRows(text, all, sentences, speed) {
  const server = await host(".", {
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  });
  // Measuring memory needs the isolation headers above; this flag makes it answer at once.
  const browser = await chromium.launch({
    ...CHROMIUM,
    args: [...CHROMIUM.args, "--enable-blink-features=ForceEagerMeasureMemory"],
  });
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.locator(".loading").waitFor({ state: "detached" });
  await page.evaluate(
    parseEach,
    Array.from({ length: 1000 }, (_, index) => all[index % all.length]),
  );
  const bytes = await page.evaluate(
    async () => (await Reflect.get(performance, "measureUserAgentSpecificMemory").call(performance)).bytes,
  );
  yield ["Chromium: page and worker memory after 1,000 parses", `${Math.round(bytes / 1e6)} MB`];
  const times = await page.evaluate(timeParser, { text, sentences });
  yield ["Chromium: default", speed(times.all / 1000)];
  yield ["Chromium: a 25-word sentence", spread(times.one)];
  yield ["Chromium: a 25-word sentence, `constraint`", spread(times.constraint)];

  const plain = await browser.newPage();
  await plain.addInitScript(refuseRelaxedSimd);
  await plain.goto(server.url);
  yield [
    "Chromium: default, without relaxed SIMD",
    speed((await plain.evaluate(timeParser, { text, sentences })).all / 1000),
  ];
  await browser.close();
  server.close();
}
