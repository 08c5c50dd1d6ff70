// A waiver with no bound holds for the data that it was given for, and lapses when an edit changes them.

import { on, state, update } from "../store.js";
import { t } from "../words.js";
import { isBlank, isRecord, keysOf, put, slabs } from "./draft.js";
import { minus } from "./geometry.js";
import { live } from "./live.js";
import { statedWaivers, waiverName, waiverSubjects } from "./mentions.js";
import { resupported, sayLapsed, sayMoreLapsed } from "./notices.js";
import { shapeOf } from "./outlines.js";
import { metresIn } from "./shapes.js";

// A slab is the same under another name, or when it follows a neighbour. Its bars are compared by place.
const APART = ["id", "floor", "at", "outline", "confirm", "bars"];
// What was verified by other means rests on every key but these, of the design and of its slab.
const HARMLESS_IN_DESIGN = ["project", "review", "waivers"];
const HARMLESS_IN_SLAB = ["id", "floor", "confirm"];
// These are compared slab by slab.
const OF_SLABS = ["slabs", "defaults", "beams", "columns"];
const OPPOSITE = { west: "east", east: "west", south: "north", north: "south" };

// A force has grown when it is more than this many times what it was, by more than rounding, in kN and m.
const GROWTH = 1.03;
const NEGLIGIBLE = 0.02;

// Of the waived rules, by id.
const titles = {};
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

const isVerified = (waiver) => String(waiver.verified) === "true";

/** The beams and columns of a slab's floor, whatever they are called. */
function membersUnder({ floor }) {
  const { beams, columns } = state.draft.design;
  const members = [beams, columns].flat().filter((member) => isRecord(member) && (isBlank(member.floor) || member.floor === floor));
  return members.map((member) => without(member, ["id", "floor", "bars"]));
}

/** What a waiver was given for. Of `bars`, only those that were stated then must stay as they were. */
function groundsOf(waiver, { slab, kind, item, column, direction }) {
  const { place } = waiver;
  const index = slabs().indexOf(slab);
  const data = withDefaults(slab);
  const shape = shapeOf(index);
  const fromOrigin = (point) => minus(point, shape?.origin ?? [0, 0]).map((length) => Math.round(1000 * length));
  const apart = kind ? [...APART, "walls", "openings"] : APART;
  const own = without(data, isVerified(waiver) ? [...HARMLESS_IN_SLAB, "bars"] : apart);
  const named = (edge) => [data.edges[edge]].flat().map((word) => (slabs().some(({ id }) => id === word) ? "slab" : word));
  if (isRecord(data.edges)) own.edges = Object.fromEntries(keysOf(data.edges).map((edge) => [edge, named(edge)]));
  const facts = [own, shape?.polygon && shape.outline.map(fromOrigin), item];
  // Those whose bars count at every place.
  let holders = [];
  if (column) {
    const at = Array.isArray(column.at) && fromOrigin(column.at.map((length) => metresIn(length)));
    facts.push(without(column, ["id", "floor", "at", "bars"]), at);
    if (direction && !isVerified(waiver)) facts.push(column.bars?.[direction.trim()] ?? null);
    else holders = [column];
  } else if (isVerified(waiver) || isBlank(place)) holders = [data];
  else if (!kind) facts.push(barsAt(data, place));
  if (isVerified(waiver)) {
    facts.push(without(state.draft.design, [...HARMLESS_IN_DESIGN, ...OF_SLABS]), membersUnder(data));
    if (column) holders.push(data);
  }
  const bars = holders.flatMap((holder, at) => placesOf(holder).map((one) => [at, one, barsAt(holder, one)]));
  return { facts: text(facts), bars, beyond: barsBeyond(index, place), holders };
}

const placesOf = ({ bars }) => ["x", "y", ...Object.keys(OPPOSITE), ...(isRecord(bars) ? keysOf(bars) : [])];

function differ(old, now) {
  if (old.facts !== now.facts || (old.beyond && now.beyond && old.beyond !== now.beyond)) return true;
  return old.bars.some(([at, place, bars]) => bars !== null && bars !== barsAt(now.holders[at] ?? {}, place));
}

const unbounded = () => waiverSubjects(statedWaivers().filter((waiver) => isBlank(waiver.up_to) || isVerified(waiver)));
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
  sayLapsed(takeAway(gone));
});

/** A place that had another name then is held to the greatest force of its kind. */
function haveGrown(old, now) {
  const was = (kind, place) => old[kind][place] ?? Math.max(0, ...Object.values(old[kind]));
  return Object.keys(now).some((kind) => Object.entries(now[kind]).some(([place, force]) => force > GROWTH * was(kind, place) + NEGLIGIBLE));
}

/** The waivers whose slabs' forces have grown since they were given. Notes those forces for the others. */
function outgrown() {
  const { slabs: answered, lastForces, waived } = state.supports;
  const [kept, gone] = [[], []];
  for (const [waiver, { slab }] of unbounded()) {
    const index = slabs().indexOf(slab);
    const now = answered[index]?.forces;
    if (!now) continue;
    const given = waived[index]?.[waiver.rule] ?? lastForces[index] ?? now;
    if (haveGrown(given, now)) gone.push(waiver);
    else kept[index] = { ...kept[index], [waiver.rule]: given };
  }
  state.supports.waived = kept;
  return gone;
}

// Only the server knows a slab's supports and forces, so these lapse with its answer, in the step of the edit.
on("verdict", () => {
  Object.assign(titles, live.view.waived_titles);
  const changed = resupported().map((index) => slabs()[index]);
  const gone = waiverSubjects(statedWaivers().filter(isVerified)).filter(([, { slab }]) => changed.includes(slab));
  const lines = [...takeAway(gone.map(([waiver]) => waiver)), ...takeAway(outgrown(), "editing.waiver_outgrown")];
  if (!lines.length) return;
  sayMoreLapsed(lines);
  update({}, "edit");
});

/** Removes waivers, and returns a sentence for each. */
function takeAway(gone, message = "editing.waiver_lapsed") {
  const kept = statedWaivers().filter((waiver) => !gone.includes(waiver));
  if (gone.length) put(["waivers"], kept.length ? kept : null);
  return gone.map((waiver) => t(message, { waiver: waiverName(waiver), rule: titles[waiver.rule] ?? waiver.rule }));
}
