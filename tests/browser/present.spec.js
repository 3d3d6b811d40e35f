import { CAT, expect, keys, open, PEACOCK, reload, settled, test, textBox, word } from "./page.js";

test("one key presents full screen, and keys step through sentences and reveal arcs", async ({ page }) => {
  const title = page.locator(".present h1");
  const arcs = page.locator(".present .label");
  const isFullScreen = () => page.evaluate(() => document.fullscreenElement !== null);
  const step = async (key) => {
    await keys(page, key);
    await settled(page);
  };
  await open(page, `${CAT} ${PEACOCK}`);
  const ordinary = await word(page, 1).boundingBox();
  await word(page, 1).press("p");
  await expect(title).toHaveText(CAT);
  await expect.poll(isFullScreen).toBe(true);
  await expect(page.locator("header, textarea, .inspector")).toHaveCount(0);
  await expect(arcs).toHaveCount(3);
  expect((await page.locator(".present .word").first().boundingBox()).height).toBeGreaterThan(ordinary.height);

  await step("PageDown");
  await expect(title).toHaveText(PEACOCK);
  await step("ArrowLeft");
  await expect(title).toHaveText(CAT);
  await step("r");
  await expect(arcs).toHaveCount(0);
  await expect(page.locator(".present .form")).toHaveCount(3);
  for (const [key, shown] of [
    ["ArrowRight", ["main word"]],
    ["Space", ["doer/subject", "main word"]],
    ["ArrowLeft", ["main word"]],
    ["ArrowRight", ["doer/subject", "main word"]],
    ["ArrowRight", ["doer/subject", "object", "main word"]],
    ["ArrowRight", []],
  ]) {
    await step(key);
    await expect(arcs).toHaveText(shown);
  }
  await expect(title).toHaveText(PEACOCK);

  await keys(page, "Escape");
  await expect(page).toHaveURL("./");
  await expect.poll(isFullScreen).toBe(false);
  // In the text box P is a letter, and F2 presents.
  await textBox(page).press("Control+End");
  await keys(page, "p");
  await expect(textBox(page)).toHaveValue(`${CAT} ${PEACOCK}p`);
  await keys(page, "Backspace", "F2");
  await expect(title).toBeVisible();
  await page.goBack();
  await expect(textBox(page)).toBeVisible();
});

test("a reload does not give away the arcs still to be revealed", async ({ page }) => {
  await open(page, CAT);
  await word(page, 1).press("p");
  await settled(page);
  await keys(page, "r", "ArrowRight");
  await expect(page.locator(".present .label")).toHaveText(["main word"]);
  await reload(page);
  await expect(page.locator(".present .label")).toHaveText(["main word"]);
});
