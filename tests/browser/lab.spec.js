import {
  downloaded,
  expect,
  label,
  MANGO,
  notices,
  openWithCodes,
  pick,
  press,
  settled,
  test,
  upload,
  view,
  visit,
  word,
  write,
} from "./page.js";

async function openLab(page, text, instrument) {
  await openWithCodes(page, text);
  await visit(page, "Lab");
  if (instrument) await visit(page, instrument);
  await settled(page);
}

test("Lab shows each parser's vote, and its threshold, parser and score hold there alone", async ({ page }) => {
  await openLab(page, MANGO);
  await expect(page.locator(".votes tbody tr", { hasText: /^चाकू/ })).toContainText("k3 · काटा");
  await expect(page.locator(".votes mark")).toHaveCount(0);

  await write(page, "से को लाल कि में भी ने गया तो");
  await view(page, "Words");
  await expect(page.locator(".votes mark").first()).toContainText("≠");
  const usual = await page.locator(".stage .label").allTextContents();
  const flagged = async (value) => {
    await page.getByRole("slider").fill(value);
    const count = await page.locator(".stage .doubtful .label").count();
    await expect(page.locator(".doubts .bar")).toHaveCount(count);
    return count;
  };
  expect(await flagged("99")).toBeLessThan(await flagged("5"));
  await expect(page.locator(".stage .doubtful .line").first()).not.toHaveCSS("stroke-dasharray", "none");
  for (const [name, value] of [
    ["Parser", "planar"],
    ["Confusion score", "exponential"],
  ]) {
    const before = await page.locator(".overall").textContent();
    await pick(page, name, value);
    await expect(page.locator(".overall")).not.toHaveText(before);
  }
  await visit(page, "Heat map");
  await expect(page.locator(".heat tr")).toHaveCount(10);
  await expect(page.locator(".heat .chosen")).toHaveCount(9);

  await visit(page, "Compare");
  await pick(page, "Second", "graph");
  await expect(page.locator(".instrument")).toContainText("thick band: 0");
  await pick(page, "Second", "ud");
  await expect(page.locator(".instrument .marked").first()).toBeAttached();
  await visit(page, "Explore");
  await expect(page.locator(".stage .label")).toHaveText(usual);
});

test("a transition parse can be stepped through and played", async ({ page }) => {
  await openLab(page, "मोर नाचा", "Step through");
  await press(page, "Next");
  await expect(page.locator(".stack span")).toHaveText(["(root)", "मोर"]);
  await expect(page.locator(".oracle")).toContainText(/Next move: left-arc. Entropy: .*%/);
  await expect(page.locator(".chain .bar")).toHaveText([/Step 2, left-arc/, /Step 1, shift/]);
  await press(page, "Next");
  await expect(page.locator(".instrument .label")).toHaveText(["k1"]);
  await press(page, "Play the oracle");
  for (const [move, outcome] of [
    ["right-arc", "can no longer be built"],
    ["Take back"],
    ["shift"],
    ["left-arc"],
    ["right-arc", "You built the tree"],
  ]) {
    await settled(page);
    await press(page, move);
    if (outcome) await expect(page.locator(".instrument")).toContainText(outcome);
  }
});

test("Grammar shows frames, readings, NULLs, supertags and what a rule changed", async ({ page }) => {
  await openLab(page, MANGO, "Grammar");
  await expect(page.locator(".instrument tr", { hasText: "k3" })).toContainText("चाकू");
  await expect(page.locator(".constraints")).toContainText("reading 1");
  await page.getByLabel("CCG supertags").check();
  await expect(word(page, 8).locator(".supertag")).toHaveText("(VGF\\NP)\\NP");
  await page.locator("#rules").fill("bad");
  await press(page, "Apply rules");
  await expect(notices(page)).toContainText("line 1");
  await page.locator("#rules").fill("mine marker से k5");
  await press(page, "Apply rules");
  await expect(page.locator(".changes")).toContainText("“mine” changed k3 to k5");
  await expect(label(page, 5)).toHaveText(/^k5/);
  await write(page, "गौरतलब है कि मंत्री कल दिल्ली जाएँगे।");
  await page.getByLabel("Restore missing words").check();
  await expect(page.locator(".stage .word", { hasText: "NULL" }).locator("rect")).toHaveAttribute("stroke-dasharray");
});

test("review walks a file's doubtful arcs with one key each and exports the corrected file", async ({ page }) => {
  await openLab(page);
  const row = (id, form, head, relation) => `${id}\t${form}\t_\t_\t_\t_\t${head}\t${relation}\t_\tNote=mine\n`;
  const sentence = (id, relation) => `# sent_id = ${id}\n${row(1, "मोर", 2, relation)}${row(2, "नाचा", 0, "main")}\n`;
  await upload(
    page,
    "bank.conllu",
    ["k1", "k1", "k1", "k1", "k1", "k5"].map((relation, id) => sentence(id, relation)).join(""),
  );
  await expect(page.locator(".pager")).toHaveText("1 / 6");
  await press(page, "Start review");
  await expect(page.locator(".review .keyed").first()).toContainText("k1");
  await expect(page.locator(".pager")).toHaveText("6 / 6");
  await page.keyboard.press("1");
  await expect(page.locator(".review")).toContainText("No doubtful arcs are left");
  const exported = (await downloaded(page, "Export the corrected file")).toString();
  expect(exported.match(/\tk1\t.*Note=mine/g)).toHaveLength(6);
  expect(exported).toContain("# sent_id = 5");
});
