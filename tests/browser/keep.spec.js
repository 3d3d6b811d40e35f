import { execFileSync } from "node:child_process";
import {
  CAT,
  chooseLanguage,
  downloaded,
  expect,
  fixture,
  forms,
  label,
  notices,
  open,
  openShare,
  openWithCodes,
  PEACOCK,
  pinned,
  press,
  relabel,
  reload,
  test,
  textBox,
  upload,
  view,
  visit,
  word,
  write,
} from "./page.js";
import { host, KARAKA } from "./tools.js";

/** Puts this in storage before the page first starts. */
function store(page, key, value) {
  return page.addInitScript(
    ([key, value]) => localStorage.getItem(key) ?? localStorage.setItem(key, value),
    [key, value],
  );
}

async function expectWork(page, text, corrections) {
  await expect(textBox(page)).toHaveValue(text);
  await expect(pinned(page)).toHaveText(corrections);
}

test("an untouched second tab follows the first, and never writes over it", async ({ page, context }) => {
  await openWithCodes(page, PEACOCK);
  const idle = await context.newPage();
  await open(idle);
  await write(page, CAT);
  await relabel(page, 2, "k5");
  await expectWork(idle, CAT, ["k5 ✓"]);

  // Looking around, and changing how things look, is not work.
  await word(idle, 1).click();
  await press(idle, "Dark theme");
  await reload(idle);
  await expectWork(idle, CAT, ["k5 ✓"]);
  await idle.close();
  await reload(page);
  await expectWork(page, CAT, ["k5 ✓"]);
  await openShare(page);
  await expect(page.locator(".drafts li")).toHaveCount(0);
});

test("two edited tabs each keep their own work through reloads, and can open each other's", async ({
  page,
  context,
}) => {
  await openWithCodes(page, PEACOCK);
  const other = await context.newPage();
  await open(other, CAT);
  await relabel(other, 2, "k5");
  await relabel(page, 1, "rad");
  await write(other, `${CAT} आओ। ${PEACOCK}`);
  await expect(pinned(other)).toHaveText(["k5 ✓"]);
  await press(other, "Next sentence");
  await press(other, "Next sentence");
  await expect(pinned(other)).toHaveText(["rad ✓"]);

  await Promise.all([reload(page), reload(other)]);
  await expectWork(page, PEACOCK, ["rad ✓"]);
  await expectWork(other, `${CAT} आओ। ${PEACOCK}`, ["rad ✓"]);
  await other.close();
  await openShare(page);
  await expect(page.locator(".drafts li")).toHaveText([/^बिल्ली/]);
  await press(page, "Open");
  await expectWork(page, `${CAT} आओ। ${PEACOCK}`, ["k5 ✓"]);
});

test("two copies of the site on one origin keep separate work", async ({ page, context }, info) => {
  for (const copy of ["one", "two"]) execFileSync(KARAKA, ["site", info.outputPath(copy)]);
  const server = await host(info.outputPath());
  await page.goto(`${server.url}one/`);
  const example = await textBox(page).inputValue();
  await write(page, PEACOCK);
  await relabel(page, 1, "source");
  const other = await context.newPage();
  await other.goto(`${server.url}two/`);
  await expect(textBox(other)).toHaveValue(example);
  await write(other, `${PEACOCK} ${CAT}`);
  await expect(label(other, 1)).toHaveText("doer/subject");
  await openShare(other);
  await expect(other.locator(".drafts li")).toHaveCount(0);

  const later = await context.newPage();
  await later.goto(`${server.url}one/index.html`);
  await expectWork(later, PEACOCK, ["source ✓"]);
  server.close();
});

test("persistent storage is asked for once there is work, and a refusal is told", async ({ page, visitor }) => {
  for (const [tab, isGranted] of [
    [page, false],
    [visitor, true],
  ]) {
    await tab.addInitScript((isGranted) => {
      window.asked = 0;
      navigator.storage.persist = async () => ++window.asked && isGranted;
    }, isGranted);
    await open(tab);
    expect(await tab.evaluate(() => window.asked)).toBe(0);
    await write(tab, PEACOCK);
    expect(await tab.evaluate(() => window.asked)).toBe(1);
  }
  await expect(visitor.getByText("may clear")).toHaveCount(0);
  await expect(page.getByText("This browser may clear saved work.")).toBeVisible();
  expect(JSON.parse(await downloaded(page, "Save a copy")).text).toBe(PEACOCK);
});

test("full storage is reported and the work can be saved as a file", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await open(page, PEACOCK);
  await expect(notices(page)).toContainText("full or blocked");
  expect(JSON.parse(await downloaded(page, "Save my work"))).toMatchObject({ version: 3, text: PEACOCK });
});

test("unreadable stored work stays in place, and can be downloaded", async ({ page }) => {
  const newer = '{"format":"karaka-work","version":9}';
  const places = ["karaka.work", "karaka / draft newer"];
  for (const key of places) await store(page, key, newer);
  await open(page, PEACOCK);
  await expect(notices(page)).toContainText("newer version of Karaka. It has been left as it is.");
  expect((await downloaded(page, "Download it")).toString()).toBe(newer);
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject({ [places[0]]: newer, [places[1]]: newer });
  await reload(page);
  await expect(textBox(page)).toHaveValue(PEACOCK);
});

test("version 1 work, lessons and links still open whole", async ({ page }) => {
  const work = fixture("v1/work.json");
  const { text } = JSON.parse(work);
  await store(page, "karaka.work", work);
  await openWithCodes(page);
  await expectWork(page, text, ["k7 ✓"]);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(word(page, 1).locator(".lemma")).toBeVisible();

  await page.goto(`./#${fixture("v1/link.txt").trim()}`);
  await expect(pinned(page)).toHaveText(["k2p ✓"]);

  await press(notices(page), "Bring back my earlier text");
  await expectWork(page, text, ["k7 ✓"]);
  await press(page, "Clear corrections");
  await write(page, CAT);
  await upload(page, "work.json", work);
  await expectWork(page, text, ["k7 ✓"]);
  expect(await page.evaluate(() => localStorage.getItem("karaka.work"))).toBe(work);

  await upload(page, "lesson.json", fixture("v1/lesson.json"));
  await expect(page.locator(".lesson h2")).toHaveText("कर्ता");
  await expect(page.locator(".sheet legend")).toHaveText([PEACOCK]);
  await expect(page.getByLabel("After finishing, students see")).toHaveValue("score");
});

test("version 2 work, links and answers open whole", async ({ page }) => {
  await store(page, "karaka / practice", fixture("v2/practice.json"));
  await openWithCodes(page);
  await upload(page, "work.json", fixture("v2/work.json"));
  await expectWork(page, "मीरा ने बगीचे में आम काटा।", ["k7 ✓"]);
  await expect(forms(page)).toHaveText(["मीरा", "ने", "बगीचे में", "आम", "काटा।"]);
  await expect(word(page, 5).locator(".tag")).toHaveText("NNP");
  // The file was saved after a corrected word had been deleted, and remembers that word's correction.
  await write(page, "मीरा ने बगीचे में चाकू से आम काटा");
  await expect(pinned(page)).toHaveText(["k7 ✓", "k5 ✓"]);
  await view(page, "Universal Dependencies");
  await expect(pinned(page)).toHaveText(["iobj ✓"]);

  await page.goto(`./#${fixture("v2/link.txt").trim()}`);
  await expectWork(page, "रामने आम खाया।", ["iobj ✓"]);
  await view(page, "Karaka", "Words");
  await expect(forms(page)).toHaveText(["राम", "ने", "आम", "खाया", "।"]);
  await expect(pinned(page)).toHaveText(["k4 ✓"]);

  await visit(page, "Teach");
  await expect(page.getByLabel("Title")).toHaveValue("पहला पाठ");
  await visit(page, "Learn");
  await visit(page, "Own practice");
  await expect(page.locator(".lesson h2")).toContainText("2. Karma");
  await expect(page.locator(".sheet :checked")).toHaveCount(4);
  await expect(page.locator(".sheet .prompt")).toHaveText([/पतंग/, /माँ/, /अखरोट/, /ठग/]);
  await expect(page.locator(".score")).toHaveText(/^\d of 4 right$/);
  expect((await downloaded(page, "Export results (CSV)")).toString().match(/"2\. Karma/g)).toHaveLength(4);
});

test("every text that an example replaces can be had back after a reload", async ({ page }) => {
  const takeExample = async () => {
    await press(page, "Examples");
    await page.locator(".panel.examples .option").first().click();
  };
  await open(page, CAT);
  await takeExample();
  await write(page, PEACOCK);
  await takeExample();
  await textBox(page).pressSequentially(" ");
  await reload(page);
  await press(page, "Earlier");
  await expect(page.locator(".panel.earlier .option")).toHaveText([PEACOCK, CAT]);
  await press(page, CAT);
  await expect(textBox(page)).toHaveValue(CAT);
});

test("the corrections of a text that can still come back are not offered for forgetting", async ({ page }) => {
  await openWithCodes(page, CAT);
  await relabel(page, 2, "k5");
  await press(page, "Examples");
  await page.locator(".panel.examples .option").first().click();
  await openShare(page);
  await expect(page.getByRole("dialog")).toContainText("Your work");
  await expect(page.getByRole("dialog")).not.toContainText("Forget corrections");
});

test("a text stays when its language is chosen, and comes back from Earlier in that language", async ({ page }) => {
  const urdu = "وہ گھر گیا۔";
  await open(page, PEACOCK);
  await textBox(page).fill(urdu);
  await chooseLanguage(page, "urdu");
  await expect(textBox(page)).toHaveValue(urdu);
  await chooseLanguage(page, "tamil");
  await expect(word(page, 1)).toContainText("அரசு");
  await press(page, "Earlier");
  await press(page, urdu);
  await expect(textBox(page)).toHaveAttribute("lang", "ur");
  await expect(label(page, 3)).toHaveText("main word");
});
