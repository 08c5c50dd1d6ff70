// The form: the project, the values that all slabs share, or one slab.

import { button, h, icon, iconButton, show } from "../dom.js";
import { on, state, update } from "../store.js";
import { setup, t, verdictName } from "../words.js";
import { refreshExceptions } from "./common.js";
import { asText, errorSlot, idOf, placeProblems, refresh, slotFor } from "./controls.js";
import { change, inherited, isBlank, isRecord, put, select, slabs, valueAt } from "./draft.js";
import { field, hasJoists, unknownKeys } from "./fields.js";
import { live, rowOf } from "./live.js";
import { refreshShapeLinks } from "./points.js";
import { REPLACED, sideNames } from "./shapes.js";
import { addSlab, duplicateSlab, removeSlab } from "./slabs.js";

const OPEN_AT_FIRST = ["doubts", "geometry", "supports", "materials", "loads", "bars", "walls", "review", "waivers"];
// With more slabs than this, a list takes the place of the buttons.
const MOST_CHIPS = 24;
// Likewise where their floors' names have more letters than this in all.
const MOST_LETTERS = 120;

const picker = h("div", { class: "picker" });
const title = h("h2");
const barTools = h("div", { class: "bar-tools" });
export const form = h("section", { class: "form card", tabindex: -1 });

/** A floor that all slabs are on goes without saying. */
const floorNamer = () => (new Set(slabs().map((slab) => asText(slab.floor))).size > 1 ? (slab) => asText(slab.floor) : () => "");
const nameOf = (slab, index, floorOf = floorNamer()) => [asText(slab.id) || `#${index + 1}`, floorOf(slab)].filter(Boolean).join(" · ");

function showPicker() {
  const floorOf = floorNamer();
  const letters = slabs().reduce((sum, slab) => sum + floorOf(slab).length, 0);
  const troubled = new Set(live.problems.filter(({ path }) => path[0] === "slabs").map(({ path }) => path[1]));
  const chip = (slab, index) => {
    const verdict = live.view?.verdicts[index];
    const caveat = live.view?.caveats[index];
    const status = troubled.has(index) ? "warn" : (caveat ?? verdict);
    return button(
      {
        id: `slab-${index}`,
        class: "chip",
        "data-is": status,
        "aria-pressed": index === state.selected,
        title: verdict && verdictName(verdict, caveat),
        onclick: () => select(index),
      },
      status && h("span", { class: "outcome" }, setup.marks[status]),
      nameOf(slab, index, floorOf),
    );
  };
  const option = (slab, index) => h("option", { selected: index === state.selected }, nameOf(slab, index, floorOf));
  const list = () =>
    h(
      "select",
      { id: "slab-list", "aria-label": t("report.slab"), onchange: ({ target }) => select(target.selectedIndex) },
      slabs().map(option),
    );
  show(
    picker,
    slabs().length > MOST_CHIPS || letters > MOST_LETTERS ? list() : slabs().map(chip),
    button(
      {
        id: "add-slab",
        class: "chip add",
        "aria-label": t("web.add", { name: t("report.slab") }),
        onclick: () => addSlab(),
      },
      icon("plus"),
      t("report.slab"),
    ),
  );
}

function showBarTools() {
  const path = ["slabs", state.selected, "bars"];
  const designed = Object.entries(rowOf(state.selected)?.designed ?? {});
  const stated = valueAt(path) ?? inherited(path) ?? "auto";
  const adopt = () => live.stale || change(() => designed.forEach(([place, bars]) => put([...path, place], bars)));
  const design = () => change(() => put(path, isBlank(inherited(path)) ? null : "auto"));
  show(
    barTools,
    h("p", { class: "hint" }, stated === "auto" ? t("web.bars_designed") : t("web.bars_hint")),
    isRecord(stated) && designed.length > 0 && h("p", { class: "hint", id: "partly-designed" }, t("editing.partly_designed")),
    designed.length > 0 && button({ id: "adopt-bars", class: "link", onclick: adopt }, t("web.adopt_bars")),
    stated !== "auto" && button({ id: "design-bars", class: "link", onclick: design }, t("web.design_bars")),
  );
}

function isWanted(spec, base) {
  const own = (key) => valueAt([...base, key]);
  if (spec.key === "ribs")
    return own("ribs") || hasJoists(base) || ["ribbed", "mixed"].includes(own("kind") ?? inherited([...base, "kind"]));
  if (REPLACED.slabs.includes(spec.key) && sideNames(base)) return own(spec.key);
  return base[0] !== "defaults" || !["id", "at", "outline", "element"].includes(spec.key) || own(spec.key);
}

/** A flat slab stands on columns, which belong to the project and not to it. */
function columnsHint(base) {
  const kind = valueAt([...base, "kind"]) ?? inherited([...base, "kind"]);
  const open = () => {
    update({ sections: { ...state.sections, frame: true } });
    select(state.selected, "project");
    document.getElementById(idOf(["columns"], "add"))?.focus();
  };
  return (
    ["flat", "mushroom"].includes(kind) &&
    h(
      "div",
      { class: "bar-tools" },
      h("p", { class: "hint" }, t("web.flat_hint")),
      button({ id: "go-to-columns", class: "link", onclick: open }, t("web.go_to_columns")),
    )
  );
}

function section({ name, title: heading, fields }, base) {
  const stated = fields.filter((spec) => !isBlank(valueAt([...base, spec.key]))).length;
  if (name === "doubts" && !stated && isBlank(valueAt(["defaults", "confirm"]))) return null;
  const usual = OPEN_AT_FIRST.includes(name);
  const remember = ({ currentTarget }) =>
    update({ sections: { ...state.sections, [name]: !currentTarget.parentNode.open } });
  return h(
    "details",
    { class: fields.length === 1 ? "section alone" : "section", open: state.sections[name] ?? usual },
    h(
      "summary",
      { id: `section-${name}`, onclick: remember },
      heading,
      !usual && stated > 0 && h("span", { class: "count", title: t("web.stated") }, stated),
    ),
    name === "geometry" && h("p", { class: "hint lead" }, t(sideNames(base) ? "editing.h_hint" : "editing.geometry_hint")),
    name === "supports" && columnsHint(base),
    name === "bars" && base[0] === "slabs" && barTools,
    h(
      "div",
      { class: "fields" },
      fields.filter((spec) => isWanted(spec, base)).map((spec) => field(spec, [...base, spec.key])),
    ),
  );
}

function panel() {
  if (state.panel === "project") {
    return [unknownKeys([], setup.form.design_keys), setup.form.project.map((one) => section(one, []))];
  }
  const base = state.panel === "defaults" ? ["defaults"] : ["slabs", state.selected];
  const tools = h(
    "div",
    { class: "slab-tools" },
    title,
    iconButton("copy", t("web.duplicate"), { id: "duplicate-slab", onclick: duplicateSlab }),
    iconButton("remove", t("web.remove_slab"), {
      id: "remove-slab",
      disabled: slabs().length < 2,
      onclick: removeSlab,
    }),
  );
  return [
    state.panel === "slab" ? [picker, tools] : h("p", { class: "hint lead" }, t("web.defaults_hint")),
    errorSlot(base),
    unknownKeys(
      base,
      setup.form.slab.flatMap((one) => one.fields.map((spec) => spec.key)),
    ),
    setup.form.slab.map((one) => section(one, base)),
  ];
}

export function buildForm() {
  const panels = { slab: t("document.slabs"), defaults: t("web.all_slabs"), project: t("document.project") };
  const choose = ([name, label]) =>
    button(
      { id: `panel-${name}`, "aria-pressed": state.panel === name, onclick: () => select(state.selected, name) },
      label,
    );
  const { scrollTop } = form;
  form.setAttribute("aria-label", t("document.data"));
  show(
    form,
    h(
      "div",
      { class: "heading" },
      setup.form.heading.map((spec) => field(spec, [spec.key])),
    ),
    h("div", { class: "segments" }, Object.entries(panels).map(choose)),
    panel(),
  );
  refreshForm();
  form.scrollTop = scrollTop;
}

export function refreshForm() {
  if (state.panel === "slab") {
    title.textContent = `${t("report.slab")} ${nameOf(slabs()[state.selected], state.selected)}`;
    showPicker();
    showBarTools();
  }
  refresh(form);
  refreshExceptions(form);
  refreshShapeLinks(form);
  placeProblems(form);
}

on("replaced", () => (form.scrollTop = 0));

/** The panel that has the fields of a top-level key. The heading's are on every panel. */
function panelOf(key) {
  if (key === "defaults") return "defaults";
  return ["norm", "project"].includes(key) ? state.panel : "project";
}

/** Shows the field of the value at the path, and gives it the focus. */
export function goTo(path) {
  const [key, index] = path;
  if (key === "slabs" && index < slabs().length) select(index, "slab");
  else select(state.selected, panelOf(key));
  const near = slotFor(form, path)?.parentNode.querySelector("input, select, button");
  const target = document.getElementById(idOf(path)) ?? near;
  for (let fold = target?.closest("details"); fold; fold = fold.parentNode.closest("details")) {
    if (!fold.open) fold.querySelector("summary").click();
  }
  target?.focus();
  target?.select?.();
}
