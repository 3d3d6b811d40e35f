// A teacher and students, as the tests of a class play them.
import { expect, press, settled, textBox } from "./page.js";

export const SENTENCES = ["माली ने फूल तोड़े।", "बच्चा चम्मच से खाता है।"];

export const task = (page, number) => page.locator(".task").nth(number - 1);
export const linkOf = (page) => page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
export const asFile = (name, content) => ({ name, mimeType: "application/json", buffer: Buffer.from(content) });

/** In Teach, sets a कारक question on माली and one on चम्मच. */
export async function makeLesson(page, title, feedback) {
  await textBox(page).fill(SENTENCES.join("\n"));
  await press(page, "Accept the 2 trees that have no doubtful arc");
  await expect(page.locator(".slots li")).toHaveCount(2);
  const questions = page.getByRole("combobox", { name: "Question", exact: true });
  await questions.first().selectOption({ label: "Which कारक is ‘माली ने’ in?" });
  await questions.last().selectOption({ label: "Which कारक is ‘चम्मच से’ in?" });
  await page.getByLabel("Title").fill(title);
  await page.getByLabel("After finishing, students see").selectOption(feedback);
  await settled(page);
}

export async function choose(page, number, answer) {
  await task(page, number).getByRole("radio", { name: answer }).check();
}

export async function handIn(page, name) {
  await page.getByLabel("Your name").fill(name);
  await press(page, "Hand in");
  await press(page, "Yes, I have finished");
}

export async function paste(page, text) {
  await page.getByLabel("Paste students' links here").fill(text);
  await press(page, "Add hand-ins");
}
