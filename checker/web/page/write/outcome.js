// What the server says of the pack: its problems, its examples, and its effect on the open design.

import { button, h } from "../dom.js";
import { emit, state, update } from "../store.js";
import { badge, setup, t, verdictBadge } from "../words.js";
import { gauge } from "../working.js";

const banner = (status, title, sentence) =>
  h(
    "div",
    { class: "verdict", "data-is": status },
    h("i", { "aria-hidden": true }, setup.marks[status]),
    h("strong", {}, title),
    h("p", {}, sentence),
  );

export function headline({ failure, problems, examples, gaps, norm }) {
  if (failure) return banner("warn", t("web.no_verdict"), failure);
  if (problems.length) return banner("fail", t("web.pack_broken"), t("web.pack_problems", { count: problems.length }));
  const held = examples.filter((example) => example.passed).length;
  const sentence = t("web.pack_examples", { held, count: examples.length, norm });
  if (held < examples.length) return banner("fail", t("web.examples_differ"), sentence);
  return banner(gaps.length ? "warn" : "pass", t("web.pack_loads"), sentence);
}

export function marksOf({ problems = [], examples = [], gaps = [] }) {
  return new Map([
    ...gaps.map(({ line }) => [line, "warn"]),
    ...examples.map(({ line, passed }) => [line, passed ? "pass" : "fail"]),
    ...problems.map(({ line }) => [line, "fail"]),
  ]);
}

function trial({ problem, before, after, count, checks }) {
  if (problem) return h("p", { class: "notice", "data-is": "warn" }, `${t("web.mend_first")} ${problem}`);
  const row = (check) =>
    h(
      "li",
      {},
      h("span", {}, badge(check.status)),
      h("span", {}, h("b", {}, check.name), ` ${check.title} `, h("span", { class: "hint" }, check.place)),
      h("span", { class: "n" }, check.value ? [check.value, h("span", { class: "hint" }, ` / ${check.limit}`)] : ""),
      check.utilisation && gauge(check.utilisation, check.bar, check.status),
      check.reason && h("p", { class: "hint" }, check.reason),
    );
  return [
    h(
      "p",
      { class: "before-after" },
      t("web.without_pack"),
      verdictBadge(before),
      h("span", {}, "→"),
      t("web.with_pack"),
      verdictBadge(after),
    ),
    h("ul", { class: "tried" }, checks.map(row)),
    count > checks.length && h("p", { class: "hint" }, t("document.more", { count: count - checks.length })),
  ];
}

export function details({ problems = [], examples = [], gaps = [], rules, trial: tried }, { goTo, apply }) {
  const located = ({ line, column, text, fix }) =>
    h(
      "li",
      {},
      line
        ? button({ class: "link", onclick: () => goTo(line, column) }, h("b", {}, t("web.line", { line })), ` ${text}`)
        : text,
      fix && button({ class: "suggestion", onclick: () => apply([fix]) }, t("web.apply")),
    );
  const fixes = problems.map((problem) => problem.fix).filter(Boolean);
  const faults = [...problems, ...examples.filter((example) => !example.passed), ...gaps];
  const teach = (rule) => button({ class: "link", onclick: () => emit("teach", { rule, own: true }) }, rule);
  const openOne = button({ class: "link", onclick: () => update({ tab: "check" }, "tab") }, t("web.open_design"));
  return [
    faults.length > 0 &&
      h(
        "section",
        { class: "card" },
        h("h2", {}, t("web.to_mend")),
        h("ul", { class: "problems" }, faults.map(located)),
        fixes.length > 1 && button({ id: "apply-suggestions", onclick: () => apply(fixes) }, t("web.apply_suggestions")),
      ),
    rules &&
      h(
        "section",
        { class: "card" },
        h("h2", {}, t("web.on_design"), " ", h("span", { class: "hint" }, state.draft?.design.project)),
        tried ? trial(tried) : h("p", {}, openOne),
        rules.length > 0 && h("p", { class: "taught hint" }, t("web.see_lesson"), rules.map(teach)),
      ),
  ];
}
