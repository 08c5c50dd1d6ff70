// A worked answer: each step from the data to the verdict.

import { h, math } from "../dom.js";
import { badge, t } from "../words.js";
import { equation, figures, formula, steps } from "../working.js";

/** The text with no line break inside "h = 12 cm". */
export const unbroken = (text) => text.replace(/ (?==)|(?<==) |(?<=\d) (?=[cm]?m\b|kN|MPa|c\/)/g, "\u00a0");

const answer = ({ symbol, meaning, value }) => h("li", {}, symbol ? math(symbol) : meaning, ` = ${value}`);

/** With `withAnswers`, the results that were asked for come first. */
export const solution = (worked, withAnswers) =>
  h(
    "div",
    { class: "solution" },
    withAnswers && h("ul", { class: "results" }, worked.answers.map(answer)),
    steps(worked.steps),
    figures(worked.figures),
    h(
      "div",
      { class: "trial conclusion", "data-is": worked.status },
      badge(worked.status),
      worked.formula && h("div", { class: "equation condition" }, formula(worked.formula)),
      equation(formula(worked.substituted)),
      h("p", { class: "hint" }, worked.reason),
    ),
  );
