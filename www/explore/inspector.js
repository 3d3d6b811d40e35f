// The one inspector: beside the tree on a wide screen, and a sheet under it on a phone.
import { say, t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { focus, focusOn, isSchoolShown, native, select } from "../engine/sentences.js";
import { example, usualPostpositions } from "../learn/glossary.js";
import { icon } from "../ui/icons.js";
import { entryFor, groupName, headName, labelName, nameOf, tagOf, wordName } from "../ui/names.js";
import { owners } from "../ui/tree/nodes.js";
import { button, iconButton } from "../ui/widgets.js";
import { html, useEffect } from "../vendor/preact.js";
import { Chooser } from "./chooser.js";
import { confusion, inspection } from "./confusion.js";
import { moreCorrections } from "./more.js";
import { ReferentChooser, reference } from "./reference.js";
import { schoolSwitch, schoolView, wordInSchool } from "./school.js";
import { lookOf } from "./stage.js";
import { summary } from "./summary.js";

/** @import { Child, Shown, Token } from "../app/types.js" */

/**
 * A value that, where the tree can be corrected, is also the way to change it.
 * @param {Shown} shown
 * @param {"head" | "label" | "tag"} part
 * @param {string} value
 */
function changeable(shown, part, value) {
  if (!shown.layer) return html`<b>${value}</b>`;
  const title = t(/** @type {const} */ ({ label: "changeLabel", head: "changeHead", tag: "changeTag" })[part]);
  const attributes = { class: `value ${part}`, title, "aria-label": `${title}: ${value}` };
  return button(html`<bdi>${value}</bdi>${icon("edit")}`, () => focusOn({ choosing: part }), attributes);
}

/** @param {[string, Child][]} rows */
function facts(rows) {
  return html`<dl>${rows.filter(([, value]) => value).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

/**
 * @param {Shown} shown
 * @param {Token} token
 */
function arc(shown, token) {
  const entry = entryFor(shown.scheme, "label", token.label);
  const head = headName(shown, token.id, token.head);
  return html`
    ${facts([
      [t("label"), changeable(shown, "label", labelName(shown.scheme, token.label) || "–")],
      [t("dependsOn"), changeable(shown, "head", head)],
    ])}
    ${focus().guessed === token.id && html`<p class="guessed" role="status">${t("guessedLabel")}</p>`}
    ${entry && html`<p class="meaning">${say(entry.meaning)}</p>`}`;
}

/**
 * @param {Shown} shown
 * @param {Token} token
 */
function grammar(shown, token) {
  const found = inspection(shown, token.id);
  const entry = entryFor(shown.scheme, "label", token.label);
  const [rule, earlier] = token.misc.Rule?.split(":") ?? [];
  const [base, romanBase] = found?.baseForm ?? [];

  const labels = [earlier, token.label].map((code) => code && labelName(shown.scheme, code));
  return html`
    <h3>${t("theWord", token.form)}</h3>
    ${facts([
      [t("wordClass"), changeable(shown, "tag", nameOf(shown.scheme, "tag", tagOf(token)) || "–")],
      [t("lemma"), base && html`<bdi>${base}</bdi> (${romanBase})`],
      // School grammar weighs the whole sentence, and may have said otherwise above.
      ...((!isSchoolShown() && found?.facts) || []).map(
        ({ name, value }) => /** @type {[string, string]} */ ([say(name), say(value)]),
      ),
      [t("crossing"), token.crossing && t(token.crossing)],
      [t("rule"), rule && t("ruleChanged", rule, ...labels)],
    ])}
    ${
      entry?.example &&
      html`
      <h3>${t("anotherExample", labelName(shown.scheme, token.label))}</h3>
      <p>${example(entry)}</p>
      ${usualPostpositions(entry)}`
    }`;
}

/**
 * @param {Shown} shown
 * @param {Token} token
 */
function word(shown, token) {
  const { choosing } = focus();
  const isGroup = owners(shown, lookOf(shown)).filter((owner) => owner === token.id).length > 1;
  const name = isGroup ? groupName(shown, token.id) : wordName(shown, token.id);
  const inSchool = isSchoolShown() && wordInSchool(shown, token.id);
  const body = choosing
    ? html`<${choosing === "referent" ? ReferentChooser : Chooser} key=${choosing} shown=${shown} token=${token} name=${name} />`
    : html`${reference(shown)}${arc(shown, token)}${inSchool}${confusion(shown, token)}${grammar(shown, token)}${moreCorrections(shown, token)}`;
  return html`
    <div class="row spread title">
      <h2 aria-live="polite" ...${native()}>${name}</h2>
      ${iconButton("close", t("close"), () => select(0))}
    </div>
    ${body}`;
}

/** While this is drawn, a phone's Back button closes the sheet and does not leave the page. */
function ClosesOnBack() {
  useEffect(() => {
    if (!("CloseWatcher" in window) || !matchMedia("(pointer: coarse)").matches) return;
    const watcher = new CloseWatcher();
    watcher.onclose = () => select(0);
    return () => watcher.destroy();
  }, []);
  return null;
}

/**
 * @param {Shown} shown
 * @param {() => void} [afterChecking]
 */
export function inspector(shown, afterChecking) {
  const { word: id, choosing } = focus();
  const token = shown.sentence.tokens[id - 1];
  const overview = isSchoolShown() ? "school" : "summary";
  const whole = () => [schoolSwitch(), isSchoolShown() ? schoolView(shown) : summary(shown, afterChecking)];
  // The key starts each new subject at the top of the sheet.
  return html`
    <aside class="inspector" key=${`${id} ${state.sentence}`} data-kind=${token ? choosing || "word" : overview}
      aria-label=${t("inspector")}>
      ${token ? word(shown, token) : whole()}
      ${token && html`<${ClosesOnBack} />`}
    </aside>`;
}
