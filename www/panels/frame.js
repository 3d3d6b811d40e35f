// The header, the notices and the footer.
import { h } from "../dom.js";
import { lastTime } from "../engine.js";
import { t } from "../i18n.js";
import { configure, notify, state } from "../state.js";
import { button, segments } from "../widgets.js";

export function header() {
  const { theme } = state.settings;
  const dark = theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
  return h(
    "header",
    {},
    h("div.brand", {}, h("h1", {}, h("span", { lang: "hi" }, "कारक"), " Karaka"), h("p", {}, t("tagline"))),
    h(
      "div.row",
      {},
      segments(
        t("interface"),
        state.settings.interface,
        [
          ["en", "English"],
          ["hi", "हिंदी"],
        ],
        (value) => configure({ interface: value }),
      ),
      button(dark ? "☀" : "☾", () => configure({ theme: dark ? "light" : "dark" }), {
        "aria-label": t(dark ? "light" : "dark"),
      }),
    ),
  );
}

/** @param {import("../state.js").Notice} notice @param {() => void} [dismiss] */
export function notice({ text, kind, actions }, dismiss) {
  const buttons = (actions ?? []).map(([label, action]) => button(label, action));
  return h(
    `div.notice.${kind ?? "problem"}`,
    {},
    h("p", {}, text),
    buttons,
    dismiss && button("×", dismiss, { "aria-label": t("dismiss") }),
  );
}

export function notices() {
  return h(
    "div.notices",
    { role: "alert" },
    [...state.notices].map(([id, shown]) => notice(shown, () => notify(id, null))),
  );
}

/** How often the model is right, in plain words. */
export function accuracy() {
  const scores = state.about?.devScores.map(([, las]) => Math.round(las)) ?? [];
  const range = [...new Set([Math.min(...scores), Math.max(...scores)])].join("–");
  return scores.length ? t("accuracy", range) : t("accuracyUnknown");
}

export function footer() {
  const { about } = state;
  return h(
    "footer",
    {},
    about && h("p", {}, accuracy(), " ", t("local", lastTime, about.kernels)),
    about && h("p", {}, t("modelCard", about.card.name || "?", about.card.credit || "?", about.card.licence || "?")),
    h("p", {}, t("codeLicence")),
  );
}
