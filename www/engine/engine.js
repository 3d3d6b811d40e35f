// The page's side of the worker.
import { reason, state, update } from "../app/state.js";
import { locate, startWorker } from "./assets.js";

/** @import { Arguments, Job, Result } from "../app/types.js" */
/** @typedef {{ wasm: string | Uint8Array, model: string | Uint8Array }} Sources */
/**
 * An answer, the arguments that it answers, and whether those are the latest.
 * @template {Job} J
 * @typedef {{ value?: Result<J>, args?: Arguments<J> & { key?: string }, error?: string, fresh: boolean }} Held
 */

/** @type {Worker | undefined} */
let worker;
/** @type {Map<number, { resolve(result: string): void, reject(error: Error): void }>} */
const waiting = new Map();
let sent = 0;
/** How long the parser took over its last sentence, in milliseconds. */
export let lastTime = 0;
/** @type {Map<string, { fresh: boolean, asked?: string, busy?: boolean }>} */
let slots = new Map();
/** Answers that came with the page, by request. Other requests wait until a model has `arrived`. */
let preview = /** @type {{ answers: Record<string, any>, arrived: Promise<void>, end(): void } | null} */ (null);

/** @param {Record<string, unknown>} answers */
export function startPreview(answers) {
  let end = () => {};
  const arrived = new Promise((resolve) => {
    end = () => resolve(undefined);
  });
  preview ??= { answers, arrived, end };
}

function start() {
  const started = startWorker("www/engine/worker.js");
  started.onmessage = ({ data }) => {
    if ("progress" in data) return update({ loading: data.progress });
    if ("error" in data) waiting.get(data.id)?.reject(new Error(data.error));
    else waiting.get(data.id)?.resolve(data.result);
    waiting.delete(data.id);
  };
  started.onerror = (event) => {
    worker = undefined;
    for (const { reject } of waiting.values()) reject(new Error(event.message ?? "the parser's script did not load"));
    waiting.clear();
  };
  return started;
}

/**
 * @template {Job} J
 * @param {J} job
 * @param {Arguments<J>} args
 * @param {Uint8Array} bytes The file that the job reads, if it reads one.
 * @param {Sources} [sources] A model to load first.
 * @returns {Promise<Result<J>>}
 */
export async function ask(job, args, bytes = new Uint8Array(), sources = undefined) {
  // Half of a surrogate pair is not text; it becomes U+FFFD, as it would in a file.
  const request = JSON.stringify({ [job]: args }, (_, value) =>
    typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value,
  );
  if (preview && !sources) {
    if (Object.hasOwn(preview.answers, request)) return preview.answers[request];
    await preview.arrived;
  }
  worker ??= start();
  worker.postMessage({ id: ++sent, request, bytes, sources });
  const [time, answer] = JSON.parse(await new Promise((resolve, reject) => waiting.set(sent, { resolve, reject })));
  if (job === "describe") lastTime = time;
  return answer.value;
}

/**
 * @param {string | Uint8Array} model
 * @param {boolean} isPreviewed Whether the answers held so far are this model's.
 */
export async function loadModel(model, isPreviewed) {
  const about = await ask("about", {}, undefined, { wasm: await locate("pkg/karaka_bg.wasm"), model });
  if (!isPreviewed) slots = new Map();
  preview?.end();
  preview = null;
  return about;
}

/**
 * The latest answer in `slot`, for drawing. If the arguments have changed it asks again, one request at
 * a time, and redraws when the answer comes; until then the old answer stands, with its own arguments.
 * @template {Job} J
 * @param {string} slot
 * @param {J} job
 * @param {Arguments<J> & { key?: string }} args The parser does not read `key`; it says whose answer this is.
 * @returns {Held<J>}
 */
export function use(slot, job, args) {
  const held = slots.get(slot) ?? { fresh: false };
  slots.set(slot, held);
  const asked = JSON.stringify(args);
  if (state.about && !held.busy && held.asked !== asked) {
    Object.assign(held, { asked, busy: true });
    ask(job, args)
      .then(
        (value) => ({ value, error: undefined }),
        (error) => ({ value: undefined, error: reason(error) }),
      )
      .then((outcome) => {
        Object.assign(held, outcome, { args, busy: false });
        update();
      });
  }
  held.fresh = !held.busy && held.asked === asked;
  return held;
}
