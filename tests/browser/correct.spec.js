import { readFileSync } from "node:fs";
import { downloaded, expect, label, open, pick, press, settled, test, upload, word } from "./page.js";

test("a correction is pinned, reshapes the rest, undoes, and survives edits and a reload", async ({ page }) => {
  await open(page, "बिल्ली दूध पीती है।");
  await word(page, 2).click();
  await pick(page, "Label", "k1");
  await expect(label(page, 2)).toHaveText("k1");
  await expect(label(page, 1)).not.toContainText(/^k1$/);
  await press(page, "Undo");
  await expect(label(page, 2)).toHaveText("k2");
  await press(page, "Redo");
  await page.locator("#text").fill("आओ। बिल्ली दूध पीती है।");
  await page.reload();
  await expect(page.locator(".sentence").nth(1).locator(".pinned .label")).toHaveText(["k1"]);
});

test("the keyboard alone reattaches a word, and a cycle is refused with its reason", async ({ page }) => {
  await open(page, "बिल्ली दूध पीती है।");
  await page.locator(".sentence .figure").focus();
  for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
  await page.getByRole("button", { name: "Pick a new head" }).press("Enter");
  for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(page.locator(".inspector h2")).toHaveText(/बिल्ली ← .* ← दूध/);
  await settled(page);
  for (const key of ["ArrowRight", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await pick(page, "Head", "1");
  await expect(page.getByRole("alert")).toContainText("cycle: बिल्ली is pinned under दूध");
  await word(page, 1).press("Control+z");
  await expect(page.locator(".pinned")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test("taps reattach a word", async ({ page }) => {
    await open(page);
    await word(page, 3).tap();
    await page.getByRole("button", { name: "Pick a new head" }).tap();
    await word(page, 7).tap();
    await expect(page.locator(".inspector h2")).toHaveText(/बगीचे ← .* ← आम/);
  });
});

test("review walks a file's doubtful arcs with one key each and exports the corrected file", async ({ page }) => {
  await open(page);
  const row = (id, form, head, relation) => `${id}\t${form}\t_\t_\t_\t_\t${head}\t${relation}\t_\tNote=mine\n`;
  const sentence = (id, relation) => `# sent_id = ${id}\n${row(1, "मोर", 2, relation)}${row(2, "नाचा", 0, "main")}\n`;
  await upload(
    page,
    "bank.conllu",
    ["k1", "k1", "k1", "k1", "k1", "k5"].map((relation, id) => sentence(id, relation)).join(""),
  );
  await expect(page.locator(".pager")).toContainText("of 6");
  await press(page, "Doubts");
  await press(page, "Start review");
  await expect(page.locator(".review .keyed").first()).toContainText("k1");
  await page.keyboard.press("1");
  await expect(page.locator(".review")).toContainText("No doubtful arcs are left");
  const exported = (await downloaded(page, "Export the corrected file")).toString();
  expect(exported.match(/\tk1\t.*Note=mine/g)).toHaveLength(6);
  expect(exported).toContain("# sent_id = 5");
});

test("version 1 work, lessons and links still open whole", async ({ page }) => {
  await page.addInitScript(
    (work) => localStorage.getItem("karaka.work") ?? localStorage.setItem("karaka.work", work),
    readFileSync("tests/data/v1/work.json", "utf8"),
  );
  await open(page);
  await expect(page.locator(".pinned .label")).toHaveText(["k7"]);
  await page.goto(`./#${readFileSync("tests/data/v1/link.txt", "utf8").trim()}`);
  await expect(page.locator(".pinned .label")).toHaveText(["k2p"]);
  await page.getByRole("button", { name: "Bring back my earlier text" }).click();
  await expect(page.locator(".pinned .label")).toHaveText(["k7"]);
  await upload(page, "lesson.json", readFileSync("tests/data/v1/lesson.json"));
  await expect(page.locator(".sheet legend")).toHaveText(["मोर नाचा।"]);
  await expect(page.getByRole("combobox", { name: "Feedback" })).toHaveValue("score");
});

test("a second tab does not wipe the first tab's corrections", async ({ page, context }) => {
  await open(page, "मोर नाचा।");
  const other = await context.newPage();
  await open(other, "बिल्ली सोई।");
  await press(page, "Mark as checked");
  await expect(page.locator(".status")).toContainText("Checked");
  await other.locator("#text").fill("आओ। मोर नाचा।");
  await expect(other.locator(".pinned .label")).toHaveCount(3);
});
