import { expect, inspector, open, PEACOCK, reload, test, textBox, visit } from "./page.js";

test("each place has its own address, which Back, Forward and a reload keep to", async ({ page }) => {
  const contents = { Explore: "main.explore .stage", Learn: ".lessons", Teach: ".sentences", Lab: ".votes" };
  const expectPlace = async (name, address, content = contents[name]) => {
    await expect(page).toHaveURL(`./${address}`);
    await expect(page).toHaveTitle(new RegExp(`^${name} `));
    await expect(page.locator("header [aria-current]")).toHaveText(name);
    await expect(page.locator(content)).toBeVisible();
  };
  await open(page, PEACOCK);
  for (const name of ["Learn", "Teach", "Lab"]) {
    await visit(page, name);
    await expectPlace(name, `#${name.toLowerCase()}`);
  }
  await visit(page, "Heat map");
  await reload(page);
  await expectPlace("Lab", "#lab/heat", ".heat");
  for (const name of ["Lab", "Teach", "Learn"]) {
    await page.goBack();
    await expectPlace(name, `#${name.toLowerCase()}`);
  }
  await page.goBack();
  await expectPlace("Explore", "");
  await expect(textBox(page)).toHaveValue(PEACOCK);
  await page.goForward();
  await expectPlace("Learn", "#learn");
  await page.goto("./#learn/glossary");
  await expectPlace("Learn", "#learn/glossary", ".glossary");

  await page.goto("./#nowhere");
  await expectPlace("Explore", "#nowhere");
  // Explore holds a text box, one tree and one inspector, and none of Lab's instruments.
  await expect(page.getByRole("textbox")).toHaveCount(1);
  await expect(page.locator("svg.tree")).toHaveCount(1);
  await expect(inspector(page)).toHaveCount(1);
  await expect(page.locator("main :is(select, table, input)")).toHaveCount(0);
});
