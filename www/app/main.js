// Starts the page and draws it from the state.
import { readJson } from "../engine/assets.js";
import { followLanguage } from "../engine/models.js";
import { followText } from "../engine/sentences.js";
import { forgetWidths } from "../ui/tree/measure.js";
import { html, render } from "../vendor/preact.js";
import { interfaceLanguage, t } from "./i18n.js";
import { onKey } from "./keys.js";
import { goOffline } from "./offline.js";
import { openFile, openLink } from "./opening.js";
import { followAddress } from "./route.js";
import { App, placeName } from "./shell.js";
import { state, subscribe, update } from "./state.js";
import { followOtherTab, restore, save } from "./storage.js";

const app = /** @type {HTMLElement} */ (document.getElementById("app"));

function draw() {
  document.documentElement.lang = interfaceLanguage();
  document.documentElement.dataset.theme = state.settings.theme;
  document.title = t("title", placeName(state.route.place));
  render(html`<${App} />`, app);
}

function onAddress() {
  followAddress();
  return openLink();
}

/** @param {DragEvent} event */
function onDrop(event) {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  openFile(file);
}

/** @param {PointerEvent} event */
function closeMenu({ target }) {
  if (state.open && target instanceof Element && !target.closest(".menu, dialog")) update({ open: "" });
}

async function start() {
  // Without examples the page still works, on an empty box.
  state.examples = await readJson("www/content/examples.json").catch(() => ({}));
  restore({ ...state.work, text: state.examples.hindi?.[0].text ?? "" });
  app.replaceChildren();
  for (const listener of [followLanguage, followText, draw, save]) subscribe(listener);
  subscribe(() => state.about && goOffline());

  addEventListener("keydown", onKey);
  addEventListener("pointerdown", closeMenu);
  addEventListener("storage", followOtherTab);
  addEventListener("hashchange", onAddress);
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", onDrop);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => update());
  document.fonts.addEventListener("loadingdone", () => {
    forgetWidths();
    update();
  });
  await onAddress();
}

start();
