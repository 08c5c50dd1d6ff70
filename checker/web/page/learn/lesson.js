// A rule in words and symbols: what it asks, the values that it rests on, and how the editions differ.

import { h, math } from "../dom.js";
import { t } from "../words.js";
import { clauseOf, EQUALS, equation, formula, unconfirmed } from "../working.js";
import { highlighted } from "../write/highlight.js";

const word = (text) => h("span", { class: "word" }, text);

function provisions({ where, provisions: lines }, scope) {
  const subject = t(`teaching.for_${scope}`);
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
  const heading = equation(word(where ? t("teaching.where", { subject, condition: "" }) : subject), formula(where));
  return h("div", { class: "provisions" }, heading, lines.map(line));
}

function definition({ symbol, cases, columns, rows }) {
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

function value(one) {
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

export const statement = (lesson, norm) =>
  h(
    "section",
    { class: "card statement" },
    h(
      "p",
      { class: "hint" },
      [norm, clauseOf(lesson.clause)].filter(Boolean).join(" · "),
      " · ",
      h("code", {}, lesson.id),
    ),
    h("h2", { id: "lesson-title", tabindex: -1 }, lesson.title, " ", lesson.unconfirmed && unconfirmed()),
    lesson.why && h("p", { class: "why" }, lesson.why),
    provisions(lesson, lesson.scope),
    lesson.optional && h("p", { class: "hint" }, t("web.optional_note")),
  );

export function background(lesson) {
  const facts = lesson.facts.filter((fact) => !fact.in_words);
  const gloss = (fact) =>
    h("li", {}, math(fact.symbol), h("span", {}, fact.meaning, " ", h("span", { class: "hint" }, fact.unit)));
  const edition = (one) => {
    const title = [
      h("b", {}, one.title),
      h("span", { class: `change ${one.change}` }, t(`teaching.edition_${one.change}`)),
      h("span", { class: "hint" }, clauseOf(one.clause)),
    ];
    if (one.change !== "changed") return h("div", { class: "edition" }, title);
    const content = [one.provisions.length > 0 && provisions(one, lesson.scope), one.values.map(value)];
    return h(
      "details",
      { class: "section", open: one.values.length < 4 },
      h("summary", { class: "edition" }, title),
      content,
    );
  };
  const source = [lesson, ...lesson.values].map((one) => one.source).join("\n\n");
  return [
    lesson.values.length > 0 && card(t("teaching.values"), lesson.values.map(value)),
    facts.length > 0 && card(t("teaching.symbols"), h("ul", { class: "glossary" }, facts.map(gloss))),
    lesson.editions.length > 0 && card(t("teaching.other_editions"), lesson.editions.map(edition)),
    card(
      t("web.source"),
      h(
        "pre",
        { tabindex: 0 },
        source.split("\n").map((line) => [highlighted(line), "\n"]),
      ),
    ),
  ];
}
