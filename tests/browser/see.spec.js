import AxeBuilder from "@axe-core/playwright";
import { expect, label, open, pick, press, settled, test, word } from "./page.js";

const LONG = `${"गाँव के बूढ़े किसान ने सुबह अपने खेत में हल से मिट्टी खोदी और ".repeat(4)}फिर वह घर लौट गया।`;

/** Pairs of texts in the drawing whose boxes meet, and texts that leave it. */
function collisions(page) {
  return page.locator(".sentence svg").evaluate((svg) => {
    const boxes = [...svg.querySelectorAll("text")].map((text) => {
      const { x, width } = text.getBBox();
      const [baseline, size] = [Number(text.getAttribute("y")), Number(text.getAttribute("font-size"))];
      return {
        name: text.textContent,
        left: x,
        right: x + width,
        top: baseline - 0.9 * size,
        bottom: baseline + 0.25 * size,
      };
    });
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const outside = boxes.filter((box) => box.left < 0 || box.top < 0 || box.right > svg.viewBox.baseVal.width);
    return [
      ...outside.map((box) => box.name),
      ...boxes.flatMap((a, index) =>
        boxes
          .slice(0, index)
          .filter((b) => meet(a, b))
          .map((b) => `${a.name}/${b.name}`),
      ),
    ];
  });
}

test("the page opens on a parsed example and reparses as one types, through SIMD", async ({ page }) => {
  await open(page);
  await expect(label(page, 5)).toHaveText("k3");
  await page.locator("#text").fill("");
  await expect(page.locator(".empty")).toBeVisible();
  await page.locator("#text").pressSequentially("पेड़ से फल गिरा");
  await expect(page.locator(".sentence .label")).toHaveText(["k5", "lwg__psp", "k1", "main"]);
  await expect(page.locator("footer")).toContainText("simd128");
  await expect(page.locator("footer")).toContainText("CC BY-NC-SA 4.0");
  expect(page.workers()).toHaveLength(1);
});

test("a sixty-word sentence has no overlaps in any view, and zooms, fits and collapses", async ({ page }) => {
  await open(page, LONG);
  await page.getByText("Show", { exact: true }).click();
  for (const change of ["Morphology", "Romanisation", "Tree", "Chunks", "Arcs"]) {
    expect(await collisions(page)).toEqual([]);
    await page.locator(".toolbar").getByText(change, { exact: true }).click();
    await settled(page);
  }
  await expect(word(page, 4)).toContainText("बूढ़े किसान ने");
  await expect(word(page, 4).locator(".roman")).toHaveText("būṛhe kisān ne");
  await expect(word(page, 4).locator(".vibhakti")).toHaveText("ने");
  const width = async () => (await page.locator(".sentence svg").boundingBox()).width;
  const before = await width();
  await press(page, "Zoom in");
  expect(await width()).toBeGreaterThan(before);
  await press(page, "Fit");
  expect(await width()).toBeLessThan(1280);
  await word(page, 4).click();
  await press(page, "Collapse");
  await expect(word(page, 4)).toContainText("(+4)");
});

test("several sentences are shown, a crossing arc is named, and a long one is refused alone", async ({ page }) => {
  await open(page, `वह लड़का आया जो कल खेल रहा था।\n${"राम ".repeat(301)}\nआओ। बैठो। जाओ।`);
  await expect(page.locator(".sentence svg")).toHaveCount(3);
  await expect(page.locator(".sentence").first().locator(".crossing .glow")).toHaveCount(1);
  await expect(page.locator(".crossings")).toContainText("relative clause moved after the verb");
  await expect(page.locator(".sentence").nth(1)).toContainText("the limit is 300");
  await press(page, "Next");
  await expect(word(page, 1)).toContainText("जाओ");
});

test("the scheme switch shows UD, and each language loads with its own accuracy and direction", async ({ page }) => {
  await open(page, "आम मीठा है।");
  await press(page, "UD");
  await expect(page.locator(".sentence .label")).toHaveText(["nsubj", "root", "cop", "punct"]);
  for (const [language, first] of [
    ["telugu", "రాముడు"],
    ["tamil", "அமைச்சர்"],
    ["marathi", "मी"],
    ["urdu", "احمد"],
  ]) {
    await pick(page, "Language", language);
    await expect(word(page, 1)).toContainText(first);
    await expect(page.locator(".input .notice")).toContainText(/gets \d+% of arcs right/);
  }
  expect((await word(page, 1).boundingBox()).x).toBeGreaterThan((await word(page, 2).boundingBox()).x);
});

test("the glossary explains a label in both languages", async ({ page }) => {
  await open(page);
  await press(page, "Glossary");
  await page.getByLabel("Search").fill("instrument");
  await expect(page.locator("#glossary tbody tr")).toHaveText([/k3.*karaṇa.*करण.*से.*खुरपी से/]);
});

for (const [width, colorScheme, language] of [
  [1280, "light", "English"],
  [390, "dark", "हिंदी"],
]) {
  test(`every panel is accessible and fits at ${width} pixels, ${colorScheme}, in ${language}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await open(page);
    await press(page, language);
    await expect(page.locator("html")).toHaveAttribute("lang", width === 390 ? "hi" : "en");
    await word(page, 5).click();
    for (const tab of await page.locator(".tools button").all()) {
      await tab.click();
      await settled(page);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(
        violations
          .filter(({ impact }) => ["serious", "critical"].includes(impact))
          .map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
}
