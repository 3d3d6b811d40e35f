// The command line's speed and memory. Times are of the whole process, loading the model included.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const KARAKA = "target/release/karaka";

/** Peak memory is read from /proc, so it is known on Linux only. @param {string[]} args */
async function parse(args) {
  const start = performance.now();
  const child = spawn(KARAKA, ["parse", ...args], { stdio: "ignore" });
  let megabytes = Number.NaN;
  const watch = setInterval(() => {
    try {
      megabytes =
        Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1] ?? 1000 * megabytes) /
        1000;
    } catch {}
  }, 500);
  const [code] = await once(child, "exit");
  clearInterval(watch);
  if (code !== 0) throw new Error(`karaka parse ${args.join(" ")} failed`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

/** @param {string} text @param {number} words @param {(seconds: number) => string} speed */
export async function* nativeRows(text, words, speed) {
  const folder = mkdtempSync(join(tmpdir(), "karaka-bench-"));
  const file = join(folder, "text.txt");
  const fill = (/** @type {number} */ wanted) => {
    const copies = Math.ceil(wanted / words);
    writeFileSync(file, `${text}\n`.repeat(copies));
    return copies;
  };
  const copies = fill(100_000);
  const runs = [
    ["--threads", "1"],
    ["--threads", "1", "--parser", "graph"],
    ["--threads", "1", "--parser", "ensemble"],
    ["--threads", "2"],
  ];
  const best = runs.map(() => Number.POSITIVE_INFINITY);
  // Many short turns, so that a drift in the machine's speed falls on every run alike.
  for (let round = 0; round < 4; round++) {
    for (const [index, args] of runs.entries())
      best[index] = Math.min(best[index], (await parse([...args, file])).seconds / copies);
  }
  const [one, graph, ensemble, two] = best;
  yield ["Native, one thread, default", speed(one)];
  yield ["Native, one thread, `graph`", speed(graph)];
  yield ["Time of `ensemble` over `graph`", `${(ensemble / graph).toFixed(2)} times`];
  yield ["Speed on two threads over one", `${(one / two).toFixed(2)} times`];
  const kernels = JSON.parse(execFileSync(KARAKA, ["kernels"], { encoding: "utf8" }));
  const share = kernels.peak
    ? `, ${Math.round((100 * kernels.multiply_adds) / kernels.peak)}% of the measured peak`
    : "";
  yield [
    `Matrix kernel (${kernels.kernels})`,
    `${Math.round(kernels.multiply_adds / 1e9)} billion multiply-adds/s${share}`,
  ];
  for (const millions of [1, 10]) {
    fill(millions * 1e6);
    const { seconds, megabytes } = await parse(["--threads", "2", file]);
    yield [`${millions} million words, two threads`, `${seconds.toFixed(0)} s, ${megabytes.toFixed(0)} MB`];
  }
  rmSync(folder, { recursive: true });
}
