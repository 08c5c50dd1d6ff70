// An input or a list of choices that is tied to one value of the design.

import { h } from "../dom.js";
import { localised, t } from "../words.js";
import { inherited, isBlank, valueAt } from "./draft.js";
import { enterAll, type } from "./entering.js";
import { live, rowOf } from "./live.js";

// Assigning even an equal value makes the browser lay the field out again.
const assign = (element, property, value) => element[property] === value || (element[property] = value);

const refreshers = new WeakMap();

export const idOf = (path, prefix = "field") => [prefix, ...path].join("-");
export const startsWith = (path, start) => start.every((key, depth) => key === path[depth]);

export function asText(value) {
  if (isBlank(value)) return "";
  const isNames = Array.isArray(value) && value.every((item) => typeof item === "string");
  if (isNames) return value.join(", ");
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** What stands for the value while its field is empty. */
function fallback(path) {
  const key = path.slice(2).join(".");
  const ofSelected = live.view?.slab.index === path[1] ? live.view?.slab.taken[key] : undefined;
  const taken = path[0] === "slabs" ? (rowOf(path[1])?.taken[key] ?? ofSelected) : undefined;
  return asText(path[2] === "bars" ? (taken ?? inherited(path)) : (inherited(path) ?? taken));
}

function input(field, path, attributes) {
  const shown = (text) => (field.type === "text" ? text : localised(text));
  const element = h("input", {
    ...attributes,
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    list: field.type === "bars" ? "callouts" : null,
    oninput: () => type(path, element.value.trim()),
  });
  const unit = field.unit && h("span", { class: "unit", id: `${attributes.id}-unit` }, field.unit);
  refreshers.set(element, (force) => {
    if (force || element !== document.activeElement) assign(element, "value", shown(asText(valueAt(path))));
    assign(element, "placeholder", shown(fallback(path)));
    // A value that states its own unit, or is a name, needs no other.
    if (unit) assign(unit, "hidden", /(^|\d\s*)\p{L}/u.test(element.value || element.placeholder));
  });
  return [element, unit];
}

function choice(field, path, attributes) {
  const names = new Map(field.choices);
  // The kind of slab decides which fields it has.
  const set = (value) => (field.key === "kind" ? enterAll([[path, value]]) : type(path, value));
  const empty = h("option", { value: "" });
  const stated = asText(valueAt(path));
  const options = [...field.choices, ...(stated && !names.has(stated) ? [[stated, stated]] : [])];
  const element = h(
    "select",
    { ...attributes, onchange: () => set(element.value) },
    empty,
    options.map(([value, name]) => h("option", { value }, name)),
  );
  refreshers.set(element, () => {
    const taken = fallback(path);
    assign(element, "value", asText(valueAt(path)));
    element.classList.toggle("empty", !element.value);
    const standing = names.get(taken) ?? (taken || "–");
    assign(empty, "textContent", element.value ? t("web.not_stated") : standing);
  });
  return [element];
}

export function control(field, path, attributes = {}) {
  const id = attributes.id ?? idOf(path);
  const all = { id, "data-path": JSON.stringify(path), title: field.help || null, ...attributes };
  const [element, unit] = (field.type === "choice" ? choice : input)(field, path, all);
  element.setAttribute("aria-describedby", `${id}-unit ${id}-error`);
  refreshers.get(element)(true);
  return h("span", { class: "control" }, element, unit);
}

/** Brings values, placeholders and error marks up to date, but leaves alone what is being typed. */
export function refresh(root, force = false) {
  for (const element of root.querySelectorAll("[data-path]")) {
    const path = JSON.parse(element.dataset.path);
    refreshers.get(element)(force);
    const isOwn = (problem) => startsWith(path, problem.path) && problem.path.length >= path.length - isPart(path);
    assign(element, "ariaInvalid", String(live.problems.some(isOwn)));
  }
}

// One of a pair of coordinates shares the pair's problem.
const isPart = (path) => Number(typeof path.at(-1) === "number");

/** Where the problems of a value, and of whatever is inside it with no place of its own, are written. */
export const errorSlot = (path) =>
  h("p", { class: "error", id: `${idOf(path)}-error`, "data-slot": JSON.stringify(path) });

export function slotFor(root, path) {
  const slots = [...root.querySelectorAll("[data-slot]")].map((slot) => ({ slot, own: JSON.parse(slot.dataset.slot) }));
  const [deepest] = slots.filter(({ own }) => startsWith(path, own)).sort((a, b) => b.own.length - a.own.length);
  return deepest?.slot;
}

export function placeProblems(root) {
  for (const slot of root.querySelectorAll("[data-slot]")) slot.textContent = "";
  for (const problem of live.problems) {
    const slot = slotFor(root, problem.path);
    if (!slot) continue;
    slot.append(`${problem.brief} `);
    slot.closest("details")?.setAttribute("open", "");
  }
}
