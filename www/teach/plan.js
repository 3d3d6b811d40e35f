// From the checked sentences and the teacher's choices to a lesson's questions.
import { interfaceLanguage } from "../app/i18n.js";
import { put, take } from "../app/shelf.js";
import { use } from "../engine/engine.js";
import { checkedSpecs, offeredKinds, ownLesson } from "../learn/lessons.js";

/** @import { Candidate, ClassLesson, Item, Kind, LessonSentence, Plan } from "../app/types.js" */
/**
 * One exercise on one sentence: all that could be asked, and what is.
 * @typedef {{ key: string, kind: Kind, index: number, sentence: LessonSentence, candidates: Candidate[], asked: Candidate[] }} Slot
 */

/** The exercises whose answers a teacher types, since the options may all be wrong. @type {Kind[]} */
export const WORDED_FREELY = ["rewrite", "description"];

/** @returns {Plan} */
export function plan() {
  const stored = take("plan") ?? { kinds: offeredKinds().slice(0, 1), seed: 1, picks: {}, keys: {} };
  return { ...stored, kinds: offeredKinds().filter((kind) => stored.kinds.includes(kind)) };
}

/** @param {Partial<Plan>} changes */
export function changePlan(changes) {
  put("plan", { ...plan(), ...changes });
}

/**
 * @param {Kind} kind
 * @param {LessonSentence} sentence
 */
function slotKey(kind, sentence) {
  return `${kind} ${sentence.text}`;
}

/**
 * Tells an item from the others of its slot.
 * @param {Item} item
 */
export function pickOf({ words, terms }) {
  return `${words[0]} ${terms[0] ?? ""}`;
}

/**
 * @param {LessonSentence} sentence
 * @param {Item} item
 */
function keyOf(sentence, item) {
  return `${slotKey(item.kind, sentence)} ${pickOf(item)}`;
}

/**
 * @param {LessonSentence} sentence
 * @param {Item} item
 * @param {string} answer
 */
export function setKey(sentence, item, answer) {
  const { keys, picks } = plan();
  // A question whose answer the teacher has set stays, however the others are drawn again.
  changePlan({
    keys: { ...keys, [keyOf(sentence, item)]: answer },
    picks: { ...picks, [slotKey(item.kind, sentence)]: pickOf(item) },
  });
}

/**
 * With the teacher's own answer, if there is one. Our reason then goes, since it argues for another.
 * @param {LessonSentence} sentence
 * @param {Candidate} candidate
 * @returns {Candidate}
 */
function rekeyed(sentence, { item, others }) {
  const answer = plan().keys[keyOf(sentence, item)];

  const isAllowed = [...item.options, ...others].includes(answer) || (WORDED_FREELY.includes(item.kind) && answer);
  if (answer === item.answer || !isAllowed) return { item, others };
  if (item.options.includes(answer)) return { item: { ...item, answer, reason: "" }, others };
  const options = item.options.map((option) => (option === item.answer ? answer : option));
  return {
    item: { ...item, options, answer, reason: "" },
    others: [...others.filter((other) => other !== answer), item.answer],
  };
}

/**
 * @param {Kind} kind
 * @param {LessonSentence} sentence
 * @param {number} index
 * @param {Candidate[]} candidates
 * @param {Candidate} suggested
 * @returns {Slot}
 */
function slotOf(kind, sentence, index, candidates, suggested) {
  const key = slotKey(kind, sentence);
  const pick = plan().picks[key];
  const picked = candidates.find(({ item }) => pickOf(item) === pick) ?? suggested;
  let asked = kind === "build" ? candidates : [rekeyed(sentence, picked)];
  if (pick === "") asked = [];
  return { key, kind, index, sentence, candidates, asked };
}

/**
 * For each sentence, the candidate whose kind of answer has come least so far, so that no one answer fits them all.
 * @param {Candidate[][]} sentences
 */
function varied(sentences) {
  /** @type {string[]} */
  const earlier = [];
  const sortOf = (/** @type {Candidate} */ { item }) => item.answer.split(" ")[0];
  const uses = (/** @type {Candidate} */ candidate) => earlier.filter((sort) => sort === sortOf(candidate)).length;
  return sentences.map((candidates) => {
    const [least] = candidates.toSorted((a, b) => uses(a) - uses(b));
    if (least) earlier.push(sortOf(least));
    return least;
  });
}

/** The lesson as it stands, and the slots of every exercise. While the parser works, the slots are the earlier ones and there is no lesson. */
export function draft() {
  const kinds = offeredKinds();
  const { value, args, error, fresh } = use("plan", "exercises", {
    whole: true,
    specs: checkedSpecs(),
    kinds,
    seed: plan().seed,
  });
  if (!value || args?.kinds.length !== kinds.length) return { slots: null, lesson: null, error, fresh };
  const own = ownLesson(args.specs);

  const slots = kinds.flatMap((kind, at) =>
    varied(value[at]).flatMap((suggested, index) =>
      suggested ? [slotOf(kind, own.sentences[index], index, value[at][index], suggested)] : [],
    ),
  );
  const set = slots.filter(({ kind, asked }) => plan().kinds.includes(kind) && asked.length > 0);
  // A sentence that gives no question stays out, which keeps the link short.
  const used = [...new Set(set.map(({ index }) => index))].sort((a, b) => a - b);
  const questions = set.flatMap(({ index, asked }) =>
    asked.map(({ item }) => ({ ...item, sentence: used.indexOf(index) })),
  );
  /** @type {ClassLesson} */
  const lesson = {
    ...own,
    sentences: used.map((index) => own.sentences[index]),
    interface: interfaceLanguage(),
    questions,
  };
  return { slots, lesson: fresh && questions.length ? lesson : null, error, fresh };
}
