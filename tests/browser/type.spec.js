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

test("a converted word's other spellings are a tap away, and leaving the box converts the last word", async ({
  page,
}) => {
  await open(page);
  await textBox(page).fill("");
  await flip(page, "Type in Roman letters");
  const box = textBox(page);
  await box.pressSequentially("dr. rao ki behen school me kam ");
  await expect(box).toHaveValue("डॉ. राव की बहन स्कूल में काम ");
  const option = (name) => page.locator(".suggestions").getByRole("button", { name, exact: true });
  await option("कम").click();
  await box.evaluate((element) => element.setSelectionRange(17, 17));
  await box.dispatchEvent("click");
  await option("school").click();
  await expect(box).toHaveValue("डॉ. राव की बहन school में कम ");

  await box.fill("");
  await box.pressSequentially("dekho.");
  await expect(box).toHaveValue("देखो।");
  await box.pressSequentially(". mor aaya");
  await box.blur();
  await expect(box).toHaveValue("देखो.. मोर आया");
  await box.press("Control+z");
  await expect(box).not.toHaveValue("देखो.. मोर आया");
});

async function holdTypingTable(page) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/roman.bin", async (route) =>
    route.fulfill({ response: await released.then(() => route.fetch()) }),
  );
  return release;
}

test("words typed faster than they are spelt come out as if typed slowly", async ({ page }) => {
  const release = await holdTypingTable(page);
  await open(page);
  const box = textBox(page);
  await box.fill("");
  await flip(page, "Type in Roman letters");
  await box.pressSequentially("school me kam hai..");
  release();
  await expect(box).toHaveValue("स्कूल में काम है..");
});

test("words whose spellings come during a later composition are not lost", async ({ page }) => {
  const release = await holdTypingTable(page);

  await open(page);
  await textBox(page).fill("");
  await flip(page, "Type in Roman letters");
  await textBox(page).focus();
  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  for (const word of ["mor", "ne", "dana"]) {
    await compose(word);
    await session.send("Input.insertText", { text: word });
    await session.send("Input.insertText", { text: " " });
  }
  await compose("khaya");
  const answered = page.waitForResponse("**/roman.bin");
  release();
  await answered;
  await expect(page.locator(".suggestions")).toContainText("खाया");
  await expect(textBox(page)).toHaveValue("mor ne dana khaya");
  await session.send("Input.insertText", { text: "khaya " });
  await expect(textBox(page)).toHaveValue("मोर ने दाना खाया ");
});

test("an exercise's numbers and stars leave its tree as it is, and bare numbers and blanks are pointed out", async ({
  page,
}) => {
  await open(page, "(क) मोर ने **दाना** खाया।");
  await expect(label(page, 1)).toHaveText("list number");
  await expect(label(page, 5)).toHaveText("object");
  await expect(page.getByRole("button", { name: "Remove the numbers" })).toHaveCount(0);
  await textBox(page).fill("1 मोर ____ दाना खाया\n2 लड़के हँसे");
  await expect(page.getByText("has a blank")).toBeVisible();
  await press(page, "Remove the numbers");
  await expect(textBox(page)).toHaveValue("मोर ____ दाना खाया\nलड़के हँसे");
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
  await textBox(page).fill("eksj ou esa gSA");
  await expect(page.locator(".canvas")).toContainText("Kruti Dev");
  await press(page, "Convert to Devanagari");
  await expect(textBox(page)).toHaveValue("मोर वन में है।");
  await textBox(page).focus();
  await page.keyboard.insertText("आओ। ".repeat(50_001));
  await expect(page.getByText("up to 200,000")).toBeVisible();
  expect((await textBox(page).inputValue()).length).toBe(14);
});
