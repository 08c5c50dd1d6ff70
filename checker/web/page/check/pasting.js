// Cells copied from a spreadsheet: into the fields from the one that has the focus, or as a new design.

import { toast } from "../dom.js";
import { state } from "../store.js";
import { t } from "../words.js";
import { isBlank, valueAt } from "./draft.js";
import { enterAll } from "./entering.js";
import { openFile, take } from "./opening.js";
import { COLUMNS, isTypable } from "./table.js";

/** The rows of cells in Excel's text: tabs between cells, and quotes round one that has a line break. */
export function cellsOf(text) {
  const rows = [[]];
  const whole = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  for (const [, quoted, plain, end] of whole.matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

const isFigure = (cell) => /^[-+]?[\d.,]|^(auto|lt ?\d)/i.test(cell);

/** Words over a column of figures are its heading. */
const hasHeading = ([first, ...rest]) =>
  rest.length > 0 && !first.some(isFigure) && first.some((cell, at) => cell && !/\d/.test(cell) && rest.every((row) => isFigure(row[at] ?? "")));

/** For the field at a path, a function that gives the path so many rows down and columns along, or null past the end. */
function gridFrom(path) {
  const [list, index, ...keys] = path;
  if (["outline", "line"].includes(path.at(-3))) {
    const [point, axis] = path.slice(-2);
    const mayGrow = path.at(-3) === "outline";
    return (row, column) => (axis + column < 2 && (mayGrow || point + row < 2) ? [...path.slice(0, -2), point + row, axis + column] : null);
  }
  const isPair = typeof keys.at(-1) === "number";
  const first = list === "slabs" ? COLUMNS.findIndex((column) => String(column) === String(keys)) : -1;
  const keysAt = (column) => {
    if (first >= 0) return COLUMNS[first + column];
    if (isPair) return keys.at(-1) + column < 2 ? keys.with(-1, keys.at(-1) + column) : null;
    return column ? null : keys;
  };
  if (typeof index !== "number") return (row, column) => (row || column ? null : path);
  return (row, column) => {
    const own = index + row < valueAt([list]).length && keysAt(column);
    const isInList = own && own.slice(0, -1).some((key) => typeof key === "number");
    if (!own || (isInList && row > 0)) return null;
    return list !== "slabs" || isTypable(index + row, own) ? [list, index + row, ...own] : null;
  };
}

function pasteCells(path, rows) {
  const skipsHeading = hasHeading(rows);
  const pathAt = gridFrom(path);
  const cells = rows.slice(Number(skipsHeading)).flatMap((row, down) => row.map((value, along) => [pathAt(down, along), value]));
  const entries = cells.filter(([target]) => target);
  const lost = cells.filter(([target, value]) => !target && !isBlank(value)).length;
  const lines = [t("editing.pasted", { count: entries.length }), skipsHeading && t("editing.heading_left_out"), lost > 0 && t("editing.cells_left_out", { count: lost })];
  enterAll(entries, lines.filter(Boolean));
}

addEventListener("paste", (event) => {
  if (state.tab !== "check" || document.querySelector("dialog")) return;
  const text = event.clipboardData.getData("text/plain");
  const rows = cellsOf(text);
  if (rows.length === 1 && rows[0].length === 1) return;
  const path = event.target.matches?.("input") && event.target.dataset.path;
  const isTable = rows.length > 1 && rows[0].length > 1;
  // A table with headings of its own, and more columns than ours, is a design wherever it is pasted.
  const isDesign = isTable && (!path || (hasHeading(rows) && rows[0].length > COLUMNS.length));
  event.preventDefault();
  if (isDesign) openFile(new File([text], `${t("web.pasted")}.tsv`), (draft) => take(draft, t("editing.pasted_table")));
  else if (path) pasteCells(JSON.parse(path), rows);
  else if (state.draft) toast(t("editing.paste_where"));
});
