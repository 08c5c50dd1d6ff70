// The fields for each kind of value that a design file has.

import { button, h, icon, iconButton } from "../dom.js";
import { t } from "../words.js";
import { exceptionsSlot } from "./common.js";
import { asText, control, errorSlot, idOf } from "./controls.js";
import { change, inherited, isBlank, isRecord, keysOf, put, valueAt } from "./draft.js";
import { keepingMentions } from "./mentions.js";
import { say } from "./notices.js";
import { pointsOffer, pointsTable } from "./points.js";
import { COMPASS, isSide, REPLACED, sideNames } from "./shapes.js";
import { newItem } from "./slabs.js";

// Shown only on request, or when they have a value.
const RARE = {
  bars: ["top_x", "top_y", "corner", "free_edge", "flange", "stirrups", "compression"],
  walls: ["from", "to", "length", "weight", "b_w", "joists"],
  ribs: ["spacing_y", "width_y", "width_least", "filler", "conduit", "conduits_cross", "solid_strip", "transverse", "stirrup_legs",
    "truss", "joist", "joists", "bearing", "filler_height"],
  claimed: [...COMPASS, "side"],
  columns: ["floor", "diameter", "angle", "above", "capital", "studs", "stirrups", "forces"],
};

// What a joist slab always shows of those.
const USUAL_WITH_JOISTS = { bars: ["flange"], walls: ["joists"], ribs: ["filler", "truss", "transverse"] };

/** Whether the slab, or the defaults, at a path has precast joists: by its kind, or by a height such as LT 16. */
export function hasJoists(base) {
  const [kind, height] = ["kind", "h"].map((key) => asText(valueAt([...base, key]) ?? inherited([...base, key])));
  return kind ? /joist|\d|vigota|treli/i.test(kind) : /^(l[tcp]|b|β)/i.test(height);
}

function rareKeys(key, path) {
  const base = path.slice(0, path[0] === "slabs" ? 2 : 1);
  const usual = ["slabs", "defaults"].includes(path[0]) && hasJoists(base) ? USUAL_WITH_JOISTS[key] : null;
  return (RARE[key] ?? []).filter((name) => !usual?.includes(name));
}

export function field(spec, path) {
  const value = valueAt(path);
  if (spec.type === "doubts") return doubts(path);
  if (spec.type === "points" && isBlank(value)) return pointsOffer(spec, path);
  if (spec.type === "points" && isPointList(value)) return pointsTable(spec, path);
  if (spec.side_choice) return single(withSideChoices(spec, path), path);
  if (spec.words && (isBlank(value) || isRecord(value) || spec.words.some(([word]) => word === value)))
    return wordOrParts(spec, path);
  if (spec.type === "pair" && (isBlank(value) || (Array.isArray(value) && value.length <= 2))) return pair(spec, path);
  if (spec.type === "list" && (isBlank(value) || Array.isArray(value))) return list(spec, path, value || []);
  const inParts = isRecord(value) || (!spec.single && (isBlank(value) || value === "auto"));
  return spec.type === "record" && inParts ? record(spec, path) : single(spec, path);
}

const isPointList = (value) => Array.isArray(value) && value.every((point) => Array.isArray(point) && point.length <= 2);

function withSideChoices(spec, path) {
  const sides = sideNames(path);
  return sides ? { ...spec, choices: sides.map((name) => [name, name]) } : spec;
}

/** The fields of a record by edge. An outline has its sides in place of the compass edges. */
function fieldsOf(spec, path) {
  if (!spec.side) return spec.fields;
  const value = valueAt(path);
  const stated = isRecord(value) ? keysOf(value) : [];
  const own = sideNames(path);
  // What is stated of a side that the slab does not have keeps its field, so that it can be mended.
  const names = [...new Set([...(own ?? []), ...stated.filter(isSide)])];
  const sides = names.map((name) => ({ ...spec.side, key: name, label: spec.side.label.replace("{name}", name) }));
  const isKept = (part) => !own || !COMPASS.includes(part.key) || stated.includes(part.key);
  const last = spec.fields.findLastIndex((part) => COMPASS.includes(part.key));
  return spec.fields.flatMap((part, index) => [...(isKept(part) ? [part] : []), ...(index === last ? sides : [])]);
}

/** Such as a column's studs, which are `auto`, `none`, or stated part by part. */
function wordOrParts(spec, path) {
  const value = valueAt(path);
  const isWord = !isBlank(value) && !isRecord(value);
  const choose = ({ target }) => change(() => put(path, target.value));
  const options = [["", t("web.as_below")], ...spec.words].map(([word, name]) =>
    h("option", { value: word, selected: word === (isWord ? value : "") }, name),
  );
  const list = h("select", { id: idOf(path, "word"), "aria-label": spec.label, onchange: choose }, options);
  return h(
    "fieldset",
    { class: "wide" },
    h("legend", {}, spec.label),
    h("span", { class: "control mode" }, list),
    isWord ? errorSlot(path) : parts(spec, path),
  );
}

function single(spec, path) {
  // Such as `edges: czerny 2B`, where one value stands for all the parts.
  const whole = spec.fields && !spec.single;
  const clear = () => change(() => put(path, null));
  return h(
    "div",
    { class: whole ? "field wide" : "field" },
    h("label", { for: idOf(path) }, spec.label),
    control(spec, path),
    exceptionsSlot(path),
    whole && button({ class: "link", onclick: clear }, t("web.by_parts")),
    errorSlot(path),
  );
}

/** The doubts of a slab and of the defaults, each with a button that removes it. */
function doubts(path) {
  const lines = (owner) => {
    const texts = [valueAt(owner) ?? []].flat();
    const settle = (index) => change(() => put(owner, texts.length > 1 ? texts.toSpliced(index, 1) : null));
    return texts.map((text, index) =>
      h(
        "div",
        { class: "doubt" },
        h("p", {}, asText(text)),
        button({ id: idOf([...owner, index], "settle"), onclick: () => settle(index) }, t("web.settled")),
      ),
    );
  };
  return h("div", { class: "wide" }, path[0] === "slabs" && lines(["defaults", "confirm"]), lines(path), errorSlot(path));
}

const pair = (spec, path) =>
  h(
    "div",
    { class: "fields wide" },
    ["x", "y"].map((axis, index) =>
      h(
        "div",
        { class: "field" },
        h("label", { for: idOf([...path, index]) }, `${spec.label} ${axis}`),
        control({ ...spec, type: "number" }, [...path, index]),
      ),
    ),
    errorSlot(path),
  );

function parts(spec, path) {
  const isStated = (part) => !isBlank(valueAt([...path, part.key]) ?? inherited([...path, part.key]));
  const hasPoints = ["line", "outline"].some((key) => isStated({ key }));
  const isReplaced = (part) => hasPoints && REPLACED[spec.key]?.includes(part.key) && !isStated(part);
  const fields = fieldsOf(spec, path).filter((part) => !isReplaced(part));
  const hidden = rareKeys(spec.key, path);
  const rare = fields.filter((part) => hidden.includes(isSide(part.key) ? "side" : part.key) && !isStated(part));
  const grid = (specs) =>
    h(
      "div",
      { class: "fields" },
      specs.map((part) => field(part, [...path, part.key])),
    );
  return [
    grid(fields.filter((part) => !rare.includes(part))),
    rare.length > 0 && h("details", { class: "rare" }, h("summary", {}, t("web.more_fields")), grid(rare)),
    unknownKeys(
      path,
      fields.map((part) => part.key),
    ),
    errorSlot(path),
  ];
}

const record = (spec, path) => h("fieldset", { class: "wide" }, h("legend", {}, spec.label), parts(spec, path));

function list(spec, path, items) {
  // Typing replaces the design, so the items are read again when a button is pressed.
  const current = () => valueAt(path) || [];
  const set = (next) => put(path, next.length || inherited(path) ? next : null);
  const fromDefaults = isBlank(valueAt(path)) && Array.isArray(inherited(path)) ? inherited(path) : [];
  const add = () => {
    const kept = [...structuredClone(fromDefaults), ...current()];
    change(() => set([...kept, newItem(spec.key)]));
    document.querySelector(`[id^="${idOf([...path, kept.length])}-"]:is(input, select)`)?.focus();
  };
  const card = (_, index) => {
    const name = `${spec.item} ${index + 1}`;
    const remove = () => {
      const removed = t("editing.item_removed", { name: current()[index]?.id ? `${spec.item} ${current()[index].id}` : name });
      const drop = () => set(current().toSpliced(index, 1));
      change(() => say([removed, ...keepingMentions(drop)]));
      document.getElementById(idOf(path, "add")).focus();
    };
    return h(
      "fieldset",
      { class: "item" },
      h("legend", {}, name),
      iconButton("remove", t("web.remove", { name }), { onclick: remove }),
      parts(spec, [...path, index]),
    );
  };
  return h(
    "div",
    { class: "wide" },
    items.map(card),
    spec.key === "edge_loads" && items.length > 0 && h("p", { class: "hint lead" }, t("editing.edge_load_hint")),
    fromDefaults.length > 0 && h("p", { class: "hint" }, t("web.from_defaults", { name: spec.label })),
    button(
      { id: idOf(path, "add"), class: "add", "aria-label": t("web.add", { name: spec.item }), onclick: add },
      icon("plus"),
      spec.item,
    ),
    errorSlot(path),
  );
}

/** Keys that the file had and the reader does not know. They stay until they are removed. */
export function unknownKeys(path, known) {
  const owner = valueAt(path);
  return (isRecord(owner) ? keysOf(owner) : [])
    .filter((key) => !known.includes(key))
    .map((key) =>
      h(
        "div",
        { class: "stranger" },
        h("code", {}, `${key}: ${asText(owner[key])}`),
        iconButton("remove", t("web.remove", { name: key }), {
          onclick: () => change(() => put([...path, key], null)),
        }),
        errorSlot([...path, key]),
      ),
    );
}
