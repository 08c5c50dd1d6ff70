// The slabs' shapes as the draft states them, for what cannot wait for the server or outlasts a bad value.

import { inherited, isBlank, isRecord, valueAt } from "./draft.js";
import { boxOf, cornersOf, distance, facing, isAnticlockwise, minus, outwardOf, overlap, plus, pointOf, segmentsOf, turned, dot, directionOf } from "./geometry.js";
import { metresIn, sideCount, sideNames } from "./shapes.js";

const EDGES_IN_TURN = ["south", "east", "north", "west"];
const CORNERS_IN_TURN = ["south-west", "south-east", "north-east", "north-west"];
const ENDS = [["west", "east"], ["south", "north"]];
const SPAN_KEYS = [["lx", "clear_x"], ["ly", "clear_y"]];
// In metres. The reader refuses any other span, which must then move nothing.
const [SHORTEST_SPAN, LONGEST_SPAN] = [0.1, 30];
// In metres: how far a new slab reaches from a side that has no like of its own, and its least width and depth.
const WING_DEPTH = 3;
export const LEAST_ROOM = 0.9;
export const LEAST_DEPTH = 0.5;

/** A slab's own value, or else the common one. */
export const statedOf = (index, ...keys) => valueAt(["slabs", index, ...keys]) ?? inherited(["slabs", index, ...keys]);

export const floorOf = (index) => String(statedOf(index, "floor") ?? "");

export const isCantilever = (index) => EDGES_IN_TURN.filter((edge) => statedOf(index, "edges", edge) === "free").length === 3;

/** The key that gives a slab's span along an axis. */
export function spanKey(index, axis) {
  const own = SPAN_KEYS[axis].find((key) => !isBlank(valueAt(["slabs", index, key])));
  return own ?? SPAN_KEYS[axis].find((key) => !isBlank(statedOf(index, key)));
}

/** The distance between a rectangle's support axes. NaN if it cannot be read. */
export function spanOf(index, axis) {
  const key = spanKey(index, axis);
  let span = key ? metresIn(statedOf(index, key)) : NaN;
  if (key?.startsWith("clear")) {
    const supported = ENDS[axis].filter((edge) => statedOf(index, "edges", edge) !== "free").length;
    span += (supported * metresIn(statedOf(index, "support_width") ?? 0, "cm")) / 2;
  }
  return span >= SHORTEST_SPAN && span <= LONGEST_SPAN ? span : NaN;
}

function polygonOf(index, angle) {
  const stated = statedOf(index, "outline");
  if (!Array.isArray(stated) || !stated.every(Array.isArray)) return null;
  const points = stated.slice(0, sideCount(stated)).map((point) => [0, 1].map((axis) => metresIn(point[axis])));
  if (points.length < 3 || segmentsOf(points).some((ends) => !(distance(...ends) > 0))) return null;
  let sides = segmentsOf(points).map((ends, at) => [`s${at + 1}`, ends]);
  if (!isAnticlockwise(points)) sides = sides.map(([edge, ends]) => [edge, ends.toReversed()]).reverse();
  const [west, south, east, north] = boxOf(points.map((point) => turned(point, -angle)));
  return { sides, origin: turned([west, south], angle), size: [east - west, north - south], placed: true, polygon: true };
}

function rectangleOf(index, angle, size) {
  const at = statedOf(index, "at");
  const origin = isBlank(at) ? [0, 0] : [0, 1].map((axis) => metresIn(Array.isArray(at) ? at[axis] : ""));
  const onPlan = (point) => plus(origin, turned(point, angle));
  const corners = cornersOf([0, 0, ...size]);
  const starts = corners.map((point, turn) => [EDGES_IN_TURN[turn], point]);
  const cutout = statedOf(index, "cutout");
  const cut = isRecord(cutout) ? CORNERS_IN_TURN.indexOf(cutout.corner) : -1;
  if (cut >= 0) {
    const corner = corners[cut];
    const inner = [cutout.lx, cutout.ly].map((text, axis) => Math.abs(corner[axis] - metresIn(text)));
    const [first, last] = cut % 2 ? [[inner[0], corner[1]], [corner[0], inner[1]]] : [[corner[0], inner[1]], [inner[0], corner[1]]];
    starts.splice(cut, 1, [null, first], [null, inner], [EDGES_IN_TURN[cut], last]);
  }
  const points = starts.map(([, point]) => onPlan(point));
  const sides = segmentsOf(points).map((ends, turn) => [starts[turn][0], ends]);
  return { sides, origin, size, placed: !isBlank(at), polygon: false, cutCorner: cut >= 0 ? onPlan(corners[cut]) : null };
}

/** A slab's shape in the form of the server's plan, or null if it cannot be read. A rectangle may be given another size. */
export function shapeOf(index, size = [spanOf(index, 0), spanOf(index, 1)]) {
  const angle = Number(String(statedOf(index, "angle") ?? 0).replace(",", ".").replace(/[°º]/, ""));
  const shape = sideNames(["slabs", index]) ? polygonOf(index, angle) : rectangleOf(index, angle, size);
  const outline = shape?.sides.map(([, [start]]) => start);
  if (!outline?.flat().every(Number.isFinite)) return null;
  return { ...shape, index, angle, outline, box: boxOf(outline) };
}

/** The stretches of a side that no other slab touches, longest first, each from and to a distance along it. */
export function freeStretches(side, others) {
  const taken = others.flatMap(({ sides }) => sides.map(([, other]) => facing(side, other))).filter((one) => one?.gap === 0);
  const free = [];
  let from = 0;
  for (const next of [...taken.sort((a, b) => a.from - b.from), { from: distance(...side), to: Infinity }]) {
    if (next.from - from >= LEAST_ROOM) free.push([from, next.from]);
    from = Math.max(from, next.to);
  }
  return free.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
}

/** A rectangle that stands square to a stretch of a side. `root` is its edge on that side. */
export function rectangleOn(side, [from, to], depth) {
  const [x, y] = directionOf(side);
  const angle = Number((((((Math.atan2(y, x) * 180) / Math.PI + 405) % 90) - 45)).toFixed(6));
  const outline = [pointOf(side, to), pointOf(side, from), pointOf(side, from, depth), pointOf(side, to, depth)];
  const [west, south, east, north] = boxOf(outline.map((point) => turned(point, -angle)));
  const inward = turned(outwardOf(side), -angle);
  const axis = Number(Math.abs(inward[1]) > Math.abs(inward[0]));
  const root = ENDS[axis][Number(inward[axis] < 0)];
  return { at: turned([west, south], angle), size: [east - west, north - south], angle, outline, root, stretch: [from, to] };
}

/** The same, no deeper than the slabs in its way allow. Null if there is no room. */
export function roomOn(side, stretch, depth, others) {
  const part = stretch.map((along) => pointOf(side, along));
  const gaps = others.flatMap(({ sides }) => sides.map(([, other]) => facing(part, other)?.gap ?? depth));
  const least = gaps.reduce((a, b) => Math.min(a, b), depth);
  const room = rectangleOn(side, stretch, least);
  return least >= LEAST_DEPTH && !others.some(({ outline }) => overlap(room.outline, outline)) ? room : null;
}

/** Where a slab could be added across one of a slab's edges, among the slabs of its floor. */
export function roomBeside(slab, edge, floor) {
  const side = slab.sides.find(([name]) => name === edge)?.[1];
  if (!side || isCantilever(slab.index) || !(slab.placed || floor.length === 1)) return null;
  const isUpright = !slab.polygon && !slab.angle;
  const depth = isUpright ? Math.abs(dot(slab.size, outwardOf(side))) : WING_DEPTH;
  const near = slabsNear(slab, depth, floor);
  return freeStretches(side, near).map((stretch) => roomOn(side, stretch, depth, near)).find(Boolean) ?? null;
}

/** The slabs with a position that come within `reach` of one, itself included. */
export const slabsNear = ({ box }, reach, floor) =>
  floor.filter((other) => other.placed && [0, 1].every((axis) => other.box[axis] < box[axis + 2] + reach && box[axis] < other.box[axis + 2] + reach));

/** A point of the plan, in a slab's own axes. */
export const localPoint = ({ origin, angle }, point) => turned(minus(point, origin), -angle);
export const planPoint = ({ origin, angle }, point) => plus(origin, turned(point, angle));
