// The tree as something to touch: select a word, open a group, tap a label, or drag a word to its new head.
import { t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { attach, pinsOf } from "../engine/corrections.js";
import { glossesOf } from "../engine/glosses.js";
import { focus, focusOn, isSchoolShown, native, select } from "../engine/sentences.js";
import { groupName } from "../ui/names.js";
import { figure, isRightToLeft } from "../ui/tree/figure.js";
import { nodesOf } from "../ui/tree/nodes.js";
import { html, useEffect, useRef, useState } from "../vendor/preact.js";
import { litWords } from "./reference.js";
import { litRow } from "./school-answers.js";

/** @import { Shown } from "../app/types.js" */
/** @import { Look } from "../ui/tree/nodes.js" */
/** @typedef {{ id: number, from: DOMPoint, to: DOMPoint, over: number }} Drag */

/** A press that moves less than this many pixels is a tap. */
const SLACK = 8;
/** Dragging this near the top or bottom of the box scrolls it. */
const EDGE = 28;
const LARGEST_SCALE = 2.1;

/**
 * How the sentence on screen is drawn now.
 * @param {Shown} shown
 * @returns {Look}
 */
export function lookOf(shown) {
  const { word, opened, folded } = focus();
  const isInsideGroup = word > 0 && shown.groups[word - 1] !== word;
  return {
    opened: isInsideGroup ? [...opened, word] : opened,
    folded,
    pinned: pinsOf(shown).map((pin) => pin.id),
    marked: litRow(shown)?.why.arcs,
    lit: litWords(shown),
    glosses: glossesOf(shown),
    isSchool: isSchoolShown(),
  };
}

/**
 * @param {Shown} shown
 * @param {number} id Any word of the group.
 * @param {boolean} [toOpen] Left out, an open group closes and a closed one opens.
 */
export function flipGroup(shown, id, toOpen) {
  const { groups } = shown;
  const group = groups[id - 1];
  const isInGroup = (/** @type {number} */ word) => groups[word - 1] === group;
  const others = focus().opened.filter((word) => !isInGroup(word));
  const isOpen = lookOf(shown).opened?.some(isInGroup);
  // While a head is being picked, a group opens to offer its words and the selection stays.
  const word = focus().choosing === "head" ? focus().word : group;
  focusOn({ opened: (toOpen ?? !isOpen) ? [...others, group] : others, word });
}

/** @param {EventTarget | null} target */
function idAt(target) {
  return Number(target instanceof Element && target.closest("[data-id]")?.getAttribute("data-id"));
}

/**
 * @param {Shown} shown
 * @param {EventTarget | null} target
 */
function choose(shown, target) {
  const id = idAt(target);
  const part = target instanceof Element && target.closest("[data-part]")?.getAttribute("data-part");
  const { word, choosing } = focus();
  if (!shown.fresh) return;
  if (choosing === "head" && id) attach(shown, word, id);
  else if (part === "opener") flipGroup(shown, id);
  else if (part === "label" && shown.layer) focusOn({ word: id, choosing: "label" });
  else select(id);
}

/**
 * Arrow keys move along the words, Enter or Space chooses one, and + and − open and close its group.
 * @param {Shown} shown
 * @param {boolean} isMirrored
 * @param {KeyboardEvent & { currentTarget: HTMLElement }} event
 */
function onKey(shown, isMirrored, event) {
  const words = /** @type {HTMLElement[]} */ ([...event.currentTarget.querySelectorAll(".word")]);
  const at = words.indexOf(/** @type {HTMLElement} */ (event.target));
  const right = isMirrored ? -1 : 1;
  const moves = {
    ArrowRight: at + right,
    ArrowLeft: at - right,
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    Home: 0,
    End: words.length - 1,
  };
  if (at < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
  if (Object.hasOwn(moves, event.key)) words[Reflect.get(moves, event.key)]?.focus();
  else if (event.key === "Enter" || event.key === " ") choose(shown, event.target);
  else if (event.key === "+" || event.key === "-") flipGroup(shown, idAt(event.target), event.key === "+");
  else return;
  event.preventDefault();
}

/**
 * A point of the window, in the drawing's own units.
 * @param {Element} box
 * @param {PointerEvent} event
 */
function pointIn(box, { clientX, clientY }) {
  const toDrawing = /** @type {SVGSVGElement} */ (box.querySelector("svg")).getScreenCTM()?.inverse();
  return new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
}

/**
 * @param {Element} box
 * @param {PointerEvent} event
 */
function scrollTowards(box, { clientY }) {
  const { top, bottom } = box.getBoundingClientRect();
  if (clientY < top + EDGE) box.scrollBy(0, -EDGE / 2);
  if (clientY > bottom - EDGE) box.scrollBy(0, EDGE / 2);
}

/**
 * Dragging a word onto another makes that its head. Where the tree scrolls, a finger drags only the selected word.
 * @param {Shown} shown
 */
function useDrag(shown) {
  const press = useRef(/** @type {{ id: number, x: number, y: number, from: DOMPoint } | null} */ (null));
  const hasDragged = useRef(false);
  const [drag, setDrag] = useState(/** @type {Drag | null} */ (null));
  /** @typedef {PointerEvent & { currentTarget: HTMLElement }} BoxEvent */
  const end = () => {
    press.current = null;
    setDrag(null);
  };
  const handlers = {
    onPointerDown(/** @type {BoxEvent} */ event) {
      const box = event.currentTarget;
      const id = event.target instanceof Element && event.target.closest(".word") ? idAt(event.target) : 0;
      const wouldScroll =
        event.pointerType === "touch" && box.scrollHeight > box.clientHeight + 1 && id !== focus().word;
      hasDragged.current = false;
      if (!id || !shown.layer || event.button !== 0 || wouldScroll) return;
      press.current = { id, x: event.clientX, y: event.clientY, from: pointIn(box, event) };
    },
    onPointerMove(/** @type {BoxEvent} */ event) {
      if (!press.current) return;
      const { id, x, y, from } = press.current;
      if (!drag && Math.hypot(event.clientX - x, event.clientY - y) < SLACK) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      scrollTowards(event.currentTarget, event);
      const under = document.elementFromPoint(event.clientX, event.clientY)?.closest(".word") ?? null;
      setDrag({ id, from, to: pointIn(event.currentTarget, event), over: idAt(under) === id ? 0 : idAt(under) });
    },
    onPointerUp() {
      hasDragged.current = drag !== null;
      if (drag) select(drag.id);
      if (drag?.over && shown.fresh) attach(shown, drag.id, drag.over);
      end();
    },
    onPointerCancel: end,
    onTouchMove: (/** @type {TouchEvent} */ event) => press.current && event.cancelable && event.preventDefault(),
    onClick: (/** @type {Event} */ event) => !hasDragged.current && choose(shown, event.target),
  };
  return { drag, handlers };
}

/** @param {Drag} drag */
function rope({ from, to }) {
  return html`
    <g class="rope">
      <path d=${`M${from.x} ${from.y}L${to.x} ${to.y}`} />
      <circle cx=${to.x} cy=${to.y} r="4" />
    </g>`;
}

/** @param {{ shown: Shown }} props */
export function Stage({ shown }) {
  const { word, choosing, answer } = focus();
  const { drag, handlers } = useDrag(shown);
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    const box = element.current?.querySelector(".figure");
    const selected = box?.querySelector(".word.selected") ?? box?.querySelector(".marked .pill");
    if (!box || !selected) return;
    box.closest(".workbench")?.scrollIntoView({ block: "nearest" });
    const { top, bottom } = box.getBoundingClientRect();
    const chosen = selected.getBoundingClientRect();
    const labelRoom = chosen.height;
    box.scrollBy(0, Math.min(0, chosen.top - labelRoom - top) + Math.max(0, chosen.bottom + 12 - bottom));
  }, [word, choosing, answer, shown.key, state.settings]);

  const nodes = nodesOf(shown, lookOf(shown));
  const hint =
    drag &&
    (drag.over
      ? t("dropOn", groupName(shown, drag.id), groupName(shown, drag.over))
      : t("dragOn", groupName(shown, drag.id)));
  return html`
    <div class="stage" ref=${element} data-picking=${String(choosing === "head")} lang=${native().lang}>
      ${figure({
        nodes,
        fills: true,
        most: LARGEST_SCALE,
        style: { name: t("treeHelp"), selected: drag?.over || word, overlay: drag && rope(drag) },
        attributes: { ...handlers, onKeyDown: (/** @type {any} */ event) => onKey(shown, isRightToLeft(nodes), event) },
      })}
      ${hint && html`<p class="hint" role="status">${hint}</p>`}
    </div>`;
}
