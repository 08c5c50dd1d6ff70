// The rest of the floor following a slab whose span has changed.

import { on, state } from "../store.js";
import { followInside } from "./contents.js";
import { isBlank, isRecord, put, slabs, valueAt } from "./draft.js";
import { contains, directionOf, distance, distanceTo, dot, middleOf, minus, plus, TOLERANCE, turned } from "./geometry.js";
import { COLUMN_REACH, cornersNear, cornersOnBeam, movingCorners } from "./moving-corners.js";
import { floorOf, shapeOf, spanKey, spanOf, statedOf } from "./outlines.js";
import { metres, metresIn } from "./shapes.js";

const EXACT = 5e-5;

// The spans that were entered since the design was opened. Another slab's span overrides one only if it must.
const typed = new Set();
const spanName = (index, axis) => JSON.stringify([floorOf(index), slabs()[index].id, axis]);
const wasTyped = (index, axis) => typed.has(spanName(index, axis));

export const noteTyped = (index, axis) => typed.add(spanName(index, axis));

on("replaced", () => typed.clear());

const pointIn = (value) => (Array.isArray(value) ? [0, 1].map((axis) => metresIn(value[axis])) : [NaN, NaN]);

/** Writes only the coordinates that have changed, so that the others stay as they were typed. */
function moveTo(path, point) {
  const before = pointIn(valueAt(path));
  for (const axis of [0, 1]) if (!(Math.abs(point[axis] - before[axis]) < EXACT)) put([...path, axis], metres(point[axis]));
}

/** The beams or columns of one floor, with their points. One that serves other floors too must stay. */
function membersOf(list, keys, floor) {
  const isOnlyFloor = slabs().every((_, index) => floorOf(index) === floor);
  const stated = Array.isArray(state.draft.design[list]) ? state.draft.design[list] : [];
  return stated.flatMap((member, number) => {
    if (!isRecord(member) || !(isBlank(member.floor) ? isOnlyFloor : member.floor === floor)) return [];
    const points = keys.map((key) => pointIn(member[key]));
    return points.flat().every(Number.isFinite) ? [{ id: member.id, points, paths: keys.map((key) => [list, number, key]) }] : [];
  });
}

/** Whether a point of a beam or a column moves: with the corners at it, or else with the nearest corner of its slab. */
function pointMoves(point, shapes, moves, isDecided = (votes) => votes.some(Boolean)) {
  const corners = cornersNear(point, shapes);
  if (corners.length) return isDecided(corners.map(moves));
  const sides = shapes.flatMap((shape) => shape.sides.map(([, side]) => side));
  const rigid = sides.find((side) => distanceTo(side, point) <= COLUMN_REACH && moves(side[0]) === moves(side[1]));
  if (rigid) return moves(rigid[0]);
  const isUnder = ({ outline, sides: own }) => contains(outline, point) || own.some(([, side]) => distanceTo(side, point) <= COLUMN_REACH);
  const over = shapes.filter(isUnder).flatMap(({ outline }) => outline);
  // Halfway between, it stays.
  const away = (corner) => distance(corner, point) + (moves(corner) ? TOLERANCE : 0);
  return over.length > 0 && moves(over.reduce((a, b) => (away(b) < away(a) ? b : a)));
}

function beamEndsMove(ends, shapes, moves, step) {
  const direction = directionOf(ends);
  if (Math.abs(dot(direction, step)) < 0.005 * Math.hypot(...step)) {
    const [corner] = cornersOnBeam(ends, shapes);
    const whole = corner ? moves(corner) : pointMoves(middleOf(ends), shapes, moves);
    return [whole, whole];
  }
  // Where the slabs on its two sides part, it stays long enough for both.
  return ends.map((end, at) => {
    const lengthens = dot(minus(end, ends[1 - at]), step) > 0;
    return pointMoves(end, shapes, moves, (votes) => (lengthens ? votes.some(Boolean) : votes.every(Boolean)));
  });
}

function movePolygon(shape, moves, step) {
  const path = ["slabs", shape.index, "outline"];
  put(path, structuredClone(statedOf(shape.index, "outline")));
  valueAt(path).forEach((stated, at) => {
    const corner = shape.outline.find((one) => distance(one, pointIn(stated)) < EXACT);
    if (moves(corner)) moveTo([...path, at], plus(corner, step));
  });
  return shapeOf(shape.index);
}

function moveRectangle(shape, moves, step) {
  const { index, outline } = shape;
  const size = [...shape.size];
  let { origin } = shape;
  for (const axis of [0, 1]) {
    const way = turned([1 - axis, axis], shape.angle);
    const sorted = outline.toSorted((a, b) => dot(a, way) - dot(b, way));
    const [low, high] = [sorted[0], sorted.at(-1)].map((corner) => (moves(corner) ? dot(step, way) : 0));
    origin = plus(origin, way, low);
    size[axis] += high - low;
    const lacking = size[axis] - spanOf(index, axis);
    if (Math.abs(high - low) > EXACT && Math.abs(lacking) > EXACT) {
      const key = spanKey(index, axis);
      put(["slabs", index, key], metres(metresIn(statedOf(index, key)) + lacking));
    }
  }
  moveTo(["slabs", index, "at"], origin);
  return shapeOf(index, size);
}

/**
 * Gives a rectangle the span that the draft now states along an axis, and moves what must follow it.
 * `shapes` has every slab's shape from before, and is kept up to date. `followed` gathers what was changed.
 */
export function follow(index, axis, shapes, followed) {
  const changed = shapes[index];
  const growth = spanOf(index, axis) - changed.size[axis];
  if (!(Math.abs(growth) > EXACT)) return;
  const floor = floorOf(index);
  const way = turned([1 - axis, axis], changed.angle);
  const near = shapes.filter((shape) => shape?.placed && floorOf(shape.index) === floor);
  const [beams, columns] = [membersOf("beams", ["from", "to"], floor), membersOf("columns", ["at"], floor)];
  const members = { beams: beams.map(({ points }) => points), columns: columns.map(({ points }) => points[0]) };
  const moving = changed.placed && movingCorners(changed, way, growth, near, { ...members, wasTyped });
  if (!moving) {
    shapes[index] = shapeOf(index, changed.size.with(axis, spanOf(index, axis)));
    followInside(changed, shapes[index]);
    return;
  }
  const { moves } = moving;
  const step = plus([0, 0], way, moving.shift);
  for (const { id, points, paths } of [...beams, ...columns]) {
    const moved = points.length > 1 ? beamEndsMove(points, near, moves, step) : [pointMoves(points[0], near, moves)];
    points.forEach((point, at) => moved[at] && moveTo(paths[at], plus(point, step)));
    if (moved.some(Boolean)) followed.members.add(id);
  }
  for (const shape of near.filter(({ outline }) => outline.some(moves))) {
    const after = (shape.polygon ? movePolygon : moveRectangle)(shape, moves, step);
    shapes[shape.index] = after;
    if (after) followInside(shape, after);
    if (shape !== changed) followed[shape.outline.every(moves) ? "moved" : "resized"].add(shape.index);
  }
}
