// Choosing a new head, label or tag for the selected word.
import { say, t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { attach, pin, retag } from "../engine/corrections.js";
import { focus, focusOn } from "../engine/sentences.js";
import { matches } from "../learn/glossary.js";
import { entryFor, nameOf, tagOf } from "../ui/names.js";
import { button, field } from "../ui/widgets.js";
import { html, useEffect, useRef, useState } from "../vendor/preact.js";

/** @import { Shown, Token } from "../app/types.js" */

const ROOT_LABELS = ["main", "root"];

/**
 * The codes on offer: the present one, the parser's next best, then the rest in the glossary's order.
 * @param {Shown} shown
 * @param {Token} token
 * @param {"label" | "tag"} kind
 */
function codes({ scheme }, token, kind) {
  const { about } = state;
  const entries = about?.glossary.filter((entry) => entry.scheme === scheme && entry.kind === kind) ?? [];
  const listed = entries.map((entry) => entry.code);
  const known = (kind === "label" ? about?.labels : about?.tags) ?? [];
  // The glossary also holds other languages' codes. The subtypes of a converted tree are those with a Hindi example.
  const isUniversal = (/** @type {string} */ code) => scheme === "ud" && !code.includes(":");
  const isConverted = (/** @type {string} */ code) =>
    scheme === "ud" && about?.ud && entryFor(scheme, kind, code)?.example !== "";
  const own = listed.filter((code) => isUniversal(code) || isConverted(code) || known.includes(code));
  const unlisted = state.isOwnModel && scheme === about?.scheme ? known : [];
  if (kind === "tag") return [...new Set([tagOf(token), ...own, ...unlisted])].filter(Boolean);
  if (token.head === 0) return [token.label];
  const likely = token.confusion?.labels.filter(([, share]) => share > 0.01).map(([code]) => code) ?? [];
  return [...new Set([token.label, ...likely, ...own, ...unlisted])].filter(
    (code) => code && !ROOT_LABELS.includes(code),
  );
}

/** @param {string} selector */
function focusElement(selector) {
  /** @type {HTMLElement | null} */ (document.querySelector(selector))?.focus({ preventScroll: true });
}

/** @param {{ shown: Shown, token: Token, name: string }} props */
export function Chooser({ shown, token, name }) {
  const { choosing } = focus();
  const [query, setQuery] = useState("");
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    element.current?.closest(".inspector")?.scrollTo(0, 0);
    // Not the search box, which would raise a phone's keyboard over the list.
    focusElement(choosing === "head" ? ".stage .word.selected" : ".chooser .option");
    return () =>
      requestAnimationFrame(() => document.activeElement === document.body && focusElement(".stage .word.selected"));
  }, [choosing]);

  const cancel = button(t("cancel"), () => focusOn({ choosing: "" }));
  if (choosing === "head") {
    return html`
      <div class="chooser" ref=${element}>
        <p role="status">${t("pickHead", name)}</p>
        <div class="row">${token.head !== 0 && button(t("makeRoot"), () => attach(shown, token.id, 0))}${cancel}</div>
      </div>`;
  }
  const kind = choosing === "tag" ? "tag" : "label";
  const present = kind === "tag" ? tagOf(token) : token.label;
  const take = (/** @type {string} */ code) =>
    kind === "tag" ? retag(shown, token.id, code) : pin(shown, { id: token.id, head: token.head ?? 0, label: code });
  const option = (/** @type {string} */ code) => {
    const entry = entryFor(shown.scheme, kind, code);
    const label = html`<b>${nameOf(shown.scheme, kind, code)}</b><small>${say(entry?.meaning)}</small>`;
    return button(label, () => shown.fresh && take(code), {
      key: code,
      class: "option",
      "aria-pressed": code === present,
    });
  };
  // The labels without an example are those that the treebank hardly uses.
  const isRare = (/** @type {string} */ code) => code !== present && entryFor(shown.scheme, kind, code)?.example === "";
  const hidesRare = !query && kind === "label" && shown.scheme === "paninian" && state.work.language === "hindi";
  const offered = codes(shown, token, kind).filter((code) => !(hidesRare && isRare(code)));
  const isFound = (/** @type {string} */ code) => {
    const entry = entryFor(shown.scheme, kind, code);
    return entry ? matches(entry, query) : code.includes(query);
  };
  const found = offered.filter(isFound);
  const options = found.map(option);
  const onKeyDown = (/** @type {KeyboardEvent} */ { key }) => {
    const meant = found.length === 1 ? found[0] : found.find((code) => code === query.trim());
    if (key === "Enter" && meant && shown.fresh) take(meant);
  };
  const search = { type: "search", value: query, placeholder: t("search"), onKeyDown };
  const isRoot = kind === "label" && token.head === 0;
  return html`
    <div class="chooser" ref=${element}>
      <div class="row spread">
        ${field(t(kind === "tag" ? "chooseTag" : "chooseLabel"), setQuery, search)}
        ${cancel}
      </div>
      ${options.length ? options : html`<p class="muted">${t("nothingFound")}</p>`}
            ${(isRoot || hidesRare) && html`<p class="muted">${t(isRoot ? "rootLabel" : "rareLabels")}</p>`}
    </div>`;
}
