// A class's answers, marked and counted.
import { t } from "../app/i18n.js";
import { givenIn, marksOf, rightAnswer, tasksOf } from "../learn/marking.js";
import { answerText, prompt, shownSentence } from "../learn/wording.js";

/** @import { Class, ClassLesson } from "../app/types.js" */

/**
 * Each question in words. One that is part of a tree is numbered within its task, as in 3.2.
 * @param {ClassLesson} lesson
 */
export function columnsOf(lesson) {
  return tasksOf(lesson).flatMap((task) =>
    task.items.map((item, index) => {
      const isPart = item.kind === "build";
      return {
        item,
        sentence: task.sentence,
        number: isPart ? `${task.number}.${index + 1}` : String(task.number),
        text: shownSentence(task),
        prompt: isPart ? t("partPrompt", item.terms[0] ?? "") : prompt(task),
        right: answerText(task, item, rightAnswer(task.sentence, item)),
        inWords: (/** @type {string} */ given) => answerText(task, item, given),
      };
    }),
  );
}

/**
 * By name. A name that comes again is numbered, in the order of handing in.
 * @param {Class} group
 */
export function studentsOf({ lesson, handIns, excused }) {
  const byName = new Intl.Collator("hi", { sensitivity: "accent", numeric: true }).compare;
  const sorted = handIns.toSorted((a, b) => byName(a.name, b.name) || a.at - b.at);
  return sorted.map((handIn, index) => {
    const earlier = sorted.slice(0, index).filter((other) => byName(other.name, handIn.name) === 0).length;
    const given = givenIn(lesson, handIn);
    const marks = marksOf(lesson, given).map((isRight, index) => isRight || excused.includes(index));
    const name = earlier ? `${handIn.name} (${earlier + 1})` : handIn.name;
    return { handIn, name, given, marks, score: marks.filter(Boolean).length };
  });
}

/**
 * The wrong answers to question `index`, commonest first, each with who gave it. A blank counts as one.
 * @param {ReturnType<typeof studentsOf>} students
 * @param {number} index
 */
export function wrongAnswers(students, index) {
  /** @type {Map<string, string[]>} */
  const names = new Map();
  for (const { name, given, marks } of students) {
    if (!marks[index]) names.set(given[index], [...(names.get(given[index]) ?? []), name]);
  }
  return [...names].sort(([, a], [, b]) => b.length - a.length);
}

/**
 * Year first and in local time, which every spreadsheet reads alike.
 * @param {number} time
 */
function timestamp(time) {
  return new Date(time).toLocaleString("sv", { dateStyle: "short", timeStyle: "short" });
}

/**
 * A row for the key and one for each student, with an answer and a mark for each question.
 * @param {Class} group
 */
export function csvRows(group) {
  const columns = columnsOf(group.lesson);
  const headings = columns.flatMap(({ number, text, prompt }) => [`${number}. ${text} ${prompt}`, t("markOf", number)]);
  const exercises = byExercise(group.lesson, []).map(({ name }) => name);
  const first = [t("name"), t("handedInAt"), t("marks"), t("outOf"), ...exercises];
  const key = [t("keyPage"), ...first.slice(1).map(() => ""), ...columns.flatMap(({ right }) => [right, ""]), ""];
  const rows = studentsOf(group).map(({ handIn, name, given, marks, score }) => {
    const answers = columns.flatMap(({ inWords }, index) => [inWords(given[index]), Number(marks[index])]);
    const parts = byExercise(group.lesson, [{ marks }]).map((part) => part.score);
    return [name, timestamp(handIn.at), score, columns.length, ...parts, ...answers, handIn.earlier];
  });
  return [[...first, ...headings, t("earlierOnDevice")], ...rows, key];
}

/**
 * For each kind of exercise, the marks that these students got and could have got. One kind alone needs no such list.
 * @param {ClassLesson} lesson
 * @param {{ marks: boolean[] }[]} students
 */
export function byExercise({ questions }, students) {
  const kinds = [...new Set(questions.map(({ kind }) => kind))];
  return (kinds.length > 1 ? kinds : []).map((kind) => {
    const marks = students.flatMap(({ marks }) => marks.filter((_, index) => questions[index].kind === kind));
    return { name: t(`${kind}Kind`), score: marks.filter(Boolean).length, most: marks.length };
  });
}
