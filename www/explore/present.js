// Present: the tree alone on a projector, a sentence or an arc at a time.
import { t } from "../app/i18n.js";
import { go } from "../app/route.js";
import { themeButton } from "../app/shell.js";
import { configure, state, update } from "../app/state.js";
import {
  current,
  entries,
  focus,
  focusOn,
  hasSchoolGrammar,
  isSchoolShown,
  isSettled,
  native,
  select,
  sentenceNumber,
  turnTo,
} from "../engine/sentences.js";
import { figure } from "../ui/tree/figure.js";
import { nodesOf } from "../ui/tree/nodes.js";
import { button, iconButton } from "../ui/widgets.js";
import { html, useEffect } from "../vendor/preact.js";
import { pronounButtons, referenceCaption } from "./reference.js";
import { answerBody, partChoice } from "./school.js";
import { currentPart, currentRows } from "./school-answers.js";
import { lookOf } from "./stage.js";
import { withoutTree } from "./workbench.js";

/** @import { TreeNode } from "../ui/tree/types.js" */

const LARGEST_SCALE = 4;

/** Whether arcs come one at a time, and how many of this sentence's have come. A reload must not give them away. */
const show = { isRevealing: history.state?.isRevealing === true, revealed: Number(history.state?.revealed) || 0 };

/** @param {Partial<typeof show>} changes */
function set(changes) {
  Object.assign(show, changes);
  history.replaceState({ ...history.state, ...show }, "");

  update();
}

function enterFullScreen() {
  // Some browsers have no full screen, or refuse it; the tree then fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function startPresenting() {
  select(0);
  go("present");
  set({ isRevealing: false, revealed: 0 });
  enterFullScreen();
}

function stopPresenting() {
  if (state.route.place !== "present") return;
  if (history.state?.cameFromHere) {
    // The address changes only later, and leaving full screen meanwhile must not go back a second time.
    history.replaceState(null, "");
    update({ route: { place: "explore", part: "", id: "" } });
    history.back();
  } else {
    go("explore", true);
  }
}

function nodes() {
  const shown = current();
  return shown ? nodesOf(shown, { ...lookOf(shown), pinned: [] }) : [];
}

/**
 * The order of revealing: the root, then what depends on it, and so on down.
 * @param {TreeNode[]} all
 */
function fromTheRoot(all) {
  /** @type {(node: TreeNode) => number} */
  const depth = (node) => (all[node.head ?? -1] ? 1 + depth(all[node.head ?? -1]) : 0);
  return all.toSorted((a, b) => depth(a) - depth(b)).map((node) => node.id);
}

/**
 * @param {number} by
 * @param {number} revealed
 */
function turn(by, revealed) {
  if (!entries()[sentenceNumber() + by]) return;
  turnTo(sentenceNumber() + by);
  set({ revealed });
}

/** School grammar's answers to step through, and the place of the one that is lit, or -1. */
function answers() {
  const shown = current();
  const rows = shown && isSchoolShown() ? currentRows(shown)?.filter((row) => row.terms?.length || row.text) : [];
  return { rows, at: rows?.findIndex((row) => row.id === focus().answer) ?? -1 };
}

/** @param {1 | -1} by */
function step(by) {
  const { rows, at } = answers();
  if (!isSettled() || !rows) return;
  const isWhole = !show.isRevealing || show.revealed >= nodes().length;
  if (isWhole && at + by >= -1 && at + by < rows.length) return focusOn({ answer: rows[at + by]?.id ?? "" });
  const count = nodes().length;
  const revealed = Math.min(show.revealed, count) + by;
  if (show.isRevealing && revealed >= 0 && revealed <= count) set({ revealed });
  else turn(by, by > 0 ? 0 : Infinity);
}

function flipRevealing() {
  set({ isRevealing: !show.isRevealing, revealed: 0 });
}

/**
 * Page Up and Page Down are what a presenter's clicker sends.
 * @param {KeyboardEvent} event
 */
export function presentKey(event) {
  const isOnButton = event.target instanceof HTMLButtonElement && event.target.matches(":focus-visible");
  if (event.ctrlKey || event.metaKey || event.altKey || (isOnButton && ["Enter", "Space"].includes(event.code))) return;
  if (["ArrowRight", "PageDown", "Space", "Enter"].includes(event.code)) step(1);
  else if (["ArrowLeft", "PageUp", "Backspace"].includes(event.code)) step(-1);
  else if (event.code === "ArrowDown") turn(1, 0);
  else if (event.code === "ArrowUp") turn(-1, 0);
  else if (event.code === "KeyR") flipRevealing();
  else if (event.code === "KeyF") enterFullScreen();
  else if (["Escape", "KeyP", "F2"].includes(event.code)) stopPresenting();
  else return;
  event.preventDefault();
}

/** The lit answer. Its room is kept while there is none, so that the tree holds still. */
function caption() {
  const shown = current();
  const { rows, at } = answers();
  const waiting = rows && html`<small>${rows.length ? t("answersWaiting", rows.length) : t("noneInSentence")}</small>`;
  return html`<div class="answer" role="status">${shown && rows?.[at] ? answerBody(shown, rows[at]) : waiting}</div>`;
}

function schoolControls() {
  const { school } = state.settings;
  const attributes = { class: "quiet switch", role: "switch", "aria-checked": school };
  return html`
    <div class="row">${button(t("school"), () => configure({ school: !school }), attributes)}${school && partChoice()}</div>`;
}

export function Presentation() {
  useEffect(() => {
    // A browser keeps Escape for itself while it is in full screen.
    const onChange = () => !document.fullscreenElement && stopPresenting();
    document.addEventListener("fullscreenchange", onChange);
    return () => {
      document.removeEventListener("fullscreenchange", onChange);
      if (document.fullscreenElement) document.exitFullscreen();
      requestAnimationFrame(() => document.getElementById("present-button")?.focus());
    };
  }, []);

  const shown = current();
  const all = nodes();
  const unrevealed = show.isRevealing ? fromTheRoot(all).slice(show.revealed) : [];
  const number = sentenceNumber();
  const { rows = [], at } = answers();
  const isAtStart = number === 0 && at < 0 && (!show.isRevealing || show.revealed === 0);
  const isAtEnd = number >= entries().length - 1 && !unrevealed.length && at === rows.length - 1;
  const hasDoubt = all.some((node) => node.doubt !== "sure" && !unrevealed.includes(node.id));

  // The label of an arc would give away a कारक that is still to come.
  const toCome =
    currentPart() === "karaka" && !show.isRevealing ? rows.slice(at + 1).flatMap((row) => row.why.arcs) : [];
  const tree = figure({
    nodes: all,
    fills: true,
    most: LARGEST_SCALE,
    style: { unrevealed: [...unrevealed, ...toCome.filter((id) => !rows[at]?.why.arcs.includes(id))] },
  });
  return html`
    <main class="present" data-fresh=${String(isSettled())}>
      <h1 ...${native()}>${entries()[number]?.text ?? t("present")}</h1>
      ${all.length ? tree : html`<div class="blank">${withoutTree()}</div>`}
      ${shown && referenceCaption(shown)}
      ${isSchoolShown() && caption()}
      <p class="doubt-key">${shown?.hasBlank ? t("hasBlank") : hasDoubt && t("presentDoubt")}</p>
      <div class="controls">
        <div class="row">
          ${iconButton("previous", t("back"), () => step(-1), { "aria-disabled": isAtStart })}
          <span role="status">
            ${entries().length > 0 && t("sentenceOf", number + 1, entries().length)}
            ${show.isRevealing && ` · ${t("arcsShown", all.length - unrevealed.length, all.length)}`}
          </span>
          ${iconButton("next", t("forward"), () => step(1), { "aria-disabled": isAtEnd })}
          ${button(t("reveal"), flipRevealing, { class: "quiet switch", role: "switch", "aria-checked": show.isRevealing })}
        </div>
        ${shown && pronounButtons(shown)}
        ${hasSchoolGrammar() && schoolControls()}
        <p class="muted keys">${!isSchoolShown() && t("presentKeys")}</p>
        <div class="row">${themeButton()}${iconButton("close", t("endPresenting"), stopPresenting, { labelled: true })}</div>
      </div>
    </main>`;
}
