// Writes the generated files that are not WebAssembly: the vendored libraries, the npm package's files, the page as one
// script, the single-file template and the service worker's list. `cargo xtask build` runs it.
import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { Marked } from "marked";
import { writeOpening } from "./opening.js";

const read = (/** @type {string} */ path) => readFileSync(path, "utf8");
const sha256 = (/** @type {string | Buffer} */ content) => createHash("sha256").update(content).digest("base64");

/**
 * Libraries as one module, so that the page needs no build step and no import map.
 * @param {string} file
 * @param {string[]} names
 * @param {string} contents
 */
function vendor(file, names, contents) {
  const versions = names.map((name) => `${name} ${JSON.parse(read(`node_modules/${name}/package.json`)).version}`);
  const banner = {
    js: `// Written by \`cargo xtask build\` from ${versions.join(" and ")}. The licences are in this folder.`,
  };
  const outfile = `www/vendor/${file}`;
  buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, minify: true, format: "esm", banner, outfile });
  for (const name of names) copyFileSync(`node_modules/${name}/LICENSE`, `www/vendor/LICENSE-${name}.txt`);
}

function writeVendored() {
  const preact = `import htm from "htm";
import { h } from "preact";
export { render } from "preact";
export { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
export const html = htm.bind(h);`;
  vendor("preact.js", ["preact", "htm"], preact);
  vendor("qr.js", ["lean-qr"], `export { correction, generate } from "lean-qr";`);
}

function writeNpmPackage() {
  for (const name of ["index.js", "index.d.ts", "files.js", "karaka-tree.js", "karaka-tree.d.ts", "README.md"])
    copyFileSync(`npm/${name}`, `pkg/${name}`);
  for (const path of [
    "LICENSE-MIT",
    "LICENSE-APACHE",
    "www/assets/fonts/OFL.txt",
    "www/assets/fonts/devanagari.woff2",
    "models/hindi.karaka",
  ]) {
    copyFileSync(path, `pkg/${path.split("/").at(-1)}`);
  }
  const field = (/** @type {string} */ name) => new RegExp(`^${name} = "(.*)"`, "m").exec(read("Cargo.toml"))?.[1];
  const manifest = {
    name: "karaka",
    version: field("version"),
    description: field("description"),
    // The package has a font, and not the glosses.
    license: `${field("license")?.replace(" AND CC-BY-SA-3.0", "")} AND OFL-1.1`,
    type: "module",
    types: "./index.d.ts",
    exports: {
      ".": { types: "./index.d.ts", default: "./index.js" },
      "./karaka-tree": { types: "./karaka-tree.d.ts", default: "./karaka-tree.js" },
      "./*": "./*",
    },
    files: ["/*.js", "/*.d.ts", "/*.wasm", "/*.karaka", "/*.woff2", "/LICENSE-*", "/OFL.txt"],
  };
  writeFileSync("pkg/package.json", `${JSON.stringify(manifest, null, 2)}\n`);
}

/** @param {import("esbuild").BuildOptions} options */
function bundle(options) {
  return (
    buildSync({ bundle: true, minify: true, write: false, charset: "utf8", ...options }).outputFiles?.[0].text ?? ""
  );
}

/** On a slow line, the page's eighty modules would take seconds longer than one file does. */
function writePage() {
  writeFileSync("pkg/site/page.js", bundle({ entryPoints: ["www/app/main.js"], format: "esm" }));
  writeFileSync("pkg/site/page.css", bundle({ entryPoints: ["www/assets/styles/all.css"] }));
}

/** The manual's other pages are not on the site, so a link to one becomes plain text. Its title is the page's second. */
function writeGuide() {
  const markdown = new Marked({
    walkTokens(token) {
      if (token.type === "heading") token.depth++;
    },
    renderer: {
      link({ tokens }) {
        return this.parser.parseInline(tokens);
      },
    },
  });
  const [en, hi] = ["teachers", "teachers-hi"].map((name) => markdown.parse(read(`docs/${name}.md`)));
  writeFileSync("pkg/site/guide.json", JSON.stringify({ en, hi }));
}

/** Modules cannot load from file://, so this edition has plain scripts. `{{path}}` marks a file to put in as base64. */
function writeTemplate() {
  const script = (/** @type {string} */ path) =>
    bundle({ entryPoints: [path], format: "iife", define: { "import.meta.url": "location.href" } });
  const hindiFonts = read("www/assets/styles/fonts.css")
    .split(/(?=@font-face)/)
    .filter((face) => face.includes("Devanagari"));
  const contents = [...hindiFonts, read("pkg/site/page.css")].join("");
  const style = bundle({
    stdin: { contents, loader: "css", resolveDir: "www/assets/styles" },
    loader: { ".woff2": "dataurl" },
  });
  const code = script("www/app/main.js");
  const held = (/** @type {string} */ path, content = `{{${path}}}`) =>
    `<script type="application/octet-stream" data-path="${path}">${content}</script>`;
  /** These shrink, so the template itself holds them, packed. */
  const content = ["glosses.tsv", "course.json", "roman.bin"].map((name) => `www/content/${name}`);
  const packed = ["pkg/karaka_bg.wasm", "pkg/site/guide.json", ...content].map((path) =>
    held(path, gzipSync(readFileSync(path), { level: 9 }).toString("base64")).replace(">", " data-gzip>"),
  );
  const files = [
    "models/hindi.karaka",
    "www/content/drills.json",
    "www/content/examples.json",
    "www/assets/fonts/devanagari.woff2",
    "www/assets/fonts/latin.woff2",
  ].map((path) => held(path));
  const policy = `default-src 'none'; script-src 'sha256-${sha256(code)}' 'wasm-unsafe-eval'; style-src 'sha256-${sha256(style)}'; font-src data:; img-src blob: data:; worker-src blob:; base-uri 'none'; form-action 'none'`;
  const page = read("index.html")
    .replace(/default-src[^"]*/, policy)
    .replace(
      "www/assets/icon.svg",
      `data:image/svg+xml;base64,${readFileSync("www/assets/icon.svg").toString("base64")}`,
    )
    .replace(/<link rel="stylesheet".*<\/script>/s, () => `<style>${style}</style>`)
    .replace("</body>", () =>
      [
        ...files,
        ...packed,
        held("www/engine/worker.js", Buffer.from(script("www/engine/worker.js")).toString("base64")),
        `<script>${code}</script></body>`,
      ].join("\n"),
    );
  writeFileSync("pkg/site/single-file.html", page);
}

function writeFileList() {
  const inside = (/** @type {string} */ folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
      .sort();
  const site = [...inside("www"), ...inside("models")].filter(
    (path) => statSync(path).isFile() && /(worker\.js|fonts\.css|\.(json|tsv|bin|svg|woff2|karaka))$/.test(path),
  );
  const isLater = (/** @type {string} */ path) =>
    /\.(tsv|bin)$/.test(path) || (path.endsWith(".karaka") && !path.includes("hindi"));
  const first = [
    "./",
    "pkg/karaka.js",
    "pkg/karaka_bg.wasm",
    ...["page.js", "page.css", "opening.bin", "guide.json"].map((name) => `pkg/site/${name}`),
    ...site.filter((path) => !isLater(path) && !/telugu|tamil|arabic/.test(path)),
  ];
  const later = [...site.filter((path) => !first.includes(path)), "pkg/site/single-file.html"];
  const version = sha256(
    [...first, ...later].map((path) => sha256(readFileSync(path === "./" ? "index.html" : path))).join(),
  ).slice(0, 16);
  writeFileSync("pkg/site/files.js", `self.KARAKA_SITE = ${JSON.stringify({ version, first, later }, null, 2)};\n`);
}

writeVendored();
writeNpmPackage();
writePage();
writeOpening();
writeGuide();
writeTemplate();
writeFileList();
