// A student's marked answers, as CSV.
import { state } from "../app/state.js";
import { download } from "../ui/widgets.js";

const COLUMNS = ["lesson", "exercise", "seed", "sentence", "word", "answer", "right"];

/**
 * A cell that no spreadsheet will take for a formula.
 * @param {string} cell
 */
function csvCell(cell) {
  return `"${cell.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'").replaceAll('"', '""')}"`;
}

export function exportResults() {
  const lines = [COLUMNS, ...state.practice.results].map((row) => `${row.map(csvCell).join(",")}\r\n`);
  download("karaka-results.csv", `\ufeff${lines.join("")}`, "text/csv");
}
