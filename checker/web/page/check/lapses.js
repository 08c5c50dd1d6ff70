// A waiver with no bound holds for the data that it was given for, and lapses when an edit changes them.

import { on, state } from "../store.js";
import { t } from "../words.js";
import { isBlank, isRecord, keysOf, put, slabs } from "./draft.js";
import { minus } from "./geometry.js";
import { statedWaivers, waiverName, waiverSubjects } from "./mentions.js";
import { sayLapsed } from "./notices.js";
import { shapeOf } from "./outlines.js";
import { metresIn } from "./shapes.js";

// A slab is the same under another name, or when it follows a neighbour. Its bars are compared by place.
const APART = ["id", "floor", "at", "outline", "confirm", "bars"];
const OPPOSITE = { west: "east", east: "west", south: "north", north: "south" };

let before = null;

/** A value without its comments, the order of its keys or the spelling of its numbers. */
function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (isRecord(value)) return keysOf(value).sort().filter((key) => !isBlank(value[key])).map((key) => [key, plain(value[key])]);
  if (isBlank(value)) return null;
  const figure = Number(String(value).replace(",", "."));
  return Number.isFinite(figure) ? figure : String(value).trim();
}

const text = (value) => JSON.stringify(plain(value));
const without = (record, keys) => Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

function withDefaults(slab) {
  const data = { ...state.draft.design.defaults };
  for (const key of keysOf(slab)) data[key] = isRecord(slab[key]) && isRecord(data[key]) ? { ...data[key], ...slab[key] } : slab[key];
  return data;
}

/** Null where they are not stated. */
function barsAt({ bars }, place) {
  const face = ["x", "y"].includes(place) ? "bottom" : "top";
  const found = isRecord(bars) ? (bars[place] ?? bars[face]) : bars;
  return isBlank(found) || found === "unknown" ? null : text(found);
}

/** The bars that the slabs beyond an edge state over it. */
function barsBeyond(index, edge) {
  const known = state.supports?.slabs;
  if (!OPPOSITE[edge] || known?.length !== slabs().length) return undefined;
  return text(known[index].edges[edge]?.[1].map((other) => withDefaults(slabs()[other]).bars?.[OPPOSITE[edge]]));
}

/** What a waiver was given for. Of `bars`, only those that were stated then must stay as they were. */
function groundsOf({ place }, { slab, kind, item, column, direction }) {
  const index = slabs().indexOf(slab);
  const data = withDefaults(slab);
  const shape = shapeOf(index);
  const fromOrigin = (point) => minus(point, shape?.origin ?? [0, 0]).map((length) => Math.round(1000 * length));
  const own = without(data, kind ? [...APART, "walls", "openings"] : APART);
  const named = (edge) => [data.edges[edge]].flat().map((word) => (slabs().some(({ id }) => id === word) ? "slab" : word));
  if (isRecord(data.edges)) own.edges = Object.fromEntries(keysOf(data.edges).map((edge) => [edge, named(edge)]));
  const facts = [own, shape?.polygon && shape.outline.map(fromOrigin), item];
  let bars = [];
  if (column) {
    const at = Array.isArray(column.at) && fromOrigin(column.at.map((length) => metresIn(length)));
    facts.push(without(column, ["id", "floor", "at", "bars"]), at, direction ? (column.bars?.[direction.trim()] ?? null) : null);
    if (!direction) bars = placesOf(column).map((one) => [one, barsAt(column, one)]);
  } else if (isBlank(place)) bars = placesOf(data).map((one) => [one, barsAt(data, one)]);
  else if (!kind) facts.push(barsAt(data, place));
  return { facts: text(facts), bars, beyond: barsBeyond(index, place), holder: column ?? data };
}

const placesOf = ({ bars }) => ["x", "y", ...(isRecord(bars) ? keysOf(bars) : [])];

function differ(old, now) {
  if (old.facts !== now.facts || (old.beyond && now.beyond && old.beyond !== now.beyond)) return true;
  return old.bars.some(([place, bars]) => bars !== null && bars !== barsAt(now.holder, place));
}

const unbounded = () => waiverSubjects(statedWaivers().filter((waiver) => isBlank(waiver.up_to) || String(waiver.verified) === "true"));
const apartFromWaivers = () => JSON.stringify(without(state.draft.design, ["waivers"]));

on("editing", () => {
  const grounds = new Map(unbounded().map(([waiver, subject]) => [waiver, groundsOf(waiver, subject)]));
  before = grounds.size ? { grounds, design: apartFromWaivers() } : null;
});

/** Applying a remedy, or renumbering sides, leaves copies in place of the waivers. */
function formerGrounds(waiver) {
  const alike = (keys) => [...before.grounds.keys()].find((old) => keys.every((key) => text(old[key]) === text(waiver[key])));
  const keys = ["rule", "slab", "floor", "reason"];
  return before.grounds.get(waiver) ?? before.grounds.get(alike([...keys, "place"]) ?? alike(keys));
}

on("edited", () => {
  const isChanged = before && before.design !== apartFromWaivers();
  const hasLapsed = ([waiver, subject]) => {
    const old = formerGrounds(waiver);
    return old && differ(old, groundsOf(waiver, subject));
  };
  const gone = isChanged ? unbounded().filter(hasLapsed).map(([waiver]) => waiver) : [];
  const kept = statedWaivers().filter((waiver) => !gone.includes(waiver));
  if (gone.length) put(["waivers"], kept.length ? kept : null);
  sayLapsed(gone.map((waiver) => t("editing.waiver_lapsed", { waiver: waiverName(waiver) })));
});
