// What surrounds every place: the header, the notices, the footer and the dialogs.
import { explore } from "../explore/explore.js";
import { Presentation } from "../explore/present.js";
import { shareDialog } from "../explore/share.js";
import { lab } from "../lab/lab.js";
import { classroom } from "../learn/classroom.js";
import { learn } from "../learn/learn.js";
import { downloadProgress } from "../learn/progress.js";
import { currentClass } from "../teach/inbox.js";
import { downloadClass } from "../teach/results.js";
import { teach } from "../teach/teach.js";
import { button, iconButton, link, notice } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { aboutDialog, accuracy } from "./about.js";
import { interfaceLanguage, t } from "./i18n.js";
import { PLACES } from "./route.js";
import { configure, notify, state, update } from "./state.js";
import { downloadWork } from "./storage.js";

/** @import { Child } from "./types.js" */

/** @type {Record<string, () => Child>} */
const BODIES = { explore, learn, teach, lab, class: classroom };

/** @param {string} place */
export function placeName(place) {
  return t(/** @type {"explore" | "learn" | "teach" | "lab" | "present" | "class"} */ (place));
}

export function themeButton() {
  const { theme } = state.settings;
  const isDark = theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
  const other = isDark ? "light" : "dark";
  return iconButton(other, t(other), () => configure({ theme: other }));
}

/** @param {boolean} isBare A student in a teacher's lesson is shown no way to the parser. */
function header(isBare) {
  const [language, name] = interfaceLanguage() === "hi" ? ["en", "English"] : ["hi", "हिंदी"];
  const places = PLACES.map((place) => link(placeName(place), place, place === state.route.place));
  const tools = html`
    <span class="narrow-only">${iconButton("about", t("about"), () => update({ open: "about" }))}</span>
    ${iconButton("files", t("share"), () => update({ open: "share" }), { labelled: true })}`;
  return html`
    <header>
      <h1><span lang="hi">कारक</span> <span class="latin">Karaka</span></h1>
      ${!isBare && html`<nav aria-label=${t("places")}>${places}</nav>`}
      <div class="row">
        ${button(name, () => configure({ interface: language }), { class: "quiet", lang: language })}
        ${themeButton()}
        ${!isBare && tools}
      </div>
    </header>`;
}

function notices() {
  const shown = [...state.notices].map(([id, content]) => notice(content, () => notify(id, null)));
  return html`<div class="notices" role="alert">${shown}</div>`;
}

/** Saves what is made in this place. */
function saveCopy() {
  const { place, part } = state.route;
  if (part === "results" && currentClass()) downloadClass();
  else if (place === "learn" && part !== "practice") downloadProgress();
  else downloadWork();
}

function footer() {
  const refused = html`
    <p class="unprotected" role="status">
      ${t("notPersistent")} ${button(t("saveCopy"), saveCopy, { class: "link" })}
    </p>`;
  return html`
    <footer>
      ${state.isPersistent === false && refused}
      <p class="accuracy">${accuracy()}</p>
      ${button(t("about"), () => update({ open: "about" }), { class: "link" })}
    </footer>`;
}

export function App() {
  const { place, part, id } = state.route;
  if (place === "present") return html`<${Presentation} />`;
  // A new key scrolls to the top, which Lab's tabs and the choice of a class must not do.
  const page = place === "lab" || part === "results" ? place : `${place} ${part} ${id}`;
  return html`
    ${header(place === "class")}
    ${notices()}
    <main key=${page} class=${place}>${BODIES[place]()}</main>
    ${place !== "class" && footer()}
    ${state.open === "share" && shareDialog()}
    ${state.open === "about" && aboutDialog()}`;
}
