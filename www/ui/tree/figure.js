// A tree in a box on the page, laid out afresh when the box changes size.
import { t } from "../../app/i18n.js";
import { state } from "../../app/state.js";
import { html, useLayoutEffect, useRef, useState } from "../../vendor/preact.js";
import { drawing } from "./drawing.js";
import { fit, mirrored, NARROW } from "./fit.js";
import { widthsAge } from "./measure.js";

/** @import { Style } from "./drawing.js" */
/** @import { TreeNode } from "./types.js" */
/**
 * @typedef {object} Props
 * @property {TreeNode[]} nodes
 * @property {string} [layout] In place of the user's choice.
 * @property {number} [most] The largest scale.
 * @property {boolean} [fills] Whether the box has a height of its own, which the tree should fill.
 * @property {Partial<Style>} [style]
 * @property {Record<string, unknown>} [attributes]
 */

/** @param {TreeNode[]} nodes */
export function isRightToLeft(nodes) {
  return 2 * nodes.filter((node) => /\p{Script=Arabic}/u.test(node.text)).length > nodes.length;
}

/**
 * Returns a function that makes its value again only when the inputs differ. A keystroke redraws the page several
 * times, and only one of those has a new tree.
 */
function useMemory() {
  const last = useRef(/** @type {{ key: string, value: any } | null} */ (null));
  /** @type {<T>(inputs: unknown[], make: () => T) => T} */
  const remembered = (inputs, make) => {
    const key = JSON.stringify(inputs);
    if (last.current?.key !== key) last.current = { key, value: make() };
    return last.current.value;
  };
  return remembered;
}

/** @param {Props} props */
function Figure({ nodes, layout = state.settings.layout, most = 1.15, fills = false, style, attributes }) {
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const rememberedLayout = useMemory();
  const rememberedDrawing = useMemory();
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const box = /** @type {HTMLElement} */ (element.current);
    const measure = () => setSize({ width: box.clientWidth, height: fills ? box.clientHeight : 0 });
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    measure();
    observer.observe(box);
    return () => observer.disconnect();
  }, [fills]);

  let content = null;
  if (size.width > 0 && nodes.length > 0) {
    // On a phone the inspector takes height as it opens, and the tree must not jump under the finger.
    const height = fills && size.width >= NARROW ? size.height - 2 : Infinity;
    const { zoom } = state;
    const space = { width: size.width, height: height * zoom, least: zoom, most: Math.max(1, most) * zoom };
    const inputs = [nodes, layout, space, widthsAge()];
    const draw = () => {
      const fitted = rememberedLayout(inputs, () => fit(nodes, layout, space));
      const cards = isRightToLeft(nodes) ? mirrored(fitted.layout) : fitted.layout;
      return drawing(cards, fitted.scale, { name: nodes.map((node) => node.text).join(" "), ...style });
    };
    content = style?.overlay ? draw() : rememberedDrawing([inputs, style], draw);
  }
  const scrolls = fills && style?.selected === undefined;
  const reachable = scrolls ? { tabindex: 0, role: "group", "aria-label": t("drawing") } : {};
  return html`<div ref=${element} class=${fills ? "figure fills" : "figure"} ...${reachable} ...${attributes}>${content}</div>`;
}

/** @param {Props} props */
export function figure(props) {
  return html`<${Figure} ...${props} />`;
}
