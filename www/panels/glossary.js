// Every label and tag, explained.
import { h } from "../dom.js";
import { use } from "../engine.js";
import { t } from "../i18n.js";
import { update } from "../state.js";
import { table } from "../widgets.js";

let query = "";

/** An entry's example, with the word in question marked. @param {import("../types.js").Meaning} entry */
export function example(entry) {
  return h(
    "span",
    { lang: "hi" },
    entry.example.split(/[[\]]/).map((part, index) => (index % 2 ? h("mark", {}, part) : part)),
  );
}

export function glossaryPanel() {
  const entries = use("glossary", "glossary", {}).value ?? [];
  const found = entries.filter((entry) =>
    `${entry.name} ${entry.en} ${entry.hi} ${entry.postpositions}`.toLowerCase().includes(query.toLowerCase()),
  );
  const rows = found.map((entry) => [
    h("code", {}, entry.name),
    entry.en,
    h("span", { lang: "hi" }, entry.hi),
    entry.postpositions === "–" ? "" : entry.postpositions,
    example(entry),
  ]);
  const oninput = (/** @type {{ target: HTMLInputElement }} */ event) => {
    query = event.target.value;
    update();
  };
  return [
    h("label.field", {}, h("span", {}, t("search")), h("input", { type: "search", value: query, oninput })),
    table(t("glossary"), [t("name"), "English", "हिंदी", t("postpositions"), t("example")], rows),
  ];
}
