import {
  button,
  CAT,
  correct,
  expect,
  expectHead,
  exported,
  forms,
  inspector,
  keys,
  label,
  MANGO,
  notices,
  openWithCodes,
  option,
  PEACOCK,
  PHONE,
  pinned,
  press,
  relabel,
  reload,
  settled,
  test,
  textBox,
  view,
  word,
  write,
} from "./page.js";

const SCHEMES = [
  { scheme: "Karaka", relation: "k5", tag: "JJ", tagColumn: "\tJJ\t" },
  { scheme: "Universal Dependencies", relation: "iobj", tag: "ADJ", tagColumn: "\tADJ\t" },
];

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function dragByTouch(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const [start, end] = [await centre(from), await centre(to)];
  await touch("touchStart", start);
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await touch("touchMove", { x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) });
  }
  await touch("touchEnd");
}

/** Tabs forward until this element has the focus. */
async function tabTo(page, target) {
  for (let presses = 0; presses < 20; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await keys(page, "Tab");
  }
  await expect(target).toBeFocused();
}

test("a correction is pinned, reshapes the rest, undoes, and survives edits and a reload", async ({ page }) => {
  await openWithCodes(page, CAT);
  await relabel(page, 2, "k1");
  await expect(label(page, 1)).not.toHaveText(/^k1( |$)/);
  await press(page, "Undo");
  await expect(label(page, 2)).toHaveText("k2");
  await press(page, "Redo");
  await write(page, `आओ। ${CAT}`);
  await reload(page);
  await press(page, "Next sentence");
  await expect(pinned(page)).toHaveText(["k1 ✓"]);
  await press(page, "Clear corrections");
  await expect(label(page, 2)).toHaveText("k2");
});

test("the keyboard alone reattaches and relabels, and a pin that would close a cycle gives way", async ({ page }) => {
  const reattach = async (direction) => {
    await tabTo(page, inspector(page).locator(".value.head"));
    await keys(page, "Enter");
    await expect(page.locator(".word.selected")).toBeFocused();
    await keys(page, direction, "Enter");
  };
  await openWithCodes(page, CAT);
  await view(page, "Words");
  await tabTo(page, word(page, 1));
  await keys(page, "Enter");
  await reattach("ArrowRight");
  await expectHead(page, 1, "दूध");
  await settled(page);

  await expect(word(page, 2)).toBeFocused();
  await keys(page, "Enter");
  await reattach("ArrowLeft");
  await expectHead(page, 2, "बिल्ली");
  await expect(pinned(page)).toHaveCount(1);
  await expect(notices(page)).toContainText("set aside what was corrected or confirmed for: बिल्ली");
  await button(notices(page), "Undo").press("Enter");
  await expectHead(page, 1, "दूध");
  await expect(notices(page)).toBeEmpty();

  await tabTo(page, inspector(page).locator(".value.label"));
  await keys(page, "Enter");
  await expect(page.locator(".chooser .option").first()).toBeFocused();
  await keys(page, "Shift+Tab", "Shift+Tab");
  await page.keyboard.type("k5");
  await tabTo(page, option(page, "k5"));
  await keys(page, "Enter");
  await expect(label(page, 2)).toHaveText("k5 ✓");
  await expect(word(page, 2)).toBeFocused();
  await keys(page, "Control+z");
  await expect(pinned(page)).toHaveCount(1);
  await keys(page, "Control+y");
  await expect(label(page, 2)).toHaveText("k5 ✓");
});

for (const { scheme, relation, tag, tagColumn } of SCHEMES) {
  test.describe(`in the scheme ${scheme}`, () => {
    test("the mouse corrects a head, a label, a tag and a group, and the export has them", async ({ page }) => {
      await openWithCodes(page, MANGO);
      await view(page, scheme);
      await word(page, 3).dragTo(word(page, 7));
      await expectHead(page, 3, "आम");
      await expect(label(page, 3)).toHaveText(/✓$/);
      await settled(page);
      await relabel(page, 5, relation);

      await word(page, 7).click();
      await inspector(page).locator(".value.tag").click();
      await option(page, tag).click();
      await expect(word(page, 7).locator(".tag")).toHaveText(tag);
      const rows = (await exported(page, "CoNLL-U")).split("\n").filter((line) => /^\d/.test(line));
      expect(rows[2].split("\t")[6]).toBe("7");
      expect(rows[4].split("\t")[7]).toBe(relation);
      expect(rows[6]).toContain(tagColumn);

      await correct(page, 1, "Take ने out");
      await expect(forms(page)).toContainText([/^मीरा$/, /^ने$/]);
      await correct(page, 7, "Group with काटा");
      await expect(forms(page).last()).toHaveText("आम काटा।");
      await reload(page);
      await expect(forms(page)).toHaveText(["मीरा", "ने", "बगीचे में", "चाकू से", "आम काटा।"]);
      await expect(label(page, 5)).toHaveText(`${relation} ✓`);
    });

    test("tokens and sentences split and join, and corrections stay with their words", async ({ page }) => {
      const text = `रामने आम खाया ${PEACOCK}`;
      await openWithCodes(page, text);
      await view(page, scheme, "Words");
      await correct(page, 4, "Start a new sentence at मोर");
      await expect(forms(page)).toHaveText(["रामने", "आम", "खाया"]);
      await expect(page.locator(".pager")).toHaveText("1 / 2");
      await relabel(page, 2, relation);

      await correct(page, 1, "राम | ने");
      await expect(forms(page)).toHaveText(["राम", "ने", "आम", "खाया"]);
      await expectHead(page, 2, "राम");
      await expect(label(page, 3)).toHaveText(`${relation} ✓`);
      await correct(page, 1, "राम + ने");
      await expect(forms(page)).toHaveText(["रामने", "आम", "खाया"]);

      await press(inspector(page), "Close");
      await press(page, "Join with the next sentence");
      await expect(textBox(page)).toHaveValue(text);
      await expect(forms(page)).toHaveCount(6);
      await expect(label(page, 2)).toHaveText(`${relation} ✓`);

      await write(page, "डॉक्टर आए। मोर नाचा।");
      await press(page, "Join with the next sentence");
      await expect(forms(page)).toHaveText(["डॉक्टर", "आए", "।", "मोर", "नाचा", "।"]);
      await expect(page.locator(".pager")).toHaveCount(0);
    });

    test.describe("on a phone", () => {
      test.use({ hasTouch: true, isMobile: true, viewport: PHONE });

      test("a finger reattaches by dragging or tapping, and taps a label to change it", async ({ page }) => {
        await openWithCodes(page, MANGO);
        await view(page, scheme);
        await dragByTouch(page, word(page, 1), word(page, 5));
        await expectHead(page, 1, "चाकू से");
        await settled(page);

        await word(page, 3).tap();
        await inspector(page).locator(".value.head").tap();
        await word(page, 7).tap();
        await expectHead(page, 3, "आम");
        await settled(page);

        await label(page, 5).tap();
        await option(page, relation).tap();
        await expect(label(page, 5)).toHaveText(`${relation} ✓`);
        await expect(pinned(page)).toHaveCount(3);
      });
    });
  });
}

test("corrections follow their words through edits, and any that must go are announced and can be undone", async ({
  page,
}) => {
  const both = ["k7 ✓", "k5 ✓"];
  await openWithCodes(page, MANGO);
  await relabel(page, 3, "k7");
  await relabel(page, 5, "k5");

  await textBox(page).press("End");
  await keys(page, "Backspace");
  await expect(forms(page).last()).toHaveText("काटा");
  await expect(pinned(page)).toHaveText(both);
  await keys(page, "Home");
  await page.keyboard.type("कल शाम ");
  await settled(page);
  await expect(label(page, 5)).toHaveText("k7 ✓");
  await expect(label(page, 7)).toHaveText("k5 ✓");
  await expect(notices(page)).toBeEmpty();

  // Both corrected words depend on the verb, which is deleted and typed again.
  const text = await textBox(page).inputValue();
  await keys(page, "End");
  for (const _ of "काटा") {
    await keys(page, "Backspace");
    await settled(page);
  }
  await expect(pinned(page)).toHaveCount(0);
  for (const letter of "काटा") {
    await page.keyboard.type(letter);
    await settled(page);
  }
  await expect(pinned(page)).toHaveText(both);
  await expect(notices(page)).toBeEmpty();

  await write(page, text.replace("चाकू से ", ""));
  await expect(pinned(page)).toHaveText(["k7 ✓"]);
  await expect(notices(page)).toContainText(/set aside .*: चाकू/);
  await expect(notices(page)).not.toContainText("बगीचे");
  await press(notices(page), "Undo");
  await expect(textBox(page)).toHaveValue(text);
  await expect(pinned(page)).toHaveText(both);
});
