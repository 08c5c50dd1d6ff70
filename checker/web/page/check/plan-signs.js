// How one slab, with all that is on it, and one column are drawn on the plan.

import { svg } from "../dom.js";
import { number, setup, t } from "../words.js";
import { goTo } from "./form.js";
import { clamp, distance, pointOf } from "./geometry.js";

// In pixels.
const HATCH = 7;
const LEAST_HATCH = 3;
const RAILING_INSET = 4;
const BALUSTER = 9;

export const line = (points) => `M${points.map((point) => point.map((value) => value.toFixed(1))).join(" ")}`;

export function pressable(id, label, action, attributes, ...children) {
  const onkeydown = (event) => {
    if (!["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    action();
  };
  const all = { id, role: "button", tabindex: 0, "aria-label": label, onclick: action, onkeydown, ...attributes };
  return svg("g", all, svg("title", {}, label), children);
}

/** A fixed edge is hatched on the side of its slab. */
export function support([from, to], kind, hatch = HATCH) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [ux, uy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const strokes = Array.from({ length: kind === "fixed" && length > 3 * hatch ? length / hatch - 0.5 : 0 }, (_, step) => {
    const [x, y] = [from[0] + ux * step * hatch, from[1] + uy * step * hatch];
    return line([
      [x, y],
      [x + hatch * (ux + uy), y + hatch * (uy - ux)],
    ]);
  });
  return [
    svg("path", { class: `support ${kind}`, d: line([from, to]) }),
    svg("path", { class: "hatch", d: strokes.join("") }),
  ];
}

/** A slab that is drawn small has finer hatching, which leaves room for its name. */
const hatchOf = ({ size }, scale) => clamp((Math.min(...size) * scale) / 12, LEAST_HATCH, HATCH);

const boundsOf = (points) => [Math.min, Math.max].map((pick) => [0, 1].map((axis) => pick(...points.map((point) => point[axis]))));

/** The centre of a rectangle, or the nearest spot to it that is clear of walls, openings and columns. */
function labelSpot({ box, walls, openings }, at, columns) {
  const shapes = [...walls.filter(Boolean), ...openings.map((one) => one.corners), ...columns.map((point) => [point])];
  const obstacles = shapes.map((points) => boundsOf(points.map(at)));
  const shares = [
    [0.5, 0.5],
    [0.5, 0.72],
    [0.3, 0.5],
    [0.7, 0.5],
    [0.5, 0.28],
    [0.27, 0.72],
  ];
  const spots = shares.map((share) => at([0, 1].map((axis) => box[axis] + share[axis] * (box[axis + 2] - box[axis]))));
  const covers = (spot, [a, b]) =>
    [0, 1].every(
      (axis) => spot[axis] > Math.min(a[axis], b[axis]) - 28 && spot[axis] < Math.max(a[axis], b[axis]) + 28,
    );
  return spots.find((spot) => !obstacles.some((ends) => covers(spot, ends))) ?? spots[0];
}

function label(slab, at, { scale, status, columns, largestName }) {
  const { width, depth } = slab.label ?? { width: slab.box[2] - slab.box[0], depth: slab.box[3] - slab.box[1] };
  const [x, y] = slab.label ? at(slab.label.centre) : labelSpot(slab, at, columns);
  const isRectangle = !slab.polygon || Object.keys(slab.compass).length > 0;
  const name = `${status ? setup.marks[status] : ""} ${slab.id}`.trim();
  const margin = slab.label ? 4 : 2 * hatchOf(slab, scale) + 4;
  const size = Math.min(largestName, (width * scale - margin) / (0.64 * name.length), depth * scale - margin + 2);
  // A name that is too small to read appears on zooming in. The mark alone may still fit.
  if (size < 7) return status && Math.min(width, depth) * scale > 10 && svg("text", { class: "name", x, y: y + 3, "font-size": 9 }, setup.marks[status]);
  const spans = isRectangle && slab.size.map((span) => number(span)).join(" × ");
  // The room of a rectangle reaches its supports, and that of another shape stays clear of them.
  const [side, rim] = slab.label ? [4, 20] : [16, 36];
  const notes = [spans, `h ${number(slab.h ?? 0)}${slab.dropped ? " ↓" : ""}`]
    .filter((note) => note && status && note.length * 6.2 < width * scale - side)
    .slice(0, Math.max(0, Math.floor((depth * scale - rim) / 14)));
  const top = y + size * 0.35 - 7.5 * notes.length;
  return [
    svg("text", { class: "name", x, y: top, "font-size": size }, name),
    notes.map((note, row) => svg("text", { x, y: top + 16 + 14 * row }, note)),
    depth * scale > 30 && direction(slab, [x, top + 17 + 14 * notes.length], [x + 34, y]),
  ];
}

function direction(slab, below, beside) {
  if (!slab.joists) return slab.angle !== 0 && barDirection(below, slab.angle);
  const angle = slab.angle + (slab.joists === "y" ? 90 : 0);
  // An upright arrow would not fit under the label of a shallow slab.
  return joistDirection(Math.abs(Math.sin((angle * Math.PI) / 180)) > 0.5 ? beside : below, angle);
}

/** A line along the joists, with half an arrowhead at each end. */
function joistDirection([x, y], angle) {
  const transform = `translate(${x} ${y}) rotate(${-angle})`;
  return svg("path", { class: "hatch joists", d: "M-7 4-14 0H14L7-4", transform });
}

/** An arrow along the x bars of a turned slab. */
function barDirection([x, y], angle) {
  const [cosine, sine] = [Math.cos, Math.sin].map((ratio) => ratio((angle * Math.PI) / 180));
  const centre = y + 6 * Math.abs(sine);
  return [
    svg("path", { class: "hatch", d: "M-14 0H6M1-3 6 0 1 3", transform: `translate(${x} ${centre}) rotate(${-angle})` }),
    svg("text", { x: x + 12 * cosine, y: centre - 12 * sine + 3 }, "x"),
  ];
}

/** A rail with its posts, just inside a side. */
export function railing(side, at, scale) {
  const [length, inset] = [distance(...side), -RAILING_INSET / scale];
  const count = Math.max(1, Math.round((length * scale) / BALUSTER));
  const posts = Array.from({ length: count + 1 }, (_, post) => (post * length) / count);
  const strokes = [[pointOf(side, 0, inset), pointOf(side, length, inset)], ...posts.map((along) => [pointOf(side, along), pointOf(side, along, inset)])];
  return svg("path", { class: "railing", d: strokes.map((ends) => line(ends.map(at))).join("") });
}

/** `look` has the scale, the slab's status and supports, and what its label must keep clear of. */
export function contents(slab, at, look) {
  const opening = ({ corners, cross }) =>
    svg("path", { class: "opening", d: `${line(corners.map(at))}Z${cross.map((ends) => line(ends.map(at))).join("")}` });
  return svg(
    "g",
    { class: "drawn", "data-is": look.status },
    slab.sides.map(([, side], index) => support(side.map(at), look.supports[index], hatchOf(slab, look.scale))),
    slab.sides.map(([edge, side]) => slab.railings.includes(edge) && railing(side, at, look.scale)),
    slab.areas.map((corners) => svg("path", { class: "area-load", d: `${line(corners.map(at))}Z` })),
    slab.openings.map(opening),
    slab.walls.filter(Boolean).map((wall) => svg("path", { class: "wall", d: line(wall.map(at)) })),
    slab.loads.map(at).map(([cx, cy]) => svg("circle", { class: "load", cx, cy, r: 4 })),
    label(slab, at, look),
  );
}

export function column({ index, id, at: centre, section, capital }, at) {
  const [x, y] = at(centre);
  const [[west, north], [east]] = boundsOf([[x, y], ...section.map(at)]);
  // One that has no section, or one too small to see, is a mark.
  const half = section.length ? 3 : 5;
  const shape = east - west > 2 * half ? line(section.map(at)) : `M${x - half} ${y - half}h${2 * half}v${2 * half}h${-2 * half}`;
  return [
    capital.length > 0 && svg("path", { class: "capital", d: `${line(capital.map(at))}Z` }),
    pressable(
      `column-${index}`,
      `${t("web.item_columns")} ${id}`,
      () => goTo(["columns", index, "id"]),
      { class: "column", tabindex: -1 },
      svg("path", { d: `${shape}Z` }),
      svg("text", { x, y: Math.min(north, y - half) - 4 }, id),
    ),
  ];
}
