// Line icons on a 24-pixel grid.
import { html } from "../vendor/preact.js";

const PATHS = {
  undo: "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
  redo: "m15 5 5 5-5 5m5-5H10a5 5 0 0 0 0 10h3",
  previous: "m15 5-7 7 7 7",
  next: "m9 5 7 7-7 7",
  down: "m6 9 6 6 6-6",
  close: "m6 6 12 12M18 6 6 18",
  light:
    "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.5 1.5m11 11L19 19M5 19l1.5-1.5m11-11L19 5",
  dark: "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5",
  files: "M12 15V3M8 7l4-4 4 4M5 12v8h14v-8",
  view: "M4 7h9m4 0h3M4 17h3m4 0h9M15 4v6M9 14v6",
  present: "M3 4h18v12H3zM12 16v4m-4 0h8",
  about: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v5m0-8.3v.1",
  edit: "m4 20 1-4L16 5l3 3L8 19zM14 7l3 3",
  smaller: "M5 12h14",
  larger: "M5 12h14M12 5v14",
};

/** @typedef {keyof typeof PATHS} Icon */

/** @param {Icon} name */
export function icon(name) {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
