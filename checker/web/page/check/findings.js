// The verdict and what stands against it; or else what keeps the design from being checked.

import { button, h, patch, show, tick } from "../dom.js";
import { emit, state, update } from "../store.js";
import { setup, t, verdictName } from "../words.js";
import { clauseOf, unconfirmed, working } from "../working.js";
import { select } from "./draft.js";
import { goTo } from "./form.js";
import { isOpen, live, recheck, toggle } from "./live.js";
import { applyRemedy, fixAll } from "./remedies.js";
import { waiverButton } from "./waivers.js";

export const verdict = h("div", { class: "verdict", id: "verdict", role: "status" });
export const findings = h("section", { class: "findings card", id: "findings", tabindex: -1 });

const unfolded = new Set();

export const unfolder = (check, ...content) =>
  button(
    { id: `open-${check.key}`, class: "unfold", "aria-expanded": isOpen(check.key), onclick: () => toggle(check.key) },
    content,
  );

export const explained = (check) =>
  check.working && [
    working(check.working),
    button({ class: "link", onclick: () => emit("teach", { rule: check.rule }) }, t("web.learn_rule")),
  ];

const remedy = ({ text, changes }) =>
  h(
    "div",
    { class: "remedy" },
    h("span", {}, text),
    button({ class: "primary", onclick: () => applyRemedy(changes) }, t("web.apply")),
  );

const card = (group) =>
  h(
    "article",
    { class: "finding", "data-is": group.status },
    h("header", {}, h("h3", {}, unfolder(group, group.title)), h("b", {}, group.utilisation)),
    h(
      "p",
      { class: "hint" },
      group.number && `${t("document.nc", group)} · `,
      button({ class: "link", onclick: () => select(group.slab) }, group.where),
      group.clause && ` · ${clauseOf(group.clause)} `,
      group.unconfirmed && unconfirmed(),
    ),
    group.value && h("p", {}, group.against),
    group.reason && h("p", {}, group.reason),
    explained(group),
    group.status === "fail" && !live.remedied && h("div", { class: "remedy hint" }, t("web.seeking")),
    group.remedies.map(remedy),
    waiverButton(group),
  );

// The elements of the last drawing, by what each was made from.
let kept = new Map();
let keeping = new Map();

/** What `draw` gave last time for the same content, or else what it gives now. */
function unlessSame(content, draw) {
  const key = JSON.stringify([content, setup.lang]);
  keeping.set(key, kept.get(key) ?? draw());
  return keeping.get(key);
}

function part(name, title, count, content, open) {
  if (!count) return null;
  const ontoggle = ({ target }) => (target.open === open ? unfolded.delete(name) : unfolded.add(name));
  return h(
    "details",
    { class: "section", open: open !== unfolded.has(name), ontoggle },
    h("summary", { id: `part-${name}` }, title, h("span", { class: "count" }, count)),
    content,
  );
}

function groups(name, title, open) {
  const { count, findings: found, first } = live.view.groups[name];
  const rest =
    count > first.length && h("p", { class: "hint" }, t("web.more_in_report", { count: count - first.length }));
  const all =
    name === "failures" && count > 1 && button({ id: "fix-all", class: "fix-all", onclick: fixAll }, t("web.fix_all"));
  // As the banner counts them.
  const shown = ["warnings", "optional"].includes(name) ? found : count;
  const isSeeking = name === "failures" && !live.remedied;
  const cards = first.map((group) => unlessSame([name, group.stamp, isSeeking], () => card(group)));
  const content = [name, shown, count, open, isSeeking, first.map((group) => group.stamp)];
  return unlessSame(content, () => part(name, title, shown, [all, cards, rest], open));
}

const texts = (name, title, all, open) =>
  part(
    name,
    title,
    all.length,
    h(
      "ul",
      { class: "notes" },
      all.map((text) => h("li", {}, text)),
    ),
    open,
  );

function sheet({ head, rows }) {
  const line = (tag, cells) =>
    h(
      "tr",
      {},
      cells.map((cell) => h(tag, {}, cell)),
    );
  const body = rows.map((cells) => line("td", cells));
  const table = h("table", { class: "entries" }, h("thead", {}, line("th", head)), h("tbody", {}, body));
  return part("sheet", t("sheets.title"), rows.length, table, false);
}

function options() {
  const box = (key, label) => tick(`option-${key}`, label, state[key], (on) => update({ [key]: on }, "edit"));
  return h(
    "div",
    { class: "options" },
    box("strict", t("web.strict")),
    state.pack !== null && box("usePack", t("web.use_pack")),
  );
}

function banner(status, mark, title, sentence, caveat) {
  const said = `${mark}${title}${sentence}`;
  verdict.dataset.is = status;
  verdict.dataset.caveat = caveat ?? "";
  // A screen reader would repeat an unchanged verdict at every keystroke.
  if (verdict.textContent !== said)
    show(verdict, h("i", { "aria-hidden": true }, mark), h("strong", {}, title), h("p", {}, sentence));
}

function problem({ path, text, in_pack: inPack }) {
  const go = inPack ? () => update({ tab: "write" }, "tab") : () => goTo(path);
  return h("li", {}, path.length || inPack ? button({ class: "link", onclick: go }, text) : text);
}

export const problemList = (problems) => h("ul", { class: "problems" }, problems.map(problem));

export function showFindings() {
  const { view, problems, failure } = live;
  findings.setAttribute("aria-label", t("document.results"));
  if (view) {
    const title = verdictName(view.verdict, view.caveat);
    banner(view.verdict, setup.marks[view.caveat ?? view.verdict], title, view.headline, view.caveat);
    const clear = !view.groups.failures.count && !view.groups.needed.count;
    const focused = findings.contains(document.activeElement) && document.activeElement.id;
    [kept, keeping] = [keeping, new Map()];
    const parts = [
      clear && !view.pending.length && h("p", { class: "clear", "data-is": view.caveat ?? "pass" }, t("web.no_failures")),
      texts("pending", t("opinion.pending"), view.pending, true),
      texts("notes", t("web.notes"), view.notes, true),
      groups("failures", t("report.nonconformities"), true),
      groups("needed", t("report.needed"), true),
      groups("waived", t("report.waivers"), true),
      groups("warnings", t("report.warnings"), clear),
      groups("nearest", t("web.nearest"), true),
      groups("optional", t("report.optional"), false),
      sheet(view.sheet),
      texts("omissions", t("report.omissions"), view.omissions, false),
      options(),
    ];
    patch(findings, parts.filter(Boolean));
    if (focused) (document.getElementById(focused) ?? findings).focus({ preventScroll: true });
    return;
  }
  if (!failure && !problems.length) {
    banner("waiting", "…", t("web.checking"), "");
    return show(findings);
  }
  banner("warn", "!", t("web.no_verdict"), failure ?? t("web.mend_first"));
  show(
    findings,
    problemList(problems),
    failure && button({ onclick: recheck }, t("web.try_again")),
    texts(
      "notes",
      t("web.notes"),
      state.draft.notes.map((note) => note[setup.lang]),
      true,
    ),
    options(),
  );
}
