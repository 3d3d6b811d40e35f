// Explore: a text box, the tree, and one inspector.
import { html } from "../vendor/preact.js";
import { input } from "./input.js";
import { workbench } from "./workbench.js";

export function explore() {
  return html`${input()}${workbench()}`;
}
