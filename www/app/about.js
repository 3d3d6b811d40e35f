// How good the model is, who made its data, and under which licences.
import { LANGUAGES } from "../content/languages.js";
import { lastTime } from "../engine/engine.js";
import { Dialog } from "../ui/dialog.js";
import { html } from "../vendor/preact.js";
import { t } from "./i18n.js";
import { state } from "./state.js";

/** How often the model is right. Only a shipped model has been scored on text that it was not tuned on. */
export function accuracy() {
  if (!state.about) return "";
  const { language } = state.work;
  if (!state.isOwnModel) {
    return t(language === "hindi" ? "accuracyOnNews" : "accuracyOnTest", Math.round(LANGUAGES[language].testScore));
  }
  const scores = state.about.devScores.map(([, las]) => Math.round(las));
  if (!scores.length) return t("accuracyUnknown");
  return t("accuracyOnDev", [...new Set([Math.min(...scores), Math.max(...scores)])].join("–"));
}

export function aboutDialog() {
  const { about } = state;
  const card = about && t("modelCard", about.card.name || "?", about.card.credit || "?", about.card.licence || "?");
  return html`
    <${Dialog} title=${t("about")}>
      <p>${t("tagline")} ${t("local")}</p>
      <h3>${t("confusion")}</h3>
      <p>${t("confusionMeaning")}</p>
      <p>${accuracy()}</p>
      <h3>${t("keys")}</h3>
      <p>${t("keysHelp")}</p>
      <h3>${t("licences")}</h3>
      <p>${card}</p>
      <p>${t("glossCredit")}</p>
      <p>${t("typingCredit")}</p>
      <p>${t("codeLicence")}</p>
      <p class="muted">${about && t("lastParse", lastTime, about.kernels)}</p>
    <//>`;
}
