import { readFileSync } from "node:fs";
import {
  chooseLanguage,
  expect,
  exported,
  flip,
  inspector,
  MANGO,
  open,
  press,
  settled,
  test,
  view,
  word,
} from "./page.js";

const EXAMPLES = JSON.parse(readFileSync("www/content/examples.json", "utf8"));

test("the inspector explains a relation, a verb's form and the danda, each as what it is", async ({ page }) => {
  const fact = (name) => inspector(page).locator(`dt:text-is("${name}") + dd`);
  await open(page, MANGO);
  await word(page, 5).click();
  await expect(fact("Relation")).toHaveText("instrument");
  await expect(fact("Depends on")).toHaveText("काटा");
  await expect(inspector(page).locator(".meaning")).toContainText("the tool or means");

  await word(page, 8).click();
  await expect(fact("Base form")).toHaveText("काटना (kāṭnā)");
  await expect(fact("Tense")).toHaveText("past");
  await expect(fact("Aspect")).toHaveText("perfective");
  await expect(fact("Mood")).toHaveText("indicative");
  await expect(inspector(page)).not.toContainText(/vibhakti/i);

  await view(page, "Words");
  await word(page, 9).click();
  await expect(fact("Relation")).toHaveText("punctuation");
  await expect(inspector(page).locator(".meaning")).toHaveText("A punctuation mark or other symbol.");
});

test("the glossary finds an entry by name or by code, and explains it in both languages", async ({ page }) => {
  const entries = page.locator(".entries li");
  await page.goto("./#learn/glossary");
  await page.getByLabel("Search").fill("instrument");
  await expect(entries.first()).toHaveText(/instrument.*करण.*k3.*karana.*चाकू से/s);
  await page.getByLabel("Search").fill("VGNN");
  await expect(entries.first().locator("code")).toHaveText("VGNN");
  await page.getByLabel("Search").fill("rsp");
  await expect(entries).toHaveText([/rsp.*The X of “X से Y तक”/s]);
  await press(page, "हिंदी");
  await expect(entries).toHaveText([/^सीमा का आरंभ.*जहाँ से शुरू होता/s]);
});

test("each language has its own test accuracy and direction, and its examples parse as they claim", async ({
  page,
}) => {
  await open(page);
  for (const [language, accuracy] of Object.entries({ hindi: 91, telugu: 73, tamil: 65, marathi: 67, urdu: 78 })) {
    const examples = EXAMPLES[language];
    if (language !== "hindi") await chooseLanguage(page, language);
    await expect(word(page, 1)).toContainText(examples[0].text.split(" ")[0]);
    await expect(page.locator("footer")).toContainText(
      new RegExp(`gets ${accuracy}% of arcs right on .*test sentences`),
    );
    await expect(page.locator(".input .notice")).toHaveText(language === "hindi" ? [] : [/learnt from little data/]);

    await press(page, "Examples");
    await press(page, "All of these together");
    await settled(page);
    const sentences = (await exported(page, "CoNLL-U")).trim().split("\n\n");
    const arcsOf = (sentence) => sentence.match(/^\d+\t.*/gm).map((row) => row.split("\t").slice(6, 8).join(":"));
    expect(sentences.map((sentence) => arcsOf(sentence).join(" "))).toEqual(examples.map(({ arcs }) => arcs));
  }
  const words = page.locator(".stage .word");
  expect((await words.first().boundingBox()).x).toBeGreaterThan((await words.last().boundingBox()).x);
});

test("a word that school grammar calls an adverb is named so, and keeps the treebank's code", async ({ page }) => {
  await open(page, "मोर कल नाचा।");
  await expect(word(page, 2).locator(".tag")).toHaveText("adverb");
  await flip(page, "Codes");
  await expect(word(page, 2).locator(".tag")).toHaveText("NN");
});
