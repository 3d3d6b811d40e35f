import { expect, inspector, label, settled, test, textBox, word } from "./page.js";

/** Holds back the model until the function that is returned is called. */
async function holdModel(page) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.context().route("**/*.karaka", (route) => released.then(() => route.continue()));
  return release;
}

test("the example can be explored before the parser has come, and stays as it is when it does", async ({ page }) => {
  const release = await holdModel(page);
  await page.goto("./");
  await expect(label(page, 5)).toHaveText("object");
  await expect(page.locator(".loading")).toBeVisible();
  await word(page, 3).click();
  await expect(inspector(page)).toContainText("What it could be instead");
  const before = await inspector(page).innerText();
  release();
  await settled(page);
  await expect(inspector(page)).toHaveText(before, { useInnerText: true });
});

test("text typed meanwhile waits for the parser, and is not shown the example's tree", async ({ page }) => {
  const release = await holdModel(page);
  await page.goto("./");
  await expect(label(page, 5)).toBeVisible();
  await textBox(page).fill("पेड़ से फल गिरा");
  await expect(page.locator(".stage")).toHaveCount(0);
  release();
  await expect(label(page, 1)).toHaveText("source");
});
