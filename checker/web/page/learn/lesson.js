// A rule in words and symbols: what it asks, the values that it rests on, and how the editions differ.

import { h, math } from "../dom.js";
import { t } from "../words.js";
import { clauseOf, EQUALS, equation, formula, unconfirmed } from "../working.js";
import { highlighted } from "../write/highlight.js";

const word = (text) => h("span", { class: "word" }, text);

export function provisions({ where, provisions: lines }) {
  const line = (one) => [
    h(
      "div",
      { class: one.formula ? "equation demand" : "equation" },
      word(t(`teaching.line_${one.kind}`)),
      formula(one.formula ?? one.when),
      one.formula && one.when && [word(t("teaching.when")), formula(one.when)],
    ),
    one.reason && h("p", { class: "hint" }, one.formula ? t("teaching.if_not", one) : one.reason),
  ];
  const heading = equation(formula(where));
  // Where one line always holds, those that hold only now and then would hide it.
  const special = lines.some((one) => one.formula && !one.when) ? lines.filter((one) => one.formula && one.when) : [];
  const folded = special.length > 1 ? special : [];
  return h(
    "div",
    { class: "provisions" },
    heading,
    lines.filter((one) => !folded.includes(one)).map(line),
    folded.length > 0 &&
      h("details", {}, h("summary", { class: "hint" }, t("lessons.special_cases", { count: folded.length })), folded.map(line)),
  );
}

export function definition({ symbol, cases, columns, rows }) {
  if (cases.length === 1) return equation(math(symbol), formula(cases[0].formula, EQUALS));
  const branch = (one) =>
    equation(formula(one.formula), word(one.when ? t("teaching.when") : t("teaching.otherwise")), formula(one.when));
  if (cases.length) return [equation(math(symbol + EQUALS)), h("div", { class: "cases" }, cases.map(branch))];
  const head = h(
    "tr",
    {},
    columns.map((column) => h("th", {}, column.meaning || math(column.symbol))),
    h("th", {}, math(symbol)),
  );
  const body = rows.map((row) =>
    h(
      "tr",
      {},
      row.keys.map((key) => h("td", {}, key)),
      h("td", {}, equation(formula(row.formula))),
    ),
  );
  return h("div", { class: "scroll" }, h("table", {}, h("thead", {}, head), h("tbody", {}, body)));
}

export function value(one) {
  const remarks = [clauseOf(one.clause), one.interpolated && t("teaching.interpolated")].filter(Boolean).join("; ");
  const about = h(
    "p",
    {},
    h("b", {}, one.title),
    ` ${one.why} `,
    h("span", { class: "hint" }, remarks),
    " ",
    one.unconfirmed && unconfirmed(),
  );
  return h("div", { class: "value" }, h("div", {}, definition(one)), about);
}

export const card = (title, ...content) => h("section", { class: "card" }, h("h3", {}, title), content);

export const statement = (lesson, norm, links) =>
  h(
    "section",
    { class: "card statement" },
    h("div", { class: "picker jumps" }, links),
    h("p", { class: "hint" }, [norm, clauseOf(lesson.clause)].filter(Boolean).join(" · ")),
    h("h2", { id: "lesson-title", tabindex: -1 }, lesson.title, " ", lesson.unconfirmed && unconfirmed()),
    lesson.why && h("p", { class: "why" }, lesson.why),
    provisions(lesson),
    lesson.optional && h("p", { class: "hint" }, t("web.optional_note")),
  );

export function background(lesson) {
  const facts = lesson.facts.filter((fact) => !fact.in_words);
  const gloss = (fact) =>
    h("li", {}, math(fact.symbol), h("span", {}, fact.meaning, " ", h("span", { class: "hint" }, fact.unit)));
  const source = [lesson, ...lesson.values].map((one) => one.source).join("\n\n");
  return [
    lesson.values.length > 0 && card(t("teaching.values"), lesson.values.map(value)),
    lesson.behind.length > 0 && card(t("teaching.values_behind"), lesson.behind.map(value)),
    facts.length > 0 && card(t("teaching.symbols"), h("ul", { class: "glossary" }, facts.map(gloss))),
    h(
      "details",
      { class: "card section" },
      h("summary", {}, t("web.source")),
      h(
        "pre",
        { tabindex: 0 },
        source.split("\n").map((line) => [highlighted(line), "\n"]),
      ),
    ),
  ];
}
