// Starts the page and draws it from the state.
import { h, patch } from "./dom.js";
import { openFile, openLink } from "./editing.js";
import { t } from "./i18n.js";
import { LANGUAGES } from "./languages.js";
import { followLanguage } from "./models.js";
import { goOffline } from "./offline.js";
import { comparePanel } from "./panels/compare.js";
import { doubtsPanel } from "./panels/doubts.js";
import { footer, header, notices } from "./panels/frame.js";
import { glossaryPanel } from "./panels/glossary.js";
import { grammarPanel } from "./panels/grammar.js";
import { inputPanel, syncInput } from "./panels/input.js";
import { practisePanel } from "./panels/practise.js";
import { reviewKey } from "./panels/review.js";
import { sharePanel } from "./panels/share.js";
import { stepperPanel } from "./panels/stepper.js";
import { decorateTrees, treesPanel } from "./panels/trees.js";
import { state, subscribe, travel, update } from "./state.js";
import { mergeOtherTab, restore, save } from "./storage.js";
import { button } from "./widgets.js";

/** @type {Record<string, () => import("./dom.js").Child>} */
const PANELS = {
  doubts: doubtsPanel,
  compare: comparePanel,
  steps: stepperPanel,
  grammar: grammarPanel,
  practise: practisePanel,
  share: sharePanel,
  glossary: glossaryPanel,
};
const app = /** @type {HTMLElement} */ (document.getElementById("app"));

function tools() {
  const tab = (/** @type {string} */ name) =>
    button(t(name), () => update({ panel: state.panel === name ? "" : name }), {
      "aria-expanded": state.panel === name,
    });
  const open = state.about && state.panel;
  return [
    h("nav.tools", { "aria-label": t("tools") }, Object.keys(PANELS).map(tab)),
    open && h("section.panel.card", { id: open, "aria-label": t(open) }, h("h2", {}, t(open)), PANELS[open]()),
  ];
}

function render() {
  document.documentElement.lang = state.settings.interface;
  document.documentElement.dataset.theme = state.settings.theme;
  patch(app, [header(), h("main", {}, inputPanel(), notices(), treesPanel(), tools()), footer()]);
  syncInput();
  decorateTrees();
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.isComposing) return;
  if (event.key === "Escape" && !event.defaultPrevented)
    update(state.picking ? { picking: false } : { selected: { ...state.selected, id: 0 } });
  if (event.target instanceof Element && event.target.matches("textarea, select, input[type=text], input[type=search]"))
    return;
  const key = event.key.toLowerCase();
  if (!event.ctrlKey && !event.metaKey) return reviewKey(event);
  if (key === "z" || key === "y") {
    event.preventDefault();
    travel(key === "y" || event.shiftKey ? "future" : "past");
  }
}

if (!restore()) state.work = { ...state.work, text: LANGUAGES.hindi.examples[0] };
subscribe(followLanguage);
subscribe(render);
subscribe(save);
subscribe(() => state.about && goOffline());
addEventListener("keydown", onKey);
addEventListener("storage", mergeOtherTab);
addEventListener("hashchange", openLink);
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  openFile(file);
});
openLink().then(() => update());
