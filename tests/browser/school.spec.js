import { expect, flip, inspector, MANGO, open, press, relabel, reload, test, view, write } from "./page.js";

const answer = (page, about) => page.locator("button.answer").filter({ has: page.getByText(about, { exact: true }) });
const lit = (page) => page.locator(".tree .marked .label");

test("an answer has a reason, lights its arc, follows a correction, and goes to the projector", async ({ page }) => {
  await open(page, MANGO);
  await view(page, "Universal Dependencies");
  await press(page, "School grammar");
  await expect(page.locator(".answer [lang=hi]")).toHaveText(["कर्ता कारक", "अधिकरण कारक", "करण कारक", "कर्म कारक"]);
  await answer(page, "चाकू से").click();
  await expect(answer(page, "चाकू से")).toContainText(/by means of it\.\s*Confusion <?\d+%/);
  await expect(lit(page)).toHaveText(["instrument"]);

  await relabel(page, 5, "source");
  await expect(inspector(page).locator(".answer")).toContainText("अपादान कारक");
  await page.keyboard.press("Escape");
  await expect(answer(page, "चाकू से")).toContainText(/अपादान कारक.*You have checked its arcs/s);
  await press(page, "Present");
  await expect(page.locator(".present .answer")).toContainText("अपादान कारक");
  await expect(lit(page)).toHaveText(["source"]);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".present .answer")).toContainText("कर्म कारक");
  await press(page, "वाच्य");
  await expect(page.locator(".present .answer")).toContainText("one by one (2 in all)");
});

test("each part answers in either language, and a doubtful arc makes its answers doubtful", async ({ page }) => {
  await open(page, "माली ने लाल फूल तोड़े।");
  await press(page, "School grammar");
  await press(page, "पद-परिचय");
  await expect(answer(page, "लाल")).toContainText("विशेषण, गुणवाचक, पुल्लिंग, बहुवचन");
  await expect(answer(page, "लाल")).toContainText("Relates to ‘फूल’");
  await press(page, "पदबंध");
  await expect(answer(page, "लाल फूल")).toContainText("संज्ञा पदबंध");
  await press(page, "वाच्य");
  await reload(page);
  await expect(answer(page, "In the कर्मवाच्य")).toContainText("माली के द्वारा लाल फूल तोड़े गए।");

  await write(page, "माली ने कहा कि फूल खिले हैं।");
  await expect(answer(page, "No other voice given")).toBeVisible();
  await press(page, "वाक्य");
  await flip(page, "Codes");
  await press(page, "हिंदी");
  await expect(page.locator(".answer [lang=hi]")).toHaveText(["मिश्र वाक्य", "प्रधान उपवाक्य", "संज्ञा उपवाक्य"]);
  await expect(inspector(page)).not.toContainText(/[a-z]/);

  await write(page, "मीरा ने हँसते हुए बच्चे को देखा।");
  await press(page, "पद-परिचय");
  await expect(answer(page, "हँसते हुए").locator(".doubtful")).toContainText("ग़लत हो सकता है");
  await expect(answer(page, "मीरा").locator(".doubtful")).toHaveCount(0);
});

test("with UD chosen, the export says that school grammar puts the karaka tree in its place", async ({ page }) => {
  await open(page, MANGO);
  await view(page, "Universal Dependencies");
  await press(page, "School grammar");
  await expect(inspector(page)).toContainText("Corrections to the UD tree are kept");
  await press(page, "Save and share");
  await expect(page.getByText("these hold the karaka tree")).toBeVisible();
});
