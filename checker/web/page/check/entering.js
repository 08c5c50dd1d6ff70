// Entering values, from a field or from pasted cells, with all that must change along with them.

import { state } from "../store.js";
import { number, t } from "../words.js";
import { contentsNews, followInside } from "./contents.js";
import { change, inherited, isBlank, isRecord, keysOf, put, retype, slabs, valueAt } from "./draft.js";
import { follow, noteTyped } from "./following.js";
import { distance, minus, TOLERANCE } from "./geometry.js";
import "./lapses.js";
import { keepingMentions } from "./mentions.js";
import { say } from "./notices.js";
import { floorOf, shapeOf, spanOf } from "./outlines.js";
import { drawn } from "./shapes.js";

const SPANS = ["lx", "ly", "clear_x", "clear_y", "support_width"];
const PLACING = ["at", "angle", "outline"];
const SECTION = ["h", "kind", "ribs"];
const WEIGHTS = ["permanent", "self_weight"];
// What a waiver knows its subject by.
const NAMING = ["id", "floor", "walls", "openings"];
// Each slab has its own of these, however alike they are.
const NEVER_COMMON = ["id", "at", "lx", "ly", "clear_x", "clear_y"];
export const UNKNOWN_BARS = { bottom: "unknown", top: "unknown" };
const MOST_NAMED = 8;

export const nameOf = (index) => String(slabs()[index]?.id ?? `#${index + 1}`);

export function listed(names) {
  if (names.length <= MOST_NAMED) return names.join(", ");
  return t("editing.and_more", { names: names.slice(0, MOST_NAMED).join(", "), count: names.length - MOST_NAMED });
}

/** The places that `bars: auto` covers, in the slab or the common values at `base`. */
function designedPlaces(base) {
  if (base[0] === "defaults") {
    const ofSlabs = slabs().map((_, index) => designedPlaces(["slabs", index]));
    // Common bars of ribs reach only the slabs that have ribs, and a precast joist takes no stirrups.
    return ofSlabs.filter((places) => places.length > 2).sort((a, b) => a.length - b.length)[0] ?? ofSlabs[0];
  }
  const stated = (key) => valueAt([...base, key]) ?? inherited([...base, key]);
  const hasJoists = stated("kind") === "joist" || /^(l[tcp]|b|β)/i.test(stated("h") ?? "");
  const hasRibs = ["ribbed", "mixed"].includes(stated("kind")) || (isBlank(stated("kind")) && !isBlank(stated("ribs")));
  if (hasJoists) return ["bottom", "top", "flange"];
  return hasRibs ? ["bottom", "top", "flange", "stirrups"] : ["bottom", "top"];
}

/** Stating the bars of one place leaves the others to the program, as they were. Clearing the last gives them all back. */
function enterBars(base, place, value) {
  const path = [...base, "bars"];
  const whole = valueAt(path) ?? inherited(path) ?? "auto";
  const open = designedPlaces(base);
  if (whole === "auto" && isBlank(value)) return;
  if (whole === "auto") put(path, Object.fromEntries(open.map((one) => [one, "auto"])));
  put([...path, place], value);
  // Clearing the last of the submitted bars must not have them all designed.
  if (state.draft.lists_bars && base[0] === "slabs" && isBlank(valueAt(path))) put(path, { ...UNKNOWN_BARS });
  const left = valueAt(path);
  const isAllOpen = isRecord(left) && String(keysOf(left).sort()) === String(open.sort()) && open.every((one) => left[one] === "auto");
  if (isAllOpen && isBlank(value)) put(path, isBlank(inherited(path)) ? null : "auto");
}

/** A value that every slab repeats was common in all but name, and gives way to the new one. */
function enterCommon(key, value, lines) {
  const [first, ...others] = slabs().map((slab) => slab[key]);
  const isRepeated = !isBlank(first) && typeof first !== "object" && others.every((own) => own === first);
  put(["defaults", key], value);
  if (!isRepeated || isBlank(value) || NEVER_COMMON.includes(key)) return;
  for (const slab of slabs()) delete slab[key];
  lines.push(t("editing.made_common"));
}

/** While a span cannot be read, the slab still has the one that it was last drawn with. */
const lastShape = (index) => shapeOf(index) ?? (drawn(index) ? shapeOf(index, drawn(index).size) : null);

function enterSpan(path, value, followed) {
  const shapes = slabs().map((_, index) => lastShape(index));
  put(path, value);
  if (path[0] === "slabs" && /[xy]$/.test(path[2])) noteTyped(path[1], Number(path[2].endsWith("y")));
  for (const index of path[0] === "slabs" ? [path[1]] : shapes.keys()) {
    for (const axis of [0, 1]) if (shapes[index] && !shapes[index].polygon) follow(index, axis, shapes, followed);
  }
}

/** Whether a slab has only been moved or turned. A polygon's angle is that of its bars, and turns nothing. */
function isOnlyMoved(before, after) {
  if (!before.polygon) return !after.polygon;
  if (before.angle !== after.angle || before.outline.length !== after.outline.length) return false;
  const steps = before.outline.map((corner, at) => minus(after.outline[at], corner));
  return steps.every((step) => distance(step, steps[0]) < TOLERANCE);
}

/** Enters positions. What lies on a slab goes with it, unless `entries` place that too. Returns the slabs that took theirs along. */
function enterPlacing(entries, write) {
  const shapes = slabs().map((_, index) => lastShape(index) ?? drawn(index));
  write();
  const isStated = (index) => entries.some(([path]) => path[0] === "slabs" && path[1] === index && ["walls", "openings"].includes(path[2]));
  return [...shapes.keys()].filter((index) => {
    const [before, after] = [shapes[index], lastShape(index)];
    if (!before || !after || isStated(index) || !isOnlyMoved(before, after)) return false;
    followInside({ ...before, size: after.size }, after);
    return true;
  });
}

function resizing(index) {
  const shape = shapeOf(index);
  if (!shape || shape.polygon) return t("editing.reshaped", { slab: nameOf(index) });
  return t("editing.resized", { slab: nameOf(index), lx: number(spanOf(index, 0)), ly: number(spanOf(index, 1)) });
}

/** The slabs whose section is among the entries, and whose stated weight is not. */
function keepingTheirWeight(entries) {
  const stated = (index, key) => valueAt(["slabs", index, key]) ?? inherited(["slabs", index, key]);
  const reaches = ([list, ...rest], index, keys) => {
    if (list === "slabs") return rest[0] === index && keys.includes(rest[1]);
    return list === "defaults" && keys.includes(rest[0]) && isBlank(valueAt(["slabs", index, ...rest]));
  };
  const isEntered = (index, keys) => entries.some(([path]) => reaches(path, index, keys));
  const hasWeight = (index) => WEIGHTS.some((key) => !isBlank(stated(index, key)));
  return [...slabs().keys()].filter((index) => isEntered(index, SECTION) && !isEntered(index, WEIGHTS) && hasWeight(index));
}

/** Enters each value at its path, and returns a sentence for each other thing that changed. */
function enter(entries) {
  const lines = [];
  const followed = { moved: new Set(), resized: new Set(), members: new Set() };
  const hasKey = (keys) => entries.some(([path]) => keys.includes(path[path[0] === "slabs" ? 2 : 1]));
  const before = hasKey([...SPANS, ...PLACING]) ? slabs().map((_, index) => lastShape(index)) : [];
  const placing = entries.filter(([path]) => ["slabs", "defaults"].includes(path[0]) && PLACING.includes(path[path[0] === "slabs" ? 2 : 1]));
  const place = ([path, value]) => (path[0] === "defaults" && path.length === 2 ? enterCommon(path[1], value, lines) : put(path, value));
  const carried = [];
  for (const entry of entries) {
    // The coordinates of a position are entered together.
    if (entry === placing[0]) carried.push(...enterPlacing(entries, () => placing.forEach(place)));
    if (placing.includes(entry)) continue;
    const [path, value] = entry;
    const base = path.slice(0, { slabs: 2, defaults: 1 }[path[0]] ?? 0);
    const [key, ...rest] = base.length ? path.slice(base.length) : [];
    const write = () => (path[0] === "defaults" && !rest.length ? enterCommon(key, value, lines) : put(path, value));
    if (SPANS.includes(key)) enterSpan(path, value, followed);
    else if (key === "bars" && rest.length) enterBars(base, rest[0], value);
    else if (path[0] === "columns" || (NAMING.includes(key) && !rest.length)) lines.push(...keepingMentions(write));
    else write();
  }
  // A slab that ends with the spans that were entered for it has only followed the others on the way.
  const spans = entries.filter(([[list, , key]]) => list === "slabs" && SPANS.includes(key));
  const isAsEntered = (index) => {
    const own = spans.filter(([path]) => path[1] === index);
    return own.length > 0 && own.every(([path, value]) => valueAt(path) === value);
  };
  const moved = [...[...followed.moved].filter((index) => !followed.resized.has(index)).map(nameOf), ...followed.members];
  if (moved.length) lines.push(t("editing.moved", { names: listed(moved) }));
  lines.push(...[...followed.resized].filter((index) => !isAsEntered(index)).map(resizing));
  lines.push(...before.flatMap((shape, index) => contentsNews(shape, shapeOf(index), hasKey(SPANS) || carried.includes(index))));
  const outgrown = keepingTheirWeight(entries);
  if (outgrown.length) lines.push(t("editing.weight_stated", { names: listed(outgrown.map(nameOf)) }));
  return lines;
}

/** What is being typed in one field. */
export const type = (path, value) => retype(String(path), () => say(enter([[path, value]])));

/** Several values, as one step to undo. `lines` say what was done. */
export const enterAll = (entries, lines = []) => change(() => say([...lines, ...enter(entries)]));
