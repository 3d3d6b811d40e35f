import { expect, exported, fixture, open, press, reload, settled, test, upload, word, write } from "./page.js";

const panel = (page) => page.locator(".reference");
const referent = (page) => panel(page).locator("mark.referent");

async function selectInSentence(page, turns, id) {
  for (let turn = 0; turn < turns; turn++) await press(page, "Next sentence");
  await settled(page);
  await word(page, id).click();
}

test("a pronoun lights up its noun, and a correction outlasts an edit, a reload and an export", async ({ page }) => {
  await open(page, "मीरा ने सोहन को बुलाया। वह अपने घर में थी।");
  await selectInSentence(page, 1, 2);
  await expect(referent(page)).toHaveText("मीरा");
  await expect(panel(page)).toContainText(/Confusion \d+%: A guess like this is wrong/);

  await word(page, 1).click();
  await press(page, "Change what it stands for: मीरा");
  await press(page, "सोहन");
  await expect(panel(page)).toContainText("This was chosen");
  await word(page, 2).click();
  await expect(referent(page)).toHaveText("सोहन");

  await write(page, "कल मीरा ने सोहन को बुलाया। वह अपने घर में थी।");
  await reload(page);
  expect(await exported(page, "CoNLL-U")).toMatch(/\tसोहन\t[^\n]*Entity=\(e1\).*\tवह\t[^\n]*Entity=\(e1\)/s);
  await write(page, "मीरा ने गीता को बुलाया। वह अपने घर में थी।");
  await selectInSentence(page, 1, 1);
  await expect(panel(page)).toContainText("‘सोहन’ was chosen, but the passage no longer has it");
});

test("a noun in the same sentence is lit in the tree, and an empty line ends a passage", async ({ page }) => {
  await open(page, "मोहन अपने घर गया।\n\nवह सोया।");
  await word(page, 2).click();
  await expect(page.locator(".stage .word.lit .form")).toHaveText("मोहन");
  await selectInSentence(page, 1, 1);
  await expect(panel(page)).toContainText("nothing found in the passage");
});

test("the answer says how lines and numbers were read", async ({ page }) => {
  await open(page, "मोहन आया।\nवह हँसा।");
  await selectInSentence(page, 1, 1);
  await expect(panel(page)).toContainText("These lines were read as one passage");
  await open(page, "1. मोहन आया।\n2. वह हँसा।");
  await selectInSentence(page, 1, 2);
  await expect(panel(page)).toContainText("A number or a letter starts a new passage");
  await expect(panel(page)).not.toContainText("%");
});

test("Present shows a class what a pronoun stands for", async ({ page }) => {
  await open(page, "मोहन आया। वह हँसा।");
  await press(page, "Present");
  await page.keyboard.press("ArrowDown");
  await press(page, "वह");
  await expect(page.locator(".referent-caption mark.referent")).toHaveText("मोहन");
  await expect(page.locator(".referent-caption")).toContainText("Confusion");
});

test("version 3 work opens with its referent", async ({ page }) => {
  await open(page);
  await upload(page, "work.json", fixture("v4/work.json"));
  await selectInSentence(page, 1, 1);
  await expect(referent(page)).toHaveText("सोहन");
});

test("Lab draws a CCG derivation, and says when there is none", async ({ page }) => {
  await page.goto("./#lab/ccg");
  await write(page, "मीरा ने गीत गाया");
  await expect(page.locator(".derivation code")).toHaveText([
    "NP",
    "NP\\NP",
    "NP",
    "(VGF\\NP)\\NP",
    "NP",
    "VGF\\NP",
    "VGF",
  ]);
  // The main verb stands between खाकर and its object.
  const rows = ["1 आम NN 3 k2 NP", "2 सोया VM 0 main VGF", "3 खाकर VM 2 vmod VGNF"];
  const tree = rows.map((row) =>
    row.replace(/(\S+) (\S+) (\S+) (\S+) (\S+) (\S+)/, "$1\t$2\t_\t_\t$3\t_\t$4\t$5\t_\tChunkId=$6$1"),
  );
  await upload(page, "tree.conllu", `${tree.join("\n")}\n`);
  await page.goto("./#lab/ccg");
  await expect(page.locator(".instrument")).toContainText("There is no derivation");
});
