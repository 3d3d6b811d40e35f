// What a student has given for an item, and whether it is right.
//
// An answer is the chosen option. In a tree to build it is the head's number, a space and the label; either may be blank.
import { lessonId, sealed } from "../app/lesson.js";

/** @import { Assignment, Attempt, ClassLesson, HandIn, Item, LessonSentence, Task } from "../app/types.js" */

/**
 * The head and the label of an answer in a tree.
 * @param {string} given
 */
export function arcOf(given) {
  const [, head = "", label = ""] = /^(\d*) (.*)$/.exec(given) ?? [];
  return { head, label };
}

/**
 * @param {LessonSentence} sentence
 * @param {Item} item
 */
export function rightAnswer(sentence, { kind, words, answer }) {
  return kind === "build" ? `${sentence.arcs[words[0] - 1][0]} ${answer}` : answer;
}

/**
 * @param {Item} item
 * @param {string} given
 */
export function isAnswered(item, given = "") {
  return item.kind === "build" ? Object.values(arcOf(given)).every(Boolean) : given !== "";
}

/**
 * A lesson's questions as numbered tasks. `first` is the place of a task's first item among the questions.
 * @param {Pick<ClassLesson, "sentences" | "questions">} lesson
 */
export function tasksOf({ sentences, questions }) {
  /** @type {(Task & { first: number, number: number })[]} */
  const tasks = [];
  for (const [first, question] of questions.entries()) {
    const before = questions[first - 1];
    if (question.kind === "build" && before?.kind === "build" && before.sentence === question.sentence) {
      tasks[tasks.length - 1].items.push(question);
    } else {
      tasks.push({ sentence: sentences[question.sentence], items: [question], first, number: tasks.length + 1 });
    }
  }
  return tasks;
}

/**
 * For each question, whether it was answered rightly.
 * @param {Pick<ClassLesson, "sentences" | "questions">} lesson
 * @param {string[]} given
 */
export function marksOf({ sentences, questions }, given) {
  return questions.map((question, index) => given[index] === rightAnswer(sentences[question.sentence], question));
}

/**
 * Changes the option in an answer, and keeps any head before it.
 * @param {Item} item
 * @param {string} given
 * @param {(option: string) => string} change
 */
function withOption(item, given, change) {
  if (item.kind !== "build") return given && change(given);
  const { head, label } = arcOf(given);
  return head || label ? `${head} ${label && change(label)}` : "";
}

/**
 * Options go by number, which keeps the link short.
 * @param {Assignment} assignment
 * @param {Attempt} attempt
 */
export function handInOf({ lesson, attempts }, attempt) {
  const { name, given, at } = attempt;
  const answers = lesson.questions.map((question, index) =>
    withOption(question, given[index] ?? "", (option) => String(question.options.indexOf(option))),
  );
  return sealed({
    lesson: lessonId(lesson),
    title: lesson.title,
    name: name.trim(),
    at,
    earlier: attempts.indexOf(attempt),
    answers,
  });
}

/**
 * @param {ClassLesson} lesson
 * @param {HandIn} handIn
 */
export function givenIn({ questions }, { answers }) {
  return questions.map((question, index) =>
    withOption(question, answers[index] ?? "", (number) => question.options[Number(number)] ?? ""),
  );
}
