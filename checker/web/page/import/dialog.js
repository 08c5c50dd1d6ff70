// Importing a model or a drawing: looking at what was read, choosing, and giving what the file lacks.

import { offerLines } from "../check/backdrop.js";
import { settingField } from "../check/opening.js";
import { button, dialog, h, show } from "../dom.js";
import { ask } from "../server.js";
import { setup, t } from "../words.js";
import { layerChoice } from "./layers.js";
import { legend, preview } from "./preview.js";

const POLL_MS = 400;
// Several ticks in a row are one reading.
const PAUSE_MS = 500;
const FILLERS = ["EPS", "ceramic", "concrete-block"];

const listOf = (kind, texts) => texts.length > 0 && h("ul", { class: kind }, texts.map((text) => h("li", {}, text)));

function joistSpec(key) {
  const name = key.replace("ribs.", "");
  const fillers = FILLERS.map((filler) => [filler, t(`terms.filler_${filler}`)]);
  return { label: t(`page_import.joist_${name}`), ...(name === "filler" ? { choices: fillers } : { unit: "cm" }) };
}

/** Reads the file, and keeps the bar in step with the server. */
async function read(file, choices, bar, signal) {
  const ticket = crypto.randomUUID();
  bar.removeAttribute("value");
  const timer = setInterval(async () => {
    const share = await fetch(`progress/${ticket}`).then((response) => response.json(), () => 0);
    if (share && !signal.aborted) bar.value = share;
  }, POLL_MS);
  const query = { lang: setup.lang, ticket, choices: JSON.stringify({ name: file.name, ...choices }) };
  const answer = await ask("import", file, { query, signal }).catch((error) => ({ problems: [error.message] }));
  clearInterval(timer);
  return answer;
}

/** `use` is given the draft. */
export function importFile(file, use) {
  const choices = { scale: null, layers: {} };
  const settings = {};
  const leftOut = new Set();
  // The last reading that had anything to show, and the name of its floor that is drawn.
  let [reading, shown] = [null, null];
  let [controller, pause] = [null, null];

  const picture = preview();
  const bar = h("progress", { "aria-label": t("page_import.reading") });
  const progress = h("div", { class: "reading", role: "status" }, t("page_import.reading"), bar);
  const [caption, problems, floors, lacking, layers, notes] = Array.from({ length: 6 }, () => h("div"));
  const drawing = h("details", { class: "section" }, h("summary", { id: "import-layers" }, t("page_import.layers_and_scale")), layers);
  const body = h("div", { class: "body", hidden: true }, h("figure", {}, picture.element, caption), h("div", { class: "choices" }, floors, lacking, drawing, notes));
  const title = h("h2", { id: "dialog-title" }, t("page_import.title", file));
  const submit = h("button", { class: "primary", id: "import-file", disabled: true }, t("page_import.import"));
  const footer = h("footer", {}, progress, button({ id: "cancel-import", onclick: () => box.close() }, t("editing.cancel")), submit);
  problems.setAttribute("role", "alert");

  const taken = () => reading.floors.filter(({ name }) => !leftOut.has(name));

  function showFloor(name) {
    const floor = reading.floors.find((one) => one.name === name) ?? reading.floors[0];
    const { slabs, lines } = floor;
    const doubts = new Set(slabs.flatMap((slab) => slab.doubts)).size;
    shown = floor.name;
    picture.draw(floor);
    show(
      caption,
      slabs.length > 0 && legend(),
      h(
        "p",
        { class: "hint", id: "import-found" },
        floor.name && h("b", {}, `${floor.name}. `),
        slabs.length > 0 && `${t("page_import.found", { slabs: slabs.length, doubts })} ${t("page_import.compare")} `,
        lines.left_out > 0 && t("page_import.lines_left_out", { count: lines.left_out }),
      ),
    );
    show(floors, reading.floors.length > 1 && [h("h3", {}, t("page_import.floors")), h("ul", { class: "floors" }, reading.floors.map(floorItem))]);
  }

  function floorItem({ name, slabs }, at) {
    const onchange = ({ target }) => {
      leftOut[target.checked ? "delete" : "add"](name);
      if (target.checked) showFloor(name);
      showLacking();
    };
    return h(
      "li",
      { "aria-current": name === shown },
      h("input", { id: `take-floor-${at}`, type: "checkbox", checked: !leftOut.has(name), "aria-label": t("page_import.take_floor", { name }), onchange }),
      button({ id: `see-floor-${at}`, class: "link", onclick: () => showFloor(name) }, name),
      h("span", { class: "count" }, slabs.length),
    );
  }

  function showLacking() {
    const keys = Object.entries(Object.assign({}, ...taken().map((floor) => floor.lacking)));
    // Whatever is being typed stays as it is.
    if (lacking.shownKeys === String(keys)) return;
    lacking.shownKeys = String(keys);
    const group = (hint, ofJoists) => {
      const own = keys.filter(([key]) => key.startsWith("ribs.") === ofJoists);
      const fields = own.map((key) => settingField(key, settings, false, ofJoists ? joistSpec(key[0]) : undefined));
      return own.length > 0 && [h("p", { class: "hint" }, hint), h("div", { class: "fields" }, fields)];
    };
    const title = h("h3", {}, t("page_import.lacking"));
    show(lacking, keys.length > 0 && [title, group(t("page_import.lacking_hint"), false), group(t("page_import.joists_hint"), true)]);
  }

  const showLayers = () => show(layers, layerChoice(reading, choices, choose, picture.light));

  function choose(changes) {
    Object.assign(choices, changes);
    controller.abort();
    submit.disabled = true;
    progress.hidden = false;
    clearTimeout(pause);
    pause = setTimeout(readAgain, PAUSE_MS);
  }

  async function readAgain() {
    const { signal } = (controller = new AbortController());
    const answer = await read(file, choices, bar, signal);
    if (signal.aborted) return;
    progress.hidden = true;
    submit.disabled = !answer.found;
    show(problems, listOf("problems", answer.problems ?? (answer.found ? [] : [t("page_import.nothing_found")])));
    if (answer.floors) return present(answer);
    if (reading) return;
    title.textContent = t("web.cannot_open", file);
    submit.hidden = true;
    submit.previousSibling.textContent = t("web.close");
  }

  function present(answer) {
    const isFirst = !reading;
    reading = answer;
    // A role that was left with no layer has been worked out again.
    choices.layers = Object.fromEntries(Object.entries(choices.layers).filter(([, names]) => names.length));
    if (answer.floors.length === 1) leftOut.clear();
    box.classList.add("wide-open");
    body.hidden = false;
    drawing.hidden = !answer.layers.length;
    drawing.open ||= !answer.found;
    showFloor(shown);
    showLacking();
    showLayers();
    if (isFirst) (lacking.querySelector("select, input") ?? submit).focus();
    const texts = answer.found?.notes.map((note) => note[setup.lang]) ?? [];
    const summary = h("summary", {}, t("page_import.notes"), h("span", { class: "count" }, texts.length));
    show(notes, texts.length > 0 && h("details", { class: "section", open: true }, summary, listOf("notes", texts)));
  }

  async function onsubmit(event) {
    event.preventDefault();
    const [from, chosen] = [reading, taken()];
    const asked = Object.entries(settings).filter(([key]) => chosen.some((floor) => key in floor.lacking));
    const question = { found: from.found, floors: chosen.map(({ name }) => name), settings: Object.fromEntries(asked) };
    const answer = await ask("import_draft", question).catch((error) => ({ problems: [error.message] }));
    if (!box.open || from !== reading) return;
    if (!answer.draft) return show(problems, listOf("problems", answer.problems));
    box.close();
    offerLines(answer.draft, chosen.map(({ name, lines }) => ({ floor: name, lines: lines.layers.flatMap(([, own]) => own) })));
    use(answer.draft);
  }

  document.getElementById("import")?.close();
  const box = dialog(h("form", { onsubmit }, title, problems, body, footer));
  box.id = "import";
  box.addEventListener("close", () => {
    clearTimeout(pause);
    controller.abort();
  });
  readAgain();
}
