import { loadHindi } from "./index.js";

/** @type {ReturnType<typeof loadHindi> | undefined} */
let parser;

/** One model and one font serve every element on the page. */
function load() {
  if (!parser) {
    const font = new URL("./devanagari.woff2", import.meta.url);
    document.fonts.add(
      new FontFace("Noto Sans Devanagari", `url("${font}")`, { unicodeRange: "U+900-97F, U+200C-200D" }),
    );
    parser = loadHindi();
    parser.catch(() => {
      parser = undefined;
    });
  }
  return parser;
}

/** `<karaka-tree>मीरा ने गीत गाया।</karaka-tree>`, with optional `scheme`, `parser` and `editable` attributes. */
class KarakaTree extends HTMLElement {
  static observedAttributes = ["scheme", "parser", "editable"];
  #input = document.createElement("input");
  #drawing = document.createElement("div");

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
    this.#draw();
  }

  async #draw() {
    this.#input.hidden = !this.hasAttribute("editable");
    try {
      const loaded = await load();
      const given = ["scheme", "parser"].filter((name) => this.hasAttribute(name));
      const options = Object.fromEntries(given.map((name) => [name, this.getAttribute(name)]));
      const text = this.#input.value;
      const problem = loaded.parse(text, options).find((sentence) => sentence.error ?? sentence.notice);
      if (problem) throw new Error(problem.error ?? problem.notice ?? "");
      const svg = loaded.svg(text, options);
      this.#drawing.replaceChildren(svg && new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
    } catch (error) {
      this.#drawing.textContent = `${this.#input.value} (Karaka: ${error instanceof Error ? error.message : error})`;
    }
  }
}

if (!customElements.get("karaka-tree")) customElements.define("karaka-tree", KarakaTree);
