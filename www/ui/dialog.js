// A modal dialog, open for as long as it is drawn.
import { t } from "../app/i18n.js";
import { state, update } from "../app/state.js";
import { html, useLayoutEffect, useRef } from "../vendor/preact.js";
import { iconButton, notice } from "./widgets.js";

/** @import { Child } from "../app/types.js" */

/** @param {{ title: string, children: Child }} props */
export function Dialog({ title, children }) {
  const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => {
    const opener = /** @type {HTMLElement | null} */ (document.activeElement);
    const dialog = element.current;
    dialog?.showModal();
    return () => {
      dialog?.close();
      opener?.focus();
    };
  }, []);
  const close = () => update({ open: "" });
  const onBackdrop = (/** @type {Event} */ event) => event.target === element.current && close();
  // The page's own notices lie behind the dialog.
  const failure = state.notices.get("export");
  return html`
    <dialog ref=${element} aria-label=${title} onCancel=${close} onClick=${onBackdrop}>
      <div class="content">
        <div class="row spread"><h2>${title}</h2>${iconButton("close", t("close"), close)}</div>
        ${failure && notice(failure)}
        ${children}
      </div>
    </dialog>`;
}
