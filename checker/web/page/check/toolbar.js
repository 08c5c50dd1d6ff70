// Files in and out, undo, and the first screen.

import { button, filePicker, h, icon, iconButton, menu } from "../dom.js";
import { state } from "../store.js";
import { setup, t } from "../words.js";
import { downloadMenu } from "./downloads.js";
import { canRedo, canUndo, redo, slabs, undo } from "./draft.js";
import { live } from "./live.js";
import { openExample, openFile } from "./opening.js";
import { compareButton } from "./resubmission.js";
import { newDesign } from "./slabs.js";

const example = ({ file, title, about }) =>
  button(
    { "data-example": file, onclick: () => openExample(file) },
    h("b", {}, title),
    h("span", { class: "hint" }, about),
  );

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
    compareButton(),
    downloadMenu(label("download", t("web.download"))),
  );
}

export function refreshToolbar() {
  const [back, forth] = ["undo", "redo"].map((id) => document.getElementById(id));
  const pressed = document.activeElement;
  [back.disabled, forth.disabled] = [!canUndo(), !canRedo()];
  // A button loses the focus as it is disabled.
  if ([back, forth].includes(pressed) && pressed.disabled) (pressed === back ? forth : back).focus();
  document.getElementById("file-name").textContent = state.draft.name;
  // Its topics are tied to the elements of an IFC model.
  document.getElementById("download-bcf").hidden = !slabs().some((slab) => slab.element);
  document.getElementById("compare").disabled = !live.view;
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
