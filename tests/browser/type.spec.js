import { expect, label, open, press, test } from "./page.js";

test("Roman letters become Hindi as one types, with suggestions to choose from", async ({ page }) => {
  await open(page);
  await page.getByLabel("Type in Roman letters").check();
  const box = page.locator("#text");
  await box.fill("");
  await box.pressSequentially("raam ne seb khaayaa.");
  await expect(box).toHaveValue("राम ने सेब खाया।");
  await expect(label(page, 3)).toHaveText("k2");
  await box.pressSequentially(" kam");
  await page.locator(".suggestions").getByRole("button", { name: "काम", exact: true }).click();
  await box.pressSequentially("pen");
  await box.press("Escape");
  await box.press("Space");
  await expect(box).toHaveValue("राम ने सेब खाया। काम pen ");
});

test("an input method's composition is left alone while trees are redrawn", async ({ page }) => {
  await open(page, "वह ");
  await page.getByLabel("Type in Roman letters").check();
  await page.locator("#text").press("End");
  const session = await page.context().newCDPSession(page);
  for (const text of ["gha", "ghar ", "घर"]) {
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await expect(page.locator(".sentence .form").last()).toHaveText(text.trim());
    await expect(page.locator("#text")).toHaveValue(`वह ${text}`);
  }
  await session.send("Input.insertText", { text: "घर गया" });
  await expect(page.locator("#text")).toHaveValue("वह घर गया");
});

test("romanised, wrapped, legacy and oversized text each get a notice", async ({ page }) => {
  await open(page, "ladki ne paani piya.");
  await expect(page.locator(".sentence svg")).toHaveCount(0);
  await press(page, "Convert to Devanagari");
  await expect(page.locator("#text")).toHaveValue("लड़की ने पानी पिया।");
  await page.locator("#text").fill("गाँव के बाहर एक पुराना कुआँ था जिसका\nपानी मीठा था।");
  await press(page, "Join the lines");
  await expect(page.locator(".sentence")).toHaveCount(1);
  await page.locator("#text").fill("jke esa gSA");
  await expect(page.locator(".sentence")).toContainText("Kruti Dev");
  await page.keyboard.insertText("आओ। ".repeat(50_001));
  await expect(page.getByText("up to 200,000")).toBeVisible();
  expect((await page.locator("#text").inputValue()).length).toBe(11);
});
