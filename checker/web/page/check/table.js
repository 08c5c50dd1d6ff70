// Every slab on a row, as in a spreadsheet: the main values can be typed over.

import { button, h, show } from "../dom.js";
import { state } from "../store.js";
import { setup, t, verdictBadge } from "../words.js";
import { gauge } from "../working.js";
import { asText, control, idOf, refresh } from "./controls.js";
import { isBlank, select, slabs, valueAt } from "./draft.js";
import { enterAll } from "./entering.js";
import { live, rowOf } from "./live.js";
import { sideNames } from "./shapes.js";

// As many as the server sends.
const MOST_ROWS = 100;
export const COLUMNS = [["lx"], ["ly"], ["h"], ["bars", "x"], ["bars", "y"]];

const ARROWS = { lx: " ↔", ly: " ↕" };

export const table = h("section", { class: "summary card" });
let rows = [];

function specOf([key, part]) {
  const spec = setup.form.slab.flatMap((section) => section.fields).find((field) => field.key === key);
  return part ? spec.fields.find((field) => field.key === part) : spec;
}

/** An outline has no spans to type over, and a value that stands for all its parts has none of those. */
export function isTypable(index, [key, ...parts]) {
  const whole = slabs()[index][key];
  if (["lx", "ly"].includes(key)) return !isBlank(whole) || !sideNames(["slabs", index]);
  return !parts.length || isBlank(whole) || typeof whole === "object" || whole === "auto";
}

/** As in Excel: Enter and the arrows go down and up the column, and Ctrl+D copies the cell above. */
function onkeydown(event) {
  const { key, shiftKey, ctrlKey, altKey, target } = event;
  if (!target.dataset.path || altKey) return;
  const path = JSON.parse(target.dataset.path);
  const cellAt = (step) => document.getElementById(idOf(path.with(1, path[1] + step), "cell"));
  let step = { Enter: shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[key];
  const copies = ctrlKey && key.toLowerCase() === "d";
  if (!step && !copies) return;
  event.preventDefault();
  if (copies) return cellAt(-1) && enterAll([[path, valueAt(path.with(1, path[1] - 1))]]);
  while (cellAt(step)?.disabled) step += Math.sign(step);
  cellAt(step)?.focus();
  cellAt(step)?.select();
}

function row(slab, index) {
  const cell = (keys) => {
    const spec = specOf(keys);
    const path = ["slabs", index, ...keys];
    if (keys.length > 1 && !isTypable(index, keys)) return h("td", {}, asText(slab[keys[0]]));
    const attributes = { id: idOf(path, "cell"), "aria-label": `${asText(slab.id)}: ${spec.label}` };
    attributes.disabled = !isTypable(index, keys);
    return h("td", { class: spec.type }, control({ ...spec, unit: "" }, path, attributes));
  };
  const name = button({ id: `row-${index}`, class: "link", onclick: () => select(index) });
  const outcomes = Array.from({ length: 4 }, () => h("td", { class: "outcome" }));
  const current = { "aria-current": index === state.selected };
  const element = h("tr", current, h("th", { scope: "row" }, name), outcomes[0], COLUMNS.map(cell), outcomes.slice(1));
  return { index, name, outcomes, element };
}

export function buildTable() {
  const first = state.selected - (state.selected % MOST_ROWS);
  const headings = [
    t("report.slab"),
    t("report.verdict"),
    ...COLUMNS.map((keys) => (keys.length > 1 ? specOf(keys).label : `${keys[0]}${ARROWS[keys[0]] ?? ""} (${specOf(keys).unit})`)),
    t("report.bending"),
    t("report.shear"),
    t("report.deflection"),
  ];
  rows = slabs()
    .slice(first, first + MOST_ROWS)
    .map((slab, offset) => row(slab, first + offset));
  const head = h(
    "thead",
    {},
    h(
      "tr",
      {},
      headings.map((text) => h("th", { scope: "col" }, text)),
    ),
  );
  const range = { first: first + 1, last: first + rows.length, count: slabs().length };
  show(
    table,
    h("h2", {}, t("document.summary")),
    h(
      "div",
      { class: "scroll" },
      h(
        "table",
        { onkeydown },
        head,
        h(
          "tbody",
          {},
          rows.map((one) => one.element),
        ),
      ),
    ),
    h("p", { class: "hint" }, range.count > MOST_ROWS && `${t("web.rows_shown", range)} `, t("web.table_hint")),
  );
  refreshTable();
}

/** Only the rows whose values or results have changed are touched. */
export function refreshTable() {
  const shared = JSON.stringify([valueAt(["defaults"]), live.problems]);
  for (const line of rows) {
    const { index, name, outcomes } = line;
    const result = rowOf(index);
    const label = result?.name ?? (asText(slabs()[index]?.id) || `#${index + 1}`);
    const caveat = live.view?.caveats[index];
    const values = JSON.stringify([slabs()[index], result?.stamp]) + shared;
    if (values !== line.values) refresh(line.element);
    line.values = values;
    const shown = JSON.stringify([label, result?.verdict, caveat, result?.gauges]);
    if (shown === line.shown) continue;
    line.shown = shown;
    name.textContent = label;
    const cells = result
      ? [verdictBadge(result.verdict, caveat), ...result.gauges.map((one) => gauge(one.text, one.bar, one.status))]
      : [];
    outcomes.forEach((cell, column) => show(cell, cells[column]));
  }
}
