// Outlines and lines: making them from rectangles, and changing their points without mixing up the sides.

import { state } from "../store.js";
import { t } from "../words.js";
import { change, COMMENTS, inherited, isBlank, isRecord, keysOf, put, restate, slabs, valueAt } from "./draft.js";
import { waiverName } from "./mentions.js";
import { sayMore } from "./notices.js";

export const COMPASS = ["west", "east", "south", "north"];
// What an outline stands in place of, in a slab and in the items of its lists.
export const REPLACED = {
  slabs: ["at", "lx", "ly", "clear_x", "clear_y", "cutout"],
  walls: ["along", "at", "from", "to", "length"],
  openings: ["at", "lx", "ly"],
};
const BY_SIDE = ["edges", "bars", "d", "claimed"];
const IN_PORTUGUESE = { oeste: "west", leste: "east", sul: "south", norte: "north" };
const IN_METRES = { m: 1, cm: 0.01, mm: 0.001 };

// Four decimals, because three could be read as thousands.
export const metres = (value) => String(Number(value.toFixed(4))).replace(/\.\d{3}$/, "$&0");
const written = (points) => points.map((point) => point.map(metres));

/** A length as it was typed, in metres. NaN if only the server could read it. */
export function metresIn(text, bareUnit = "m") {
  const typed = String(text ?? "").trim().toLowerCase().replace("−", "-");
  const [, digits, unit] = /^([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+))\s*(m|cm|mm|)$/.exec(typed) ?? [];
  return digits ? Number(digits.replace(",", ".")) * IN_METRES[unit || bareUnit] : NaN;
}

export const isSide = (name) => /^s[1-9]\d*$/.test(name);
const sideAt = (index) => `s${index + 1}`;

/** The last plan, as long as its slabs are still the design's. */
export const currentPlan = () => (state.plan?.count === slabs().length ? state.plan : null);

export const drawn = (index = state.selected) => currentPlan()?.slabs.find((slab) => slab.index === index);

/** How many sides an outline has. Its first point may be repeated at the end. */
export function sideCount(points) {
  const isClosed = points.length > 3 && [0, 1].every((axis) => metresIn(points[0]?.[axis]) === metresIn(points.at(-1)?.[axis]));
  return points.length - Number(isClosed);
}

/** The names of the sides of the slab that a path leads into, or null if it has no outline. */
export function sideNames([list, index]) {
  if (list !== "slabs") return null;
  const slab = slabs()[index];
  const hasSpans = ["lx", "ly", "clear_x", "clear_y"].some((key) => !isBlank(slab[key]));
  const points = slab.outline ?? (hasSpans ? null : inherited([list, index, "outline"]));
  if (isBlank(points)) return null;
  if (!Array.isArray(points)) return drawn(index)?.polygon ? Object.keys(drawn(index).edges) : [];
  return Array.from({ length: sideCount(points) }, (_, at) => sideAt(at));
}

/** A side's own name, for one that a file wrote as "lado 3" or "Norte". Any other place stands as it is. */
function plainSide(place) {
  const folded = String(place).trim().toLowerCase().replace(/^(?:s|side|lado)[ _]*(?=\d+$)/, "s");
  return IN_PORTUGUESE[folded] ?? (isSide(folded) || COMPASS.includes(folded) ? folded : place);
}

/** Moves all that a slab says of its sides. `namesOf(side, key)` gives the sides that take its place there. */
function renameSides(index, namesOf) {
  const slab = slabs()[index];
  const targets = (name, key) => (isSide(name) || COMPASS.includes(name) ? namesOf(name, key) : [name]);
  for (const key of BY_SIDE.filter((one) => isRecord(slab[one]))) {
    const moved = (record) =>
      Object.fromEntries(
        keysOf(record).flatMap((name) => targets(name, key).map((to) => [to, structuredClone(record[name])])),
      );
    const comments = slab[key][COMMENTS];
    slab[key] = moved(slab[key]);
    if (!keysOf(slab[key]).length) delete slab[key];
    else if (isRecord(comments)) slab[key][COMMENTS] = moved(comments);
  }
  if (Array.isArray(slab.edge_loads)) {
    slab.edge_loads = slab.edge_loads.flatMap((load, at) => {
      const edges = targets(plainSide(load.edge), "edge_loads");
      if (!edges.length) sayMore([t("editing.edge_load_gone", { number: at + 1, side: load.edge })]);
      return edges.map((edge) => ({ ...load, edge }));
    });
  }
  const { design } = state.draft;
  if (!Array.isArray(design.waivers)) return;
  const floor = slab.floor ?? inherited(["slabs", index, "floor"]);
  design.waivers = design.waivers.flatMap((waiver) => {
    const isOwn = waiver.slab === slab.id && waiver.place && (isBlank(waiver.floor) || waiver.floor === floor);
    if (!isOwn) return [waiver];
    const moved = targets(plainSide(waiver.place), "waivers").map((place) => ({ ...waiver, place }));
    if (!moved.length) sayMore([t("editing.waiver_gone", { waiver: waiverName(waiver) })]);
    const renamed = moved.filter(({ place }) => place !== plainSide(waiver.place));
    sayMore(renamed.map((one) => t("editing.waiver_followed", { waiver: waiverName(one) })));
    return moved;
  });
}

/** An outline that is a rectangle may name its sides by the compass, but not by both names at once. */
export function useSideNames(index) {
  const sides = Object.entries(drawn(index)?.compass ?? {});
  if (sides.length) renameSides(index, (name) => [sides.find(([, edge]) => edge === name)?.[0] ?? name]);
}

function slabToOutline(index) {
  const slab = drawn(index);
  const path = ["slabs", index];
  // A lone slab with no position is drawn apart, and belongs at the origin.
  const shift = slab.placed || currentPlan().slabs.length > 1 ? [0, 0] : slab.origin;
  const stated = valueAt([...path, "edges"]) ?? inherited([...path, "edges"]);
  if (!isBlank(stated) && !isRecord(stated)) put([...path, "edges"], { ...slab.edges });
  // A notch's sides take the bars of the edges that face the same way, and not their supports or loads.
  const sharesWithNotch = (key) => ["bars", "d"].includes(key);
  renameSides(index, (name, key) =>
    slab.sides.flatMap(([edge], at) => ((sharesWithNotch(key) ? slab.faces[at] : edge) === name ? [sideAt(at)] : [])),
  );
  slab.sides.forEach(([edge], at) => edge || slab.supports[at] !== "free" || put([...path, "edges", sideAt(at)], "free"));
  for (const key of REPLACED.slabs) put([...path, key], null);
  put([...path, "outline"], written(slab.outline.map(([x, y]) => [x - shift[0], y - shift[1]])));
}

function slabToRectangle(index) {
  const { compass, origin, size } = drawn(index);
  renameSides(index, (name) => [compass[name] ?? name]);
  put(["slabs", index, "outline"], null);
  Object.assign(slabs()[index], { at: origin.map(metres), lx: metres(size[0]), ly: metres(size[1]) });
}

const isSlabOutline = (path) => path[0] === "slabs" && path.length === 3;

/** Whether the points can be made now: a slab's are taken from its plan, which must be that of the design as it is. */
export const canGivePoints = (path, isFresh) => !isSlabOutline(path) || (isFresh && Boolean(drawn(path[1])));

/** States a slab, a wall or an opening by its points, which start as those that it has on the plan. */
export function givePoints(path, least) {
  const [owner, index] = path;
  if (isSlabOutline(path)) return restate(() => slabToOutline(index));
  const [list, number] = path.slice(-3);
  const slab = owner === "slabs" && drawn(index)?.placed ? drawn(index) : null;
  const points = list === "walls" ? slab?.walls[number] : slab?.openings[number]?.corners;
  change(() => {
    put(path, points ? written(points) : Array.from({ length: least }, () => ["", ""]));
    for (const key of REPLACED[list] ?? []) put([...path.slice(0, -1), key], null);
  });
}

/** A slab can do without its points only while they are a rectangle's. */
export const canDropPoints = (path) => !isSlabOutline(path) || Object.keys(drawn(path[1])?.compass ?? {}).length > 0;

export const dropPoints = (path) => (isSlabOutline(path) ? restate(() => slabToRectangle(path[1])) : change(() => put(path, null)));

/** Renumbers a slab's sides. `numbersOf` takes a side's index, and gives those of the sides that stand for it. */
function renumber(path, numbersOf) {
  if (!isSlabOutline(path)) return;
  useSideNames(path[1]);
  renameSides(path[1], (name, key) => {
    if (!isSide(name)) return [name];
    const names = numbersOf(Number(name.slice(1)) - 1).map(sideAt);
    // The designer's figure is for one place.
    return key === "claimed" ? names.slice(0, 1) : names;
  });
}

/** Halves the side that starts at a point. Both halves keep its support, bars and loads. */
export function splitSide(path, at) {
  const points = valueAt(path);
  const next = points[(at + 1) % points.length];
  const middle = [0, 1].map((axis) => (metresIn(points[at][axis]) + metresIn(next[axis])) / 2);
  change(() => {
    renumber(path, (side) => (side === at ? [at, at + 1] : [side + Number(side > at)]));
    points.splice(at + 1, 0, middle.map((value) => (Number.isNaN(value) ? "" : metres(value))));
  });
}

/** Removes a point and the side that starts from it. The side before it runs on to the next point. */
export function removePoint(path, at) {
  change(() => {
    const points = valueAt(path);
    points.length = sideCount(points);
    renumber(path, (side) => (side === at ? [] : [side - Number(side > at)]));
    points.splice(at, 1);
  });
}

/** The lists of a slab's points that are in the plan's coordinates. */
export function planPoints(slab) {
  const items = (key) => (Array.isArray(slab[key]) ? slab[key] : []);
  const lists = [slab.outline, ...items("walls").map((wall) => wall?.line), ...items("openings").map((one) => one?.outline)];
  return lists.filter(Array.isArray);
}

export function movePoints(points, by) {
  for (const point of points.filter(Array.isArray)) {
    for (const axis of [0, 1]) {
      const value = metresIn(point[axis]) + by[axis];
      if (!Number.isNaN(value)) point[axis] = metres(value);
    }
  }
}
