// `cargo xtask bench TEXT [PEER_MODEL]`: speed, memory and size, as a Markdown table. Run it on an idle machine.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { browserRows } from "./browser.js";
import { nativeRows } from "./native.js";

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
const [wasm, model] = ["pkg/karaka_bg.wasm", "models/hindi.karaka"].map(
  (path) => gzipSync(readFileSync(path), { level: 9 }).length / 1e6,
);

/** @param {string[]} row */
const print = (row) => console.log(`| ${row.join(" | ")} |`);
print(["Measure", "Result"]);
print(["---", "---"]);
print(["Wasm and model, gzipped", `${wasm.toFixed(2)} + ${model.toFixed(2)} = ${(wasm + model).toFixed(2)} MB`]);
if (peer) print(["UDPipe, one thread", `${Math.round(peer / 10) * 10} words/s`]);
for await (const row of browserRows(text, conllu, speed)) print(row);
for await (const row of nativeRows(text, words, speed)) print(row);
