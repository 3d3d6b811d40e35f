// The parser's answers about the first example, which the page shows while the parser itself is on its way.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { initSync, Parser } from "../pkg/karaka.js";

/** Each request is spelt as the page spells it; tests/browser/cold.spec.js fails if they drift apart. */
export function writeOpening() {
  initSync({ module: readFileSync("pkg/karaka_bg.wasm") });
  const parser = new Parser(readFileSync("models/hindi.karaka"));
  /** @param {object} request */
  const answer = (request) => JSON.parse(parser._page(JSON.stringify(request), new Uint8Array()))[1].value;

  const [{ text }] = JSON.parse(readFileSync("www/content/examples.json", "utf8")).hindi;
  const spec = { text, correction: { forms: [], pins: [], udPins: [], words: [] } };
  const options = { rules: "" };
  const describe = { describe: { key: text, spec, options } };
  /** @type {{ id: number }[]} */
  const tokens = answer(describe).sentence.tokens;
  const requests = [
    { split: { text, whole: [] } },
    describe,
    ...tokens.map(({ id }) => ({ inspect: { spec: { correction: spec.correction, text }, options, id } })),
  ];
  const answers = Object.fromEntries(requests.map((request) => [JSON.stringify(request), answer(request)]));
  const about = answer({ about: {} });
  /** @type {{ scheme: string }[]} */
  const glossary = about.glossary;
  // The rest is of no use to this tree, and the kernels are this machine's.
  Object.assign(about, {
    glossary: glossary.filter(({ scheme }) => scheme === about.scheme),
    reasons: {},
    kernels: "…",
  });
  // Many hosts compress nothing, and some would unpack a file named `.gz` on the way.
  writeFileSync("pkg/site/opening.bin", gzipSync(JSON.stringify({ about, answers }), { level: 9 }));
}
