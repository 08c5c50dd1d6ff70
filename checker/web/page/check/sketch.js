// The plan to draw: the server's, or else one made from the draft while there is no verdict on it.

import { state } from "../store.js";
import { isRecord, slabs } from "./draft.js";
import { boxOf, contains, cornersOf, distance, distanceTo, facingSides, nearPairs, overlap, pointOf, TOLERANCE } from "./geometry.js";
import { live } from "./live.js";
import { floorOf, shapeOf, statedOf } from "./outlines.js";
import { currentPlan } from "./shapes.js";

// In metres. A wider space between two slabs is taken to be meant.
const WIDEST_GAP = 0.5;
const SUPPORTS = ["simple", "fixed", "free"];

const isSameShape = (a, b) => a.length === b.length && a.every((point) => b.some((other) => distance(point, other) < TOLERANCE / 2));

/** A slab that the server has not drawn: its sides, with the supports that it states or last had. */
function bare(shape, id, last) {
  const support = (edge) => [statedOf(shape.index, "edges", edge), last?.edges[edge], "simple"].find((one) => SUPPORTS.includes(one));
  return {
    ...shape,
    id,
    edges: Object.fromEntries(shape.sides.flatMap(([edge]) => (edge ? [[edge, support(edge)]] : []))),
    supports: shape.sides.map(([edge]) => support(edge)),
    ...{ compass: {}, walls: [], openings: [], loads: [], areas: [], railings: [] },
  };
}

function sketch() {
  const name = floorOf(state.selected);
  const last = state.plan?.name === name ? state.plan : null;
  const byId = new Map(last?.slabs.map((slab) => [slab.id, slab]));
  const indices = [...slabs().keys()].filter((index) => isRecord(slabs()[index]) && floorOf(index) === name);
  const drawn = indices.flatMap((index) => {
    const id = String(slabs()[index].id ?? `#${index + 1}`);
    const [shape, old] = [shapeOf(index), byId.get(id)];
    const hasPlace = shape && (shape.placed || indices.length === 1);
    if (old && (!hasPlace || isSameShape(shape.outline, old.outline))) return [{ ...old, index, placed: shape?.placed ?? old.placed }];
    return hasPlace ? [bare(shape, id, old)] : [];
  });
  if (!drawn.length) return null;
  const boxes = [...drawn.map((slab) => slab.box), ...(last?.beams.length || last?.columns.length ? [last.box] : [])];
  return { name, slabs: drawn, beams: last?.beams ?? [], columns: last?.columns ?? [], box: boxOf(boxes.flatMap(cornersOf)) };
}

export function planToDraw() {
  const isFresh = live.view && !live.stale && currentPlan()?.slabs.some((slab) => slab.index === state.selected);
  return isFresh ? currentPlan() : sketch();
}

const placedIn = (plan) => plan.slabs.filter((slab) => slab.placed);

export const overlapsIn = (plan) => [...nearPairs(placedIn(plan), -TOLERANCE)].filter(([a, b]) => overlap(a.outline, b.outline));

/** Narrow spaces between supported sides, which keep slabs from being continuous. */
export function gapsIn(plan) {
  const placed = placedIn(plan);
  const isEmpty = (point) => !placed.some(({ outline }) => contains(outline, point));
  // Twin beams are a joint that is meant.
  const isOnBeam = (point) => plan.beams.some((beam) => distanceTo(beam, point) <= TOLERANCE);
  return [...facingSides(placed, WIDEST_GAP + TOLERANCE / 2)]
    .filter(({ gap, pair, edges }) => gap > 0 && pair.every((slab, at) => slab.edges[edges[at]] !== "free"))
    .filter(({ sides: [side], from, to, gap }) => isEmpty(pointOf(side, (from + to) / 2, gap / 2)))
    .filter(({ sides: [side], from, to, gap }) => ![0, gap].every((away) => isOnBeam(pointOf(side, (from + to) / 2, away))))
    .map(({ pair, sides: [side], from, to, gap }) => {
      const outline = [pointOf(side, from), pointOf(side, to), pointOf(side, to, gap), pointOf(side, from, gap)];
      return { pair, gap, outline };
    });
}
