// The ways in which a lesson reaches a class: a link, a QR code, a file, or paper.
import { write } from "../app/documents.js";
import { t } from "../app/i18n.js";
import { lessonId } from "../app/lesson.js";
import { go } from "../app/route.js";
import { put, take } from "../app/shelf.js";
import { linkBox, linkTo, sendButton, shareLink } from "../ui/link.js";
import { QrCode } from "../ui/qr.js";
import { button, download, fileName } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** @import { ClassLesson } from "../app/types.js" */

/**
 * Keeps the lesson, since hand-ins cannot be marked without it, and returns its id.
 * @param {ClassLesson} lesson
 */
export function keepLesson(lesson) {
  const id = lessonId(lesson);
  put("class", { handIns: [], excused: [], setAt: Date.now(), ...take("class", id), lesson }, id);
  return id;
}

/** @param {string} address */
function reach(address) {
  const isOwnMachine = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

  return html`${isOwnMachine && html`<p class="muted">${t("loopbackLink")}</p>`}<${QrCode} address=${address} />`;
}

/**
 * @param {ClassLesson | null} lesson
 * @param {string} id That of the kept lesson to print or try, or "" for the one being made.
 */
export function handOut(lesson, id) {
  const json = lesson ? write("karaka-lesson", lesson) : "";
  const disabled = !lesson;
  const isOffline = location.protocol === "file:";
  const keeping = (/** @type {() => unknown} */ send) => () => lesson && keepLesson(lesson) && send();
  const makeLink = async () => {
    await shareLink(json);
    requestAnimationFrame(() => document.querySelector(".made-link")?.scrollIntoView({ block: "nearest" }));
  };
  const save = () => download(fileName(lesson?.title ?? "", "json"), json, "application/json");
  const page = (/** @type {"worksheet" | "key" | "try"} */ part) =>
    button(t(`${part}Page`), () => go(id ? `teach/${part}/${id}` : `teach/${part}`), { disabled });
  const address = json && linkTo(json);
  return html`
    <div class="row">
      ${button(t(isOffline ? "makeLinkOnly" : "lessonLink"), keeping(makeLink), { class: !isOffline && "primary", disabled })}
      ${lesson && sendButton(json, lesson.title)}
      ${button(t("saveLesson"), keeping(save), { class: isOffline && "primary", disabled })}
      ${page("worksheet")}${page("key")}${page("try")}
    </div>
    ${address && html`<div class="maker made-link">${linkBox(json)}${!isOffline && reach(address)}</div>`}
    <p class="muted">${isOffline && t("lessonFileLink")}</p>`;
}
