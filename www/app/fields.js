// Checked readers for the fields of a stored document. Each returns its value or throws.
import { t } from "./i18n.js";

/**
 * @param {unknown} condition
 * @returns {asserts condition}
 */
export function demand(condition) {
  if (!condition) throw new Error(t("damaged"));
}

/** @param {unknown} value */
export function string(value) {
  demand(typeof value === "string");
  return value;
}

/**
 * A label or a form, which must fit in one column of a file.
 * @param {unknown} value
 */
export function cell(value) {
  demand(/^[^\t\r\n]+$/.test(string(value)));
  return string(value);
}

/**
 * @param {unknown} value
 * @param {number} least
 * @param {number} most
 */
export function integer(value, least, most) {
  demand(typeof value === "number" && Number.isInteger(value) && value >= least && value <= most);
  return value;
}

/**
 * Milliseconds since 1970, within what a `Date` holds.
 * @param {unknown} value
 */
export function time(value) {
  return integer(value, 0, 8e15);
}

/**
 * @template T
 * @param {unknown} value
 * @param {readonly T[]} known
 */
export function oneOf(value, known) {
  const found = known.find((one) => one === value);
  demand(found !== undefined);
  return found;
}

/**
 * @template T
 * @param {unknown} value
 * @param {(item: any, index: number) => T} read
 */
export function list(value, read) {
  demand(Array.isArray(value));
  return value.map(read);
}

/**
 * @template T
 * @param {unknown} value
 * @param {(item: any) => T} read
 * @returns {Record<string, T>}
 */
export function record(value, read) {
  demand(typeof value === "object" && value !== null);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, read(item)]));
}

/**
 * A short name for a value: 64-bit FNV-1a of its JSON. Stored documents hold these, so it must never change.
 * @param {unknown} value
 */
export function fingerprint(value) {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(value))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(36);
}
