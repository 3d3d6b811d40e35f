// `cargo xtask bench TEXT [PEER_MODEL]`: speed, memory and size, as a Markdown table. Run it on an idle machine.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { browserRows } from "./browser.js";
import { nativeRows } from "./native.js";
import { phoneRows } from "./phone.js";

const [textPath, peerModel] = process.argv.slice(2);
if (!textPath) throw new Error("usage: cargo xtask bench TEXT [PEER_MODEL]");
const text = readFileSync(textPath, "utf8");
const conllu = execFileSync("target/release/karaka", ["parse", textPath], { encoding: "utf8", maxBuffer: 2 ** 30 });
const words = conllu.match(/^\d+\t/gm)?.length ?? 0;

/** UDPipe's words a second on our tokens. It is spared tokenising, which our own times include. */
function peerSpeed() {
  const script = `import sys, time, ufal.udpipe as ud
model, text = ud.Model.load(sys.argv[1]), sys.stdin.read()
start = time.perf_counter()
ud.Pipeline(model, "conllu", ud.Pipeline.DEFAULT, ud.Pipeline.DEFAULT, "conllu").process(text)
print(time.perf_counter() - start)`;
  const input = conllu.replace(/^(\d+\t[^\t]*).*$/gm, `$1${"\t_".repeat(8)}`);
  return (
    words /
    Number(execFileSync(process.env.KARAKA_PYTHON ?? "python3", ["-X", "utf8", "-c", script, peerModel], { input }))
  );
}

const peer = peerModel ? Math.max(peerSpeed(), peerSpeed()) : 0;
/** @param {number} seconds */
const speed = (seconds) =>
  `${Math.round(words / seconds / 100) * 100} words/s${peer ? `, ${(words / seconds / peer).toFixed(1)} times UDPipe` : ""}`;
const megabytes = (/** @type {Buffer} */ file) => `${(file.length / 1e6).toFixed(2)} MB`;
const wasm = readFileSync("pkg/karaka_bg.wasm");
const singleFile = execFileSync("target/release/karaka", ["site", "--single-file", "-"], { maxBuffer: 2 ** 30 });
const all = [...conllu.matchAll(/^# text = (.*)\n((?:.+\n)+)/gm)];
const of25Words = all.filter(([, , rows]) => rows.match(/^\d+\t/gm)?.length === 25).slice(0, 40);
const [sentences, samples] = [all, of25Words].map((found) => found.map(([, sentence]) => sentence));

/** @param {string[]} row */
const print = (row) => console.log(`| ${row.join(" | ")} |`);
print(["Measure", "Result"]);
print(["---", "---"]);
print(["Hindi model", megabytes(readFileSync("models/hindi.karaka"))]);
print(["Wasm", `${megabytes(wasm)}; gzipped, ${megabytes(gzipSync(wasm, { level: 9 }))}`]);
print(["The single file", megabytes(singleFile)]);
if (peer) print(["UDPipe, one thread", `${Math.round(peer / 10) * 10} words/s`]);
for await (const row of browserRows(text, sentences, samples, speed)) print(row);
for await (const row of phoneRows(text, samples[0])) print(row);
for await (const row of nativeRows(text, words, speed)) print(row);
