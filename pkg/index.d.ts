import type { Parser } from "./karaka.js";

export type { Confusion, Options, Sentence, Token } from "./karaka.js";
export { default, fetchModel, Parser } from "./karaka.js";

/** Starts WebAssembly and opens the Hindi model that comes with this package. */
export function loadHindi(): Promise<Parser>;
