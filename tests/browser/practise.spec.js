import { downloaded, expect, open, pick, press, reload, test, upload, visit } from "./page.js";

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
  await page.goto("./#learn");
  await expect(page.getByRole("group", { name: "Lessons" }).getByRole("button")).toHaveCount(10);
  await expect(page.locator(".lesson")).toContainText("model-labelled");
  await expect(page.locator(".sheet fieldset")).toHaveCount(4);
  const first = await page.locator(".sheet").textContent();
  await press(page, "New questions");
  await expect(page.getByLabel("Question set")).not.toHaveValue("1");
  await expect(page.locator(".sheet fieldset")).toHaveCount(4);
  await expect(page.locator(".sheet")).not.toHaveText(first);
  await page.getByText("Feedback and question set").click();
  await page.getByLabel("Question set").fill("1");
  await expect(page.locator(".sheet")).toHaveText(first);
});

test("each kind of exercise can be answered, answers survive a reload, and results export with formulas as text", async ({
  page,
}) => {
  await open(page);
  await upload(page, "lesson.json", lesson("answer"));
  await press(page, "Fill the postposition");
  await expect(page.locator(".sheet legend")).toHaveText("माली ____ फूल तोड़ा");
  await page.getByRole("radio", { name: "ने", exact: true }).check();
  await press(page, "Check my answers");
  await expect(page.locator(".score")).toHaveText("1 of 1 right");
  await press(page, "Answer the question");
  await expect(page.locator(".sheet fieldset p")).toHaveText(/फूल किसने तोड़ा\?|माली ने क्या तोड़ा\?/);
  await press(page, "Build the tree");
  for (const [word, head, label] of [
    ["माली ने", "4", "k1"],
    ["फूल", "4", "k3"],
    ["तोड़ा", "0", "main"],
  ]) {
    await pick(page, `${word} depends on`, head);
    await pick(page, `Relation of ${word}`, label);
  }
  await reload(page);
  await expect(page.getByLabel("Relation of फूल")).toHaveValue("k3");
  await press(page, "Check my answers");
  await expect(page.locator(".score")).toHaveText("2 of 3 right");
  await expect(page.locator(".sheet .marked .label")).toHaveText(["instrument"]);
  await press(page, "Fill the postposition");
  await expect(page.getByRole("radio", { name: "ने", exact: true })).toBeChecked();
  await expect(page.locator(".score")).toHaveText("1 of 1 right");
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

test("a teacher's lesson takes checked sentences only, and opens from its link", async ({ page, visitor }) => {
  await open(page, "मोर नाचा। बिल्ली सोई।");
  await visit(page, "Teach");
  await expect(page.getByRole("button", { name: "Save as a file" })).toBeDisabled();
  await press(page, "Mark as checked");
  await expect(page.locator(".maker")).toContainText("Sentences checked: 1 of 2");
  expect(JSON.parse(await downloaded(page, "Save as a file")).sentences.map(({ text }) => text)).toEqual(["मोर नाचा।"]);
  await press(page, "Make a lesson link");
  await visitor.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(visitor.locator(".sheet legend")).toHaveText(["मोर नाचा।"]);
});
