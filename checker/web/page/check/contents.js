// A slab's walls, openings and loads following its sides.
//
// They travel with a slab that is moved. In one that is resized they keep their place on the plan, and what
// reached a side goes on reaching it.

import { isBlank, isRecord, slabs } from "./draft.js";
import { boxOf, clamp, TOLERANCE } from "./geometry.js";
import { localPoint, planPoint } from "./outlines.js";
import { metres, metresIn } from "./shapes.js";

// In metres. A wall or a load that would come nearer than this to a side is moved in proportion instead.
const CLEARANCE = 0.1;
const EXACT = 5e-5;

/** One of a slab's own axes, whose length has changed and whose start may have moved. */
class Axis {
  // Whether anything had to leave its place to stay inside.
  hasRefitted = false;

  constructor(before, after, axis) {
    [this.old, this.length] = [before.size[axis], after.size[axis]];
    this.start = Math.abs(this.old - this.length) < EXACT ? 0 : localPoint(before, after.origin)[axis];
  }

  /** The new distances of the points of one wall or load. */
  points(places) {
    const isInner = (place) => place > TOLERANCE && place < this.old - TOLERANCE;
    const margin = (place) => Math.min(CLEARANCE, place, this.old - place) - EXACT;
    const fits = (place) => Math.min(place - this.start, this.length + this.start - place) >= margin(place);
    const stays = places.filter(isInner).every(fits);
    this.hasRefitted ||= !stays;
    return places.map((place) => (stays && isInner(place) ? place - this.start : (place * this.length) / this.old));
  }

  /** The new start of something that keeps its size. */
  block(start, size) {
    if (start <= TOLERANCE) return start;
    if (start + size >= this.old - TOLERANCE) return Math.max(0, this.length - size);
    const inside = clamp(start - this.start, 0, Math.max(0, this.length - size));
    this.hasRefitted ||= Math.abs(inside - (start - this.start)) > EXACT;
    return inside;
  }
}

function write(owner, key, value) {
  if (Math.abs(value - metresIn(owner[key])) > EXACT) owner[key] = metres(value);
}

function followDistances(owner, keys, axis) {
  const stated = keys.filter((key) => !Number.isNaN(metresIn(owner[key])));
  const places = axis.points(stated.map((key) => metresIn(owner[key])));
  stated.forEach((key, at) => write(owner, key, places[at]));
}

/** Points in the plan's coordinates. `place` gives the new distances of them all along one axis. */
function followPoints(points, before, after, place) {
  if (!points.every(Array.isArray)) return;
  const local = points.map((point) => localPoint(before, [metresIn(point[0]), metresIn(point[1])]));
  const [xs, ys] = [0, 1].map((axis) => place(local.map((point) => point[axis]), axis, boxOf(local)));
  points.forEach((point, at) => planPoint(after, [xs[at], ys[at]]).forEach((value, axis) => write(point, axis, value)));
}

/** Returns whether anything had to leave its place on the plan to stay inside the slab. */
export function followInside(before, after) {
  const slab = slabs()[before.index];
  const axes = [0, 1].map((axis) => new Axis(before, after, axis));
  const items = (key) => (Array.isArray(slab[key]) ? slab[key].filter(isRecord) : []);
  for (const wall of items("walls")) {
    if (Array.isArray(wall.line)) followPoints(wall.line, before, after, (places, axis) => axes[axis].points(places));
    if (isBlank(wall.along)) continue;
    const along = Number(wall.along === "y");
    followDistances(wall, ["at"], axes[1 - along]);
    followDistances(wall, ["from", "to"], axes[along]);
  }
  for (const { at } of items("point_loads")) if (Array.isArray(at)) axes.forEach((axis, key) => followDistances(at, [key], axis));
  for (const block of [...items("openings"), ...items("area_loads")]) {
    if (Array.isArray(block.outline)) {
      const moved = (places, axis, box) => places.map((place) => place - box[axis] + axes[axis].block(box[axis], box[axis + 2] - box[axis]));
      followPoints(block.outline, before, after, moved);
    }
    if (!Array.isArray(block.at)) continue;
    ["lx", "ly"].forEach((key, axis) => {
      const size = metresIn(block[key]);
      if (size >= axes[axis].old - TOLERANCE) write(block, key, axes[axis].length);
      else write(block.at, axis, axes[axis].block(metresIn(block.at[axis]), size));
    });
  }
  return axes.some((axis) => axis.hasRefitted);
}
