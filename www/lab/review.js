// Review: walk through every doubtful arc of the text, settling each with one key.
import { t } from "../app/i18n.js";
import { NO_FOCUS, state, update } from "../app/state.js";
import { pin } from "../engine/corrections.js";
import { ask } from "../engine/engine.js";
import { current, entries, focus, options, sentenceNumber, specOf } from "../engine/sentences.js";
import { inspection } from "../explore/confusion.js";
import { arcInWords, attachment } from "../explore/readings.js";
import { CONLLU, exportAll } from "../explore/share.js";
import { doubtOf } from "../ui/tree/nodes.js";
import { button, percent } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** @typedef {{ key: string, text: string, act(): unknown }} Keyed */

/** @type {"off" | "seeking" | "on" | "done"} */
let phase = "off";

/** @param {typeof phase} next */
function enter(next) {
  phase = next;
  update();
}

/**
 * Selects the first doubtful arc after the word `after` of the sentence `from`.
 * @param {number} from
 * @param {number} after
 */
async function seek(from, after) {
  enter("seeking");
  for (const [index, entry] of entries().slice(from).entries()) {
    const found = await ask("describe", { spec: specOf(entry), options: options() }).catch(() => null);
    if (phase !== "seeking") return;
    const tokens = found?.layer && !found.notice ? found.sentence.tokens : [];
    const token = tokens.find((token) => doubtOf(token) === "doubtful" && (index > 0 || token.id > after));
    if (token) {
      update({ sentence: from + index, focus: { ...NO_FOCUS, key: entry.key, word: token.id } });
      return enter("on");
    }
  }
  enter("done");
}

/** The arc under review and what each key does to it. */
function choices() {
  const shown = current();
  const token = shown?.sentence.tokens[focus().word - 1];
  if (phase !== "on" || !shown?.fresh || !shown.layer || !token) return null;
  const { id } = token;
  const alternatives = inspection(shown, id)?.alternatives;
  if (!alternatives) return null;
  const onward = () => seek(sentenceNumber(), id);
  const settle = (/** @type {number} */ head, /** @type {string} */ label) => () => {
    pin(shown, { id, head, label });
    onward();
  };
  /** @type {Keyed[]} */
  const keys = [
    ...alternatives.map(({ head, label, share }, index) => ({
      key: String(index + 1),
      text: `${attachment(shown, { id, head, label })} (${percent(share)})`,
      act: settle(head, label),
    })),
    { key: "A", text: t("accept"), act: settle(token.head ?? 0, token.label) },
    { key: "S", text: t("skip"), act: onward },
  ];
  return { title: `${token.form}: ${arcInWords(shown, id)}`, keys };
}

/** @param {KeyboardEvent} event */
export function reviewKey(event) {
  const { place, part } = state.route;
  if (place !== "lab" || part || state.open) return;
  choices()
    ?.keys.find(({ key }) => [`Key${key}`, `Digit${key}`, `Numpad${key}`].includes(event.code))
    ?.act();
}

export function review() {
  const now = choices();
  const isRunning = phase === "on" || phase === "seeking";
  return html`
    <div class="review">
      <h2>${t("review")}</h2>
      <p role="status">${now?.title ?? t(phase === "done" ? "reviewDone" : "reviewHelp")}</p>
      ${now?.keys.map(({ key, text, act }) => button(html`<kbd>${key}</kbd> ${text}`, act, { class: "option keyed" }))}
      <div class="row">
        ${isRunning ? button(t("reviewStop"), () => enter("off")) : button(t("reviewStart"), () => seek(0, 0))}
        ${phase !== "off" && button(t("reviewExport"), () => exportAll(CONLLU))}
      </div>
    </div>`;
}
