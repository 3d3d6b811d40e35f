// Building elements, and bringing the page in line with them without disturbing focus or typing.

/** @typedef {Node | string | false | null | undefined | Child[]} Child */

/** Set as properties, since their attributes give only the initial value. */
const LIVE = ["value", "checked"];
/** @type {WeakMap<Node, Record<string, unknown>>} */
const properties = new WeakMap();
/** Drawings by the SVG text they came from. @type {WeakMap<Node, string>} */
const sources = new WeakMap();

/** @param {Child} child @returns {Node[]} */
function nodes(child) {
  if (Array.isArray(child)) return child.flatMap(nodes);
  if (!child) return [];
  return [typeof child === "string" ? document.createTextNode(child) : child];
}

/**
 * Strings become text nodes, so nothing that a user wrote is ever read as markup.
 * @param {string} tag An element name, then any classes, each after a dot.
 * @param {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} attributes
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  if (classes.length) element.className = classes.join(" ");
  element.append(...nodes(children));
  /** @type {Record<string, unknown>} */
  const live = {};
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on") || (LIVE.includes(key) && ["input", "select"].includes(name))) live[key] = value;
    else if (key.startsWith("aria-") ? value != null : value != null && value !== false)
      element.setAttribute(key, String(value));
  }
  properties.set(element, live);
  return Object.assign(element, live);
}

/** The library's SVG, in which all text is already escaped. @param {string} source */
export function drawing(source) {
  const holder = h("div.drawing");
  sources.set(holder, source);
  return holder;
}

/** Parses any drawing that is new. @param {Node} node */
function realise(node) {
  const source = sources.get(node);
  if (source && node instanceof Element) {
    const svg = /** @type {HTMLElement} */ (new DOMParser().parseFromString(source, "image/svg+xml").documentElement);
    node.replaceChildren(svg);
    svg.style.setProperty("--width", `${svg.getAttribute("width")}px`);
  } else node.childNodes.forEach(realise);
  return node;
}

/** @param {Element} old @param {Element} next */
function update(old, next) {
  for (const name of old.getAttributeNames()) {
    if (!next.hasAttribute(name) && name !== "open" && name !== "style") old.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  const source = sources.get(next);
  if (source && source !== sources.get(old)) {
    sources.set(old, source);
    const focused = old.querySelector(":focus")?.getAttribute("data-id");
    realise(old);
    if (focused)
      /** @type {HTMLElement | null} */ (old.querySelector(`.word[data-id="${focused}"]`))?.focus({
        preventScroll: true,
      });
  } else if (!source && old.localName !== "textarea") patch(old, [...next.childNodes]);
  const live = properties.get(next) ?? {};
  for (const key of Object.keys(properties.get(old) ?? {}))
    if (key.startsWith("on") && !(key in live)) Reflect.set(old, key, null);
  for (const [key, value] of Object.entries(live)) if (Reflect.get(old, key) !== value) Reflect.set(old, key, value);
  properties.set(old, live);
}

/** @param {Node} node */
function identity(node) {
  return node instanceof Element ? `${node.localName}#${node.id}.${node.classList[0]}` : node.nodeName;
}

/** Makes `parent` hold `children`, keeping the nodes it has wherever tag, id and first class agree. @param {Element} parent @param {Child} children */
export function patch(parent, children) {
  const wanted = nodes(children);
  const spare = [...parent.childNodes];
  const kept = wanted.map((next) => {
    const index = spare.findIndex((old) => identity(old) === identity(next));
    return index < 0 ? null : spare.splice(index, 1)[0];
  });
  for (const old of spare) old.remove();
  wanted.forEach((next, index) => {
    const old = kept[index];
    if (old instanceof Element && next instanceof Element) update(old, next);
    else if (old && old.nodeValue !== next.nodeValue) old.nodeValue = next.nodeValue;
    const node = old ?? realise(next);
    if (parent.childNodes[index] !== node) parent.insertBefore(node, parent.childNodes[index] ?? null);
  });
}
