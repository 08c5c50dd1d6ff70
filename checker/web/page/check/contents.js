// A slab's walls, openings and loads when its shape changes.
//
// They travel with a slab that is moved. In one that is resized they keep their size and their place on the plan,
// even if that leaves them outside: that is an error for the user to mend, where a shorter wall would be a false pass.

import { number, t } from "../words.js";
import { isBlank, isRecord, put, slabs } from "./draft.js";
import { distance } from "./geometry.js";
import { localPoint, planPoint, statedOf } from "./outlines.js";
import { metres, metresIn } from "./shapes.js";

const EXACT = 5e-5;
const LISTS = ["walls", "openings", "point_loads", "area_loads"];

const itemsOf = (index, list) => (Array.isArray(statedOf(index, list)) ? statedOf(index, list) : []);
const itemName = (list, at) => `${t(`web.item_${list}`).toLowerCase()} ${at + 1}`;
const pointsOf = (item) => [item.line, item.outline].find(Array.isArray);
const isPlaced = (item) => isRecord(item) && Boolean(pointsOf(item) || !isBlank(item.at));
const namesIn = (index, lists, test) =>
  lists.flatMap((list) => itemsOf(index, list).flatMap((item, at) => (test(item) ? [itemName(list, at)] : [])));

function write(owner, key, value) {
  if (Math.abs(value - metresIn(owner[key])) > EXACT) owner[key] = metres(value);
}

/** `start` is where the slab's own axes now begin, measured along the old ones. */
function keepPlace(item, start, before, after) {
  const shift = (owner, key, axis) => write(owner, key, metresIn(owner[key]) - start[axis]);
  for (const point of pointsOf(item)?.filter(Array.isArray) ?? []) {
    const local = localPoint(before, [metresIn(point[0]), metresIn(point[1])]);
    planPoint(after, [local[0] - start[0], local[1] - start[1]]).forEach((value, axis) => write(point, axis, value));
  }
  if (Array.isArray(item.at)) for (const axis of [0, 1]) shift(item.at, axis, axis);
  else if (!isBlank(item.along)) {
    const along = Number(item.along === "y");
    shift(item, "at", 1 - along);
    for (const key of ["from", "to"]) shift(item, key, along);
  }
}

/** Rewrites the positions in a slab whose shape has changed. Items of the common values become its own if they must differ. */
export function followInside(before, after) {
  const corner = localPoint(before, after.origin);
  const start = [0, 1].map((axis) => (Math.abs(before.size[axis] - after.size[axis]) < EXACT ? 0 : corner[axis]));
  for (const list of LISTS) {
    const items = structuredClone(itemsOf(before.index, list));
    for (const item of items.filter(isRecord)) keepPlace(item, start, before, after);
    if (JSON.stringify(items) !== JSON.stringify(itemsOf(before.index, list))) put(["slabs", before.index, list], items);
  }
}

/** A wall that leaves an end unstated runs to the slab's side, and so changes its length with the slab. */
function openEnded(wall, before, after) {
  if (!isRecord(wall) || isBlank(wall.along) || !isBlank(wall.length) || ![wall.from, wall.to].some(isBlank)) return null;
  const along = Number(wall.along === "y");
  if (Math.abs(before.size[along] - after.size[along]) < EXACT) return null;
  return (isBlank(wall.to) ? after.size[along] : metresIn(wall.to)) - (isBlank(wall.from) ? 0 : metresIn(wall.from));
}

/**
 * Sentences on what became of a slab's contents between two of its shapes.
 * Unless they `wereKept` by `followInside`, those that are measured from its corner have gone with that corner.
 */
export function contentsNews(before, after, wereKept) {
  if (!before || !after) return [];
  const { index } = after;
  const slab = String(slabs()[index].id ?? `#${index + 1}`);
  const isResized = distance(before.size, after.size) > EXACT;
  const isMoved = distance(before.origin, after.origin) > EXACT || before.angle !== after.angle;
  const sentence = (key, names) => (names.length ? [t(`editing.${key}`, { slab, names: names.join(", ") })] : []);
  const lines = itemsOf(index, "walls").flatMap((wall, at) => {
    const length = openEnded(wall, before, after);
    return length === null ? [] : [t("editing.wall_to_side", { slab, number: at + 1, length: number(Math.max(length, 0)) })];
  });
  if (wereKept && isResized) {
    lines.push(...sentence("contents_kept", namesIn(index, LISTS, (item) => isPlaced(item) && openEnded(item, before, after) === null)));
  } else if (isMoved) {
    lines.push(...sentence("contents_moved", namesIn(index, LISTS, (item) => isPlaced(item) && (wereKept || !pointsOf(item)))));
  }
  if (String(before.outline) !== String(after.outline)) lines.push(...sentence("edge_loads_followed", namesIn(index, ["edge_loads"], isRecord)));
  return lines;
}
