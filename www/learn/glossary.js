// Every label and tag, explained.
import { interfaceLanguage, say, t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { field, segments } from "../ui/widgets.js";
import { html, useState } from "../vendor/preact.js";

/** @import { CodeKind, Meaning, Scheme } from "../app/types.js" */

/** @type {CodeKind[]} */
const KINDS = ["label", "tag", "chunk"];

/**
 * An entry's example, with the word in question marked.
 * @param {Meaning} entry
 */
export function example(entry) {
  const parts = entry.example.split(/[[\]]/).map((part, index) => (index % 2 ? html`<mark>${part}</mark>` : part));
  return html`<span lang="hi">${parts}</span>`;
}

/**
 * @param {Meaning} entry
 * @param {string} query
 */
export function matches({ code, name, meaning, postpositions }, query) {
  const fields = [code, name.en, name.hi, meaning.en, meaning.hi, postpositions];
  return fields.some((text) => text.toLowerCase().includes(query.trim().toLowerCase()));
}

/** @param {Meaning} entry */
function card(entry) {
  const other = interfaceLanguage() === "hi" ? "en" : "hi";
  return html`
    <li key=${`${entry.scheme} ${entry.code}`}>
      <h3>${say(entry.name)} <span class="muted" lang=${other}>${entry.name[other]}</span> <code>${entry.code}</code></h3>
      <p>${say(entry.meaning)}</p>
      ${entry.example && html`<p>${example(entry)}</p>`}
      ${usualPostpositions(entry)}
    </li>`;
}

export function Glossary() {
  const [query, setQuery] = useState("");
  const [scheme, setScheme] = useState(
    /** @type {Scheme} */ (state.settings.ud ? "ud" : (state.about?.scheme ?? "paninian")),
  );
  const all = state.about?.glossary.filter((entry) => matches(entry, query)) ?? [];
  const own = all.filter((entry) => entry.scheme === scheme);
  const isExact = (/** @type {Meaning} */ { code, name }) => Number([code, name.en, name.hi].includes(query.trim()));
  // A search that finds nothing in one scheme looks in the other.
  const found = (own.length ? own : all).toSorted((a, b) => isExact(b) - isExact(a));
  const section = (/** @type {CodeKind} */ kind) => {
    const entries = found.filter((entry) => entry.kind === kind);
    return entries.length > 0 && html`<h2>${t(`${kind}Entries`)}</h2><ul class="entries">${entries.map(card)}</ul>`;
  };
  return html`
    <section class="glossary" aria-label=${t("glossary")}>
      <div class="row">
        ${field(t("search"), setQuery, { type: "search", value: query })}
        ${segments(
          t("scheme"),
          found[0]?.scheme ?? scheme,
          [
            ["paninian", t("paninian")],
            ["ud", t("ud")],
          ],
          setScheme,
        )}
      </div>
      ${state.about && !found.length ? html`<p class="empty">${t("nothingFound")}</p>` : KINDS.map(section)}
    </section>`;
}

/** @param {Meaning} entry */
export function usualPostpositions({ postpositions }) {
  return postpositions && html`<p class="muted">${t("postpositions")}: <span lang="hi">${postpositions}</span></p>`;
}
