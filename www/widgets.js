// Controls that several panels use.
import { h } from "./dom.js";

/** @typedef {import("./dom.js").Child} Child */

/** @param {number} share */
export function percent(share) {
  if (share >= 0.995) return ">99%";
  return share > 0 && share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`;
}

/** @param {Child} label @param {() => unknown} action @param {Parameters<typeof h>[1]} attributes */
export function button(label, action, attributes = {}) {
  return h("button", { type: "button", onclick: action, ...attributes }, label);
}

/** @param {string} label @param {boolean} checked @param {(checked: boolean) => void} change */
export function toggle(label, checked, change) {
  return h(
    "label.toggle",
    {},
    h("input", { type: "checkbox", checked, onchange: (event) => change(event.target.checked) }),
    label,
  );
}

/** @template {string} V @param {string} label @param {V} value @param {(V | [V, string])[]} options @param {(value: V) => void} change */
export function choice(label, value, options, change) {
  const items = options.map((option) => (typeof option === "string" ? [option, option] : option));
  const select = h(
    "select",
    { value, "aria-label": label, onchange: (event) => change(event.target.value) },
    items.map(([key, text]) => h("option", { value: key }, text)),
  );
  return h("label.field", {}, h("span", {}, label), select);
}

/** A row of buttons of which one is pressed. @param {string} label @param {string} value @param {[string, string][]} options @param {(value: string) => void} change */
export function segments(label, value, options, change) {
  return h(
    "div.segments",
    { role: "group", "aria-label": label },
    options.map(([key, text]) => button(text, () => change(key), { "aria-pressed": key === value })),
  );
}

/** @param {Child} label @param {number} share */
export function bar(label, share) {
  return [
    h("span.name", {}, label),
    h("progress", { max: 1, value: share, "aria-hidden": true }),
    h("span.share", {}, percent(share)),
  ];
}

/** @param {string} label @param {string} accept @param {(file: File) => unknown} open */
export function filePicker(label, accept, open) {
  /** @param {{ target: HTMLInputElement }} event */
  const onchange = ({ target }) => {
    if (target.files?.[0]) open(target.files[0]);
    target.value = "";
  };
  return h("label.file", {}, label, h("input", { type: "file", accept, onchange }));
}

/** A table in a box that scrolls sideways on a phone. @param {string} label @param {Child[]} header @param {Child[][]} rows */
export function table(label, header, rows) {
  const body = rows.map((cells) =>
    h(
      "tr",
      {},
      cells.map((cell) => h("td", {}, cell)),
    ),
  );
  const head = h(
    "tr",
    {},
    header.map((cell) => h("th", { scope: "col" }, cell)),
  );
  return h(
    "div.scroll",
    { tabindex: 0, role: "group", "aria-label": label },
    h("table", {}, h("thead", {}, head), h("tbody", {}, body)),
  );
}

/** @param {string} name @param {BlobPart} content @param {string} type */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
