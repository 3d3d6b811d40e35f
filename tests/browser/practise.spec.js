import { readFileSync } from "node:fs";
import { downloaded, expect, open, pick, press, reload, test, upload } from "./page.js";

const lesson = (feedback) =>
  JSON.stringify({
    format: "karaka-lesson",
    version: 1,
    title: "=HYPERLINK(1) <b>x</b>",
    origin: "checked",
    language: "hindi",
    feedback,
    sentences: [
      {
        text: "माली ने फूल तोड़ा",
        forms: ["माली", "ने", "फूल", "तोड़ा"],
        arcs: [
          [4, "k1"],
          [1, "lwg__psp"],
          [4, "k2"],
          [0, "main"],
        ],
      },
    ],
  });

test("a question set repeats its questions", async ({ page }) => {
  await open(page);
  await upload(page, "lesson.json", JSON.stringify(JSON.parse(readFileSync("www/content/drills.json", "utf8"))[2]));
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
  await expect(page.locator(".sheet .prompt")).toHaveText(/फूल किसने तोड़ा\?|माली ने क्या तोड़ा\?/);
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
