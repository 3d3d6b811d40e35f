// A drawing in a box that scrolls, and pans when dragged.
import { drawing, h } from "../dom.js";
import { use } from "../engine.js";
import { t } from "../i18n.js";
import { state } from "../state.js";

/** How the settings and the threshold ask for trees to be drawn. */
/** @returns {Partial<import("../types.js").Style>} */
export function style() {
  const { view, chunks, morphology, roman } = state.settings;
  return { view: view === "tree" ? "tree" : "arcs", chunks, morphology, roman, threshold: state.threshold };
}

/** Touch scrolls by itself; this lets a mouse do the same. @param {PointerEvent & { currentTarget: HTMLElement }} event */
function pan(event) {
  if (event.pointerType === "mouse" && event.buttons === 1)
    event.currentTarget.scrollBy(-event.movementX, -event.movementY);
}

/**
 * @param {string} slot
 * @param {import("../types.js").Arguments<"draw">} args
 * @param {Parameters<typeof h>[1]} attributes
 */
export function figure(slot, args, attributes = {}) {
  const { value, error, fresh } = use(`drawing ${slot}`, "draw", { ...args, style: { ...style(), ...args.style } });
  return h(
    "div.figure",
    { tabindex: 0, role: "group", "aria-label": t("drawing"), "data-fresh": fresh, onpointermove: pan, ...attributes },
    value ? drawing(value) : error,
  );
}
