import { execFileSync } from "node:child_process";
import { expect, fixture, open, test } from "./page.js";
import { KARAKA, refuseRelaxedSimd } from "./tools.js";

const TEXT = fixture("textbook-dev.tsv").replace(/^#.*\n|\t.*/gm, "");

for (const isRelaxed of [true, false]) {
  test(`${isRelaxed ? "with" : "without"} relaxed SIMD, the browser gives the command line's bits`, async ({
    page,
  }) => {
    if (!isRelaxed) await page.addInitScript(refuseRelaxedSimd);
    await open(page);
    const [kernels, conllu] = await page.evaluate(async (text) => {
      const parser = await (await import(new URL("pkg/index.js", location.href).href)).loadHindi();
      const [, about] = JSON.parse(parser._page('{"about": {}}', new Uint8Array()));
      return [about.value.kernels, parser.conllu(text, { coreference: true })];
    }, TEXT);
    expect(kernels).toBe(isRelaxed ? "relaxed-simd" : "simd128");
    expect(conllu).toBe(execFileSync(KARAKA, ["parse", "--coreference"], { input: TEXT, encoding: "utf8" }));
  });
}
