// The places, each with its own address in the fragment, so that any static host and file:// will do.
import { state, update } from "./state.js";

export const PLACES = ["explore", "learn", "teach", "lab"];

/** Reads the place from the address. Anything unknown is Explore. */
export function followAddress() {
  const [place, part = "", id = ""] = location.hash.slice(1).split("/");
  const isKnown = [...PLACES, "present", "class"].includes(place);
  const focus = { ...state.focus, choosing: /** @type {const} */ (""), otherReading: null };
  update({ route: isKnown ? { place, part, id } : { place: "explore", part: "", id: "" }, open: "", focus });
}

/**
 * @param {string} address Such as `lab/steps`.
 * @param {boolean} replace Whether Back should pass over the present address.
 */
export function go(address, replace = false) {
  const url = `${location.href.split("#")[0]}#${address}`;
  if (replace) history.replaceState(null, "", url);
  else if (url !== location.href) history.pushState({ cameFromHere: true }, "", url);
  followAddress();
}
