// Which corners of a floor move when one slab's span changes.
//
// Each corner either stays or moves by the whole change. Edges that are shared across the span go together, and so
// do those on one stated beam or column. Of all the ways to allow that, the one that disturbs least is taken.

import { cross, directionOf, distance, dot, facingSides, TOLERANCE, turned } from "./geometry.js";
import { Network } from "./least-cut.js";
import { isCantilever } from "./outlines.js";

// What each disturbance costs. Each kind outweighs any likely number of the next.
const COST = {
  bentSide: 1e10,
  typedSpan: 1e8,
  // A step in a support that runs straight on between the next two slabs.
  brokenLine: 1e6,
  otherSpan: 1e4,
  overlap: 1000,
  lostJoint: 200,
  overhangingBalcony: 50,
  balconyWidth: 10,
  stepInLine: 3,
  slide: 1,
};
// In metres: a beam or a column this near to a side or a corner is under it.
export const BEAM_REACH = 0.16;
export const COLUMN_REACH = 0.45;

const isSquare = (a, b) => Math.abs(dot(a, b)) < 0.005;
const isParallel = (a, b) => Math.abs(cross(a, b)) < 0.005;

/** Ties a slab's corners to each other. Its sides' ends are the very points of its outline, and serve as nodes. */
function addSlab(network, shape, way, isChanged, wasTyped) {
  if (shape.polygon) {
    for (const [, side] of shape.sides) {
      const direction = directionOf(side);
      if (isSquare(direction, way)) network.join(...side);
      else network.link(...side, isParallel(direction, way) ? COST.otherSpan : COST.bentSide);
    }
    return null;
  }
  const ownAxis = turned([1, 0], shape.angle);
  if (!isSquare(ownAxis, way) && !isParallel(ownAxis, way)) return network.join(...shape.outline);
  const places = shape.outline.map((point) => dot(point, way));
  const [low, high] = [Math.min(...places), Math.max(...places)];
  // A notch keeps its size, and so goes with the end that it is cut from.
  const endOf = (place) => (place - low > TOLERANCE && high - place > TOLERANCE ? dot(shape.cutCorner, way) : place);
  const ends = [low, high].map((end) => shape.outline.filter((_, at) => Math.abs(endOf(places[at]) - end) <= TOLERANCE));
  for (const corners of ends) network.join(...corners);
  let cost = wasTyped(shape.index, Number(isSquare(ownAxis, way))) ? COST.typedSpan : COST.otherSpan;
  if (isCantilever(shape.index)) cost = COST.balconyWidth;
  if (!isChanged) network.link(ends[0][0], ends[1][0], cost);
  return ends.map(([corner]) => corner);
}

/** Two sides that run along the span can slide on each other. `shared` has the ends of those that cannot. */
function addSliding(network, { pair, sides }, way, growth, shared) {
  const [ours, theirs] = sides.map((side) => side.toSorted((a, b) => dot(a, way) - dot(b, way)));
  const hasBalcony = pair.some(({ index }) => isCantilever(index));
  for (const end of [0, 1]) {
    const step = distance(ours[end], theirs[end]);
    let cost = step <= 2 * TOLERANCE ? COST.stepInLine : COST.slide;
    if (cost === COST.stepInLine && shared.has(ours[end]) && shared.has(theirs[end])) cost = COST.brokenLine;
    if (hasBalcony && step <= Math.max(-growth, 2 * TOLERANCE)) cost = COST.overhangingBalcony;
    network.link(ours[end], theirs[end], cost);
    if (distance(ours[end], theirs[1 - end]) <= Math.abs(growth) + TOLERANCE) network.link(ours[end], theirs[1 - end], COST.lostJoint);
  }
}

/** The ends of the slabs' sides that lie along a beam. */
export function cornersOnBeam([start, end], shapes) {
  const way = directionOf([start, end]);
  const isOnIt = (side) => {
    const places = side.map((point) => dot(point, way) - dot(start, way));
    const isInLine = side.every((point) => Math.abs(cross(way, point) - cross(way, start)) <= BEAM_REACH);
    return isInLine && Math.min(Math.max(...places), distance(start, end)) - Math.max(Math.min(...places), 0) > BEAM_REACH;
  };
  return shapes.flatMap(({ sides }) => sides.flatMap(([, side]) => (isOnIt(side) ? side : [])));
}

export const cornersNear = (point, shapes) =>
  shapes.flatMap(({ outline }) => outline.filter((corner) => distance(corner, point) <= COLUMN_REACH));

/**
 * For a slab that grows along `way`: the corners that `move`, as a test, and by what `shift` along it.
 * Null if both its ends are tied to the same support.
 */
export function movingCorners(changed, way, growth, shapes, { beams, columns, wasTyped }) {
  const network = new Network();
  let ends;
  for (const shape of shapes) {
    const own = addSlab(network, shape, way, shape === changed, wasTyped);
    if (shape === changed) ends = own;
  }
  const stretches = [...facingSides(shapes, Math.max(growth - TOLERANCE, 0))];
  const slides = ({ sides: [side] }) => isParallel(directionOf(side), way);
  const shared = new Set();
  for (const { sides, gap } of stretches.filter((stretch) => !slides(stretch))) {
    if (gap > 0) network.link(sides[0][0], sides[1][0], COST.overlap);
    else network.join(...sides.flat());
    if (!gap) for (const corner of sides.flat()) shared.add(corner);
  }
  for (const stretch of stretches) if (slides(stretch) && !stretch.gap) addSliding(network, stretch, way, growth, shared);
  for (const beam of beams.filter((one) => !isParallel(directionOf(one), way))) network.join(...cornersOnBeam(beam, shapes));
  for (const column of columns) network.join(...cornersNear(column, shapes));
  const sides = network.parted(...ends);
  if (!sides) return null;
  const [low, high] = sides.map((isIn) => shapes.flatMap(({ outline }) => outline.filter(isIn)).length);
  return low < high ? { moves: sides[0], shift: -growth } : { moves: sides[1], shift: growth };
}
