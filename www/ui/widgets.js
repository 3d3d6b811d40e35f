// Controls that several places use.
import { t } from "../app/i18n.js";
import { state, update } from "../app/state.js";
import { html, useState } from "../vendor/preact.js";
import { icon } from "./icons.js";

/** @import { Child, Notice } from "../app/types.js" */
/** @import { Icon } from "./icons.js" */
/** @typedef {Record<string, unknown>} Attributes */
/** @typedef {{ currentTarget: HTMLInputElement }} InputChange */

/** @param {number} share */
export function percent(share) {
  if (share >= 0.995) return ">99%";
  return share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`;
}

/**
 * @param {Child} label
 * @param {() => unknown} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  return html`<button type="button" onClick=${() => action()} ...${attributes}>${label}</button>`;
}

/**
 * With `labelled`, the label is also written beside the icon where there is room.
 * @param {Icon} name
 * @param {string} label
 * @param {() => unknown} action
 * @param {Attributes & { labelled?: boolean }} attributes
 */
export function iconButton(name, label, action, { labelled, ...attributes } = {}) {
  const content = [icon(name), labelled && html`<span class="caption">${label}</span>`];
  return button(content, action, { class: "quiet iconic", "aria-label": label, title: label, ...attributes });
}

/**
 * @param {Child} label
 * @param {string} address
 * @param {boolean} isCurrent
 */
export function link(label, address, isCurrent) {
  return html`<a href=${`#${address}`} aria-current=${isCurrent ? "page" : undefined}>${label}</a>`;
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} change
 */
export function toggle(label, checked, change) {
  const onChange = (/** @type {InputChange} */ event) => change(event.currentTarget.checked);
  return html`<label class="toggle"><input type="checkbox" checked=${checked} onChange=${onChange} />${label}</label>`;
}

/**
 * @param {string} label
 * @param {(value: string) => void} change
 * @param {Attributes} attributes
 */
export function field(label, change, attributes) {
  const onInput = (/** @type {InputChange} */ event) => change(event.currentTarget.value);
  return html`<label class="field"><span>${label}</span><input onInput=${onInput} ...${attributes} /></label>`;
}

/**
 * @template {string} V
 * @param {string} label
 * @param {V} value
 * @param {readonly (V | [V, string])[]} options
 * @param {(value: V) => void} change
 * @param {Attributes} attributes
 */
export function choice(label, value, options, change, attributes = {}) {
  const items = options.map((option) => (typeof option === "string" ? [option, option] : option));
  const onChange = (/** @type {InputChange} */ event) => change(/** @type {V} */ (event.currentTarget.value));
  return html`
    <label class="field">
      <span>${label}</span>
      <select value=${value} aria-label=${label} onChange=${onChange} ...${attributes}>
        ${items.map(([key, text]) => html`<option key=${key} value=${key}>${text}</option>`)}
      </select>
    </label>`;
}

/**
 * A row of buttons of which one is pressed.
 * @template V
 * @param {string} label
 * @param {V} value
 * @param {[V, string][]} options
 * @param {(value: V) => void} change
 */
export function segments(label, value, options, change) {
  const buttons = options.map(([key, text]) => button(text, () => change(key), { "aria-pressed": key === value }));
  return html`<div class="segments" role="group" aria-label=${label}>${buttons}</div>`;
}

/**
 * A button that opens a panel under itself.
 * @param {string} name
 * @param {Child} label
 * @param {() => Child} content
 * @param {Attributes} attributes
 */
export function menu(name, label, content, attributes = {}) {
  const isOpen = state.open === name;
  const flip = () => update({ open: isOpen ? "" : name });
  const onFocusOut = (/** @type {FocusEvent & { currentTarget: Element }} */ { currentTarget, relatedTarget }) => {
    if (isOpen && relatedTarget instanceof Node && !currentTarget.contains(relatedTarget)) update({ open: "" });
  };
  return html`
    <div class="menu" onFocusOut=${onFocusOut}>
      ${button(label, flip, { class: "quiet iconic", "aria-expanded": isOpen, ...attributes })}
      ${isOpen && html`<div class=${`panel ${name}`}>${content()}</div>`}
    </div>`;
}

/**
 * The inside of an element of class `bar`.
 * @param {Child} label
 * @param {number} share
 * @param {boolean} isExact Whether the share is a count, which unlike a chance can be all or none.
 */
export function bar(label, share, isExact = false) {
  return html`
    <span class="name">${label}</span>
    <span class="share">${isExact ? `${Math.round(100 * share)}%` : percent(share)}</span>
    <span class="track"><span style=${{ width: `${100 * share}%` }} /></span>`;
}

/**
 * It takes any file, since phones grey out extensions that they do not know.
 * @param {string} label
 * @param {(...files: File[]) => unknown} open
 * @param {Attributes} attributes
 */
export function filePicker(label, open, attributes = {}) {
  const onChange = (/** @type {InputChange} */ { currentTarget }) => {
    if (currentTarget.files?.length) open(...Array.from(currentTarget.files));
    currentTarget.value = "";
  };
  return html`<label class="file">${label}<input type="file" onChange=${onChange} ...${attributes} /></label>`;
}

/**
 * A part that is drawn only while it is open.
 * @param {{ title: Child, content: () => Child, startsOpen?: boolean }} props
 */
export function Folded({ title, content, startsOpen = false }) {
  const [isOpen, setOpen] = useState(startsOpen);
  const onToggle = (/** @type {{ currentTarget: HTMLDetailsElement }} */ event) => setOpen(event.currentTarget.open);
  return html`
    <details open=${isOpen} onToggle=${onToggle}>
      <summary>${title}</summary>
      ${isOpen && html`<div class="folded">${content()}</div>`}
    </details>`;
}

/**
 * A table in a box that scrolls sideways on a phone.
 * @param {string} label
 * @param {Child[]} header
 * @param {Child[][]} rows
 */
export function table(label, header, rows) {
  return html`
    <div class="scroll" tabindex="0" role="group" aria-label=${label}>
      <table>
        <thead><tr>${header.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead>
        <tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
      </table>
    </div>`;
}

/**
 * @param {Notice} content
 * @param {() => void} [dismiss]
 */
export function notice({ text, kind = "problem", actions = [] }, dismiss) {
  return html`
    <div class=${`notice ${kind}`}>
      <p>${text}</p>
      ${actions.map(([label, action]) => button(label, action))}
      ${dismiss && iconButton("close", t("dismiss"), dismiss)}
    </div>`;
}

/**
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} type
 */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * A file's name from a title, with only what every system allows.
 * @param {string} title
 * @param {string} extension
 */
export function fileName(title, extension) {
  const words = title.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `${[...["karaka", ...words].join("-")].slice(0, 60).join("")}.${extension}`;
}
