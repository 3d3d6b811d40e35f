// A table as a CSV file that spreadsheets open as UTF-8.
import { download } from "./widgets.js";

/**
 * A cell that no spreadsheet will take for a formula.
 * @param {string | number} cell
 */
function quoted(cell) {
  const text = String(cell).replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'");
  return `"${text.replaceAll('"', '""')}"`;
}

/**
 * @param {string} name
 * @param {(string | number)[][]} rows
 */
export function downloadCsv(name, rows) {
  const lines = rows.map((row) => `${row.map(quoted).join(",")}\r\n`);
  download(name, `\ufeff${lines.join("")}`, "text/csv");
}
