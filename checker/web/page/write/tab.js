// The Write a rule tab.

import { button, filePicker, h, icon, saveFile, show, tick } from "../dom.js";
import { latest } from "../server.js";
import { state, update } from "../store.js";
import { matches, setup, t } from "../words.js";
import { editor } from "./editor.js";
import { details, headline, marksOf } from "./outcome.js";

const request = latest("pack");
const status = h("div", { id: "pack-status", role: "status" });
const outcome = h("div", { class: "outcomes" });
let writing;

export const packText = () => state.pack ?? t("web.starter_pack");

async function tryPack() {
  outcome.parentNode.setAttribute("aria-busy", true);
  const answer = await request(() => ({ pack: packText(), draft: state.draft }));
  if (!answer) return;
  writing.mark(marksOf(answer));
  const banner = headline(answer);
  if (banner.textContent !== status.textContent) show(status, banner);
  show(outcome, details(answer, writing));
  outcome.parentNode.setAttribute("aria-busy", false);
}

export async function openFile(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Notepad also writes UTF-16 and the Windows code page.
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  update({ packName: file.name });
  writing.replace(text.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes) : text);
}

/** The facts that have every word of the search. One that is called just that comes first. */
function factsFor(search) {
  const calledBy = (fact) => [fact.name, fact.symbol, fact.meaning, ...fact.spellings];
  const about = (fact) => [...calledBy(fact), ...Object.entries(fact.labels).flat()].join(" ");
  const isCalled = (fact) => calledBy(fact).some((name) => name && matches(name, search) && matches(search, name));
  const found = setup.facts.filter((fact) => search.split(/\s+/).every((word) => matches(about(fact), word)));
  return [...found.filter(isCalled), ...found.filter((fact) => !isCalled(fact))];
}

/** Each member with what it is called, where that is another word. */
const glossed = (takes, labels) =>
  takes
    .split(", ")
    .map((member) => (labels[member] && labels[member] !== member ? `${member} (${labels[member]})` : member))
    .join(", ");

function names() {
  const list = h("ul", { class: "names" });
  const item = ({ name, meaning, takes, scopes, labels }) =>
    h(
      "li",
      {},
      button({ class: "link", onclick: () => writing.insert(name) }, h("code", {}, name)),
      h(
        "span",
        {},
        meaning,
        " ",
        h("span", { class: "hint" }, [glossed(takes, labels), `for ${scopes.join(", ")}`].filter(Boolean).join(" · ")),
      ),
    );
  const filter = (text) => show(list, factsFor(text).map(item));
  const search = {
    type: "search",
    placeholder: t("web.search"),
    "aria-label": t("web.search"),
    oninput: ({ target }) => filter(target.value),
  };
  filter("");
  return h(
    "section",
    { class: "card" },
    h("h2", {}, t("web.names")),
    h("p", { class: "hint" }, t("web.names_hint")),
    h("input", search),
    list,
  );
}

export function mount(panel) {
  writing = editor(t("web.pack_text"), packText(), (pack) => {
    update({ pack });
    tryPack();
  });
  const picker = filePicker("pack-file", [".rules"], openFile);
  const download = () => saveFile(new Blob([packText()]), state.packName ?? `${t("web.pack_name")}.rules`);
  const toolbar = h(
    "div",
    { class: "toolbar" },
    picker,
    button({ onclick: () => writing.replace(t("web.starter_pack")) }, icon("plus"), h("span", {}, t("web.new"))),
    button({ onclick: () => picker.click() }, icon("open"), h("span", {}, t("web.open"))),
    button({ id: "download-pack", onclick: download }, icon("download"), h("span", {}, t("web.download"))),
    tick("use-pack", t("web.use_everywhere"), state.usePack, (usePack) =>
      update({ usePack, pack: packText(), lesson: { ...state.lesson, own: null } }),
    ),
  );
  show(status);
  show(outcome);
  show(panel, toolbar, h("div", { class: "workshop" }, status, writing.element, outcome, names()));
  tryPack();
}
