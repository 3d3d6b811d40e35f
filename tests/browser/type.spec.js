import { expect, flip, forms, label, open, press, test, textBox, view } from "./page.js";

test("Roman letters become Hindi as one types, with suggestions to choose from", async ({ page }) => {
  await open(page);
  await flip(page, "Type in Roman letters");
  const box = textBox(page);
  await box.fill("");
  await box.pressSequentially("raam ne seb khaayaa.");
  await expect(box).toHaveValue("राम ने सेब खाया।");
  await expect(label(page, 3)).toHaveText("object");
  await box.pressSequentially(" kam");
  await page.locator(".suggestions").getByRole("button", { name: "काम", exact: true }).click();
  await box.pressSequentially("pen");
  await box.press("Escape");
  await box.press("Space");
  await expect(box).toHaveValue("राम ने सेब खाया। काम pen ");
});

test("an input method's composition is left alone while trees are redrawn", async ({ page }) => {
  await open(page, "वह ");
  await view(page, "Words");
  await flip(page, "Type in Roman letters");
  await textBox(page).press("End");
  const session = await page.context().newCDPSession(page);
  for (const text of ["gha", "ghar ", "घर"]) {
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await expect(forms(page).last()).toHaveText(text.trim());
    await expect(textBox(page)).toHaveValue(`वह ${text}`);
  }
  await session.send("Input.insertText", { text: "घर गया" });
  await expect(textBox(page)).toHaveValue("वह घर गया");
});

test("romanised, wrapped, legacy and oversized text each get a notice", async ({ page }) => {
  await open(page, "ladki ne paani piya.");
  await expect(page.locator("svg.tree")).toHaveCount(0);
  await press(page, "Convert to Devanagari");
  await expect(textBox(page)).toHaveValue("लड़की ने पानी पिया।");
  await textBox(page).fill("गाँव के बाहर एक पुराना कुआँ था जिसका\nपानी मीठा था।");
  await expect(page.locator(".pager")).toHaveText("1 / 2");
  await press(page, "Join the lines");
  await expect(forms(page).last()).toContainText("था।");
  await expect(page.locator(".pager")).toHaveCount(0);
  await textBox(page).fill("jke esa gSA");
  await expect(page.locator(".canvas")).toContainText("Kruti Dev");
  await page.keyboard.insertText("आओ। ".repeat(50_001));
  await expect(page.getByText("up to 200,000")).toBeVisible();
  expect((await textBox(page).inputValue()).length).toBe(11);
});
