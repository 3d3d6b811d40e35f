// The page's side of the worker.
import { locate } from "./assets.js";
import { reason, state, update } from "./state.js";

/** @typedef {import("./types.js").Job} Job */
/** @template {Job} J @typedef {import("./types.js").Arguments<J>} Arguments */
/** @template {Job} J @typedef {import("./types.js").Result<J>} Result */

/** @type {Worker | undefined} */
let worker;
/** @type {Map<number, { resolve(result: string): void, reject(error: Error): void }>} */
const waiting = new Map();
let sent = 0;
/** How long the parser took over its last analysis, in milliseconds. */
export let lastTime = 0;

function start() {
  const script = locate("www/worker.js");
  const started =
    typeof script === "string"
      ? new Worker(script, { type: "module" })
      : new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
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

/** @param {{ name: string } & Record<string, unknown>} message */
async function send(message) {
  worker ??= start();
  worker.postMessage({ id: ++sent, ...message });
  const [time, answer] = JSON.parse(await new Promise((resolve, reject) => waiting.set(sent, { resolve, reject })));
  if (message.name === "analyse") lastTime = time;
  return answer.value;
}

/** @template {Job} J @param {J} name @param {Arguments<J>} args @param {Uint8Array} bytes @returns {Promise<Result<J>>} */
export function ask(name, args, bytes = new Uint8Array()) {
  // Half of a surrogate pair is not text; it becomes U+FFFD, as it would in a file.
  const json = JSON.stringify({ [name]: args }, (_, value) =>
    typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value,
  );
  return send({ name, json, bytes });
}

/** @template {Job} J @typedef {{ value?: Result<J>, args?: Arguments<J> & { key?: string }, error?: string, fresh: boolean }} Held */
/** @type {Map<string, { fresh: boolean, asked?: string, busy?: boolean }>} */
let slots = new Map();

/** @param {string | Uint8Array} model @returns {Promise<import("./types.js").About>} */
export async function loadModel(model) {
  const about = await send({ name: "load", wasm: locate("pkg/karaka_bg.wasm"), model });
  slots = new Map();
  return about;
}

/**
 * The latest answer in `slot`, for drawing. If the arguments have changed it asks again, one request at
 * a time, and redraws when the answer comes; until then the old answer stands, with its own arguments.
 * @template {Job} J @param {string} slot @param {J} name @param {Arguments<J> & { key?: string }} args @returns {Held<J>}
 */
export function use(slot, name, args) {
  const held = slots.get(slot) ?? { fresh: false };
  slots.set(slot, held);
  const asked = JSON.stringify(args);
  if (state.about && !held.busy && held.asked !== asked) {
    Object.assign(held, { asked, busy: true });
    ask(name, args)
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
