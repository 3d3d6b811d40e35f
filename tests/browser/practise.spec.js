import { downloaded, expect, open, pick, press, test, upload } from "./page.js";

const lesson = (feedback, name = "माली") =>
  JSON.stringify({
    format: "karaka-lesson",
    version: 1,
    title: "=HYPERLINK(1) <b>x</b>",
    origin: "checked",
    language: "hindi",
    feedback,
    sentences: [
      {
        text: `${name} ने फूल तोड़ा`,
        forms: [name, "ने", "फूल", "तोड़ा"],
        arcs: [
          [4, "k1"],
          [1, "lwg__psp"],
          [4, "k2"],
          [0, "main"],
        ],
      },
    ],
  });

test("the course has ten model-labelled lessons, and a seed repeats its questions", async ({ page }) => {
  await open(page);
  await press(page, "Practise");
  await expect(page.getByRole("combobox", { name: "Lesson" }).locator("option")).toHaveCount(10);
  await expect(page.locator("#practise")).toContainText("model-labelled");
  await expect(page.locator(".sheet fieldset")).toHaveCount(4);
  const first = await page.locator(".sheet").textContent();
  await press(page, "New questions");
  await expect(page.locator(".sheet")).not.toHaveText(first);
  await page.getByLabel("Seed").fill("1");
  await expect(page.locator(".sheet")).toHaveText(first);
});

test("each kind of exercise can be answered, and results export with formulas as text", async ({ page }) => {
  await open(page);
  await upload(page, "lesson.json", lesson("answer"));
  await pick(page, "Exercise", "postposition");
  await expect(page.locator(".sheet legend")).toHaveText("माली ____ फूल तोड़ा");
  await page.getByRole("radio", { name: "ने", exact: true }).check();
  await press(page, "Check my answers");
  await expect(page.locator(".score")).toHaveText("1 of 1 right");
  await pick(page, "Exercise", "question");
  await expect(page.locator(".sheet legend")).toHaveText(/किसने फूल तोड़ा\?|माली ने क्या तोड़ा\?/);
  await pick(page, "Exercise", "build");
  for (const [word, head, label] of [
    ["माली", "4", "k1"],
    ["फूल", "4", "k3"],
    ["तोड़ा", "0", "main"],
  ]) {
    await pick(page, `Head of ${word}`, head);
    await pick(page, `Label of ${word}`, label);
  }
  await press(page, "Check my answers");
  await expect(page.locator(".score")).toHaveText("2 of 3 right");
  await expect(page.locator(".sheet .marked .label")).toHaveText(["k3"]);
  const csv = (await downloaded(page, "Export results (CSV)")).toString();
  expect(csv).toContain(`"'=HYPERLINK(1) <b>x</b>","postposition","1","माली ____ फूल तोड़ा","माली","ने","1"`);
});

test("the four levels of feedback tell less and less", async ({ page }) => {
  await open(page);
  for (const [level, badges, score] of [
    ["answer", [/The answer is/], "0 of 1 right"],
    ["differences", ["✗ Not right"], "0 of 1 right"],
    ["score", [], "0 of 1 right"],
    ["none", [], "Your answers are recorded."],
  ]) {
    await upload(page, "lesson.json", lesson(level, `माली${level.length}`));
    await press(page, "Check my answers");
    await expect(page.locator(".score")).toHaveText(score);
    await expect(page.locator(".sheet .badge")).toHaveText(badges);
  }
});

test("a teacher's lesson takes checked sentences only, and opens from its link", async ({ page, browser }) => {
  await open(page, "मोर नाचा। बिल्ली सोई।");
  await press(page, "Practise");
  await page.getByText("For teachers").click();
  await expect(page.getByRole("button", { name: "Save as a file" })).toBeDisabled();
  await page.getByRole("button", { name: "Mark as checked" }).first().click();
  expect(JSON.parse(await downloaded(page, "Save as a file")).sentences.map(({ text }) => text)).toEqual(["मोर नाचा।"]);
  await press(page, "Make a lesson link");
  const student = await browser.newPage();
  await student.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(student.locator(".sheet legend")).toHaveText(["मोर नाचा।"]);
  await student.close();
});
