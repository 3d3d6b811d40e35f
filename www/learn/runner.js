// Steps of the course, one at a time: answer, see why, go on.
import { say, t } from "../app/i18n.js";
import { button } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { isAnswered } from "./marking.js";
import { isDone, mark, setTurn, standing, stepId, turnIn } from "./progress.js";
import { taskView } from "./task.js";

/** @import { Item, Step } from "../app/types.js" */

/**
 * The options move each time that a step comes back, so that it is not answered by place.
 * @param {Item} item
 * @param {number} by
 */
function rotated(item, by) {
  const cut = item.kind === "build" ? 0 : by % item.options.length;
  return { ...item, options: [...item.options.slice(cut), ...item.options.slice(0, cut)] };
}

/** @param {string} selector */
function bringIntoView(selector) {
  requestAnimationFrame(() => document.querySelector(selector)?.scrollIntoView({ block: "nearest" }));
}

/**
 * The step that is open in `scope`, or else the first that waits; `null` if there is neither.
 * @param {string} scope
 * @param {Step[]} steps
 * @param {Step[]} waiting
 */
export function runner(scope, steps, waiting) {
  const open = turnIn(scope);
  const openStep = steps.find((step) => stepId(step) === open?.step);
  const step = openStep ?? waiting[0];
  if (!step) return null;
  const fresh = { step: stepId(step), given: step.items.map(() => ""), marked: false };
  const turn = (openStep && open) || { ...fresh, misses: standing(step)?.misses ?? 0 };

  const task = { sentence: step, items: step.items.map((item) => rotated(item, turn.misses)) };
  const view = taskView(task, {
    name: turn.step,
    given: turn.given,
    give: (index, given) => setTurn(scope, { ...turn, given: turn.given.with(index, given) }),
    feedback: turn.marked ? "answer" : null,
    context: say(step.given),
    note: say(step.note),
    unfolded: true,
  });
  const isReady = step.items.every((item, index) => isAnswered(item, turn.given[index]));
  const check = () => {
    if (isReady) mark(scope, step, turn);
    bringIntoView(".runner .reason");
  };
  const next = () => {
    setTurn(scope, null);
    bringIntoView(".practice");
  };
  let remark = turn.misses > 0 && !turn.marked && t("missedBefore");
  if (!isReady && turn.given.some(Boolean)) remark = t("answerFirst");
  if (turn.marked && !isDone(step)) remark = t("comesBack");
  return html`
    <div class="runner sheet">
      ${view}
      <div class=${isReady ? "row actions" : "row"}>
        ${button(t(turn.marked ? "goOn" : "check"), turn.marked ? next : check, { class: "primary", "aria-disabled": !isReady })}
        <span class="muted" role="status">${remark}</span>
      </div>
    </div>`;
}
