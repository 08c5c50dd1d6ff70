// The import's picture: our slabs over the file's own lines. It is drawn in metres, and moved by its viewBox.

import { h, iconButton, show, svg } from "../dom.js";
import { number, t } from "../words.js";
import { boxOf } from "../check/geometry.js";

const ZOOM_STEP = 1.4;
const MARGIN = 0.06;
// As a share of the view's height.
const LARGEST_NAME = 0.028;
// In metres.
const SMALLEST_VIEW = 0.3;
// Of the lines' points, the share at each end that a fitted view may leave out.
const STRAYS = 0.002;

const flipped = ([x, y]) => `${x},${-y}`;
const path = (lines) => lines.map((points) => `M${points.map(flipped).join(" ")}`).join("");

/** All the lines are in sight, so that a slab that was missed shows as a gap. */
function boxOfFloor({ slabs, lines }) {
  const corners = slabs.flatMap(({ outline }) => outline);
  const points = lines.layers.flatMap(([, own]) => own.flat());
  if (!points.length) return corners.length ? boxOf(corners) : [0, 0, 1, 1];
  const sorted = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]).sort());
  const cut = Math.floor(points.length * STRAYS);
  return boxOf([...corners, ...[cut, -1 - cut].map((at) => sorted.map((values) => values.at(at)))]);
}

function label({ id, h: thickness, centre, room, ribs_angle: angle }, largest) {
  const note = `h ${typeof thickness === "number" ? number(thickness) : (thickness ?? "?")}`;
  const size = Math.min(largest, room[0] / (0.75 * Math.max(id.length, 3)), room[1] / 2.4);
  const hasArrow = angle !== null;
  const [x, y] = room[0] > 6 * size ? [Math.max(42, 8 * id.length + 16), 0] : [0, 40];
  // Browsers draw very small fonts badly, so the text is made large and scaled down.
  return svg(
    "g",
    { transform: `translate(${flipped(centre)}) scale(${size / 20})` },
    svg("text", { class: "name", y: -2 }, id),
    svg("text", { y: 17 }, note),
    hasArrow && svg("path", { class: "ribs", d: "M-8 5-16 0H16L8-5", transform: `translate(${x} ${y}) rotate(${-angle})` }),
  );
}

/** A doubt that all the slabs share would mark them all. */
function area(slab, slabs) {
  const hasOwn = slab.doubts.some((doubt) => slabs.length === 1 || slabs.some((other) => !other.doubts.includes(doubt)));
  const title = svg("title", {}, [slab.id, ...slab.doubts].join("\n"));
  return svg("path", { class: "found", "data-is": hasOwn ? "warn" : "unchecked", d: `${path([slab.outline])}Z` }, title);
}

function sides(slabs, kind) {
  const own = ({ outline, supports }) => outline.flatMap((start, at) => (supports[at] === kind ? [[start, outline[(at + 1) % outline.length]]] : []));
  return svg("path", { class: `side-${kind}`, d: path(slabs.flatMap(own)) });
}

const KINDS = ["simple", "free", "fixed"];

export function legend() {
  const sample = (kind) => svg("svg", { width: 26, height: 10, "aria-hidden": true }, svg("path", { class: `side-${kind}`, d: "M0 5H26" }));
  const doubted = h("span", {}, h("i", { class: "swatch", "data-is": "warn" }), t("page_import.pane_doubts").toLowerCase());
  return h("div", { class: "legend" }, KINDS.map((kind) => h("span", {}, sample(kind), t(`page_import.support_${kind}`))), doubted);
}

/** `draw` takes a floor, and `light` the layer whose lines are to stand out. */
export function preview() {
  const canvas = svg("svg", { id: "import-preview", role: "img", "aria-label": t("page_import.preview") });
  const lit = svg("path", { class: "lit" });
  let [whole, view, paths] = [null, null, new Map()];

  const look = (next) => canvas.setAttribute("viewBox", (view = next).join(" "));
  const pointAt = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(canvas.getScreenCTM().inverse());

  function zoom(factor, about) {
    if (!view || view[2] / factor < SMALLEST_VIEW || view[2] / factor > 20 * whole[2]) return;
    const { x, y } = about ?? { x: view[0] + view[2] / 2, y: view[1] + view[3] / 2 };
    look([x - (x - view[0]) / factor, y - (y - view[1]) / factor, view[2] / factor, view[3] / factor]);
  }

  const onWheel = (event) => {
    event.preventDefault();
    zoom(ZOOM_STEP ** -Math.sign(event.deltaY), pointAt(event));
  };
  let held = null;
  canvas.addEventListener("wheel", onWheel, { passive: false });
  canvas.addEventListener("pointerdown", (event) => {
    held = view && pointAt(event);
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!held || !event.buttons) return;
    const now = pointAt(event);
    look([view[0] + held.x - now.x, view[1] + held.y - now.y, view[2], view[3]]);
  });
  canvas.addEventListener("lostpointercapture", () => (held = null));

  function draw(floor) {
    paths = new Map(floor.lines.layers.map(([layer, lines]) => [layer, path(lines)]));
    const lines = svg("path", { class: "lines", d: [...paths.values()].join("") });
    const [west, south, east, north] = boxOfFloor(floor);
    const margin = MARGIN * Math.max(east - west, north - south, 1);
    const next = [west - margin, -north - margin, east - west + 2 * margin, north - south + 2 * margin];
    const { slabs } = floor;
    const names = slabs.map((slab) => label(slab, LARGEST_NAME * Math.max(next[3], 0.7 * next[2])));
    show(canvas, slabs.map((slab) => area(slab, slabs)), lines, KINDS.map((kind) => sides(slabs, kind)), names, lit);
    // Another reading of the same plan leaves the view where the user put it.
    if (String(next) !== String(whole)) look(next);
    whole = next;
  }

  const buttons = h(
    "div",
    { class: "zoom" },
    iconButton("minus", t("editing.zoom_out"), { onclick: () => zoom(1 / ZOOM_STEP) }),
    iconButton("plus", t("editing.zoom_in"), { onclick: () => zoom(ZOOM_STEP) }),
    iconButton("fit", t("editing.zoom_fit"), { onclick: () => whole && look(whole) }),
  );
  const light = (layer) => lit.setAttribute("d", paths.get(layer) ?? "");
  return { element: h("div", { class: "picture" }, canvas, buttons), draw, light };
}
