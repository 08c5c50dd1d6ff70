// Drawing walls and balconies on the plan with the pointer.

import { button, icon, show, svg, toast } from "../dom.js";
import { emit, on } from "../store.js";
import { number, t } from "../words.js";
import { goTo } from "./form.js";
import { alongSide, beyondSide, clamp, contains, crossing, distance, distanceTo, middleOf, minus, plus, pointOf, TOLERANCE } from "./geometry.js";
import { freeStretches, isCantilever, LEAST_DEPTH, LEAST_ROOM, localPoint, planPoint, roomOn, slabsNear } from "./outlines.js";
import { line } from "./plan-signs.js";
import { planToDraw } from "./sketch.js";
import { addBalcony, addWalls, BALCONY_DEPTH } from "./slabs.js";
import { paper, pointAt, toPixels, view } from "./viewport.js";

// In metres.
const GRID = 0.05;
const SHORTEST_WALL = 0.25;
const DEEPEST_BALCONY = 4;
// In pixels.
const MAGNET = 9;
const LEAST_DRAG = 6;
// A wall this near to an axis of its slab lies along it: about 8°.
const SQUARE_SLOPE = 0.14;

export const ghost = svg("g", { class: "ghost" });
// Where the wall or balcony that is being drawn starts.
let start = null;

export const currentTool = () => paper.dataset.tool ?? "";

function use(tool) {
  start = null;
  show(ghost);
  if (tool) paper.dataset.tool = tool;
  else delete paper.dataset.tool;
  emit("tool");
}

export const toolButtons = () =>
  ["wall", "balcony"].map((tool) =>
    button(
      { id: `tool-${tool}`, "aria-pressed": currentTool() === tool, onclick: () => use(currentTool() === tool ? "" : tool) },
      icon(tool),
      t(`editing.tool_${tool}`),
    ),
  );

const onGrid = (value) => Math.round(value / GRID) * GRID;
const awayFrom = (slab, point) => (contains(slab.outline, point) ? 0 : Math.min(...slab.sides.map(([, side]) => distanceTo(side, point))));
const least = (items, measure) => items.map((item) => [measure(item), item]).sort((a, b) => a[0] - b[0])[0]?.[1];

/** The ends of a wall: on the grid of the slab that it is drawn on, square to it if nearly so, and out to a side that is near. */
function wallEnds(from, to, floor) {
  const slab = least(floor, (one) => awayFrom(one, middleOf([from, to])));
  const [first, last] = [from, to].map((point) => localPoint(slab, point).map(onGrid));
  const run = minus(last, first).map(Math.abs);
  const across = Number(run[0] > run[1]);
  // Only a slab that has a position can take a skew wall.
  if (run[across] <= SQUARE_SLOPE * run[1 - across] || !(slab.placed || floor.length === 1)) last[across] = first[across];
  const ends = [first, last].map((point) => planPoint(slab, point));
  const length = distance(...ends);
  if (!length) return ends;
  const reach = MAGNET / view.scale;
  const longer = [pointOf(ends, -reach), pointOf(ends, length + reach)];
  const cuts = floor.flatMap(({ sides }) => sides.map(([, side]) => crossing(longer, side))).filter((share) => share !== null);
  const points = cuts.map((share) => plus(longer[0], minus(longer[1], longer[0]), share));
  return ends.map((end) => least(points.filter((point) => distance(point, end) <= reach), (point) => distance(point, end)) ?? end);
}

/** The parts of a wall that stand on each slab. One that lies on a support loads none. */
function wallPieces(ends, floor) {
  const length = distance(...ends);
  if (length < SHORTEST_WALL) return [];
  return floor.flatMap((slab) => {
    const cuts = slab.sides.map(([, side]) => crossing(ends, side)).filter((share) => share !== null);
    const points = [0, ...cuts.sort((a, b) => a - b), 1].map((share) => pointOf(ends, share * length));
    const pieces = points.slice(1).map((point, at) => [points[at], point]);
    const isOnSlab = (point) => contains(slab.outline, point) && slab.sides.every(([, side]) => distanceTo(side, point) > TOLERANCE);
    return pieces.filter((piece) => distance(...piece) >= SHORTEST_WALL && isOnSlab(middleOf(piece))).map((piece) => ({ slab, ends: piece }));
  });
}

/** The balcony of a click beside an outer edge, which takes all of it, or of a drag along one. */
function balconyAt(from, to, floor) {
  const hosts = floor.filter((slab) => !isCantilever(slab.index) && !slab.cantilever);
  const near = hosts.toSorted((a, b) => awayFrom(a, from) - awayFrom(b, from)).slice(0, 12);
  const places = near.flatMap((slab) => {
    const others = slab.placed ? slabsNear(slab, DEEPEST_BALCONY, floor) : [];
    const sides = slab.sides.filter(([edge]) => edge && slab.edges[edge] !== "free");
    return sides.flatMap(([edge, side]) => freeStretches(side, others).map((stretch) => ({ slab, edge, side, stretch, others })));
  });
  const away = ({ side, stretch }, point) => distanceTo(stretch.map((along) => pointOf(side, along)), point);
  // A drag from a corner starts on two edges, and its end tells which is meant.
  const place = least(places, (one) => away(one, from) + away(one, to) / 4);
  if (!place) return null;
  const { side, others } = place;
  const [low, high] = place.stretch;
  const along = (point) => {
    const at = alongSide(side, point);
    return [low, high].find((end) => Math.abs(at - end) * view.scale <= MAGNET) ?? clamp(onGrid(at), low, high);
  };
  const dragged = [from, to].map(along).sort((a, b) => a - b);
  const out = onGrid(Math.max(beyondSide(side, from), beyondSide(side, to)));
  const isDrag = distance(from, to) * view.scale >= LEAST_DRAG;
  const stretch = dragged[1] - dragged[0] >= LEAST_ROOM ? dragged : place.stretch;
  const room = roomOn(side, stretch, isDrag && out >= LEAST_DEPTH ? Math.min(out, DEEPEST_BALCONY) : BALCONY_DEPTH, others);
  return room && { ...place, room };
}

const measure = (point, text) => {
  const [x, y] = toPixels(point);
  return svg("text", { x, y: y - 6 }, text);
};

function preview(point) {
  const floor = planToDraw()?.slabs;
  if (!floor) return;
  if (currentTool() === "balcony") {
    const room = balconyAt(start ?? point, point, floor)?.room;
    const size = room && `${room.size.map((span) => number(span, 3)).join(" × ")} m`;
    const centre = room && middleOf([room.outline[0], room.outline[2]]);
    return show(ghost, room && [svg("path", { class: "room", d: `${line(room.outline.map(toPixels))}Z` }), measure(plus(centre, [0, -10 / view.scale]), size)]);
  }
  if (!start) return show(ghost);
  const ends = wallEnds(start, point, floor);
  show(ghost, svg("path", { class: "new-wall", d: line(ends.map(toPixels)) }), measure(middleOf(ends), `${number(distance(...ends), 3)} m`));
}

function finish(point) {
  const [tool, from, floor] = [currentTool(), start, planToDraw()?.slabs];
  start = null;
  show(ghost);
  if (!floor) return;
  if (tool === "balcony") {
    const found = balconyAt(from, point, floor);
    if (!found) return toast(t("editing.no_room"));
    use("");
    return addBalcony(found.slab, found.edge, found.room);
  }
  const pieces = wallPieces(wallEnds(from, point, floor), floor);
  if (!pieces.length) return toast(t("editing.wall_on_no_slab"));
  use("");
  const path = addWalls(pieces);
  if (path) goTo([...path, "thickness"]);
}

// Where the button went down. A click that was meant for a tool must press nothing else.
let pressed = null;

paper.addEventListener("pointerdown", (event) => {
  pressed = currentTool() && event.button === 0 ? { point: pointAt(event), isFirst: !start } : null;
  if (!pressed) return;
  start ??= pressed.point;
  paper.setPointerCapture(event.pointerId);
});

paper.addEventListener("pointermove", (event) => currentTool() && preview(pointAt(event)));
paper.addEventListener("pointerleave", () => start || show(ghost));

paper.addEventListener("pointerup", (event) => {
  if (!pressed || !start) return;
  const point = pointAt(event);
  const isClick = distance(point, pressed.point) * view.scale < LEAST_DRAG;
  // A wall that was started by a click is ended by another.
  if (currentTool() === "balcony" || !isClick || !pressed.isFirst) finish(point);
});

addEventListener("keydown", ({ key }) => key === "Escape" && currentTool() && use(""));
on("replaced", () => currentTool() && use(""));
