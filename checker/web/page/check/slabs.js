// Starting a design, and adding, copying and removing slabs.

import { toast } from "../dom.js";
import { state } from "../store.js";
import { setup, t } from "../words.js";
import { change, COMMENTS, inherited, isBlank, isRecord, put, replace, slabs, valueAt } from "./draft.js";
import { listed, nameOf, UNKNOWN_BARS } from "./entering.js";
import { goTo } from "./form.js";
import { distance, dot, outwardOf, TOLERANCE } from "./geometry.js";
import { keepingMentions, statedWaivers } from "./mentions.js";
import { noteRemoved, say, sayMore } from "./notices.js";
import { localPoint, roomBeside, statedOf } from "./outlines.js";
import { currentPlan, drawn, metres, movePoints, planPoints, useSideNames } from "./shapes.js";
import { planToDraw } from "./sketch.js";

const FIRST_SPANS = ["4", "3"];
const FIRST_COMMON = { h: "10", fck: "25", exposure: "II", cover: "2.5", use: "residential" };
const FIRST_WALL = { thickness: "14", height: "2.7", material: "hollow-brick" };
// In metres.
export const BALCONY_DEPTH = 1.2;
// What belongs to one slab's own shape and place, and is not handed on to a new neighbour.
// Submitted bars are never invented: the new slab's are designed until they are stated, or unknown in a submission.
const OWN = [
  ..."outline angle lx ly clear_x clear_y edges cutout openings element confirm".split(" "),
  ..."walls edge_loads point_loads area_loads claimed d d_prime drop fill bars".split(" "),
];
// What a balcony and a room do not take from each other.
const OF_USE = ["use", "live", "partitions", "railing"];
const OF_SYSTEM = ["kind", "h", "ribs", "permanent", "self_weight"];
const SUPPORTS = ["simple", "fixed", "free"];
const OPPOSITE = { west: "east", east: "west", south: "north", north: "south" };

export function newDesign() {
  const [[newest]] = setup.form.heading.find((field) => field.key === "norm").choices;
  const [lx, ly] = FIRST_SPANS;
  const design = { norm: newest, defaults: { ...FIRST_COMMON }, slabs: [{ id: "L1", at: ["0", "0"], lx, ly }] };
  replace({ design, name: "", notes: [] }, t("editing.new_design"));
  goTo(["slabs", 0, "lx"]);
}

function freeId() {
  const taken = new Set([...slabs().map((slab) => slab.id), ...statedWaivers().map((waiver) => waiver.slab)]);
  let number = slabs().length + 1;
  while (taken.has(`L${number}`)) number += 1;
  return `L${number}`;
}

/** A lone slab may have had no position, and needs one for anything that is placed on the plan. */
function position(slab) {
  if (slab && !slab.placed) put(["slabs", slab.index, "at"], ["0", "0"]);
}

/** Adds a slab and selects it, with the focus on the field that is likeliest to be typed next. */
function append(slab, beside, field = "lx") {
  change(() => {
    if (slab.at) position(beside);
    if (state.draft.lists_bars) slab.bars ??= { ...UNKNOWN_BARS };
    slabs().push(slab);
    Object.assign(state, { selected: slabs().length - 1, panel: "slab" });
  });
  goTo(["slabs", state.selected, slab.outline ? "id" : field]);
}

function copyOf(index, without = []) {
  const { id, at, element, [COMMENTS]: comments, ...rest } = structuredClone(slabs()[index]);
  return Object.fromEntries(Object.entries(rest).filter(([key]) => !without.includes(key)));
}

function placeIn({ at, size, angle }) {
  const isTurned = Math.abs(angle) > 1e-6 || !isBlank(inherited(["slabs", 0, "angle"]));
  return { at: at.map(metres), ...(isTurned && { angle: metres(angle) }), lx: metres(size[0]), ly: metres(size[1]) };
}

function* roomsRound(slab, floor) {
  for (const edge of new Set(["east", "north", "south", "west", ...Object.keys(slab.edges)])) {
    const room = roomBeside(slab, edge, floor);
    if (room) yield { slab, room };
  }
}

const selectedIn = (floor) => floor.find((slab) => slab.index === state.selected);

export function duplicateSlab() {
  const plan = planToDraw();
  const slab = selectedIn(plan?.slabs ?? []);
  const copy = copyOf(state.selected);
  if (!slab?.placed) return append({ id: freeId(), ...copy });
  // Only an upright rectangle is sure to fit beside itself. Any other goes clear of the floor, to the east.
  const fits = ({ room }) => !slab.polygon && !slab.angle && distance(room.size, slab.size) < TOLERANCE;
  const beside = [...roomsRound(slab, plan.slabs)].find(fits)?.room.at;
  const corner = beside ?? [slab.origin[0] + plan.box[2] + 1 - slab.box[0], slab.origin[1]];
  const shift = corner.map((value, axis) => value - slab.origin[axis]);
  for (const points of planPoints(copy)) movePoints(points, shift);
  append({ id: freeId(), ...(!copy.outline && { at: corner.map(metres) }), ...copy });
}

/** Across an edge of the selected slab; or else wherever there is room, beside that slab if possible. */
export function addSlab(edge) {
  const floor = planToDraw()?.slabs ?? [];
  const selected = selectedIn(floor);
  let found = edge && { slab: selected, room: roomBeside(selected, edge, floor) };
  for (const slab of selected?.placed ? [selected, ...floor.toReversed()] : []) found ??= roomsRound(slab, floor).next().value;
  const [lx, ly] = selected?.size.map(metres) ?? FIRST_SPANS;
  const place = found?.room ? placeIn(found.room) : { lx, ly };
  append({ id: freeId(), ...place, ...copyOf(found?.slab.index ?? state.selected, OWN) }, found?.slab);
}

/** A solid cantilever from an edge, as thick as its slab. Where its slab has no position, it names that slab instead. */
export function addBalcony(slab, edge, room) {
  const isNamed = !slab.placed && planToDraw().slabs.length > 1;
  const kind = statedOf(slab.index, "kind") ?? "solid";
  const isSolid = kind === "solid" && /^[\d.,]|^auto/.test(statedOf(slab.index, "h") ?? "");
  const { at, ...place } = placeIn(room);
  const edges = Object.fromEntries(Object.keys(OPPOSITE).map((one) => [one, "free"]));
  edges[room.root] = isNamed ? nameOf(slab.index) : "fixed";
  const like = copyOf(slab.index, [...OWN, ...OF_USE, ...(isSolid ? [] : OF_SYSTEM)]);
  const balcony = { id: freeId(), ...(!isNamed && { at }), ...place, ...like, ...(!isSolid && { kind: "solid", h: String(slab.h ?? FIRST_COMMON.h) }), use: "balcony", edges };
  append(balcony, slab, ["west", "east"].includes(room.root) ? "lx" : "ly");
  sayMore([t("editing.balcony_railings", { slab: balcony.id })]);
}

function wallBetween(slab, ends) {
  const [first, last] = ends.map((point) => localPoint(slab, point));
  const across = [0, 1].find((axis) => Math.abs(first[axis] - last[axis]) < TOLERANCE / 2);
  if (across === undefined) {
    position(slab);
    return { line: ends.map((point) => point.map(metres)) };
  }
  const [from, to] = [first[1 - across], last[1 - across]].sort((a, b) => a - b);
  const isWhole = from < TOLERANCE && to > slab.size[1 - across] - TOLERANCE;
  return { along: "yx"[across], at: metres(first[across]), ...(!isWhole && { from: metres(Math.max(from, 0)), to: metres(to) }) };
}

/** What the design's last wall is made of. */
function usualWall() {
  const last = slabs().flatMap((slab) => slab.walls).findLast(isRecord) ?? FIRST_WALL;
  const keys = ["thickness", "height", "material", "weight", "load"];
  return Object.fromEntries(Object.entries(last).filter(([key]) => keys.includes(key)));
}

/** Adds each piece of a wall to the slab that it stands on. Returns the path of the first. */
export function addWalls(pieces) {
  const wallsOf = ({ index }) => statedOf(index, "walls") ?? [];
  const smeared = pieces.filter(({ slab }) => !Array.isArray(wallsOf(slab))).map(({ slab }) => slab.id);
  if (smeared.length) return toast(t("editing.walls_are_smeared", { names: listed(smeared) }));
  const [{ slab: first }] = pieces;
  const path = ["slabs", first.index, "walls", wallsOf(first).length];
  const made = usualWall();
  change(() => {
    for (const { slab, ends } of pieces) {
      put(["slabs", slab.index, "walls"], [...structuredClone(wallsOf(slab)), { ...wallBetween(slab, ends), ...made }]);
    }
    if (pieces.length > 1) say([t("editing.wall_shared", { names: listed(pieces.map(({ slab }) => slab.id)) })]);
  });
  return path;
}

/** Its waivers go with it, or they would pass a later slab of the same name. */
export function removeSlab() {
  change(() => {
    const name = nameOf(state.selected);
    const lines = keepingMentions(() => slabs().splice(state.selected, 1));
    noteRemoved(state.selected);
    state.selected = Math.min(state.selected, slabs().length - 1);
    say([t("editing.removed", { slab: name }), ...lines]);
  });
}

/** As stated, which shows even while the design cannot be checked; otherwise as last worked out. */
export function supportOf(slab, edge, checked) {
  const path = ["slabs", slab.index, "edges", edge];
  const stated = valueAt(path) ?? inherited(path);
  return !checked && SUPPORTS.includes(stated) ? stated : slab.edges[edge];
}

/** Null leaves the support to follow from the positions. */
export function setSupport(slab, edge, support) {
  const path = ["slabs", slab.index, "edges"];
  change(() => {
    useSideNames(slab.index);
    // A book's case stands for all four edges, so the other three are written out.
    if (!isBlank(valueAt(path)) && !isRecord(valueAt(path))) put(path, { ...slab.edges });
    put([...path, edge], support);
  });
}

/** The free edge that faces most squarely away from the supports, of those that have no load yet. */
function tipOf(slab) {
  const loaded = [statedOf(slab.index, "edge_loads") ?? []].flat().map((load) => load.edge);
  const sides = slab.sides.filter(([edge]) => edge);
  const isFree = ([edge]) => supportOf(slab, edge, false) === "free";
  const held = sides.filter((side) => !isFree(side));
  const facesAway = ([, side]) => held.reduce((sum, [, other]) => sum - dot(outwardOf(side), outwardOf(other)) * distance(...other), 0);
  const rank = (side) => facesAway(side) + TOLERANCE * distance(...side[1]) - (loaded.includes(side[0]) ? 1000 : 0);
  return sides.filter(isFree).sort((a, b) => rank(b) - rank(a))[0]?.[0];
}

export function newItem(list) {
  const slab = selectedIn(planToDraw()?.slabs ?? []);
  if (list === "edge_loads") return { edge: slab && tipOf(slab) };
  if (list === "columns") return newColumn();
  if (list !== "walls") return {};
  const wall = usualWall();
  if (!slab?.label) return { along: "y", at: slab ? metres(slab.size[0] / 2) : "1", ...wall };
  // A wall from side to side might leave a slab of another shape.
  const { centre, depth } = slab.label;
  const line = [-1, 1].map((way) => [centre[0], centre[1] + (way * depth) / 2].map(metres));
  return slab.placed ? { line, ...wall } : { along: "y", at: metres(slab.size[0] / 2), ...wall };
}

/** Like the last one, at the first corner of the selected slab that has none. */
function newColumn() {
  const columns = valueAt(["columns"]) ?? [];
  const taken = new Set([...columns.map((column) => column.id), ...statedWaivers().map(({ place }) => String(place).replace(/ [xy]$/, ""))]);
  let number = columns.length + 1;
  while (taken.has(`P${number}`)) number += 1;
  const isFree = ([x, y]) => currentPlan().columns.every(({ at }) => Math.hypot(at[0] - x, at[1] - y) > 0.5);
  const corner = drawn()?.placed && drawn().outline.find(isFree);
  const { size, diameter, height, floor } = structuredClone(columns.at(-1) ?? {});
  const values = { id: `P${number}`, floor, at: corner ? corner.map(metres) : null, size, diameter, height };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isBlank(value)));
}
