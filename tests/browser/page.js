// The page as the tests use it. Every test fails on a script error, a blocked resource or a foreign request.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

export const test = base.extend({
  page: async ({ page }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && problems.push(request.url()));
    await use(page);
    expect(problems).toEqual([]);
  },
});

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const pick = (page, name, value) => page.getByRole("combobox", { name, exact: true }).selectOption(value);
export const word = (page, id) => page.locator(`.sentence .word[data-id="${id}"]`).first();
export const label = (page, id) => page.locator(`.sentence .arc[data-id="${id}"] .label`).first();

export async function settled(page) {
  await expect(page.locator(".sentence").first()).toBeVisible();
  await expect(page.locator('[data-fresh="false"]')).toHaveCount(0);
}

export async function open(page, text) {
  await page.goto("./");
  if (text) await page.locator("#text").fill(text);
  await settled(page);
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

export async function upload(page, name, content) {
  if (!(await page.locator("#share").count())) await press(page, "Save and share");
  await page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}
