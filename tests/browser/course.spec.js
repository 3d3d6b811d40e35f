import { readFileSync } from "node:fs";
import { asFile } from "./classroom.js";
import { downloaded, expect, fixture, press, reload, test, visit } from "./page.js";

const COURSE = JSON.parse(readFileSync("www/content/course.json", "utf8"));
const sentence = (page) => page.locator(".task legend");

async function answer(page, option) {
  await page.getByRole("radio", { name: option, exact: true }).check();
  await press(page, "Check");
}

test("a lesson explains, shows a tree, keeps its place, and brings back what was missed", async ({ page }) => {
  const [first, ...rest] = COURSE[0].practice;
  await page.goto("./#learn");
  await expect(page.locator(".lessons li")).toHaveCount(COURSE.length);
  await expect(page.locator("main")).toContainText("model-labelled");
  await visit(page, "Start with lesson 1: What a head is");
  await expect(page.locator(".worked .marked .label")).toHaveText(["adjective", "doer/subject", "adverb"]);

  await answer(page, "बच्चा");
  await reload(page);
  await expect(page.locator(".badge")).toHaveText("✗ The answer is: मुस्कुराया");
  await expect(page.locator(".reason")).toHaveText(first.note.en);
  await expect(page.locator(".task .marked .label")).toHaveText(["main word"]);
  for (const step of [...rest, first]) {
    await press(page, "Next");
    await expect(sentence(page)).toHaveText(step.text);
    await answer(page, step.items[0].answer);
  }
  await press(page, "Next");
  await expect(page.locator(".practice")).toContainText("Right at the first try: 12 of 13.");

  await visit(page, "Review");
  await expect(page.locator(".practice")).toContainText("coming back tomorrow: 1");
  await page.clock.setFixedTime(Date.now() + 24 * 3600 * 1000);
  await reload(page);
  await expect(sentence(page)).toHaveText(first.text);
  await answer(page, first.items[0].answer);
  await press(page, "Next");
  await expect(page.locator(".practice")).toContainText("Nothing to review.");
  await visit(page, "Course");
  await expect(page.getByRole("link", { name: "Go on with lesson 2: Word groups" })).toBeVisible();
});

test("saved progress opens whole, in Hindi too", async ({ page }) => {
  await page.goto("./#learn");
  await page.getByLabel("Open saved progress").setInputFiles(asFile("progress.json", fixture("v3/progress.json")));
  await expect(page.locator(".lessons li").first()).toContainText("1 / 13");
  const { steps } = JSON.parse(fixture("v3/progress.json"));
  expect(JSON.parse(await downloaded(page, "Save my progress as a file")).steps).toEqual(steps);
  await press(page, "हिंदी");
  await visit(page, "दोहराएँ 1");
  await expect(page.locator(".prompt")).toHaveText("‘ठंडी’ किस पर आश्रित है?");
});
