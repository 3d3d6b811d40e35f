// Starts the page and draws it from the state.
import { readJson } from "../engine/assets.js";
import { followLanguage } from "../engine/models.js";
import { followText } from "../engine/sentences.js";
import { forgetWidths } from "../ui/tree/measure.js";
import { html, render } from "../vendor/preact.js";
import { interfaceLanguage, t } from "./i18n.js";
import { onKey } from "./keys.js";
import { goOffline } from "./offline.js";
import { openDropped, openPacked } from "./opening.js";
import { followAddress } from "./route.js";
import { followShelf } from "./shelf.js";
import { App, placeName } from "./shell.js";
import { state, subscribe, update } from "./state.js";
import { followOtherTab, restore, save } from "./storage.js";

const app = /** @type {HTMLElement} */ (document.getElementById("app"));

function draw() {
  // Even an unchanged `lang`, once set, has the browser work out every element's style again.
  const root = document.documentElement;
  const title = t("title", placeName(state.route.place));
  if (root.lang !== interfaceLanguage()) root.lang = interfaceLanguage();
  if (root.dataset.theme !== state.settings.theme) root.dataset.theme = state.settings.theme;
  if (document.title !== title) document.title = title;
  render(html`<${App} />`, app);
}

async function onAddress() {
  const fragment = location.hash.slice(1);
  // Until a link has opened, it is not known whether the student may see Explore.
  if (/^v\d/.test(fragment)) await openPacked(fragment);
  followAddress();
}

/** @param {DragEvent} event */
function onDrop(event) {
  const files = Array.from(event.dataTransfer?.files ?? []);
  if (!files.length) return;
  event.preventDefault();
  openDropped(files);
}

/** @param {PointerEvent} event */
function closeMenu({ target }) {
  if (state.open && target instanceof Element && !target.closest(".menu, dialog")) update({ open: "" });
}

async function start() {
  // Without examples the page still works, on an empty box.
  state.examples = await readJson("www/content/examples.json").catch(() => ({}));
  restore({ ...state.work, text: state.examples.hindi?.[0].text ?? "" });
  await onAddress();
  addEventListener("hashchange", onAddress);
  // The worker loads its model while the page is first drawn.
  followLanguage();
  await new Promise((resolve) => setTimeout(resolve));
  app.replaceChildren();
  for (const listener of [followLanguage, followText, draw, save]) subscribe(listener);
  subscribe(() => state.about && state.loading === null && goOffline());

  addEventListener("keydown", onKey);
  addEventListener("pointerdown", closeMenu);
  addEventListener("storage", followOtherTab);
  addEventListener("storage", followShelf);
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", onDrop);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => update());
  document.fonts.addEventListener("loadingdone", () => {
    forgetWidths();
    update();
  });
  update();
}

start();
