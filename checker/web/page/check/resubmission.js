// Comparing the present design with its resubmission, and going on with that under the same numbers.

import { button, dialog, filePicker, h, icon, saveFile } from "../dom.js";
import { ask, post } from "../server.js";
import { setup, t, verdictBadge } from "../words.js";
import { whileBusy } from "./downloads.js";
import { question, replace } from "./draft.js";
import { openFile } from "./opening.js";

function table({ title, head, rows, note }) {
  const cell = ([text, tone]) => h("td", { "data-is": tone || null }, text);
  const heading = (text) => h("th", {}, text);
  const row = (cells) => h("tr", {}, cells.map(cell));
  return [
    h("h3", {}, title),
    h("table", {}, h("thead", {}, h("tr", {}, head.map(heading))), h("tbody", {}, rows.map(row))),
    note && h("p", { class: "hint" }, note),
  ];
}

function present(asked, { view, numbers }) {
  const save = (format) =>
    whileBusy(async () => {
      const { stem } = await ask("about_download", { draft: asked.revised });
      const report = await post("compare", { ...asked, format });
      saveFile(await report.blob(), `${t("opinion.name_comparison", { name: stem })}.${format}`);
    });
  const saver = (format) =>
    button({ id: `comparison-${format}`, onclick: () => save(format) }, icon("download"), t(`web.format_${format}`));
  const goOn = () => {
    box.close();
    replace({ ...asked.revised, numbers });
  };
  const box = dialog(
    h("h2", { id: "dialog-title" }, view.kind),
    h(
      "div",
      { class: "tables", tabindex: 0 },
      h("p", {}, verdictBadge(view.verdict), " ", view.headline),
      view.record.map(([label, value]) => h("p", { class: "hint" }, h("b", {}, `${label}: `), value)),
      view.sections.map(table),
    ),
    h(
      "footer",
      {},
      ["pdf", "html"].map(saver),
      button({ autofocus: true, onclick: () => box.close() }, t("web.close")),
      button({ id: "take-revision", class: "primary", onclick: goOn }, t("opinion.take_revision")),
    ),
  );
  box.id = "comparison";
}

const compare = (revised) =>
  whileBusy(async () => {
    const asked = structuredClone({ ...question(), revised });
    present(asked, await ask("compare", asked));
  });

export function compareButton() {
  const picker = filePicker("resubmitted", setup.extensions, (file) => openFile(file, compare));
  const attributes = { id: "compare", title: t("opinion.compare_about"), onclick: () => picker.click() };
  return [picker, button(attributes, icon("compare"), h("span", {}, t("opinion.compare")))];
}
