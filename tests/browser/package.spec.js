import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "./page.js";
import { host, KARAKA } from "./tools.js";

test.describe.configure({ mode: "serial" });
let folder;
const run = (program, args, input) =>
  execFileSync(program, args, { cwd: folder, input, encoding: "utf8", maxBuffer: 2 ** 28 });
const write = (name, content) => writeFileSync(join(folder, name), content);

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "karaka-"));
  write("package.json", '{"type":"module"}');
  run("npm", ["install", "--no-audit", "--no-fund", `./${run("npm", ["pack", "--silent", resolve("pkg")]).trim()}`]);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test("in Node, wasm prints exactly what the command line prints, with every parser", () => {
  const lines = readFileSync("tests/data/textbook-dev.tsv", "utf8")
    .split("\n")
    .slice(2)
    .map((line) => line.split("\t")[0]);
  const text = [...lines, lines.slice(0, 12).join(" ").replaceAll("।", ",")].join("\n");
  write(
    "parse.js",
    'import { loadHindi } from "karaka"; import { readFileSync } from "node:fs"; process.stdout.write((await loadHindi()).conllu(readFileSync(0, "utf8"), JSON.parse(process.argv[2])));',
  );
  for (const options of [
    {},
    { parser: "graph", scheme: "ud" },
    { parser: "two-planar", confusion: "polynomial" },
    { parser: "constraint", nulls: "learnt" },
  ]) {
    const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
    expect(run("node", ["parse.js", JSON.stringify(options)], text)).toBe(run(KARAKA, ["parse", ...flags], text));
  }
});

test("results are typed objects whose offsets index the text, and bad input throws", () => {
  write(
    "typed.ts",
    `import { loadHindi, Parser, type Token } from "karaka";
    const [parser, text] = [await loadHindi(), "🙂 आओ।  मोर नाचा"];
    const token: Token = parser.parse(text)[1].tokens[0];
    const failure = (work: () => unknown) => { try { work(); } catch (error) { return String(error); } };
    console.log(JSON.stringify([text.slice(token.start, token.end), token.label, typeof token.confusion?.joint,
      failure(() => parser.parse(text, { parser: "best" })), failure(() => new Parser(new Uint8Array(3)))]));`,
  );
  run(resolve("node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "--target", "esnext", "typed.ts"]);
  expect(JSON.parse(run("node", ["typed.js"]))).toEqual([
    "मोर",
    "k1",
    "number",
    expect.stringContaining("arc-eager"),
    expect.stringContaining("not a Karaka model"),
  ]);
});

for (const [way, script, served] of [
  ["a plain script tag", 'src="node_modules/karaka/karaka-tree.js">', "."],
  ["Vite", '>import "karaka/karaka-tree";', "dist"],
]) {
  test(`the element works from ${way}`, async ({ page }) => {
    write(
      "index.html",
      `<meta charset="utf-8"><karaka-tree scheme="ud">मोर नाचा</karaka-tree><script type="module" ${script}</script>`,
    );
    if (way === "Vite") run(resolve("node_modules/.bin/vite"), ["build"]);
    const server = await host(join(folder, served));
    await page.goto(server.url);
    await expect(page.locator("karaka-tree .label")).toHaveText(["nsubj", "root"]);
    server.close();
  });
}
