// The selected slab: every check, and on request its loads, moments and steel.

import { drawing, h, show, tick } from "../dom.js";
import { badge, t, verdictBadge } from "../words.js";
import { figures, gauge, unconfirmed } from "../working.js";
import { explained, unfolder } from "./findings.js";
import { isOpen, live, toggle } from "./live.js";

export const slabChecks = h("section", { class: "slab-checks card" });

function symbol(text) {
  const [base, ...subscript] = text.split("_");
  return [base, subscript.length > 0 && h("sub", {}, subscript.join("_"))];
}

function numbers({ title, head, rows, labels }) {
  const side = (column) => ({ class: column >= labels ? "n" : null });
  const heading = (one, column) =>
    h("th", { ...side(column), title: one.meaning || null }, symbol(one.symbol), one.unit && h("small", {}, one.unit));
  const body = rows.map((row) =>
    h(
      "tr",
      {},
      row.map((cell, column) => h("td", side(column), cell)),
    ),
  );
  return [
    h("h4", {}, title),
    h("div", { class: "scroll" }, h("table", {}, h("thead", {}, h("tr", {}, head.map(heading))), h("tbody", {}, body))),
  ];
}

function calculation({ loads, totals, results, tables, diagrams, note, contours, figures: bending }, assumptions) {
  const line = (name, value, unit) =>
    h("tr", {}, h("td", {}, name), h("td", { class: "n" }, value), h("td", { class: "hint" }, unit));
  const quantity = ([one, value]) => line([`${one.meaning} `, h("i", {}, symbol(one.symbol))], value, one.unit);
  const column = (title, lines) => h("div", {}, h("h4", {}, title), h("table", {}, h("tbody", {}, lines)));
  return [
    diagrams.length > 0 &&
      h(
        "figure",
        { class: "moments" },
        diagrams.map(drawing),
        h("figcaption", { class: "hint" }, note),
      ),
    h(
      "div",
      { class: "columns" },
      column(t("document.loads"), [
        loads.map(([name, , value, unit]) => line(name, value, unit)),
        totals.map(quantity),
      ]),
      column(t("document.results"), results.map(quantity)),
    ),
    tables.map(numbers),
    figures(bending),
    contours.length > 0 &&
      h(
        "figure",
        { class: "contours" },
        contours.map(drawing),
        h("figcaption", { class: "hint" }, t("punching.drawings_note")),
      ),
    assumptions.length > 0 && [
      h("h4", {}, t("report.assumptions")),
      h(
        "ul",
        { class: "notes" },
        assumptions.map((text) => h("li", {}, text)),
      ),
    ],
  ];
}

const row = (check) =>
  h(
    "li",
    { "data-status": check.status },
    h("span", {}, badge(check.status)),
    h(
      "span",
      {},
      unfolder(check, check.title),
      " ",
      h("span", { class: "hint" }, check.place),
      " ",
      check.unconfirmed && unconfirmed(),
    ),
    h("span", { class: "n" }, check.value ? [check.value, h("span", { class: "hint" }, ` / ${check.limit}`)] : ""),
    h("span", { class: "n" }, check.utilisation && gauge(check.utilisation, check.bar, check.status)),
    check.reason && h("p", { class: "hint" }, check.reason),
    check.working && h("div", {}, explained(check)),
  );

export function showSlabChecks() {
  const slab = live.view?.slab;
  slabChecks.hidden = !slab;
  if (!slab) return show(slabChecks);
  show(
    slabChecks,
    h(
      "header",
      {},
      h("h2", {}, `${t("report.slab")} ${slab.name}`),
      verdictBadge(slab.verdict, live.view.caveats[slab.index]),
      h("span", { class: "hint" }, slab.about),
    ),
    h("h3", {}, unfolder({ key: "calculation" }, t("web.calculation"))),
    slab.calculation && calculation(slab.calculation, slab.assumptions),
    h("h3", {}, t("document.checks"), " ", h("span", { class: "hint" }, t("web.checks_hint"))),
    h("ul", { class: "checks" }, slab.checks.map(row)),
    tick("every-place", t("web.every_place"), isOpen("every_place"), () => toggle("every_place")),
  );
}
