/// <reference lib="esnext.disposable" />
/// <reference lib="dom" />
/* tslint:disable */
/* eslint-disable */
/** Options have the names and values of the command line's flags. */
export interface Options {
    parser?: string;
    scheme?: "paninian" | "ud";
    confusion?: string;
    strategy?: "separate" | "joint";
    members?: string[];
    weighting?: string;
    method?: string;
    ranking?: "probability" | "votes" | "both";
    repair?: "off" | "naive" | "probabilistic" | "reattach";
    /** The text of a rule table. */
    rules?: string;
    "check-frames"?: boolean;
    nulls?: "off" | "rules" | "learnt";
    supertags?: "coarse" | "fine";
    /** Adds `Entity` to `misc`. The text is one document. */
    coreference?: boolean;
}

/** Each score is the chance of being wrong, from 0 to 1. */
export interface Confusion {
    joint: number;
    head: number;
    label: number;
    flagged: boolean;
    /** The likeliest heads and labels with their probabilities, best first. */
    heads: [number, number][];
    labels: [string, number][];
}

export interface Token {
    /** Counted from 1. */
    id: number;
    form: string;
    /** `text.slice(start, end)` is the form. */
    start: number;
    end: number;
    lemma: string;
    upos: string;
    xpos: string;
    feats: Record<string, string>;
    /** 0 is the root; null in a sentence that was not parsed. */
    head: number | null;
    label: string;
    misc: Record<string, string>;
    confusion: Confusion | null;
    /** The construction behind a non-projective arc. */
    crossing: string | null;
}

export interface Sentence {
    text: string;
    /** Why the sentence was not parsed. */
    error: string | null;
    /** Why its tree means nothing. */
    notice: string | null;
    quality: { mean: number; worst: number; worstFive: number } | null;
    tokens: Token[];
}



/**
 * A loaded model, ready to parse.
 */
export class Parser {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * For Karaka's own page, and free to change with it. Returns the JSON of `[milliseconds, answer]`.
     * @internal
     */
    _page(request: string, bytes: Uint8Array | number[]): string;
    /**
     * The CoNLL-U that `karaka parse` prints for this text.
     */
    conllu(text: string, settings?: Options | null): string;
    /**
     * Opens the bytes of a `.karaka` file. Throws if they are not a whole model.
     */
    constructor(model: Uint8Array | number[]);
    /**
     * Splits text into sentences and parses each. Offsets index `text`.
     */
    parse(text: string, settings?: Options | null): Sentence[];
    /**
     * The SVG that `karaka parse --output svg` prints for this text.
     */
    svg(text: string, settings?: Options | null): string;
}

/**
 * For `<karaka-tree>`, and free to change with it. `names` is `en` or `hi`.
 * @internal
 */
export function _draw(conllu: string, names?: string | null): string;

/**
 * Downloads a model. `progress` hears the bytes so far and the total, which is 0 when unknown.
 */
export function fetchModel(url: string, progress: (loaded: number, total: number) => void): Promise<Uint8Array>;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_parser_free: (a: number, b: number) => void;
    readonly _draw: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly fetchModel: (a: number, b: number, c: any) => any;
    readonly parser__page: (a: number, b: number, c: number, d: number, e: number) => [number, number, number, number];
    readonly parser_conllu: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly parser_new: (a: number, b: number) => [number, number, number];
    readonly parser_parse: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly parser_svg: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly wasm_bindgen__convert__closures_____invoke__h0bcc3149d0076717: (a: number, b: number, c: any, d: any) => void;
    readonly wasm_bindgen__convert__closures_____invoke__had3bc0ee53b7210a: (a: number, b: number, c: any) => [number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __wbindgen_destroy_closure: (a: number, b: number) => void;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
