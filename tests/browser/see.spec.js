import {
  downloaded,
  expect,
  flip,
  forms,
  inspector,
  keys,
  LAPTOP,
  label,
  labels,
  MANGO,
  open,
  openWithCodes,
  PHONE,
  press,
  sidewaysScrollers,
  test,
  textBox,
  view,
  word,
} from "./page.js";

const FORTY_WORDS =
  "पिछले साल गाँव के बूढ़े किसान ने अपने छोटे बेटे के साथ नदी के किनारे वाले खेत में गेहूँ बोया था, लेकिन बारिश न होने के कारण सारी फ़सल सूख गई और उन्हें शहर जाकर कारखाने में काम करना पड़ा।";
const SIXTY_WORDS = `${"गाँव के बूढ़े किसान ने सुबह अपने खेत में हल से मिट्टी खोदी और ".repeat(4)}फिर वह घर लौट गया।`;
const LAYOUTS = ["Arcs", "Top down", "Outline", "Auto"];

/** Runs in the page: texts that are under 14 pixels on screen, leave the drawing or the window, or meet another. */
function illegible(svg) {
  const scale = svg.getScreenCTM().a;
  const boxes = [...svg.querySelectorAll("text")].map((text) => {
    const { x, width } = text.getBBox();
    const baseline = Number(text.getAttribute("y"));
    const size = Number.parseFloat(getComputedStyle(text).fontSize);
    return {
      name: text.textContent,
      size,
      left: x,
      right: x + width,
      top: baseline - 0.9 * size,
      bottom: baseline + 0.25 * size,
    };
  });
  const { width, height } = svg.viewBox.baseVal;
  const { left, right } = svg.getBoundingClientRect();
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const faults = left < 0 || right > innerWidth ? ["the drawing leaves the window"] : [];
  for (const [index, box] of boxes.entries()) {
    if (box.size * scale < 13.99) faults.push(`${box.name} is ${box.size * scale} px`);
    if (box.left < 0 || box.top < 0 || box.right > width || box.bottom > height) faults.push(`${box.name} is cut off`);
    for (const other of boxes.slice(0, index)) if (meet(box, other)) faults.push(`${box.name} meets ${other.name}`);
  }
  return faults;
}

async function expectLegible(page, text, message) {
  const letters = (parts) => parts.join("").replaceAll(" ", "");
  expect(letters(await forms(page).allTextContents()), message).toBe(letters([text]));
  await expect.poll(() => page.locator(".stage svg").evaluate(illegible), message).toEqual([]);
  expect(await sidewaysScrollers(page), message).toEqual([]);
}

test("the page opens on a parsed example and reparses as one types, through SIMD", async ({ page }) => {
  await openWithCodes(page);
  await expect(label(page, 5)).toHaveText("k2");
  await textBox(page).fill("");
  await expect(page.locator(".empty")).toBeVisible();
  await textBox(page).pressSequentially("पेड़ से फल गिरा");
  await view(page, "Words");
  await expect(labels(page)).toHaveText(["k5", "lwg__psp", "k1", "main"]);
  await press(page, "About and licences");
  await expect(page.getByRole("dialog")).toContainText(/simd128|relaxed-simd/);
  await expect(page.getByRole("dialog")).toContainText("CC BY-NC-SA 4.0");
  expect(page.workers()).toHaveLength(1);
});

for (const viewport of [LAPTOP, PHONE]) {
  test.describe(`at ${viewport.width} by ${viewport.height}`, () => {
    test.use({ viewport });

    test("forty words are legible in every layout, and a selected word shows with its inspector", async ({ page }) => {
      expect(FORTY_WORDS.split(" ")).toHaveLength(40);
      await open(page, FORTY_WORDS);
      for (const units of ["Words", "Word groups"]) {
        for (const layout of LAYOUTS) {
          await view(page, units, layout);
          await expectLegible(page, FORTY_WORDS, `${units}, ${layout}`);
        }
      }

      const words = page.locator(".stage .word");
      for (const chosen of [words.last(), words.first()]) {
        await chosen.click();
        await expect(page.locator(".word.selected")).toBeInViewport({ ratio: 0.99 });
        await expect(inspector(page)).toBeInViewport({ ratio: 0.99 });
        await expect(inspector(page).locator(".value.label")).toBeInViewport({ ratio: 0.99 });
        const tree = await page.locator(".stage").boundingBox();
        const details = await inspector(page).boundingBox();
        if (viewport === PHONE) expect(details.y).toBeGreaterThanOrEqual(tree.y + tree.height);
        else expect(details.x).toBeGreaterThanOrEqual(tree.x + tree.width);
        expect(await page.evaluate(() => scrollY + document.querySelector("main").scrollTop)).toBe(0);
        await press(inspector(page), "Close");
      }
    });
  });
}

test("sixty words with every note have no overlaps in any layout, and zoom, fit and fold", async ({ page }) => {
  await open(page, SIXTY_WORDS);
  for (const change of [
    "Base form and feature codes",
    "Roman letters",
    "Words",
    "Top down",
    "Outline",
    "Word groups",
    "Arcs",
  ]) {
    await view(page, change);
    await expectLegible(page, SIXTY_WORDS, change);
  }
  await expect(word(page, 4).locator(".form")).toHaveText("बूढ़े किसान ने");
  await expect(word(page, 4).locator(".roman")).toHaveText("būṛhe kisān ne");
  await expect(word(page, 4).locator(".lemma")).toHaveText("किसान o m sg 3");
  const width = async () => (await word(page, 4).boundingBox()).width;
  const fitted = await width();
  await view(page, "Zoom in");
  expect(await width()).toBeGreaterThan(1.2 * fitted);
  await view(page, "Fit");
  expect(await width()).toBeCloseTo(fitted, 0);
  await word(page, 4).click();
  await press(page, "Hide its dependents");
  await expect(word(page, 4)).toContainText("(+2)");
  await expect(word(page, 1)).toHaveCount(0);
  await press(page, "Show its dependents");
  await expect(word(page, 1)).toContainText("गाँव के");
});

test("the tree is over word groups, which open into words by pointer, key and button", async ({ page }) => {
  const closed = ["मीरा ने", "आम", "काटा था।"];
  await open(page, closed.join(" "));
  await expect(forms(page)).toHaveText(closed);
  await word(page, 1).click();
  await page.locator(".opener").click();
  await expect(forms(page)).toHaveText(["मीरा", "ने", "आम", "काटा था।"]);
  await expect(label(page, 2)).toHaveText("postposition");
  await press(page, "Show as one group");
  await expect(forms(page)).toHaveText(closed);
  await word(page, 4).press("+");
  await expect(forms(page)).toHaveText(["मीरा ने", "आम", "काटा", "था", "।"]);
  await keys(page, "-");
  await expect(forms(page)).toHaveText(closed);
  await view(page, "Words");
  await expect(forms(page)).toHaveCount(6);
});

test("labels and tags are names in the interface's language or codes, and drawings export the same", async ({
  page,
}) => {
  const expectShown = async (relation, tag, absent, share = "Save and share") => {
    await expect(label(page, 5)).toHaveText(relation);
    await expect(word(page, 7).locator(".tag")).toHaveText(tag);
    await press(page, share);
    const svg = (await downloaded(page, "SVG")).toString();
    expect(svg).toContain(`>${relation}</text>`);
    expect(svg).toContain(`>${tag}</text>`);
    expect(svg).not.toContain(`>${absent}</text>`);
    const typeset = /^\w+$/.test(relation) ? relation : `\\karakascript{Devanagari}{${relation}}`;
    expect((await downloaded(page, "TikZ")).toString()).toContain(`\\depedge{8}{5}{${typeset}}`);
    expect((await downloaded(page, "CoNLL-U")).toString()).toContain("\t8\tk3\t");
    const png = await downloaded(page, "PNG");
    expect(png.readUInt32BE(16)).toBe(Math.floor(3 * Number(/viewBox="0 0 ([\d.]+)/.exec(svg)[1])));
    await page.keyboard.press("Escape");
    return png.toString("base64");
  };
  await open(page, MANGO);
  await expect(labels(page)).toHaveText(["doer/subject", "place", "instrument", "object", "main word"]);
  const english = await expectShown("instrument", "noun", "k3");
  await flip(page, "Codes");
  const codes = await expectShown("k3", "NN", "instrument");
  await flip(page, "Codes");
  await press(page, "हिंदी");
  await expect(page.locator("html")).toHaveAttribute("lang", "hi");
  await expect(label(page, 1)).toHaveText("कर्ता");
  const share = await page.locator("header button").last().getAttribute("aria-label");
  // Chromium drops the eleventh download in one second.
  await page.waitForTimeout(1000);
  const hindi = await expectShown("करण", "संज्ञा", "instrument", share);
  expect(new Set([english, codes, hindi]).size).toBe(3);
});

test("glosses are fetched only when they are switched on, and are credited", async ({ page, context }) => {
  const fetched = [];
  context.on("request", (request) => request.url().includes("glosses.tsv") && fetched.push(request.url()));
  await open(page, MANGO);
  await word(page, 5).click();
  await expect(inspector(page)).toContainText("masculine");
  await press(page, "View");
  await expect(page.locator(".gloss")).toHaveCount(0);
  expect(fetched).toEqual([]);
  await page.getByLabel("English gloss").check();
  await expect(word(page, 5).locator(".gloss")).toContainText("knife");
  await expect(word(page, 7).locator(".gloss")).toHaveText("mango");
  await expect(page.locator(".panel.view")).toContainText(/Wiktionary.*CC BY-SA/);
  await page.getByLabel("English gloss").uncheck();
  await expect(page.locator(".gloss")).toHaveCount(0);
  expect(fetched).toHaveLength(1);
});

test("sentences come one at a time, a crossing arc is named, and a long one is refused alone", async ({ page }) => {
  await open(page, `वह लड़का आया जो कल खेल रहा था।\n${"राम ".repeat(301)}\nआओ। बैठो। जाओ।`);
  await expect(page.locator(".pager")).toHaveText("1 / 5");
  await expect(page.locator(".stage .crossing .glow")).toHaveCount(1);
  await expect(page.locator(".legend")).toContainText("relative clause moved after the verb");
  await press(page, "Next sentence");
  await expect(page.locator(".canvas")).toContainText("the limit is 300");
  await press(page, "Next sentence");
  await expect(forms(page)).toHaveText(["आओ।"]);
  await textBox(page).press("Control+End");
  await textBox(page).pressSequentially(" चलो");
  await expect(forms(page)).toHaveText(["चलो"]);
});

test("the scheme switch shows UD's labels and tags", async ({ page }) => {
  await openWithCodes(page, "आम मीठा है।");
  await view(page, "Words", "Universal Dependencies");
  await expect(labels(page)).toHaveText([/^nsubj/, /^root/, /^cop/, /^punct/]);
  await expect(word(page, 2).locator(".tag")).toHaveText("ADJ");
});
