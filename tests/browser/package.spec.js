import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify, stripVTControlCharacters } from "node:util";
import webpack from "webpack";
import { expect, test } from "./page.js";
import { host, KARAKA } from "./tools.js";

test.describe.configure({ mode: "serial" });
let folder;
const run = (program, args, input) =>
  execFileSync(program, args, { cwd: folder, input, encoding: "utf8", maxBuffer: 2 ** 28 });
const tool = (path, ...args) => run(process.execPath, [resolve("node_modules", path), ...args]);
// Windows cannot start npm.cmd without a shell, and `npx` says where npm's script is.
const npm = (...args) => {
  const script = process.env.npm_execpath;
  return script ? run(process.execPath, [script, ...args]) : run("npm", args);
};
const write = (name, content) => writeFileSync(join(folder, name), content);

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "karaka-"));
  write("package.json", '{"type":"module"}');
  npm("install", "--no-audit", "--no-fund", `./${npm("pack", "--silent", resolve("pkg")).trim()}`);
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
  tool("typescript/bin/tsc", "--strict", "--module", "nodenext", "--target", "esnext", "typed.ts");
  expect(JSON.parse(run("node", ["typed.js"]))).toEqual([
    "मोर",
    "k1",
    "number",
    expect.stringContaining("arc-eager"),
    expect.stringContaining("not a Karaka model"),
  ]);
});

test("the README's example and the element pass strict tsc for ES2022, and run on a server", () => {
  const example = /```js\n(.*?)```/s.exec(readFileSync("pkg/README.md", "utf8"))[1];
  write("example.ts", `import "karaka/karaka-tree";\n${example}`);
  tool("typescript/bin/tsc", "--strict", "--module", "nodenext", "--target", "es2022", "--lib", "es2022", "example.ts");
  expect(stripVTControlCharacters(run("node", ["example.js"]))).toMatch(/^मीरा 4 k1 0\.\d+\n/);
});

const ELEMENT = '<meta charset="utf-8"><karaka-tree scheme="ud">मोर नाचा</karaka-tree>';
const writePage = (script, body = ELEMENT) =>
  write("index.html", `${body}<script type="module" src="${script}"></script>`);
const writeEntry = () => write("main.js", 'import "karaka/karaka-tree";');

async function expectTree(page, server) {
  await page.goto(server.url);
  await expect(page.locator("karaka-tree .label")).toHaveText(["nsubj", "root"]);
  expect(await page.evaluate(async () => (await document.fonts.load('1em "Noto Sans Devanagari"', "क")).length)).toBe(
    1,
  );
  await server.close();
}

test("the element works from a plain script tag", async ({ page }) => {
  writePage("node_modules/karaka/karaka-tree.js");
  await expectTree(page, await host(folder));
});

for (const name of ["vite7", "vite"]) {
  test(`the element works in the build and in the dev server of ${name}`, async ({ page }) => {
    writePage("main.js");
    writeEntry();
    const vite = await import(name);
    const settings = { root: folder, logLevel: "error" };
    await vite.build(settings);
    await expectTree(page, await host(join(folder, "dist")));

    const server = await vite.createServer({ ...settings, server: { host: "127.0.0.1", port: 0 } });
    await server.listen();
    await expectTree(page, { url: server.resolvedUrls.local[0], close: () => server.close() });
  });
}

test("webpack bundles the element without a warning", async ({ page }) => {
  writePage("packed/main.js");
  writeEntry();
  const output = { path: join(folder, "packed"), publicPath: "/packed/" };
  const settings = { context: folder, entry: "./main.js", mode: "production", performance: { hints: false }, output };
  const { warnings, errors } = (await promisify(webpack)(settings)).toJson();
  expect([...warnings, ...errors]).toEqual([]);
  await expectTree(page, await host(folder));
});

test("the element draws a given tree with names, and loads no model for it", async ({ page }) => {
  const documented = /<karaka-tree names.*<\/karaka-tree>/s.exec(readFileSync("pkg/README.md", "utf8"))[0];
  const corrected = run(KARAKA, ["parse"], "मोर नाचा").replace("\tk1\t", "\tk3\t");
  const elements = [`<karaka-tree names>${corrected}</karaka-tree>`, "<karaka-tree>1\tमोर\t_\t_</karaka-tree>"];
  writePage("node_modules/karaka/karaka-tree.js", `<meta charset="utf-8">${documented}${elements.join("")}`);
  const asked = [];
  const server = await host(folder, {}, (path) => void asked.push(path));
  await page.goto(server.url);
  await expect(page.locator("karaka-tree .label")).toHaveText(["कर्ता", "मुख्य पद", "instrument", "main word"]);
  await expect(page.locator("karaka-tree").last().locator("div")).toContainText("line 1");
  expect(asked.filter((path) => path.endsWith(".karaka"))).toEqual([]);
  server.close();
});
