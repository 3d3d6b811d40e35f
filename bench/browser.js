// The parser and the page in Chromium.
import { chromium } from "@playwright/test";
import { CHROMIUM, host } from "../tests/browser/tools.js";

/** Runs in the page. Throttling slows the main thread only, so the parser is timed there. @param {{ text: string, sentences: string[] }} input */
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
  return { all: time(() => parser.conllu(text)), one: each({}), constraint: each({ parser: "constraint" }) };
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

/** @param {string} text @param {string} conllu @param {(seconds: number) => string} speed */
export async function* browserRows(text, conllu, speed) {
  const blocks = conllu
    .split("\n\n")
    .map((block) => ({ text: /# text = (.*)/.exec(block)?.[1] ?? "", words: block.match(/^\d+\t/gm)?.length }));
  const sentences = blocks
    .filter((block) => block.words === 25)
    .map((block) => block.text)
    .slice(0, 40);
  const server = await host(".", {
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  });
  // Measuring memory needs the isolation headers above; this flag makes it answer at once.
  const browser = await chromium.launch({
    ...CHROMIUM,
    args: [...CHROMIUM.args, "--enable-blink-features=ForceEagerMeasureMemory"],
  });
  for (const rate of [1, 4]) {
    const where = rate === 1 ? "Chromium" : "Chromium, throttled 4 times";
    const page = await (await browser.newContext()).newPage();
    await page.goto(server.url);
    await page.evaluate(() => navigator.serviceWorker.ready);
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
    await page.addInitScript(() =>
      new MutationObserver(() => document.querySelector(".stage svg") && performance.mark("tree")).observe(document, {
        subtree: true,
        childList: true,
      }),
    );
    await page.reload();
    await page.locator(".stage svg").waitFor();
    yield [
      `${where}: first tree, warm cache`,
      `${Math.round(await page.evaluate(() => performance.getEntriesByName("tree")[0].startTime))} ms`,
    ];

    await page.locator("#text").fill("");
    const tasks = await page.evaluateHandle(() => {
      /** @type {number[]} */
      const durations = [];
      new PerformanceObserver((list) => durations.push(...list.getEntries().map((entry) => entry.duration))).observe({
        type: "longtask",
      });
      return durations;
    });
    await page.locator("#text").pressSequentially(sentences[0], { delay: 80 });
    const long = await tasks.jsonValue();
    yield [
      `${where}: main-thread tasks over 50 ms while typing 25 words`,
      long.length ? `${long.length}, the longest ${Math.max(...long)} ms` : "none",
    ];

    if (rate === 1) {
      await page.evaluate(
        parseEach,
        Array.from({ length: 1000 }, (_, index) => blocks[index % (blocks.length - 1)].text),
      );
      const bytes = await page.evaluate(
        async () => (await Reflect.get(performance, "measureUserAgentSpecificMemory").call(performance)).bytes,
      );
      yield [`${where}: page and worker memory after 1,000 parses`, `${Math.round(bytes / 1e6)} MB`];
    }
    const times = await page.evaluate(timeParser, { text: rate === 1 ? text : "", sentences });
    if (rate === 1) yield [`${where}: default`, speed(times.all / 1000)];
    yield [`${where}: a 25-word sentence`, spread(times.one)];
    yield [`${where}: a 25-word sentence, \`constraint\``, spread(times.constraint)];
    await page.close();
  }
  await browser.close();
  server.close();
}
