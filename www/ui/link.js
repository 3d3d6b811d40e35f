// Making a link to a document, and showing it so that it can be copied.
import { t } from "../app/i18n.js";
import { writeLink } from "../app/links.js";
import { notify, reason, update } from "../app/state.js";
import { html } from "../vendor/preact.js";
import { button } from "./widgets.js";

/** The last link made, the document in it, and whether it reached the clipboard. */
let link = { json: "", address: "", isCopied: false };

/**
 * Runs an export, and says why if it fails.
 * @param {() => Promise<unknown>} work
 */
export function attempt(work) {
  notify("export", null);
  return work().catch((error) => notify("export", { text: t("exportFailed", reason(error)) }));
}

/**
 * Makes a link to a document and copies it, where the browser allows.
 * @param {string} json
 * @param {string} [page]
 */
export function shareLink(json, page) {
  return attempt(async () => {
    const made = { json, address: await writeLink(json, page), isCopied: false };
    link = made;
    update();
    try {
      await navigator.clipboard.writeText(made.address);
      made.isCopied = true;
      update();
    } catch {
      // The box asks the user to copy it.
    }
  });
}

/**
 * The link to this document, if one has been made since it last changed.
 * @param {string} json
 */
export function linkTo(json) {
  return link.json === json ? link.address : "";
}

/** @param {string} json */
export function linkBox(json) {
  const selectAll = (/** @type {{ currentTarget: HTMLInputElement }} */ event) => event.currentTarget.select();
  if (!linkTo(json)) return null;
  return html`
    <label class="field wide">
      <span role="status">${t(link.isCopied ? "linkCopied" : "linkToCopy")}</span>
      <input type="text" readonly aria-label=${t("link")} value=${link.address} onFocus=${selectAll} />
    </label>`;
}

/**
 * Passes the link to another app, where the browser can.
 * @param {string} json
 * @param {string} caption
 */
export function sendButton(json, caption) {
  // Closing the list of apps rejects too, and the link is still in its box.
  const send = () => navigator.share({ text: `${caption}\n${linkTo(json)}` }).catch(() => {});
  return "share" in navigator && linkTo(json) && button(t("sendLink"), send);
}
