import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { chooseLanguage, downloaded, expect, label, press, test, textBox, visit, word } from "./page.js";
import { find, host, KARAKA } from "./tools.js";

test.describe("with service workers", () => {
  test.use({ serviceWorkers: "allow" });

  test("a site on a sub-path updates cleanly and then reloads with the network off", async ({
    page,
    context,
  }, info) => {
    const site = info.outputPath("course/karaka");
    execFileSync(KARAKA, ["site", site]);
    const server = await host(info.outputPath());
    await page.goto(`${server.url}course/karaka/`);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
    await chooseLanguage(page, "tamil");
    await expect(word(page, 1)).toContainText("அரசு");

    appendFileSync(`${site}/pkg/site/page.js`, 'document.body.id = "second";');
    appendFileSync(`${site}/pkg/site/files.js`, 'self.KARAKA_SITE.version = "second";');
    await page.reload();
    await expect(word(page, 1)).toBeVisible();
    await expect(page.locator("body#second")).toHaveCount(0);
    await press(page, "Reload");
    await expect(page.locator("body#second")).toBeVisible();
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.stringContaining("second")]);

    server.close();
    await context.setOffline(true);
    await page.reload();
    await expect(word(page, 1)).toContainText("அரசு");
    await chooseLanguage(page, "hindi");
    await expect(label(page, 5)).toHaveText("object");
    await visit(page, "Learn");
    await page.getByRole("link", { name: /^Start with lesson 1/ }).click();
    await expect(page.locator(".worked .tree")).toBeVisible();
  });
});

test("the single file is what the page offers, and works from file:// in Chromium and Firefox", async ({
  page,
}, info) => {
  const file = info.outputPath("karaka.html");
  execFileSync(KARAKA, ["site", "--single-file", file]);
  expect(readFileSync(file).length).toBeLessThanOrEqual(6_000_000);
  await page.goto("./");
  await press(page, "Save and share");
  expect((await downloaded(page, "Download Karaka as one file")).equals(readFileSync(file))).toBe(true);

  await page.goto(pathToFileURL(file).href);
  await textBox(page).fill("पेड़ से फल गिरा");
  await expect(label(page, 1)).toHaveText("source");
  await visit(page, "Learn");
  await page.getByRole("link", { name: /^Start with lesson 1/ }).click();
  await expect(page.locator(".worked .tree")).toBeVisible();

  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: find("FIREFOX", "firefox-esr", "firefox"),
    timeout: 90_000,
  });
  try {
    const tab = await firefox.newPage();
    await tab.goto(pathToFileURL(file).href);
    await tab.waitForSelector(".stage .label");
    expect(await tab.$eval('.arc[data-id="5"] .label', (text) => text.textContent)).toBe("object");
  } finally {
    await firefox.close();
  }
});

test("index.html opened from a folder explains what to do", async ({ page }) => {
  await page.goto(pathToFileURL("index.html").href);
  await expect(page.getByText("cargo run --release -- serve")).toBeVisible();
});

test("the element embeds a live tree in course notes", async ({ page }, info) => {
  execFileSync(KARAKA, ["site", info.outputPath("karaka")]);
  writeFileSync(
    info.outputPath("index.html"),
    '<meta charset="utf-8"><script type="module" src="karaka/pkg/karaka-tree.js"></script><karaka-tree editable>मोर नाचा</karaka-tree>',
  );
  const server = await host(info.outputPath());
  await page.goto(server.url);
  await expect(page.locator("karaka-tree .label")).toHaveText(["k1", "main"]);
  await page.getByRole("textbox").fill("घर चलो");
  await expect(page.locator("karaka-tree .label")).toHaveText([/^k2p/, /^main/]);
  server.close();
});

test("the policy allows nothing inline and nothing from elsewhere", async ({ page }) => {
  await page.goto("./");
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
});
