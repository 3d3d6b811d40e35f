import { readFileSync } from "node:fs";
import { downloaded, expect, label, open, pick, press, settled, test, upload, word } from "./page.js";

test("a tree exports as SVG with its font, as PNG, in print form, and in every text format", async ({ page }) => {
  await open(page);
  await press(page, "Save and share");
  const svg = (await downloaded(page, "SVG")).toString();
  expect(svg).toMatch(/@font-face.*base64.*#2b4c8c.*चाकू/s);
  const png = await downloaded(page, "PNG");
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual([
    "PNG",
    3 * Number(/width="(\d+)"/.exec(svg)[1]),
  ]);
  await page.getByLabel("For print").check();
  expect((await downloaded(page, "SVG")).toString()).not.toContain("#2b4c8c");
  for (const [name, part] of [
    ["TikZ", "\\depedge{8}{5}{k3}"],
    ["CoNLL-U", "\t8\tk3\t"],
    ["CoNLL-X", "chunkId-NP"],
    ["SSF", "drel='k3:काटा'"],
    ["JSON", '"label":"k3"'],
  ]) {
    expect((await downloaded(page, name)).toString()).toContain(part);
  }
});

test("a link carries text and corrections, and files open or drop", async ({ page, browser }) => {
  await open(page, "मोर नाचा।");
  await word(page, 1).click();
  await pick(page, "Label", "rad");
  await settled(page);
  await press(page, "Save and share");
  await press(page, "Make a share link");
  const other = await browser.newPage();
  await other.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(other.locator(".pinned .label")).toHaveText(["rad"]);
  await other.close();
  await upload(page, "a.ssf", readFileSync("tests/data/sample.ssf"));
  await expect(page.locator(".status")).toContainText("from your file");
  await upload(page, "a.conllu", readFileSync("tests/data/sample.conllu"));
  await expect(page.locator(".sentence").first()).toContainText("another annotation scheme");
  expect((await downloaded(page, "CoNLL-U")).toString()).toBe(readFileSync("tests/data/sample.conllu", "utf8"));
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["बिल्ली सोई।"], "a.txt"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(word(page, 1)).toContainText("बिल्ली");
  await page.getByLabel("Open my own model").setInputFiles("tests/data/v1/model.karaka");
  await expect(page.locator("footer")).toContainText("Fixture");
});

test("markup in a sentence or a file stays text", async ({ page }) => {
  const markup = '<img src=x onerror="alert(1)">';
  await open(page, `राम ने घर पर जाकर उसे ${markup} लिखा`);
  await expect(page.locator(".sentence .form").nth(6)).toHaveText("<");
  await upload(page, "a.conllu", `1\t${markup}\t_\t_\t_\t_\t2\t${markup}\t_\t_\n2\tआया\t_\t_\t_\t_\t0\tmain\t_\t_\n`);
  await expect(page.locator("#text")).toHaveValue(`${markup} आया`);
  await word(page, 1).click();
  await expect(page.locator(".inspector h2")).toContainText(markup);
  await expect(page.locator("img")).toHaveCount(0);
});

test("a damaged link, file or model gets a message and changes nothing", async ({ page }) => {
  await open(page, "मोर नाचा।");
  const refused = async (message) => {
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.locator("#text")).toHaveValue("मोर नाचा।");
    await expect(label(page, 1)).toHaveText("k1");
  };
  await page.goto(`./#${readFileSync("tests/data/v1/link.txt", "utf8").slice(0, -12)}`);
  await refused("link could not be opened: it is damaged");
  await page.goto("./#v2.abc");
  await refused("newer version");
  await upload(page, "a.json", readFileSync("tests/data/v1/lesson.json", "utf8").replace('[0,"main"]', '[1,"main"]'));
  await refused("a.json could not be opened: it is damaged");
  await upload(page, "a.txt", [0xcf, 0xda, 0xcc, 0x20, 0x20]);
  await refused("not Unicode");
  await upload(page, "a.karaka", "nonsense");
  await refused("not a Karaka model");
});

test("full storage is reported and the work can be saved as a file", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await open(page, "मोर नाचा।");
  await expect(page.getByRole("alert")).toContainText("full or blocked");
  expect(JSON.parse(await downloaded(page, "Save my work"))).toMatchObject({ version: 1, text: "मोर नाचा।" });
});

test("unreadable stored work is set aside, not overwritten", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("karaka.work", '{"format":"karaka-work","version":9}'));
  await open(page, "मोर नाचा।");
  await expect(page.getByRole("alert")).toContainText("kept aside");
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"format":"karaka-work","version":9}');
});

test("a failed download can be retried without losing what was typed", async ({ page, context }) => {
  await context.route("**/hindi.karaka", (route) => route.fulfill({ status: 503, body: "busy" }));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("answered 503");
  await page.locator("#text").fill("मोर नाचा।");
  await context.unrouteAll();
  await press(page, "Try again");
  await expect(word(page, 1)).toContainText("मोर");
});

test("a browser without SIMD is told so and keeps its text", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto("./");
  await page.locator("#text").fill("मोर नाचा।");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("lacks WebAssembly SIMD");
  await expect(page.locator("#text")).toHaveValue("मोर नाचा।");
});
