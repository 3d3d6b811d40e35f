import { locate } from "./files.js";
import init, { loadHindi } from "./index.js";
import { _draw } from "./karaka.js";

const CONLLU_COLUMNS = 10;

/**
 * `load`, run once for all the elements on the page, and again only if it failed.
 * @template T
 * @param {() => Promise<T>} load
 */
function shared(load) {
  /** @type {Promise<T> | undefined} */
  let loading;
  const forget = (/** @type {unknown} */ error) => {
    loading = undefined;
    throw error;
  };
  return () => {
    loading ??= load().catch(forget);
    return loading;
  };
}

const start = shared(() => {
  const font = locate(new URL("./devanagari.woff2", import.meta.url));
  document.fonts.add(
    new FontFace("Noto Sans Devanagari", `url("${font}")`, { unicodeRange: "U+900-97F, U+200C-200D" }),
  );
  return init();
});
const loadParser = shared(loadHindi);

/**
 * The text as CoNLL-U, if that is what it is. An HTML editor may have indented it, and made spaces of its tabs.
 * @param {string} text
 */
function asConllu(text) {
  const lines = text.split("\n").map((line) => line.trim());
  const isFirstRow = (/** @type {string} */ line) =>
    /^1\s/.test(line) && (line.match(/\t|\s_(?=\s|$)/g) ?? []).length > 1;
  if (!lines.some(isFirstRow)) return undefined;
  const withTabs = (/** @type {string} */ line) =>
    line.startsWith("#") || line.split("\t").length === CONLLU_COLUMNS ? line : line.replace(/\s+/g, "\t");
  return `${lines.map(withTabs).join("\n").trim()}\n\n`;
}

/** A server has no elements, and must still be able to import this. */
const Base = globalThis.HTMLElement ?? class {};

/** A sentence to parse, or a tree in CoNLL-U. README.md lists the attributes. */
class KarakaTree extends Base {
  static observedAttributes = ["scheme", "parser", "editable", "names"];
  #input = document.createElement("input");
  #drawing = document.createElement("div");
  /** Counts drawings, so that one which waited for the model does not replace a later one. */
  #turns = 0;

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      ":host{display:block}div{overflow-x:auto}input{box-sizing:border-box;width:100%;padding:.4em;font:inherit}",
    );
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#input, this.#drawing);
    this.#input.lang = "hi";
    this.#input.setAttribute("aria-label", "Sentence");
    this.#input.oninput = () => this.#draw();
    this.#drawing.tabIndex = 0;
    new MutationObserver(() => this.connectedCallback()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  connectedCallback() {
    this.#input.value = (this.textContent ?? "").replace(/\s+/g, " ").trim();
    this.#draw();
  }

  attributeChangedCallback() {
    if (this.isConnected) this.#draw();
  }

  async #parse() {
    if (!this.#input.value) return "";
    const parser = await loadParser();
    const given = ["scheme", "parser"].filter((name) => this.hasAttribute(name));
    const options = Object.fromEntries(given.map((name) => [name, this.getAttribute(name)]));
    const text = this.#input.value;
    const problem = parser.parse(text, options).find((sentence) => sentence.error ?? sentence.notice);
    if (problem) throw new Error(problem.error ?? problem.notice ?? "");
    return parser.conllu(text, options);
  }

  async #draw() {
    const turn = ++this.#turns;
    const given = asConllu(this.textContent ?? "");
    this.#input.hidden = !this.hasAttribute("editable") || given !== undefined;
    /** @type {Node | string} */
    let drawing;
    try {
      await start();
      const names = this.hasAttribute("names") ? this.getAttribute("names") || "en" : undefined;
      const svg = _draw(given ?? (await this.#parse()), names);
      drawing = svg && new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    } catch (error) {
      drawing = `${given ? "" : this.#input.value} (Karaka: ${error instanceof Error ? error.message : error})`;
    }
    if (turn === this.#turns) this.#drawing.replaceChildren(drawing);
  }
}

if (globalThis.customElements && !customElements.get("karaka-tree")) customElements.define("karaka-tree", KarakaTree);
