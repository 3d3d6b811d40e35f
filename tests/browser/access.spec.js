import AxeBuilder from "@axe-core/playwright";
import { APP } from "../../www/content/strings/app.js";
import { EXPLORE } from "../../www/content/strings/explore.js";
import { SCHOOL } from "../../www/content/strings/school.js";
import { asFile } from "./classroom.js";
import { expect, fixture, LAPTOP, label, open, PHONE, press, settled, sidewaysScrollers, test, word } from "./page.js";

/** Each address, and something that is there once it has been drawn whole. */
const ADDRESSES = {
  learn: ".lessons li",
  "learn/lesson/22": ".worked .tree",
  "learn/glossary": ".entries li",
  teach: ".stage .word",
  "teach/guide": ".guide table",
  lab: ".votes th:nth-child(3)",
  "lab/heat": ".heat",
  "lab/compare": ".pair .word",
  "lab/steps": ".chain",
  "lab/grammar": ".constraints .word",
  "lab/ccg": ".derivation",
  present: ".present .word",
  [fixture("v3/lesson-link.txt").trim()]: ".attachment",
};

async function audit(page, name, content) {
  await expect(page.locator(content).first()).toBeVisible();
  await settled(page);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    // The themes differ in colour alone.
    if (colorScheme === "dark") axe.withTags(["cat.color"]).disableRules(["color-contrast-enhanced"]);
    const { violations } = await axe.analyze();
    const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        `${name}, ${colorScheme}`,
      )
      .toEqual([]);
  }
  expect.soft(await sidewaysScrollers(page), name).toEqual([]);
}

for (const [viewport, language, column] of [
  [LAPTOP, "English", 0],
  [PHONE, "Hindi", 1],
]) {
  test.describe(`at ${viewport.width} pixels in ${language}, light and dark`, () => {
    test.use({ viewport, locale: ["en-GB", "hi-IN"][column] });
    const named = (key) => ({ ...APP, ...EXPLORE, ...SCHOOL })[key][column];

    test("Explore, its inspector, its menus and the dialogs are accessible and fit", async ({ page }) => {
      await open(page);
      await expect(page.locator("html")).toHaveAttribute("lang", ["en", "hi"][column]);
      await audit(page, "explore", ".doubts .primary");
      for (const [key, content] of Object.entries({
        examples: ".panel.examples",
        view: ".panel.view",
        share: "dialog",
        about: "dialog",
        showOtherReading: ".reading .word",
      })) {
        await press(page, named(key));
        await audit(page, key, content);
        await page.keyboard.press("Escape");
        await expect(page.locator(content)).toHaveCount(0);
      }
      await page.keyboard.press("Escape");
      await press(page, named("school"));
      await page.locator(".answer").first().click();
      await audit(page, "school grammar", ".marked");
      await word(page, 3).click();
      await page.locator(".more summary").click();
      await audit(page, "a word", ".alternatives");
      await label(page, 3).click();
      await audit(page, "the choice of label", ".chooser");
    });

    test("Learn, Teach, every tab of Lab, and Present are accessible and fit", async ({ page }) => {
      for (const [address, content] of Object.entries(ADDRESSES)) {
        await page.goto(`./#${address}`);
        await audit(page, address, content);
      }
      await page.goto("./#teach/results");
      await page.locator("input[multiple]").setInputFiles(asFile("class.json", fixture("v3/class.json")));
      await page.locator(".students summary").first().click();
      await audit(page, "results", ".mistakes");
    });
  });
}
