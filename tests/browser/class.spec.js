import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { asFile, choose, handIn, linkOf, makeLesson, paste, SENTENCES, task } from "./classroom.js";
import { downloaded, expect, fixture, notices, PHONE, pick, press, settled, test, textBox, visit } from "./page.js";
import { KARAKA } from "./tools.js";

const LESSON_LINK = `./#${fixture("v3/lesson-link.txt").trim()}`;
const remarks = (page) => page.locator(".report .problem");
const scores = (page) => page.locator(".students summary");

async function openLesson(page, lesson) {
  await page.goto("./#learn/assignments");
  await page.getByLabel("Open a lesson file").setInputFiles(asFile("lesson.json", JSON.stringify(lesson)));
}

test("a lesson goes from a teacher to three students and back, offline, from the single file", async ({
  page,
  context,
  browser,
}, info) => {
  const file = info.outputPath("karaka.html");
  execFileSync(KARAKA, ["site", "--single-file", file]);
  const address = pathToFileURL(file).href;
  await context.setOffline(true);
  await page.goto(`${address}#teach`);
  await makeLesson(page, "<i>कारक</i> 1", "score");
  await page.getByLabel(/Build the tree/).check();
  await page.locator(".slots").last().getByRole("combobox").last().selectOption("");
  const lessonFile = await downloaded(page, "Save as a file");
  await press(page, "Make a link");
  const lessonLink = await linkOf(page);
  const device = () => browser.newPage({ offline: true, viewport: PHONE });

  const asha = await device();
  await asha.goto(lessonLink);
  await expect(asha.locator("h2")).toHaveText("<i>कारक</i> 1");
  await choose(asha, 1, "कर्ता");
  await choose(asha, 2, "करण");
  for (const [word, head, label] of [
    ["माली ने", "4", "k1"],
    ["फूल", "4", "k2"],
    ["तोड़े", "0", "main"],
  ]) {
    await pick(asha, `${word} depends on`, head);
    await pick(asha, `Relation of ${word}`, label);
  }
  await asha.reload();
  await expect(asha.getByText("3 of 3 answered")).toBeVisible();
  await handIn(asha, "आशा");
  await expect(asha.locator(".score")).toHaveText("5 of 5 right");
  await press(asha, "Copy the link");
  const ashas = await linkOf(asha);
  expect(ashas).toMatch(/^karaka\.html#v1\.[\w-]{1,250}$/);
  await asha.close();

  // The other two share a device.
  const shared = await device();
  await shared.goto(`${address}#learn/assignments`);
  await shared.getByLabel("Open a lesson file").setInputFiles(asFile("lesson.json", lessonFile));
  const files = [];
  for (const name of ["=SUM(1) <b>x</b>", "Ravi"]) {
    await choose(shared, 1, "कर्ता");
    await choose(shared, 2, "अपादान");
    await handIn(shared, name);
    files.push(await downloaded(shared, "Save as a file"));
    await press(shared, "Start afresh for another student");
    await expect(shared.locator(".task :checked:not(option)")).toHaveCount(0);
  }
  await expect(shared.getByText("Earlier hand-ins on this device (2)")).toBeVisible();
  await shared.close();
  expect(JSON.parse(files[0])).toMatchObject({ format: "karaka-hand-in", version: 1 });

  await visit(page, "Results");
  await paste(page, `[9:01] आशा: ${ashas}\nthanks\n[9:02] आशा: ${ashas}\n[9:05] Meena: ${ashas.slice(0, -30)}`);
  await expect(remarks(page)).toHaveText([/Meena.*damaged/, /आशा: this hand-in is already here/]);
  await page
    .getByLabel("Choose files")
    .setInputFiles([
      asFile("one.json", files[0]),
      asFile("edited.json", files[1].toString().replace("Ravi", "Rani")),
      asFile("other.json", fixture("v3/hand-in.json")),
      asFile("photo.jpg", "\xff\xd8"),
      asFile("two.json", Buffer.from(`\ufeff${files[1]}`, "utf16le")),
    ]);
  await expect(remarks(page)).toHaveText([/edited.json.*damaged/, /photo.jpg.*no hand-in/, /सीमा.*another lesson/]);
  await page.reload();
  await expect(scores(page)).toHaveText([
    /^=SUM\(1\) <b>x<\/b>\s+1 \/ 5/,
    /^आशा\s+5 \/ 5/,
    /^Ravi\s+1 \/ 5.*same device: 1/s,
  ]);
  await press(page, "By question");
  await expect(page.locator(".slots > li").first()).toContainText("1 of 3 right");
  await expect(page.locator(".slots > li").last()).toContainText("3 of 3 right");
  await expect(page.locator(".slots > li").first().locator(".wrong b")).toHaveText(["2 × अपादान कारक"]);
  const rows = (await downloaded(page, "Export results (CSV)")).toString().split("\r\n");
  expect(rows[1]).toMatch(/^"'=SUM\(1\) <b>x<\/b>","[-\d :]+","1","5","1","0","कर्ता कारक","1","अपादान कारक","0"/);
  expect(rows[2]).toContain('"5","5","2","3","कर्ता कारक","1","करण कारक","1","doer/subject, depends on ‘तोड़े’","1"');
});

test("a student has no way to the key until the feedback allows, and a new link can allow more", async ({ page }) => {
  const lesson = JSON.parse(fixture("v3/lesson.json"));
  await openLesson(page, { ...lesson, feedback: "none" });
  await choose(page, 1, "कर्म");
  await page.keyboard.press("F2");
  await expect(page.getByRole("link")).toHaveCount(0);
  await expect(page.getByRole("button")).toHaveText(["हिंदी", "", "Hand in"]);
  await press(page, "Hand in");
  await expect(page.getByText("Write your name first.")).toBeVisible();
  await page.getByLabel("Your name").fill("सीमा");
  await expect(page.locator(".confirm")).toContainText("Not yet answered: no. 2, 3, 4.");
  await press(page, "Yes, I have finished");
  await press(page, "Copy the link");
  await page.goto(await linkOf(page));
  await expect(notices(page)).toContainText("for the teacher");

  for (const [feedback, score, badge, ways] of [
    ["none", "Your answers are recorded.", [], 0],
    ["score", "0 of 8 right", [], 0],
    ["differences", "0 of 8 right", ["✗ Not right"], 0],
    ["answer", "0 of 8 right", ["✗ The answer is: कर्ता कारक"], 1],
  ]) {
    await openLesson(page, { ...lesson, feedback });
    await expect(page.locator(".score")).toHaveText(score);
    await expect(task(page, 1).locator(".badge")).toHaveText(badge);
    await expect(task(page, 1).getByRole("radio", { name: "कर्म" })).toBeDisabled();
    await expect(task(page, 1).locator(".reason, .right")).toHaveCount(2 * ways);
    await expect(page.getByRole("link")).toHaveCount(ways);
  }
});

test("a teacher checks the doubtful sentence first, and only checked ones give questions", async ({ page }) => {
  const doubtful = "मीरा ने हँसते हुए बच्चे को देखा।";
  await page.goto("./#teach");
  await textBox(page).fill([...SENTENCES, "The cat sat.", doubtful].map((line, at) => `${at + 1}. ${line}`).join("\n"));
  await expect(page.locator(".workbench")).toHaveCount(0);
  await press(page, "Remove the numbers");
  const chips = page.locator(".sentences button");
  await expect(chips).toHaveText([/^\? 4\./, /1\./, /2\./, /3\./]);
  await expect(chips.first()).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("button", { name: "Save as a file" })).toBeDisabled();
  await settled(page);
  await press(page, "Mark as checked");
  await expect(chips.nth(1)).toHaveAttribute("aria-pressed", "true");
  expect(JSON.parse(await downloaded(page, "Save as a file")).sentences.map(({ text }) => text)).toEqual([doubtful]);
});

test("the teacher's questions, key and language reach the QR code and the paper", async ({ page, visitor }) => {
  await page.goto("./#teach");
  await makeLesson(page, "कारक", "answer");
  await page.getByRole("combobox", { name: "Right answer" }).last().selectOption("संबोधन");
  await press(page, "Draw again the questions that I have not changed");
  await page.reload();
  await expect(page.getByText("You chose this answer.")).toBeVisible();
  await press(page, "हिंदी");
  await press(page, "लिंक और QR कोड बनाएँ");
  const { data, width } = await page.locator(".qr svg").evaluate(async (svg) => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
    await image.decode();
    const width = 3 * svg.viewBox.baseVal.width;
    const canvas = new OffscreenCanvas(width, width).getContext("2d");
    canvas.drawImage(image, 0, 0, width, width);
    return {
      width,
      data: btoa(
        Array.from(canvas.getImageData(0, 0, width, width).data, (byte) => String.fromCharCode(byte)).join(""),
      ),
    };
  });
  await visitor.goto(jsQR(new Uint8ClampedArray(Buffer.from(data, "base64")), width, width).data);
  await expect(visitor.locator(".prompt")).toHaveText([
    "इस पद का कारक बताइए: ‘माली ने’",
    "इस पद का कारक बताइए: ‘चम्मच से’",
  ]);

  await press(page, "उत्तर-कुंजी");
  await expect(page.locator(".paper b")).toHaveText([/कर्ता कारक/, /संबोधन कारक/]);
  await page.goBack();
  await press(page, "कार्यपत्रक");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".paper .choices span")).toHaveCount(8);
  await expect(page.locator(":is(header, footer, button, a, .paper b):visible")).toHaveCount(0);
  // An A4 page is 595 by 842 points.
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf.match(/MediaBox \[0 0 \d+/g)).toEqual([expect.stringMatching(/59[45]$/)]);
});

test("stored lessons, hand-ins, classes and answers of each version open whole", async ({ page }) => {
  const { lesson: id } = JSON.parse(fixture("v3/hand-in.json"));
  await page.goto("./#teach/results");
  const names = ["hand-in.json", "lesson.json"];
  await page.getByLabel("Choose files").setInputFiles(names.map((name) => asFile(name, fixture(`v3/${name}`))));
  await expect(scores(page)).toHaveText([/^सीमा\s+3 \/ 8/]);
  await page.goto(`./#${fixture("v3/hand-in-link.txt").trim()}`);
  await expect(remarks(page)).toHaveText([/सीमा: this hand-in is already here/]);
  await page.getByLabel("Choose files").setInputFiles(asFile("class.json", fixture("v3/class.json")));
  await expect(scores(page)).toHaveText([/^सीमा\s+3 \/ 8/, /^सीमा \(2\)\s+0 \/ 8/]);
  await paste(page, fixture("v3/hand-in.json").replace('"version":1', '"version":2'));
  await expect(remarks(page)).toHaveText([/newer version/]);

  await press(page, "By question");
  await page.locator(".slots > li", { hasText: "‘चम्मच से’ in" }).getByRole("combobox").selectOption("अपादान");
  await page.locator(".slots > li", { hasText: "of ‘फूल’" }).getByLabel("Give everyone this mark").check();
  await press(page, "By student");
  await expect(scores(page)).toHaveText([/5 \/ 8/, /1 \/ 8/]);

  const stored = {
    [`karaka-assignment ${id}`]: fixture("v3/assignment.json"),
    "karaka-plan ": fixture("v3/plan.json"),
  };
  await page.evaluate((stored) => Object.assign(localStorage, stored) && null, stored);
  await page.goto("./#teach");
  await page.reload();
  await textBox(page).fill(SENTENCES.join("\n"));
  await press(page, "Accept the 2 trees that have no doubtful arc");
  await expect(page.locator(".kinds :checked")).toHaveCount(2);
  await expect(page.locator(".slots").first().locator(":checked")).toHaveText([/माली ने/, /कर्ता/, /चम्मच से/, /करण/]);
  await page.goto(LESSON_LINK);
  await expect(page.locator(".receipt")).toContainText("सीमा: 0 of 8 right");
  await expect(page.getByText("Earlier hand-ins on this device (1)")).toBeVisible();
});

test("two tabs of one lesson keep each other's answers, and a full storage is owned up to", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await page.goto(LESSON_LINK);
  await choose(page, 1, "कर्ता");
  await other.goto(LESSON_LINK);
  await choose(other, 2, "करण");
  await expect(page.getByText("2 of 4 answered")).toBeVisible();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  await handIn(page, "सीमा");
  await expect(notices(page)).toContainText("could not store");
  await expect(page.locator(".score")).toHaveText("2 of 8 right");
});

test("a teacher's checked sentences outlast typing over them and a reload", async ({ page }) => {
  await page.goto("./#teach");
  await makeLesson(page, "कारक", "score");
  await visit(page, "Explore");
  await textBox(page).fill("मोर नाचा।");
  await expect(notices(page)).toContainText("2 sentences. That text is kept under Earlier.");
  await page.goto("./#teach");
  await page.reload();
  await press(page, "Earlier");
  await press(page, SENTENCES.join(" "));
  await expect(page.getByText("Sentences checked: 2 of 2")).toBeVisible();
});

test("suggested questions vary their answers, and a teacher can type a description that no option has", async ({
  page,
}) => {
  await page.goto("./#teach");
  await textBox(page).fill(SENTENCES.join("\n"));
  await press(page, "Accept the 2 trees that have no doubtful arc");
  const keys = page.getByRole("combobox", { name: "Right answer" });
  await expect(keys).toHaveCount(2);
  expect(await keys.first().inputValue()).not.toBe(await keys.last().inputValue());
  await page.getByLabel(/पद-परिचय ·/).check();
  await page.getByRole("textbox", { name: "Right answer" }).first().fill("संज्ञा, समूह वाचक,  कर्ता कारक");
  await page.keyboard.press("Tab");
  await press(page, "Answer key");
  await expect(page.locator(".paper b").nth(2)).toHaveText(/\) संज्ञा, समूह\sवाचक, कर्ता कारक$/);
});
