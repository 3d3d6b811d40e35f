// The service worker, on hosts that misbehave.
import { execFileSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import { chooseLanguage, expect, label, press, test, visit, word } from "./page.js";
import { host, KARAKA } from "./tools.js";

test.use({ serviceWorkers: "allow" });

const sendPage = (response, text, status = 200) =>
  response.writeHead(status, { "content-type": "text/html" }).end(`<!doctype html><h1>${text}</h1>`);

/** Hosts the site, and opens it until the service worker has it whole. */
async function install(page, info, quirk) {
  execFileSync(KARAKA, ["site", info.outputPath("site")]);
  const server = await host(info.outputPath("site"), {}, quirk);
  await page.goto(server.url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
  return server;
}

test("a host's outage keeps the offline copy, and another site at the same address ends it", async ({ page }, info) => {
  let answer;
  const server = await install(page, info, (_, response) => answer?.(response));
  answer = (response) => sendPage(response, "Back soon", 503);
  await page.reload();
  await expect(label(page, 5)).toHaveText("object");

  answer = (response) => sendPage(response, "Another site");
  await page.reload();
  await expect(page.locator("h1")).toHaveText("Another site");
  const left = () => page.evaluate(async () => [await navigator.serviceWorker.getRegistrations(), await caches.keys()]);
  await expect.poll(left).toEqual([[], []]);
  server.close();
});

test("a page sent in a model's place is not kept", async ({ page }, info) => {
  let isBroken = true;
  const quirk = (path, response) => isBroken && path.endsWith("tamil.karaka") && sendPage(response, "Sign in");
  const server = await install(page, info, quirk);
  await chooseLanguage(page, "tamil");
  await expect(page.getByText("not a Karaka model")).toBeVisible();
  isBroken = false;
  await page.reload();
  await chooseLanguage(page, "tamil");
  await expect(word(page, 1)).toContainText("அரசு");
  server.close();
});

test("a host that redirects / to /index.html works on the second visit, and offline", async ({ page }, info) => {
  const quirk = (path, response) => path === "/" && response.writeHead(302, { location: "/index.html" }).end();
  const server = await install(page, info, quirk);
  await page.goto(server.url);
  await expect(label(page, 5)).toHaveText("object");
  server.close();
  await page.goto(`${server.url}index.html`);
  await expect(label(page, 5)).toHaveText("object");
});

test("the update button works in a tab after another tab has updated", async ({ page, context }, info) => {
  const server = await install(page, info);
  appendFileSync(info.outputPath("site/pkg/site/page.js"), 'document.body.id = "second";');
  appendFileSync(info.outputPath("site/pkg/site/files.js"), 'self.KARAKA_SITE.version = "second";');
  const other = await context.newPage();
  await other.goto(server.url);
  for (const tab of [page, other]) await expect(tab.getByRole("button", { name: "Reload" })).toBeVisible();
  for (const tab of [other, page]) {
    await press(tab, "Reload");
    await expect(tab.locator("body#second")).toBeVisible();
  }
  server.close();
});

test("no file chooser names a type, since iOS greys out those it does not know", async ({ page }) => {
  await page.goto("./");
  await visit(page, "Lab");
  await press(page, "Save and share");
  await expect(page.locator("input[type=file]")).not.toHaveCount(0);
  await expect(page.locator("input[accept]")).toHaveCount(0);
});
