// The frame: language and tabs.

import * as check from "./check/tab.js";
import { button, h, show } from "./dom.js";
import * as learn from "./learn/tab.js";
import { ask } from "./server.js";
import { on, state, update } from "./store.js";
import { setup, t } from "./words.js";
import * as write from "./write/tab.js";

const TABS = { check, learn, write };
const names = Object.keys(TABS);
const languages = document.querySelectorAll(".languages button");

function showTab() {
  const titles = { check: t("web.tab_check"), learn: t("web.tab_learn"), write: t("web.tab_write") };
  const tabs = names.map((name) =>
    button(
      {
        id: `tab-${name}`,
        role: "tab",
        "aria-controls": name,
        "aria-selected": name === state.tab,
        tabindex: name === state.tab ? 0 : -1,
        onclick: () => update({ tab: name }, "tab"),
      },
      titles[name],
    ),
  );
  show(document.getElementById("tabs"), tabs);
  for (const name of names) {
    const panel = document.getElementById(name);
    panel.hidden = name !== state.tab;
    show(panel);
  }
  TABS[state.tab].mount(document.getElementById(state.tab));
}

let wanted;

async function speak(lang) {
  wanted = lang;
  try {
    const answer = await ask("start", {}, { query: lang ? { lang } : {} });
    if (lang !== wanted) return;
    Object.assign(setup, answer);
  } catch (error) {
    return show(document.getElementById("disclaimer"), h("p", { class: "notice", "data-is": "fail" }, error.message));
  }
  document.documentElement.lang = setup.lang === "pt" ? "pt-BR" : "en";
  for (const choice of languages) choice.setAttribute("aria-pressed", choice.lang === setup.lang);
  show(document.getElementById("guide"), t("web.guide"));
  show(document.getElementById("disclaimer"), t("report.disclaimer"));
  update({ lang: setup.lang }, "tab");
}

document.getElementById("tabs").addEventListener("keydown", ({ key }) => {
  const step = { ArrowRight: 1, ArrowLeft: names.length - 1 }[key];
  if (!step) return;
  update({ tab: names[(names.indexOf(state.tab) + step) % names.length] }, "tab");
  document.getElementById(`tab-${state.tab}`).focus();
});

addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  document.body.classList.remove("dropping");
  if (!file) return;
  event.preventDefault();
  openInItsTab(file);
});

function openInItsTab(file) {
  const tab = file.name.endsWith(".rules") ? "write" : "check";
  update({ tab }, "tab");
  TABS[tab].openFile(file);
}

/** Opens the file that was named to the command, or dropped on the launcher. */
async function openGiven(query) {
  if (!query.has("given")) return;
  const response = await fetch(`given/${encodeURIComponent(query.get("given"))}`);
  if (response.ok) openInItsTab(new File([await response.blob()], query.get("name")));
}

on("tab", showTab);
for (const choice of languages) choice.addEventListener("click", () => speak(choice.lang));

const query = new URLSearchParams(location.search);
history.replaceState(null, "", location.pathname);
const preferred = [query.get("lang"), state.lang, navigator.language.startsWith("pt") && "pt"];
speak(preferred.find((lang) => ["en", "pt"].includes(lang))).then(() => openGiven(query));
