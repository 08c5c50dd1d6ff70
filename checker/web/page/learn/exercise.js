// A problem to solve by hand: the student's answers are marked, and then the worked answer can be seen.

import { button, drawing, h, icon, math, saveFile, show, toast } from "../dom.js";
import { latest, post } from "../server.js";
import { save } from "../store.js";
import { t } from "../words.js";
import { EQUALS } from "../working.js";
import { solution, unbroken } from "./solution.js";

const MOST_SEEDS = 9999;
const request = latest("exercise");
const drawn = () => 1 + Math.floor(Math.random() * MOST_SEEDS);

const given = ({ symbol, value, meaning, used_in: use }) =>
  h(
    "li",
    {},
    math(symbol ? symbol + EQUALS + value : value),
    use && [h("span", { class: "word" }, t("lessons.used_in")), math(use.join(EQUALS))],
    h("span", { class: "hint" }, meaning),
  );

/** `topic` names the book and the rule. `work` is {seed, answers, met}: it is changed in place, and saved. */
export function exercise(topic, work) {
  const body = h("div", { id: "problem" });
  const number = h("input", { id: "seed", type: "text", inputmode: "numeric", maxlength: 12, value: work.seed });

  function begin(seed) {
    Object.assign(work, { seed, answers: {}, met: null });
    number.value = seed;
    save();
    load().then(() => body.closest(".card").scrollIntoView());
  }

  async function load() {
    body.setAttribute("aria-busy", true);
    const problem = await request(() => ({ ...topic, seed: work.seed }));
    if (!problem) return;
    body.setAttribute("aria-busy", false);
    if (problem.failure) return show(body, h("p", { class: "notice", "data-is": "unchecked" }, problem.failure));
    const outcome = h("div", { id: "outcome" });
    show(body, h("div", { class: "problem" }, posed(problem), sheet(problem, outcome)), outcome);
  }

  const posed = ({ drawing: source, statement, task, givens }) =>
    h(
      "div",
      {},
      source && h("figure", { class: "slab-drawing" }, drawing(source)),
      statement && h("p", {}, unbroken(statement)),
      h("p", { class: "task" }, task),
      givens.length > 0 && statement && h("h4", {}, t("lessons.other_data")),
      h("ul", { class: "givens" }, givens.map(given)),
    );

  function sheet({ questions }, outcome) {
    const marks = new Map([...questions.map(({ name }) => name), "met"].map((name) => [name, h("output")]));
    const score = h("p", { id: "score", role: "status" });
    const setMark = (name, mark) => {
      const output = marks.get(name);
      output.dataset.is = { right: "pass", near: "warn", unit: "warn", blank: "unchecked" }[mark] ?? "fail";
      output.value = mark ? t(`lessons.mark_${mark}`) : "";
      output.id = `mark-${name}`;
    };
    const changed = (name) => {
      setMark(name, null);
      save();
    };
    const row = ({ name, symbol, meaning, unit }) => {
      const oninput = ({ target }) => {
        work.answers[name] = target.value;
        changed(name);
      };
      const id = `answer-${name}`;
      return h(
        "div",
        { class: "question" },
        h("label", { for: id }, meaning, " ", symbol && math(symbol)),
        h("input", { id, type: "text", inputmode: "decimal", autocomplete: "off", value: work.answers[name], oninput }),
        h("span", { class: "hint" }, unit),
        marks.get(name),
      );
    };
    const choice = (met, label) => {
      const onchange = () => {
        work.met = met;
        changed("met");
      };
      const attributes = { id: met ? "met" : "not-met", type: "radio", name: "met", checked: work.met === met, onchange };
      return h("label", { class: "tick" }, h("input", attributes), label);
    };

    async function onsubmit(event) {
      event.preventDefault();
      const marked = await request(() => ({ ...topic, ...work }));
      if (!marked) return;
      if (marked.failure) return toast(marked.failure);
      for (const [name, mark] of Object.entries(marked.marks)) setMark(name, mark);
      const right = Object.values(marked.marks).filter((mark) => mark === "right").length;
      const isDone = right === marks.size;
      score.dataset.is = isDone ? "pass" : "warn";
      score.className = "notice";
      show(score, isDone ? t("lessons.all_right") : t("lessons.score", { right, count: marks.size }));
      const summary = h("summary", { id: "see-answer" }, t("lessons.see_answer"));
      show(outcome, h("details", { class: "section", open: isDone }, summary, solution(marked.solution, true)));
    }

    return h(
      "form",
      { class: "answers", onsubmit },
      h("h4", {}, t("lessons.asked")),
      questions.map(row),
      h(
        "div",
        { class: "question verdict-question", role: "radiogroup", "aria-label": t("lessons.verdict_question") },
        h("span", {}, t("lessons.verdict_question")),
        h("span", { class: "choices" }, choice(true, t("lessons.met")), choice(false, t("lessons.not_met"))),
        marks.get("met"),
      ),
      h(
        "div",
        { class: "actions" },
        h("button", { id: "mark", class: "primary" }, t("lessons.check")),
        button({ id: "worksheet", onclick: worksheet }, icon("download"), t("lessons.worksheet")),
      ),
      score,
    );
  }

  async function worksheet() {
    try {
      const file = await post("worksheet", { ...topic, seed: work.seed });
      saveFile(await file.blob(), `${t("lessons.worksheet_name", { number: work.seed })}.html`);
    } catch (error) {
      toast(error.message);
    }
  }

  const onsubmit = (event) => {
    event.preventDefault();
    const digits = number.value.replace(/\D/g, "");
    begin(digits ? Number(digits) : drawn());
  };
  if (work.seed != null) load();
  return [
    h(
      "form",
      { class: "actions", onsubmit },
      h("p", { class: "hint" }, t("lessons.exercise_about")),
      h("label", { for: "seed" }, t("lessons.number")),
      number,
      h("button", { id: "begin" }, t("lessons.begin")),
      button({ id: "another", onclick: () => begin(drawn()) }, t("lessons.another")),
    ),
    body,
  ];
}
