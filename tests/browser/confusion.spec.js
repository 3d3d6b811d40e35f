import { button, expect, inspector, label, MANGO, open, pinned, press, test, visit, word, write } from "./page.js";

const percent = async (locator) => Number(/(\d+)%/.exec(await locator.textContent())[1]);

test("an arc has one confusion number everywhere, and its alternatives add up to it", async ({ page }) => {
  await open(page);
  await expect(page.locator(".stage .doubtful .label")).toHaveText([/^verb modifier \d+%\?$/]);
  const number = await percent(label(page, 3));
  const shown = `${number}%`;
  await expect(inspector(page).locator(".doubts .share")).toHaveText([shown]);

  await inspector(page).locator(".doubts .bar").click();
  await expect(inspector(page).locator(".confusion h3")).toHaveText(`Confusion ${shown}`);
  await expect(inspector(page)).toContainText(`wrong about ${Math.round(number / 10)} times in 10`);
  const bars = inspector(page).locator(".alternatives .bar");
  await expect(bars.first()).toContainText("attached to बच्चे को");
  const shares = await Promise.all((await bars.all()).map(percent));
  expect(shares.reduce((sum, share) => sum + share)).toBe(number);
  const track = await bars.first().locator(".track").boundingBox();
  const filled = await bars.first().locator(".track span").boundingBox();
  expect((100 * filled.width) / track.width).toBeCloseTo(shares[0], 0);

  await visit(page, "Lab");
  await expect(label(page, 3)).toContainText(shown);
  await expect(page.locator(".overall .bar", { hasText: /^Highest/ }).locator(".share")).toHaveText(shown);
  await expect(page.locator(".votes tbody tr").nth(2).locator("td").nth(1)).toHaveText(shown);
  await visit(page, "Heat map");
  await expect(page.locator(".heat tbody tr").nth(2).locator("td").last()).toHaveText(shown);
});

test("doubt shows without colour, and the other reading is drawn beside this one and can be taken", async ({
  page,
}) => {
  const line = (id) => page.locator(`.stage .arc[data-id="${id}"] .line`);
  await open(page);
  await expect(line(3)).not.toHaveCSS("stroke-dasharray", "none");
  await expect(label(page, 3)).toHaveText(/\?$/);
  await expect(line(1)).toHaveCSS("stroke-dasharray", "none");
  await expect(label(page, 1)).toHaveText("doer/subject");

  await press(page, "Show the other reading");
  const [ours, other] = [0, 1].map((index) => page.locator(".reading").nth(index));
  await expect(ours).toContainText("Meera was laughing");
  await expect(other).toContainText("The child that Meera looked at was laughing");
  await expect(ours.locator(".marked .label")).toHaveText([/^verb modifier/]);
  await expect(other.locator(".marked .label")).toHaveText(["active participle"]);
  await expect(other.locator(".form")).toHaveText(["मीरा ने", "हँसते हुए", "बच्चे को", "देखा।"]);
  const [left, right] = [await ours.boundingBox(), await other.boundingBox()];
  expect(right.x).toBeGreaterThanOrEqual(left.x + left.width);
  await page.keyboard.press("Escape");
  await expect(word(page, 3)).toBeFocused();
  await expect(pinned(page)).toHaveCount(0);

  await press(page, "Show the other reading");
  await press(page, "Use this one");
  await expect(pinned(page)).toHaveText(["active participle ✓"]);
  await expect(page.locator(".stage .doubtful")).toHaveCount(0);

  await write(page, MANGO);
  await expect(inspector(page).locator("h2")).toHaveText("No arc is marked as doubtful");
  await expect(button(page, "Show the other reading")).toHaveCount(0);
});
