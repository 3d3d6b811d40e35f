import {
  downloaded,
  expect,
  exported,
  fixture,
  forms,
  inspector,
  label,
  MANGO,
  notices,
  open,
  openWithCodes,
  pinned,
  press,
  relabel,
  test,
  textBox,
  upload,
  view,
  visit,
  word,
} from "./page.js";
import { CHROMIUM } from "./tools.js";

/** Runs in a page: for each text of the SVG, the share of the same place in the PNG that has the text's colour. */
async function inkUnderTexts({ png, svg }) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]));
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d", { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const scale = image.width / drawing.viewBox.baseVal.width;
  return [...drawing.querySelectorAll("text")].map((text) => {
    const [x, y, size] = ["x", "y", "font-size"].map((name) => scale * Number(text.getAttribute(name)));
    const colour = text
      .getAttribute("fill")
      .match(/\w\w/g)
      .map((hex) => Number.parseInt(hex, 16));
    const { data } = context.getImageData(x - size / 2, y - 0.6 * size, size, 0.6 * size);
    let inked = 0;
    for (let at = 0; at < data.length; at += 4) {
      if (colour.every((value, channel) => Math.abs(data[at + channel] - value) < 40)) inked++;
    }
    return { text: text.textContent, share: inked / (data.length / 4) };
  });
}

test("the first PNG that a fresh browser exports has ink wherever there is a word", async ({ playwright }) => {
  const browser = await playwright.chromium.launch(CHROMIUM);
  const page = await browser.newPage();
  await open(page, MANGO);
  await press(page, "Save and share");
  const png = (await downloaded(page, "PNG")).toString("base64");
  const svg = (await downloaded(page, "SVG")).toString();
  await page.goto("about:blank");
  const texts = await page.evaluate(inkUnderTexts, { png, svg });
  await browser.close();
  expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(["मीरा ने", "काटा।", "instrument", "noun"]));
  expect(texts.filter(({ share }) => share < 0.05 || share > 0.7)).toEqual([]);
});

test("a tree exports as SVG with its font, as PNG, in print form, and in every text format", async ({ page }) => {
  await openWithCodes(page, MANGO);
  await press(page, "Save and share");
  const svg = (await downloaded(page, "SVG")).toString();
  expect(svg).toMatch(/@font-face.*base64.*#2b4c8c.*चाकू/s);
  const png = await downloaded(page, "PNG");
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual([
    "PNG",
    Math.floor(3 * Number(/viewBox="0 0 ([\d.]+)/.exec(svg)[1])),
  ]);
  await page.getByLabel("For print").check();
  expect((await downloaded(page, "SVG")).toString()).not.toContain("#2b4c8c");
  for (const [name, part] of [
    ["TikZ", "\\depedge{8}{5}{k3}"],
    ["CoNLL-U", "\t8\tk3\t"],
    ["CoNLL-X", "chunkId-NP"],
    ["SSF", "drel='k3:काटा'"],
    ["JSON", '"label":"k3"'],
  ]) {
    expect((await downloaded(page, name)).toString()).toContain(part);
  }
  await page.getByLabel("In WX notation").check();
  expect((await downloaded(page, "CoNLL-U")).toString()).toContain("\tcAkU\t");
});

test("a link carries text and corrections, and files open or drop", async ({ page, visitor }) => {
  await open(page, "मोर नाचा।");
  await relabel(page, 1, "person addressed");
  await press(page, "Save and share");
  await press(page, "Make a share link");
  await visitor.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(pinned(visitor)).toHaveText(["person addressed ✓"]);
  await upload(page, "a.ssf", fixture("sample.ssf"));
  await expect(page.locator(".status")).toContainText("from your file");
  await upload(page, "a.conllu", fixture("sample.conllu"));
  await expect(inspector(page)).toContainText("another annotation scheme");
  expect(await exported(page, "CoNLL-U")).toBe(fixture("sample.conllu"));
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["बिल्ली सोई।"], "a.txt"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(word(page, 1)).toContainText("बिल्ली");
  await visit(page, "Lab");
  await page.getByLabel("Open my own model").setInputFiles("tests/data/v1/model.karaka");
  await expect(notices(page)).toContainText("Your own model is in use");
  await expect(page.locator("footer")).not.toContainText("test sentences");
  await press(page, "About and licences");
  await expect(page.getByRole("dialog")).toContainText("Fixture");
});

test("markup in a sentence or a file stays text", async ({ page }) => {
  const markup = '<img src=x onerror="alert(1)">';
  await open(page, `राम ने घर पर जाकर उसे ${markup} लिखा`);
  await view(page, "Words");
  await expect(forms(page).nth(6)).toHaveText("<");
  await upload(page, "a.conllu", `1\t${markup}\t_\t_\t_\t_\t2\t${markup}\t_\t_\n2\tआया\t_\t_\t_\t_\t0\tmain\t_\t_\n`);
  await expect(textBox(page)).toHaveValue(`${markup} आया`);
  await word(page, 1).click();
  await expect(page.locator(".inspector h2")).toContainText(markup);
  await expect(page.locator("img")).toHaveCount(0);
});

test("a damaged link, file or model gets a message and changes nothing", async ({ page }) => {
  await open(page, "मोर नाचा।");
  const refused = async (message) => {
    await expect(notices(page)).toContainText(message);
    await expect(textBox(page)).toHaveValue("मोर नाचा।");
    await expect(label(page, 1)).toHaveText("doer/subject");
  };
  await page.goto(`./#${fixture("v1/link.txt").slice(0, -12)}`);
  await refused("link could not be opened: it is damaged");
  await page.goto("./#v2.abc");
  await refused("newer version");
  await upload(page, "a.json", fixture("v1/lesson.json").replace('[0,"main"]', '[1,"main"]'));
  await refused("a.json could not be opened: it is damaged");
  await upload(page, "a.txt", [0xcf, 0xda, 0xcc, 0x20, 0x20]);
  await refused("not Unicode");
  await upload(page, "a.karaka", "nonsense");
  await refused("not a Karaka model");
});

test("a failed download can be retried without losing what was typed", async ({ page, context }) => {
  await context.route("**/hindi.karaka", (route) => route.fulfill({ status: 503, body: "busy" }));
  await page.goto("./");
  await expect(notices(page)).toContainText("answered 503");
  await textBox(page).fill("मोर नाचा।");
  await context.unrouteAll();
  await press(page, "Try again");
  await expect(word(page, 1)).toContainText("मोर");
});

test("a browser without SIMD is told so and keeps its text", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto("./");
  await textBox(page).fill("मोर नाचा।");
  await page.reload();
  await expect(notices(page)).toContainText("lacks WebAssembly SIMD");
  await expect(textBox(page)).toHaveValue("मोर नाचा।");
});
