// A link as a QR code, which a tap enlarges for the back of a room.
import { t } from "../app/i18n.js";
import { html, useMemo, useState } from "../vendor/preact.js";
import { correction, generate } from "../vendor/qr.js";
import { button } from "./widgets.js";

/** The most bytes that a QR code holds. */
const CAPACITY = 2953;
/** The blank border that scanners need, in modules. */
const MARGIN = 4;

/** @param {string} text */
function drawn(text) {
  const code = generate(text, { minCorrectionLevel: correction.L });
  let path = "";
  for (let y = 0; y < code.size; y++) {
    for (let x = 0; x < code.size; x++) if (code.get(x, y)) path += `M${x + MARGIN} ${y + MARGIN}h1v1h-1z`;
  }
  const side = code.size + 2 * MARGIN;
  return html`
    <svg viewBox=${`0 0 ${side} ${side}`} role="img" aria-label=${t("qrCode")} shape-rendering="crispEdges">
      <rect width=${side} height=${side} fill="#fff" /><path d=${path} fill="#000" />
    </svg>`;
}

/** @param {{ address: string }} props */
export function QrCode({ address }) {
  const [isLarge, setLarge] = useState(false);
  const code = useMemo(() => address.length <= CAPACITY && drawn(address), [address]);
  if (!code) return html`<p class="muted">${t("qrTooLong")}</p>`;
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => event.key === "Escape" && setLarge(false);
  const content = [code, html`<span>${t(isLarge ? "qrClose" : "qrEnlarge")}</span>`];
  return button(content, () => setLarge(!isLarge), { class: isLarge ? "qr large" : "qr", onKeyDown });
}
