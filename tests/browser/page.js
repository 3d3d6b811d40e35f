// The page as the tests use it. Every test fails on a script error, a blocked resource or a foreign request.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

export const LAPTOP = { width: 1366, height: 768 };
export const PHONE = { width: 390, height: 844 };
/** The parser is sure of every arc here. Its groups are headed by the words 1, 3, 5, 7 and 8. */
export const MANGO = "मीरा ने बगीचे में चाकू से आम काटा।";
export const CAT = "बिल्ली दूध पीती है।";
export const PEACOCK = "मोर नाचा।";

async function watched(context, use) {
  const problems = [];
  context.on("weberror", (problem) => problems.push(problem.error().message));
  context.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
  context.on(
    "request",
    (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && problems.push(request.url()),
  );
  await use();
  expect(problems).toEqual([]);
}

export const test = base.extend({
  context: ({ context }, use) => watched(context, () => use(context)),
  /** A page on someone else's device, which shares no storage with `page`. */
  visitor: async ({ browser }, use) => {
    const visitor = await browser.newPage();
    await watched(visitor.context(), () => use(visitor));
    await visitor.close();
  },
});

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const press = (scope, name) => button(scope, name).click();
export const visit = (page, name) => page.getByRole("link", { name, exact: true }).click();
export const flip = (page, name) => page.getByRole("switch", { name, exact: true }).click();
export const pick = (page, name, value) => page.getByRole("combobox", { name, exact: true }).selectOption(value);

export const textBox = (page) => page.locator("#text");
export const inspector = (page) => page.locator(".inspector");
export const notices = (page) => page.getByRole("alert");
export const word = (page, id) => page.locator(`.stage .word[data-id="${id}"]`);
export const label = (page, id) => page.locator(`.stage .arc[data-id="${id}"] .label`);
export const forms = (page) => page.locator(".stage .form");
export const labels = (page) => page.locator(".stage .label");
export const pinned = (page) => page.locator(".stage .pinned .label");

export async function settled(page) {
  await expect(
    page.locator("[data-fresh], .sheet, .lesson, .lessons li, .results, .glossary li").first(),
  ).toBeVisible();
  await expect(page.locator('[data-fresh="false"], .loading')).toHaveCount(0);
}

export async function write(page, text) {
  await textBox(page).fill(text);
  await settled(page);
}

/** Opens Explore, on its first example unless there is a text. */
export async function open(page, text) {
  await page.goto("./");
  if (text) await textBox(page).fill(text);
  await settled(page);
}

/** Opens Explore with the treebank's codes on the tree, in place of names. */
export async function openWithCodes(page, text) {
  await open(page, text);
  await flip(page, "Codes");
}

export async function reload(page) {
  await page.reload();
  await settled(page);
}

export async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

/** Makes these choices in the View menu, and closes it. */
export async function view(page, ...names) {
  const menu = page.locator(".panel.view");
  await press(page, "View");
  for (const name of names) await button(menu, name).or(menu.getByRole("checkbox", { name })).click();
  await page.keyboard.press("Escape");
  await settled(page);
}

export async function chooseLanguage(page, language) {
  await press(page, "Examples");
  await pick(page, "Language of the sentences", language);
}

/** One of the labels or tags that the inspector offers. */
export const option = (page, name) =>
  page.locator(".chooser .option").filter({ has: page.getByText(name, { exact: true }) });

export async function relabel(page, id, name) {
  await label(page, id).click();
  await option(page, name).click();
  await expect(label(page, id)).toHaveText(`${name} ✓`);
  await settled(page);
}

/** Presses one of the buttons under "More corrections" for a word. */
export async function correct(page, id, name) {
  await word(page, id).click();
  const closed = page.locator(".more:not([open]) summary");
  if (await closed.count()) await closed.click();
  await press(page, name);
}

/** The name of the word that this one depends on, as the tree tells it to a screen reader. */
export function expectHead(page, id, head) {
  return expect(word(page, id)).toHaveAccessibleName(new RegExp(`, ${head}$`));
}

export async function openShare(page) {
  if (!(await page.getByRole("dialog").count())) await press(page, "Save and share");
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

/** The text of a file from "Save and share", which is closed again. */
export async function exported(page, name) {
  await openShare(page);
  const file = await downloaded(page, name);
  await page.keyboard.press("Escape");
  return file.toString();
}

export async function upload(page, name, content) {
  await openShare(page);
  await page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export const fixture = (path) => readFileSync(`tests/data/${path}`, "utf8");

/** The page, and whatever else scrolls the tree, if it is wider than its box. */
export function sidewaysScrollers(page) {
  return page
    .locator("html, main, .figure, .inspector, dialog")
    .evaluateAll((all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => `${box.localName}.${box.className}`),
    );
}
