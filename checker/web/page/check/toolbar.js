// Files in and out, undo, and the first screen.

import { button, filePicker, h, icon, iconButton, menu, saveFile, toast } from "../dom.js";
import { post } from "../server.js";
import { state } from "../store.js";
import { setup, t } from "../words.js";
import { canRedo, canUndo, question, redo, undo } from "./draft.js";
import { live } from "./live.js";
import { openExample, openFile } from "./opening.js";
import { newDesign } from "./slabs.js";

const FIRST_FORMATS = ["pdf", "html", "xlsx"];

async function download(format, extension) {
  const stem = state.draft.name.replace(/\.[^.]*$/, "") || t("web.unnamed");
  // A report in xlsx, csv or json must not be taken for the file that it is about.
  const name = format === "yaml" ? stem : t("web.report_name", { name: stem });
  document.body.classList.add("busy");
  try {
    const draft = { ...state.draft, name: `${stem}.yaml` };
    saveFile(await (await post("download", { ...question(), draft, format })).blob(), name + extension);
  } catch (error) {
    toast(error.message);
  }
  document.body.classList.remove("busy");
}

const example = ({ file, title, about }) =>
  button(
    { "data-example": file, onclick: () => openExample(file) },
    h("b", {}, title),
    h("span", { class: "hint" }, about),
  );

function downloads() {
  const rank = ({ format }) => FIRST_FORMATS.indexOf(format) + 1 || Infinity;
  const item = ({ format, extension, label }) =>
    button(
      { id: `download-${format}`, class: "row", onclick: () => download(format, extension) },
      label,
      h("code", {}, extension),
    );
  return [
    item({ format: "yaml", extension: ".yaml", label: t("web.design_file") }),
    h("h4", {}, t("web.reports")),
    setup.formats.toSorted((a, b) => rank(a) - rank(b) || 0).map(item),
  ];
}

export function toolbar() {
  const picker = filePicker("file", setup.extensions, openFile);
  const label = (name, text) => [icon(name), h("span", {}, text)];
  return h(
    "div",
    { class: "toolbar" },
    picker,
    button({ id: "new", onclick: newDesign }, label("plus", t("web.new"))),
    button({ id: "open", onclick: () => picker.click() }, label("open", t("web.open"))),
    menu("examples", label("examples", t("web.examples")), setup.examples.map(example)),
    iconButton("undo", `${t("web.undo")} (Ctrl+Z)`, { id: "undo", onclick: undo }),
    iconButton("redo", `${t("web.redo")} (Ctrl+Y)`, { id: "redo", onclick: redo }),
    h("span", { class: "file-name hint", id: "file-name" }),
    menu("download", label("download", t("web.download")), downloads()),
  );
}

export function refreshToolbar() {
  document.getElementById("undo").disabled = !canUndo();
  document.getElementById("redo").disabled = !canRedo();
  document.getElementById("file-name").textContent = state.draft.name;
  for (const { format } of setup.formats) document.getElementById(`download-${format}`).disabled = !live.view;
}

export function welcome() {
  const picker = filePicker("file", setup.extensions, openFile);
  const way = (id, name, title, about, onclick) =>
    button({ id, onclick }, icon(name), h("b", {}, title), h("span", { class: "hint" }, about));
  return h(
    "div",
    { class: "welcome" },
    picker,
    h("h2", {}, t("web.welcome")),
    h("p", {}, t("web.welcome_about")),
    h(
      "div",
      { class: "ways" },
      way("new", "plus", t("web.start_new"), t("web.start_new_about"), newDesign),
      way("open", "open", t("web.start_open"), t("web.start_open_about"), () => picker.click()),
    ),
    h("h4", {}, t("web.start_example")),
    h("div", { class: "examples" }, setup.examples.map(example)),
  );
}
