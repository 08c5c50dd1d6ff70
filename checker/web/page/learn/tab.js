// The Learn tab: an edition's rules in clause order, and one of them taught.

import { button, h, icon, saveFile, show, tick, toast } from "../dom.js";
import { latest, post } from "../server.js";
import { on, save, state, update } from "../store.js";
import { setup, t } from "../words.js";
import { packText } from "../write/tab.js";
import { comparison } from "./editions.js";
import { exercise } from "./exercise.js";
import { background, card, statement } from "./lesson.js";
import { exampleButtons, playground } from "./playground.js";

const [request, askSearch] = ["lesson", "search"].map(latest);
const list = h("div", { class: "clauses" });
const page = h("article", { class: "lesson" });
let rules = [];
let search = "";
// The ids that the search finds, the likeliest first; null with no search.
let found = null;

const editions = () => setup.form.heading.find((field) => field.key === "norm").choices;
const known = (norm) => editions().find(([id]) => id === norm)?.[0];
const packChoice = () => ({
  norm: known(state.lesson.norm) ?? editions()[0][0],
  pack: (state.lesson.own ?? state.usePack) ? packText() : null,
});

function go(changes) {
  update({ lesson: { ...state.lesson, example: null, setting: {}, work: {}, ...changes } });
  return load();
}

const choose = (rule) => go({ rule }).then(() => scrollTo({ top: 0 }));

async function find() {
  const answer = await askSearch(() => ({ ...packChoice(), query: search }));
  if (!answer) return;
  found = search.trim() ? (answer.found ?? []) : null;
  showList();
  list.scrollTop = 0;
}

function showList() {
  const isOpen = (rule) => rule.id === state.lesson.rule;
  const item = (rule) =>
    button(
      { id: `rule-${rule.id}`, "aria-current": isOpen(rule), onclick: () => choose(rule.id) },
      h("span", {}, rule.clause),
      rule.title,
    );
  const option = (rule) => h("option", { value: rule.id, selected: isOpen(rule) }, `${rule.clause} ${rule.title}`);
  // A phone has no room for the list, and gets the same as a choice.
  const choice = {
    id: "rule-choice",
    "aria-label": t("document.rule"),
    onchange: ({ target }) => choose(target.value),
  };
  const group = (title, members) => members.length > 0 && [h("h4", {}, title), members.map(item)];
  const hits = found?.map((id) => rules.find((rule) => rule.id === id)).filter(Boolean);
  const [first, others] = [true, false].map((wanted) => rules.filter((rule) => rule.first === wanted));
  show(
    list,
    hits?.map(item) ?? [group(t("lessons.start_here"), first), group(t("lessons.other_lessons"), others)],
    hits?.length === 0 && h("p", { class: "hint", role: "status" }, t("lessons.nothing_found")),
    h("select", choice, rules.map(option)),
  );
}

async function load() {
  page.setAttribute("aria-busy", true);
  const answer = await request(() => ({ ...packChoice(), rule: state.lesson.rule, example: state.lesson.example }));
  if (!answer) return;
  page.setAttribute("aria-busy", false);
  if (answer.failure) return show(page, h("ul", { class: "problems card" }, h("li", {}, answer.failure)));
  const { lesson, inputs, example, slab } = answer;
  const setting = (lesson.id === state.lesson.rule && state.lesson.setting) || {};
  const work = (lesson.id === state.lesson.rule && state.lesson.work) || {};
  Object.assign(state.lesson, { rule: lesson.id, example, setting, work });
  rules = answer.rules;
  showList();
  const topic = { ...packChoice(), rule: lesson.id };
  const editionsCard = comparison({ ...topic, example }, lesson, setting);
  const trying = inputs.length
    ? [
        !slab?.only && exampleButtons(lesson.examples, slab, example, (chosen) => go({ example: chosen, work })),
        playground({ ...topic, example }, inputs, setting, example === "slab" && slab, editionsCard.refresh),
      ]
    : h("p", { class: "hint" }, t("web.no_inputs"));
  const parts = [
    ["trying", t("web.try_it"), trying],
    ["exercise", t("lessons.exercise"), answer.has_exercises && exercise(topic, work)],
    ["editions", t("lessons.editions"), editionsCard.content],
  ].filter(([, , content]) => content);
  const jump = ([id, title]) =>
    button({ id: `to-${id}`, class: "chip", onclick: () => document.getElementById(id).scrollIntoView() }, title);
  show(
    page,
    statement(lesson, answer.norm, parts.slice(1).map(jump)),
    parts.map(([id, title, content]) => Object.assign(card(title, content), { id })),
    background(lesson),
  );
  save();
}

async function handout() {
  try {
    saveFile(await (await post("handout", packChoice())).blob(), `${t("lessons.handout_name", packChoice())}.html`);
  } catch (error) {
    toast(error.message);
  }
}

export function mount(panel) {
  const { norm, pack } = packChoice();
  const options = editions().map(([value, title]) => h("option", { value, selected: value === norm }, title));
  const oninput = ({ target }) => {
    search = target.value;
    find();
  };
  const onkeydown = ({ key }) => key === "Enter" && find().then(() => found?.length && choose(found[0]));
  const box = { id: "search", type: "search", maxlength: 200, value: search, oninput, onkeydown };
  // The sliders stay where they are, so that the same slab is seen under the other edition.
  const onchange = ({ target }) => {
    const { example, setting } = state.lesson;
    go({ norm: target.value, ...(example === "slab" && { example, setting }) }).then(() => search && find());
  };
  const index = h(
    "nav",
    { class: "card", "aria-label": t("teaching.rules") },
    h("select", { id: "edition", "aria-label": t("teaching.edition"), onchange }, options),
    state.pack !== null && tick("own-rules", t("web.with_own_rules"), pack !== null, (own) => go({ own })),
    h("input", { ...box, placeholder: t("lessons.search"), "aria-label": t("web.search") }),
    list,
    button({ id: "handout", onclick: handout }, icon("download"), t("web.handout")),
  );
  show(list);
  show(page);
  show(panel, h("div", { class: "school" }, index, page));
  load().then(() => (list.scrollTop = list.querySelector("[aria-current=true]")?.offsetTop - list.clientHeight / 2));
}

on("teach", ({ rule, own }) => {
  const pack = own ? packText() : state.pack;
  update({ tab: "learn", pack, lesson: { rule, own, norm: known(state.draft?.design.norm) } }, "tab");
  scrollTo({ top: 0 });
});
