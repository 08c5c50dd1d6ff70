// The submitted bars, typed beside the steel that each place needs.

import { button, h, patch, show } from "../dom.js";
import { on, state } from "../store.js";
import { localised, setup, t, verdictBadge } from "../words.js";
import { barCell, finishSlabs, isBeingTyped, typedAt } from "./bar-cells.js";
import { startsWith } from "./controls.js";
import { select, slabs } from "./draft.js";
import { listed } from "./entering.js";
import { goTo } from "./form.js";
import { live } from "./live.js";

const lead = h("div");
const head = h("thead");
const table = h("table", { class: "bar-table", id: "bar-table" });
export const barTable = h("div", {}, lead, table);

// The last table that the server gave, which stays while a value is wrong, and how many slabs it was made for.
let last = null;
let slabCount = 0;
// The elements of the slabs and of the rows, by what they stand for. A cell must outlive the answers to its own typing.
let parts = new Map();
let revealed = null;

export function barsToShow() {
  if (live.view && !live.stale) [last, slabCount] = [live.view.bars, slabs().length];
  return slabCount === slabs().length ? last : null;
}

/** The problems that a cell shows. */
const problemsAt = (paths) => live.problems.filter(({ path }) => paths.some((own) => startsWith(path, own)));
export const cellProblems = () => problemsAt(last?.slabs.flatMap(({ rows }) => rows.flatMap(({ paths }) => paths)) ?? []);

function unlessSame(element, content, draw) {
  const key = JSON.stringify([content, setup.lang]);
  if (element.shownKey !== key) show(element, draw());
  element.shownKey = key;
}

function newRow({ kind, paths, label }, index, name) {
  const onfocus = () => state.selected === index || select(index);
  const input = kind !== "ribs" && barCell(paths, { "aria-label": `${name}: ${label}`, onfocus });
  const entry = input ? h("span", { class: "control" }, input) : button({ class: "link", onclick: () => goTo(paths[0]) }, t("page_import.enter_ribs"));
  const [place, needed, given] = [h("th", { scope: "row" }), h("td", { class: "n" }), h("td", { class: "n given" })];
  const remark = h("td", { colspan: 4 });
  return { input, place, needed, given, remark, main: h("tr", {}, place, needed, h("td", {}, entry), given), under: h("tr", { class: "remark" }, remark) };
}

function refreshRow({ input, place, needed, given, remark, main, under }, row) {
  const [problem] = problemsAt(row.paths);
  const status = problem ? "fail" : live.view && row.status;
  const text = problem?.brief ?? (live.view ? row.remark : "");
  const [list, number] = row.paths[0];
  // A column's studs and stirrups are in its own form.
  const name = () => (list === "columns" ? button({ class: "link", tabindex: -1, onclick: () => goTo([list, number, "id"]) }, row.label) : row.label);
  unlessSame(place, [row.label, row.beyond], () => [name(), row.beyond && h("small", {}, row.beyond)]);
  unlessSame(needed, [row.needed, row.unit], () => [row.needed, h("small", {}, row.unit)]);
  const mark = () => h("b", { role: "img", "aria-label": t(`terms.${status}`), title: t(`terms.${status}`) }, setup.marks[status]);
  unlessSame(given, [status, row.given, !problem], () => status && !problem && [row.given, " ", mark()]);
  remark.textContent = text;
  for (const line of [main, under]) line.dataset.is = status || "";
  if (input) {
    const typed = typedAt(row.paths);
    if (!isBeingTyped(input) && typed !== input.entered) [input.value, input.entered] = [localised(typed), localised(typed)];
    input.placeholder = row.bars || (row.kind === "bars" ? "" : t(`page_import.example_${row.kind}`));
    input.ariaInvalid = String(Boolean(problem));
  }
  return text ? [main, under] : [main];
}

function slabRows({ index, name, rows, spare, lacks_section: lacksSection }, part) {
  const { body, title, rest } = part(["slab", index], () => ({
    body: h("tbody", { id: `bars-of-${index}` }),
    title: h("tr", { class: "slab" }),
    rest: h("tr", { class: "spare" }),
  }));
  const [verdict, caveat] = [live.view?.verdicts[index], live.view?.caveats[index]];
  unlessSame(title, [name, verdict, caveat], () => [
    h("th", { scope: "rowgroup", colspan: 2 }, button({ class: "link", tabindex: -1, onclick: () => select(index) }, name)),
    h("td", { colspan: 2, class: "n" }, verdict && verdictBadge(verdict, caveat)),
  ]);
  const enterSection = () => goTo(["slabs", index, "ribs", "flange"]);
  const section = () => h("p", {}, button({ class: "link", tabindex: -1, onclick: enterSection }, t("page_import.enter_section")));
  unlessSame(rest, [spare, lacksSection], () => h("td", { colspan: 4 }, lacksSection && section(), spare && t("page_import.spare", { places: spare })));
  const lines = rows.flatMap((row) => refreshRow(part([row.paths, name, setup.lang], () => newRow(row, index, name)), row));
  body.setAttribute("aria-current", index === state.selected);
  patch(body, [title, ...lines, ...(spare || lacksSection ? [rest] : [])]);
  return body;
}

function showLead({ pages }) {
  const option = (page) => h("option", { value: page.first, selected: page.is_shown }, t("page_import.page", page));
  const onchange = ({ target }) => select(Number(target.value));
  // Those that an entry has just finished are about to go.
  const finished = live.view?.bars?.closing.length && !live.stale ? live.view.bars.finished : [];
  unlessSame(lead, [pages, finished], () => [
    finished.length > 0 &&
      h(
        "div",
        { class: "remedy finish" },
        h("span", {}, t("page_import.finished", { slabs: listed(finished) })),
        button({ id: "finish-bars", class: "primary", onclick: finishSlabs }, t("page_import.finish")),
      ),
    h("p", { class: "hint lead" }, t("page_import.bars_hint")),
    pages.length > 1 && h("select", { id: "bars-page", "aria-label": t("document.slabs"), onchange }, pages.map(option)),
  ]);
}

export function showBarTable(bars) {
  const used = new Map();
  const part = (name, make) => {
    const key = JSON.stringify(name);
    used.set(key, parts.get(key) ?? make());
    return used.get(key);
  };
  const titles = [t("page_import.place"), t("page_import.needed"), t("page_import.submitted"), t("page_import.given")];
  const focused = table.contains(document.activeElement) && document.activeElement.id;
  showLead(bars);
  unlessSame(head, titles, () => h("tr", {}, titles.map((text, at) => h("th", { scope: "col", class: at % 2 ? "n" : null }, text))));
  patch(table, [head, ...bars.slabs.map((slab) => slabRows(slab, part))]);
  parts = used;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  reveal(focused);
}

/** Scrolls to a slab that was picked elsewhere. */
function reveal(hasFocus) {
  const [body, pane] = [document.getElementById(`bars-of-${state.selected}`), barTable.parentNode];
  if (!body || revealed === state.selected) return;
  const [own, around] = [body, pane].map((element) => element.getBoundingClientRect());
  if (!hasFocus && (own.top < around.top || own.bottom > around.bottom)) pane.scrollTop += own.top - around.top - 2 * head.offsetHeight;
  revealed = state.selected;
}

on("replaced", () => (last = null));
