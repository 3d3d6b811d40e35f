import { expect, label, open, pick, press, settled, test, word } from "./page.js";

test("an arc shows its meaning, scores, votes and alternatives", async ({ page }) => {
  await open(page);
  await label(page, 5).click();
  const inspector = page.locator(".inspector");
  await expect(inspector).toContainText("the instrument or means");
  await expect(inspector.locator(".scores .bar")).toHaveText([
    /Head or label wrong.*%/,
    /Head wrong.*%/,
    /Label wrong.*%/,
  ]);
  await expect(inspector.locator(".labels .bar").first()).toContainText("k3");
  await expect(inspector.locator(".votes")).toContainText("काटा · k3");
  await label(page, 8).click();
  await expect(inspector).toContainText("काट (kāṭ)");
});

test("the threshold decides which arcs are doubtful, and parser and combiner can be chosen", async ({ page }) => {
  await open(page, "से को लाल कि में भी ने गया तो");
  await press(page, "Doubts");
  const flagged = async (value) => {
    await page.getByRole("slider").fill(value);
    await settled(page);
    const count = await page.locator(".doubtful .label").count();
    await expect(page.locator(".doubtful-arcs .bar")).toHaveCount(count);
    return count;
  };
  expect(await flagged("99")).toBeLessThan(await flagged("5"));
  await expect(page.locator(".doubtful .line").first()).not.toHaveAttribute("stroke-dasharray", "none");
  await expect(page.locator(".heat tr")).toHaveCount(10);
  const quality = await page.locator(".quality").textContent();
  await pick(page, "Parser", "planar");
  await pick(page, "Confusion score", "exponential");
  await expect(page.locator(".quality")).not.toHaveText(quality);
  await press(page, "Compare");
  await pick(page, "Second", "graph");
  await expect(page.locator("#compare")).toContainText("marked in yellow: 0");
  await pick(page, "Second", "ud");
  await expect(page.locator("#compare .marked").first()).toBeAttached();
});

test("a transition parse can be stepped through and played", async ({ page }) => {
  await open(page, "मोर नाचा");
  await word(page, 1).click();
  await press(page, "Step through");
  await press(page, "Next");
  await expect(page.locator(".stack span")).toHaveText(["(root)", "मोर"]);
  await expect(page.locator(".oracle")).toContainText("Next move: left-arc");
  await expect(page.locator(".chain .bar")).toHaveText([/Step 2, left-arc/, /Step 1, shift/]);
  await press(page, "Next");
  await expect(page.locator("#steps .label")).toHaveText(["k1"]);
  await press(page, "Play the oracle");
  for (const [move, outcome] of [
    ["right-arc", "can no longer be built"],
    ["Take back"],
    ["shift"],
    ["left-arc"],
    ["right-arc", "You built the tree"],
  ]) {
    await settled(page);
    await press(page, move);
    if (outcome) await expect(page.locator("#steps")).toContainText(outcome);
  }
});

test("the grammar panel shows frames, readings, NULLs, supertags and what a rule changed", async ({ page }) => {
  await open(page);
  await press(page, "Grammar");
  await expect(page.locator("#grammar tr", { hasText: "k3" })).toContainText("चाकू");
  await expect(page.locator(".readings")).toContainText("Reading 1");
  await page.getByLabel("CCG supertags").check();
  await expect(word(page, 8).locator(".supertag")).toHaveText("(VGF\\NP)\\NP");
  await page.locator("#rules").fill("bad");
  await press(page, "Apply rules");
  await expect(page.getByRole("alert")).toContainText("line 1");
  await page.locator("#rules").fill("mine marker से k5");
  await press(page, "Apply rules");
  await expect(page.locator(".changes")).toContainText("“mine” changed k3 to k5");
  await page.locator("#text").fill("गौरतलब है कि मंत्री कल दिल्ली जाएँगे।");
  await page.getByLabel("Restore missing words").check();
  await expect(page.locator(".sentence .ghost .form")).toHaveText("NULL");
});
