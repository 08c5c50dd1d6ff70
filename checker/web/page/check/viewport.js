// The part of the plan that is shown: zooming and panning, by wheel, drag, buttons and keys.

import { h, iconButton } from "../dom.js";
import { emit, on } from "../store.js";
import { t } from "../words.js";
import { clamp } from "./geometry.js";

// In pixels, and in pixels a metre.
const MARGIN = 44;
const LARGEST_FITTED = 90;
const LARGEST_SCALE = 600;
const KEY_STEP = 60;
const LEAST_DRAG = 4;
const ZOOM_STEP = 1.4;
// A fitted plan keeps its scale while it would gain less than this, so that small edits do not redraw it all.
const SLACK = 1.12;

export const paper = h("div", { class: "paper", id: "paper", tabindex: 0, role: "application" });

// A point is drawn at `scale` times its x and minus its y, and the drawing is then moved by `offset`.
export const view = { scale: 1, offset: [0, 0], size: [0, 0], isFitted: true };
let box = null;
let isFresh = true;

export const toPixels = ([x, y]) => [x * view.scale, -y * view.scale];
export const onPaper = (point) => toPixels(point).map((value, axis) => value + view.offset[axis]);

function placeOf({ clientX, clientY }) {
  const { left, top } = paper.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** The point of the plan under the pointer. */
export function pointAt(event) {
  const [x, y] = placeOf(event);
  return [(x - view.offset[0]) / view.scale, (view.offset[1] - y) / view.scale];
}

const fittingScale = () =>
  Math.min(...[0, 1].map((axis) => Math.max(view.size[axis] - 2 * MARGIN, MARGIN) / (box[axis + 2] - box[axis])), LARGEST_FITTED);

function centreOn([west, south, east, north]) {
  const centre = toPixels([(west + east) / 2, (south + north) / 2]);
  view.offset = centre.map((value, axis) => view.size[axis] / 2 - value);
}

function isInSight([west, south, east, north], margin) {
  const [first, last] = [onPaper([west, north]), onPaper([east, south])];
  return [0, 1].every((axis) => first[axis] >= margin && last[axis] <= view.size[axis] - margin);
}

/** Takes the box of what is drawn. Until the user zooms or pans, all of it is kept in sight. */
export function frame(drawn) {
  box = drawn;
  if (!view.isFitted) return;
  const scale = fittingScale();
  if (!isFresh && scale < view.scale * SLACK && isInSight(box, 0.8 * MARGIN)) return;
  view.scale = scale;
  isFresh = false;
  centreOn(box);
}

/** Pans to a slab that is wholly out of sight. */
export function reveal([west, south, east, north]) {
  const [first, last] = [onPaper([west, north]), onPaper([east, south])];
  if ([0, 1].some((axis) => last[axis] < 0 || first[axis] > view.size[axis])) centreOn([west, south, east, north]);
}

export function refit() {
  [view.isFitted, isFresh] = [true, true];
}

function fit() {
  refit();
  emit("zoomed");
}

function zoom(factor, about = view.size.map((length) => length / 2)) {
  if (!box) return;
  const scale = Math.min(view.scale * factor, LARGEST_SCALE);
  if (factor < 1 && scale <= fittingScale() / ZOOM_STEP ** 3) return;
  view.offset = about.map((value, axis) => value - ((value - view.offset[axis]) * scale) / view.scale);
  Object.assign(view, { scale, isFitted: false });
  emit("zoomed");
}

/** Some of the plan always stays in sight. */
function pan(by) {
  if (!box) return;
  const [first, last] = [toPixels([box[0], box[3]]), toPixels([box[2], box[1]])];
  view.offset = view.offset.map((value, axis) => clamp(value + by[axis], MARGIN - last[axis], view.size[axis] - MARGIN - first[axis]));
  view.isFitted = false;
  emit("panned");
}

export const zoomButtons = () => [
  iconButton("minus", `${t("editing.zoom_out")} (−)`, { id: "zoom-out", onclick: () => zoom(1 / ZOOM_STEP) }),
  iconButton("plus", `${t("editing.zoom_in")} (+)`, { id: "zoom-in", onclick: () => zoom(ZOOM_STEP) }),
  iconButton("fit", `${t("editing.zoom_fit")} (0)`, { id: "zoom-fit", onclick: fit }),
];

function onWheel(event) {
  // With the whole plan in sight there is nothing to zoom out to, and the wheel scrolls the page.
  if (!box || !event.deltaY || (event.deltaY > 0 && view.isFitted && !event.ctrlKey)) return;
  event.preventDefault();
  const factor = ZOOM_STEP ** clamp(-event.deltaY / (event.deltaMode ? 3 : 120), -2, 2);
  if (factor < 1 && view.scale * factor <= fittingScale()) fit();
  else zoom(factor, placeOf(event));
}

paper.addEventListener("wheel", onWheel, { passive: false });

const KEYS = {
  "+": () => zoom(ZOOM_STEP),
  "=": () => zoom(ZOOM_STEP),
  "-": () => zoom(1 / ZOOM_STEP),
  0: fit,
  Home: fit,
  ArrowLeft: () => pan([KEY_STEP, 0]),
  ArrowRight: () => pan([-KEY_STEP, 0]),
  ArrowUp: () => pan([0, KEY_STEP]),
  ArrowDown: () => pan([0, -KEY_STEP]),
};

paper.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || !KEYS[event.key] || event.target.closest(".edge-menu")) return;
  event.preventDefault();
  KEYS[event.key]();
});

let drag = null;

paper.addEventListener("pointerdown", (event) => {
  // A drawing tool takes the main button, and leaves the wheel's to pan with.
  const pans = event.button === 1 || (event.button === 0 && !paper.dataset.tool);
  drag = pans && !event.target.closest(".edge-menu") ? { last: placeOf(event), hasMoved: false } : null;
  if (event.button === 1) event.preventDefault();
});

paper.addEventListener("pointermove", (event) => {
  if (!drag || !event.buttons) return;
  const place = placeOf(event);
  const by = place.map((value, axis) => value - drag.last[axis]);
  if (!drag.hasMoved && Math.hypot(...by) < LEAST_DRAG) return;
  // The click that ends the drag then goes to the paper, and presses nothing that is drawn on it.
  paper.setPointerCapture(event.pointerId);
  drag = { last: place, hasMoved: true };
  pan(by);
});

for (const type of ["pointerup", "pointercancel"]) paper.addEventListener(type, () => (drag = null));

new ResizeObserver(() => {
  const size = [paper.clientWidth, paper.clientHeight];
  if (!size[0] || String(size) === String(view.size)) return;
  view.size = size;
  isFresh = true;
  emit("zoomed");
}).observe(paper);

on("replaced", refit);
