// Opening a file, and asking for whatever a spreadsheet lacks.

import { button, dialog, filePicker, h, saveFile, show, toast } from "../dom.js";
import { importFile } from "../import/dialog.js";
import { ask, post } from "../server.js";
import { setup, t } from "../words.js";
import { replace } from "./draft.js";

const LOADS = ["extra", "live", "finishes", "permanent", "self_weight", "walls"];

const slabFields = () => setup.form.slab.flatMap((section) => section.fields);

/** The keys that a column can be given to, by section. */
function targets() {
  const option = (value, label) => h("option", { value }, label);
  const options = (spec) =>
    ["bars", "edges", "ribs"].includes(spec.key)
      ? spec.fields.map((part) => option(`${spec.key}.${part.key}`, `${spec.label}: ${part.label}`))
      : (!spec.fields || LOADS.includes(spec.key)) && option(spec.key, spec.label);
  return setup.form.slab.filter(({ name }) => name !== "doubts").map(({ title, fields }) => h("optgroup", { label: title }, fields.map(options)));
}

const specOf = (key) => [...setup.form.heading, ...slabFields()].find((field) => field.key === key);

export function settingField([key, required], settings, hasColumns, spec = specOf(key)) {
  const onchange = ({ target }) => (target.value.trim() ? (settings[key] = target.value) : delete settings[key]);
  // A column that is still to be identified may yet give it.
  const attributes = { id: `set-${key}`, onchange, required: required && (key === "norm" || !hasColumns) };
  const options = [["", "–"], ...(spec.choices ?? [])].map(([value, name]) => h("option", { value }, name));
  const element = spec.choices ? h("select", attributes, options) : h("input", { ...attributes, type: "text" });
  element.value = settings[key] ?? "";
  const unit = spec.unit && h("span", { class: "unit" }, spec.unit);
  return h(
    "div",
    { class: "field" },
    h("label", { for: attributes.id }, spec.label),
    h("span", { class: "control" }, element, unit),
  );
}

function columnField({ header, why, meanings = [] }, index, { mapping, saved }) {
  const onchange = ({ target }) => (target.value ? (mapping[header] = target.value) : delete mapping[header]);
  const every = targets();
  const names = new Map(every.flatMap((group) => [...group.children].map(({ value, text }) => [value, text])));
  names.set("defaults", t("web.as_defaults"));
  const chosen = mapping[header] ?? saved[header] ?? "";
  // A saved mapping may give a key in words of its own.
  const isListed = ["", "ignore"].includes(chosen) || names.has(chosen);
  const likeliest = new Set([...meanings, ...(isListed ? [] : [chosen])]);
  const element = h(
    "select",
    { id: `map-${index}`, onchange },
    h("option", { value: "" }, t("web.undecided")),
    h("option", { value: "ignore" }, t("web.leave_out")),
    likeliest.size > 0 &&
      h(
        "optgroup",
        { label: t("web.likeliest") },
        [...likeliest].map((value) => h("option", { value }, names.get(value) ?? value)),
      ),
    every,
  );
  element.value = chosen;
  return h(
    "div",
    { class: "field wide" },
    h("label", { for: element.id }, header),
    h("span", { class: "control" }, element),
    why && h("p", { class: "hint" }, why),
  );
}

function complete(file, first, use) {
  const upload = { name: file.name, settings: {}, mapping: Object.create(null), saved: Object.create(null) };
  const lacking = {};
  const columns = new Map();
  const form = h("form", { onsubmit });

  function addColumn(answer) {
    const header = form.querySelector("#other-column").value.trim();
    if (header) columns.set(header, { header });
    draw(answer);
  }

  async function useMapping(saved) {
    try {
      Object.assign(upload.saved, await ask("open_mapping", saved, { query: { lang: setup.lang, name: saved.name } }));
      draw({ ...(await send(file, upload)), sheet: true });
    } catch (error) {
      draw({ ...first, problems: [error.message] });
    }
  }

  async function saveMapping() {
    try {
      saveFile(await (await post("save_mapping", upload)).blob(), t("web.mapping_file"));
    } catch (error) {
      toast(error.message);
    }
  }

  function draw(answer) {
    const picker = filePicker("mapping-file", [".txt"], useMapping);
    Object.assign(lacking, answer.lacking);
    for (const column of answer.columns) columns.set(column.header, column);
    const group = (title, hint, fields) =>
      fields.length > 0 && [h("h3", {}, title), h("p", { class: "hint" }, hint), h("div", { class: "fields" }, fields)];
    const other = h(
      "div",
      { class: "other-column" },
      h("input", {
        id: "other-column",
        type: "text",
        placeholder: t("web.other_column"),
        "aria-label": t("web.other_column"),
      }),
      button({ onclick: () => addColumn(answer) }, t("web.name_column")),
    );
    show(
      form,
      h("h2", { id: "dialog-title" }, answer.sheet ? t("web.complete", file) : t("web.cannot_open", file)),
      answer.problems.length > 0 &&
        h(
          "ul",
          { class: "problems" },
          answer.problems.map((text) => h("li", {}, text)),
        ),
      group(
        t("web.lacking"),
        t("web.lacking_hint"),
        Object.entries(lacking).map((one) => settingField(one, upload.settings, columns.size > 0)),
      ),
      group(
        t("web.columns"),
        t("web.columns_hint"),
        [...columns.values()].map((one, index) => columnField(one, index, upload)),
      ),
      answer.sheet && answer.problems.length > 0 && other,
      h(
        "footer",
        {},
        answer.sheet && [picker, button({ id: "use-mapping", onclick: () => picker.click() }, t("web.use_mapping"))],
        columns.size > 0 && button({ id: "save-mapping", onclick: saveMapping }, t("web.save_mapping")),
        button({ onclick: () => box.close() }, t("web.close")),
        answer.sheet && h("button", { class: "primary", id: "open-anyway" }, t("web.open")),
      ),
    );
  }

  async function onsubmit(event) {
    event.preventDefault();
    const answer = await send(file, upload);
    if (!box.open) return;
    const problems = answer.problems.length ? answer.problems : [t("web.still_lacking")];
    if (!answer.draft) return draw({ ...answer, problems, sheet: true });
    box.close();
    use(answer.draft);
  }

  draw(first);
  const box = dialog(form);
}

const send = (file, upload) =>
  ask("open", file, { query: { lang: setup.lang, upload: JSON.stringify(upload) } }).catch((error) => ({
    problems: [error.message],
    lacking: {},
    columns: [],
  }));

/** `source` is what to call the file, if its name would mean nothing to the user. */
export function take(draft, source) {
  replace(draft, source);
  scrollTo({ top: 0 });
  document.getElementById("findings")?.focus({ preventScroll: true });
}

let newest;

/** `use` is given the draft, which otherwise replaces the present one. */
export async function openFile(file, use = take) {
  newest = file;
  document.body.classList.add("busy");
  const answer = await send(file, { name: file.name });
  if (file !== newest) return;
  document.body.classList.remove("busy");
  if (answer.to_import) importFile(file, use);
  else if (answer.draft && !Object.keys(answer.lacking ?? {}).length && !answer.columns?.length) use(answer.draft);
  else complete(file, answer, use);
}

export async function openExample(name) {
  try {
    const content = await (await fetch(`examples/${name}`)).blob();
    const { project } = setup.examples.find(({ file }) => file === name);
    const titled = project ? (await content.text()).replace(/^project: .*/m, `project: ${project}`) : content;
    await openFile(new File([titled], name));
  } catch {
    toast(t("web.offline"));
  }
}
