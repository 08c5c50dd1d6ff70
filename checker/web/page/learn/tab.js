// The Learn tab: an edition's rules in clause order, and one of them taught.

import { button, h, icon, saveFile, show, tick, toast } from "../dom.js";
import { latest, post } from "../server.js";
import { on, save, state, update } from "../store.js";
import { matches, setup, t } from "../words.js";
import { packText } from "../write/tab.js";
import { background, card, statement } from "./lesson.js";
import { exampleButtons, playground } from "./playground.js";

const request = latest("lesson");
const list = h("div", { class: "clauses" });
const page = h("article", { class: "lesson" });
let rules = [];
let search = "";

const editions = () => setup.form.heading.find((field) => field.key === "norm").choices;
const known = (norm) => editions().find(([id]) => id === norm)?.[0];
const packChoice = () => ({
  norm: known(state.lesson.norm) ?? editions()[0][0],
  pack: (state.lesson.own ?? state.usePack) ? packText() : null,
});

function go(changes) {
  update({ lesson: { ...state.lesson, example: null, setting: {}, ...changes } });
  return load();
}

function showList() {
  const found = rules.filter((rule) => matches(`${rule.clause} ${rule.title} ${rule.id}`, search));
  const isOpen = (rule) => rule.id === state.lesson.rule;
  const choose = (rule) => go({ rule }).then(() => scrollTo({ top: 0 }));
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
  show(list, found.map(item), h("select", choice, rules.map(option)));
}

async function load() {
  page.setAttribute("aria-busy", true);
  const answer = await request(() => ({ ...packChoice(), rule: state.lesson.rule, example: state.lesson.example }));
  if (!answer) return;
  page.setAttribute("aria-busy", false);
  if (answer.failure) return show(page, h("ul", { class: "problems card" }, h("li", {}, answer.failure)));
  const { lesson, inputs, example, specimen } = answer;
  const setting = (lesson.id === state.lesson.rule && state.lesson.setting) || {};
  Object.assign(state.lesson, { rule: lesson.id, example, setting });
  rules = answer.rules;
  showList();
  const trying = inputs.length
    ? [
        exampleButtons(lesson.examples, specimen, example, (chosen) => go({ example: chosen })),
        example === "slab" && h("p", { class: "hint specimen" }, specimen),
        playground({ ...packChoice(), rule: lesson.id, example }, inputs, setting),
      ]
    : h("p", { class: "hint" }, t("web.no_inputs"));
  show(page, statement(lesson, answer.norm), card(t("web.try_it"), trying), background(lesson));
  save();
}

async function handout() {
  try {
    saveFile(await (await post("handout", packChoice())).blob(), `${packChoice().norm}.html`);
  } catch (error) {
    toast(error.message);
  }
}

export function mount(panel) {
  const { norm, pack } = packChoice();
  const options = editions().map(([value, title]) => h("option", { value, selected: value === norm }, title));
  const oninput = ({ target }) => {
    search = target.value;
    showList();
  };
  const index = h(
    "nav",
    { class: "card", "aria-label": t("teaching.rules") },
    h(
      "select",
      { id: "edition", "aria-label": t("teaching.edition"), onchange: ({ target }) => go({ norm: target.value }) },
      options,
    ),
    state.pack !== null && tick("own-rules", t("web.with_own_rules"), pack !== null, (own) => go({ own })),
    h("input", { type: "search", value: search, placeholder: t("web.search"), "aria-label": t("web.search"), oninput }),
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
