// How a check was worked out: its condition, its numbers, and where each comes from.

import { drawing, h, math } from "./dom.js";
import { t } from "./words.js";

export const unconfirmed = () =>
  h("span", { class: "tag", title: t("document.unconfirmed_note") }, t("report.unconfirmed"));

/** A bare number needs the word; "NB-1 3.3.2" does not. */
export const clauseOf = (clause) => (/^\d/.test(clause) ? t("document.clause_of", { clause }) : clause);

/** A formula comes in pieces, between which a line may break. */
export const formula = (pieces, sign = "") => pieces?.map((piece, index) => math(index ? piece : sign + piece));

export const EQUALS = '<mo form="infix">=</mo>';

export const equation = (...parts) => h("div", { class: "equation" }, parts);

const isItsOwnSymbol = ({ meaning, symbol }) => meaning.length > 2 && symbol.includes(meaning);

export function steps(all) {
  const row = (step) => {
    const parts = [[step.symbol], step.formula, step.substituted, [step.value]].filter((part) => part?.[0]);
    const distinct = [...new Map(parts.map((part) => [part.join("").replace(/<\/?mrow>/g, ""), part])).values()];
    return h(
      "li",
      {},
      equation(distinct.map((part, index) => formula(part, index ? EQUALS : ""))),
      h(
        "span",
        {},
        [!isItsOwnSymbol(step) && step.meaning, clauseOf(step.clause)].filter(Boolean).join(" · "),
        " ",
        step.unconfirmed && unconfirmed(),
      ),
    );
  };
  return h("ul", { class: "steps" }, all.map(row));
}

/** Sections and envelopes. */
export const figures = (drawings = []) =>
  drawings.length > 0 &&
  h("figure", { class: "bending" }, drawings.map(drawing), h("figcaption", { class: "hint" }, t("figures.note")));

export function working({ formula: condition, substituted, steps: sources, figures: drawings }) {
  const part = (title, content) => [h("h4", {}, title), content];
  return h(
    "div",
    { class: "working" },
    condition && part(t("document.requirement"), equation(formula(condition))),
    substituted && part(t("document.with_numbers"), equation(formula(substituted))),
    figures(drawings),
    sources.length > 0 && part(t("document.sources"), steps(sources)),
  );
}

export const gauge = (text, length, status) =>
  h("span", { class: "gauge", "data-is": status }, text, length != null && h("i", { "--used": `${length}%` }));
