// The inspector's rarer actions: word groups, tokens, the sentence's end, pinning and folding.
import { t } from "../app/i18n.js";
import { state } from "../app/state.js";
import {
  joinGroups,
  joinWords,
  leaveGroup,
  pin,
  pinsOf,
  setPins,
  splitSentence,
  splitWord,
} from "../engine/corrections.js";
import { focus, focusOn, native } from "../engine/sentences.js";
import { groupName, wordName } from "../ui/names.js";
import { owners } from "../ui/tree/nodes.js";
import { button } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { flipGroup, lookOf } from "./stage.js";

/** @import { Child, Shown, Token } from "../app/types.js" */

/** The places offered for splitting a word, counted from its end, where postpositions are. */
const MOST_SPLITS = 12;

/** Whether the user has opened this part of the inspector; it stays so from word to word. */
let isExpanded = false;

/**
 * The ways to cut a token in two without parting a letter from its signs.
 * @param {string} form
 */
function cuts(form) {
  const letters = form.match(/\P{M}\p{M}*/gu) ?? [];
  const all = letters.slice(1).map((_, index) => [letters.slice(0, index + 1), letters.slice(index + 1)]);
  const parts = all.map((halves) => halves.map((half) => half.join("").trim()));
  const unique = new Map(parts.filter(([first, second]) => first && second).map((pair) => [pair.join(" "), pair]));
  return [...unique.values()].slice(-MOST_SPLITS);
}

/**
 * @param {string} title
 * @param {Child[]} buttons
 */
function part(title, buttons) {
  return buttons.some(Boolean) && html`<h4>${title}</h4><div class="row">${buttons}</div>`;
}

/**
 * @param {Shown} shown
 * @param {Token} token
 */
function groupActions(shown, { id }) {
  const { groups } = shown;
  const own = groups[id - 1];
  const members = shown.sentence.tokens.filter((token) => groups[token.id - 1] === own);
  const neighbours = [groups[groups.indexOf(own) - 1], groups[groups.lastIndexOf(own) + 1]].filter(Boolean);
  const leave = (/** @type {Token} */ member) =>
    button(t("leaveGroup", member.form), () => leaveGroup(shown, member.id));
  return [
    ...neighbours.map((other) => button(t("joinGroup", groupName(shown, other)), () => joinGroups(shown, own, other))),
    ...members.filter((member) => member.id !== own && [own, member.id].includes(id)).map(leave),
  ];
}

/**
 * @param {Shown} shown
 * @param {Token} token
 * @param {number[]} drawnIn The node in which each token is drawn.
 */
function corrections(shown, token, drawnIn) {
  const { id, form } = token;
  const pins = pinsOf(shown);
  const others = pins.filter((pin) => pin.id !== id);
  const pinning =
    others.length < pins.length
      ? button(t("unpin"), () => setPins(shown, others))
      : button(t("pin"), () => pin(shown, { id, head: token.head ?? 0, label: token.label }));
  const joins = [id - 1, id].filter((first) => first >= 1 && first < shown.sentence.tokens.length);
  const start = drawnIn.indexOf(id) + 1;
  const split = start > 1 && button(t("splitSentence", wordName(shown, start)), () => splitSentence(shown, start));
  return html`
    ${part(t("thisArc"), [pinning])}
    ${part(t("wordGroup"), groupActions(shown, token))}
    ${part(
      t("splitWord", form),
      cuts(form).map((parts) => button(parts.join(" | "), () => splitWord(shown, id, parts), native())),
    )}
    ${part(
      t("joinWords"),
      joins.map((first) =>
        button(`${wordName(shown, first)} + ${wordName(shown, first + 1)}`, () => joinWords(shown, first), native()),
      ),
    )}
    ${part(t("sentence"), [split])}`;
}

/**
 * @param {Shown} shown
 * @param {Token} token
 */
export function moreCorrections(shown, token) {
  const { id } = token;
  const { folded } = focus();
  const drawnIn = owners(shown, lookOf(shown));
  const group = shown.groups[id - 1];
  const isGroup = state.settings.groups && shown.groups.filter((other) => other === group).length > 1;
  const isClosed = drawnIn.filter((owner) => owner === id).length > 1;
  const canFlip = isGroup && owners(shown, {}).filter((owner) => owner === group).length > 1;
  const hasDependents = shown.sentence.tokens.some((other) => other.head === id && drawnIn[other.id - 1] !== id);
  const isFolded = folded.includes(id);
  const fold = () => focusOn({ folded: isFolded ? folded.filter((other) => other !== id) : [...folded, id] });
  const onToggle = (/** @type {{ currentTarget: HTMLDetailsElement }} */ event) => {
    isExpanded = event.currentTarget.open;
  };
  const editing = html`
    <details class="more" open=${isExpanded} onToggle=${onToggle} inert=${!shown.fresh}>
      <summary>${t("moreCorrections")}</summary>
      ${corrections(shown, token, drawnIn)}
    </details>`;
  return html`
    <div class="row">
      ${canFlip && button(t(isClosed ? "openGroup" : "closeGroup"), () => flipGroup(shown, id))}
      ${(hasDependents || isFolded) && button(t(isFolded ? "unfold" : "fold"), fold)}
    </div>
    ${shown.layer ? editing : html`<p class="muted">${t("readOnly")}</p>`}`;
}
