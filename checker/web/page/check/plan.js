// The plan, in layers. Only the slabs whose look has changed are drawn again.

import { button, h, patch, show, svg } from "../dom.js";
import { on, state } from "../store.js";
import { number, setup, t, verdictName } from "../words.js";
import { linesSwitch } from "./backdrop.js";
import { select, slabs } from "./draft.js";
import { edgeMenu, handles } from "./handles.js";
import { live } from "./live.js";
import { changedEdges } from "./notices.js";
import { column, contents, line, pressable, railing, support } from "./plan-signs.js";
import { gapsIn, overlapsIn, planToDraw } from "./sketch.js";
import { supportOf } from "./slabs.js";
import { currentTool, ghost, toolButtons } from "./tools.js";
import { frame, paper, refit, reveal, toPixels, view, zoomButtons } from "./viewport.js";

const MOST_FLAWS_NAMED = 2;

// From the bottom up.
const layers = Object.fromEntries(
  ["backdrop", "areas", "beams", "contents", "flaws", "columns", "handles"].map((name) => [name, svg("g", { class: `layer-${name}` })]),
);
const world = svg("g", {}, Object.values(layers), ghost);
const axes = svg(
  "g",
  { class: "axes" },
  svg("path", { d: "M0-20V0H20M-3-15 0-20 3-15M15-3 20 0 15 3" }),
  svg("text", { x: 28, y: 3 }, "x"),
  svg("text", { x: 0, y: -26 }, "y"),
);
const canvas = svg("svg", { role: "group" }, world, axes);
const empty = h("p", { class: "hint" });
paper.append(canvas, empty, edgeMenu);

const tools = h("div", { class: "plan-tools" });
const caption = h("figcaption");
export const plan = h("figure", { class: "plan card" }, tools, paper, caption);

// By slab, what it was last drawn from, and its elements.
let drawings = new Map();
let last = {};

const closed = (points) => `${line(points.map(toPixels))}Z`;

/** Fills a layer, unless what it shows is as it was. */
function fill(layer, shown, draw) {
  const key = JSON.stringify([shown, setup.lang]);
  if (layer.shownKey !== key) show(layer, draw());
  layer.shownKey = key;
}

function drawSlab(slab, { slabs: floor, columns }) {
  const isJudged = Boolean(live.view && slab.verdict) && live.view.verdicts.length === slabs().length;
  const caveat = isJudged ? live.view.caveats[slab.index] : null;
  const look = {
    scale: view.scale,
    status: isJudged ? (caveat ?? slab.verdict) : null,
    supports: slab.sides.map(([edge], at) => (edge ? supportOf(slab, edge, live.view && !live.stale) : slab.supports[at])),
    columns: columns.map((one) => one.at),
    largestName: floor.length < 4 ? 18 : 14,
  };
  const key = JSON.stringify([slab.stamp ?? slab, look, setup.lang]);
  if (drawings.get(slab.index)?.key === key) return drawings.get(slab.index);
  const area = pressable(
    `area-${slab.index}`,
    isJudged ? `${slab.id}: ${verdictName(slab.verdict, caveat)}` : slab.id,
    () => select(slab.index),
    // The keyboard picks slabs in the form, and need not pass through them all again.
    { class: slab.cantilever ? "area balcony" : "area", "data-is": look.status, tabindex: -1 },
    svg("path", { d: closed(slab.outline) }),
  );
  return { key, area, contents: contents(slab, toPixels, look) };
}

/** `state.backdrop` is `{lines, floor}`, or a list of them: polylines in metres that lie under the slabs of one floor, or of all. */
function backdropOf(current) {
  const { lines } = [state.backdrop ?? []].flat().find(({ floor = current.name }) => floor === current.name) ?? {};
  if (state.hidesLines || !lines?.length) return null;
  if (last.backdrop?.lines !== lines) {
    const path = svg("path", { class: "backdrop", d: lines.map((points) => `M${points.join(" ")}`).join("") });
    last.backdrop = { lines, path };
  }
  return last.backdrop.path;
}

function flawSigns(overlaps, gaps, marked) {
  const shared = ([first, second], at) => [
    svg("clipPath", { id: `overlap-${at}` }, svg("path", { d: closed(first.outline) })),
    svg("path", { class: "overlap", d: closed(second.outline), "clip-path": `url(#overlap-${at})` }),
  ];
  return [
    overlaps.map(shared),
    gaps.map(({ outline }) => svg("path", { class: "gap", d: closed(outline) })),
    marked.map((side) => svg("path", { class: "changed-edge", d: line(side.map(toPixels)) })),
  ];
}

function flawTexts(overlaps, gaps) {
  const names = ([first, second]) => ({ first: first.id, second: second.id });
  const texts = [
    ...overlaps.map((pair) => t("editing.overlap", names(pair))),
    ...gaps.map(({ pair, gap }) => t("editing.gap", { ...names(pair), width: number(100 * gap, 2) })),
  ];
  const rest = texts.length - MOST_FLAWS_NAMED;
  return [...texts.slice(0, MOST_FLAWS_NAMED), ...(rest > 0 ? [t("editing.more_flaws", { count: rest })] : [])];
}

function draw(current) {
  const selected = current.slabs.find((slab) => slab.index === state.selected);
  if (last.floor !== current.name) refit();
  frame(current.box);
  if (selected && last.selected !== state.selected) reveal(selected.box);
  Object.assign(last, { floor: current.name, selected: state.selected });
  const { scale } = view;
  drawings = new Map(current.slabs.map((slab) => [slab.index, drawSlab(slab, current)]));
  patch(layers.areas, [...drawings.values()].map((one) => one.area));
  patch(layers.contents, [...drawings.values()].map((one) => one.contents));
  const backdrop = backdropOf(current);
  patch(layers.backdrop, backdrop ? [backdrop] : []);
  backdrop?.setAttribute("transform", `scale(${scale} ${-scale})`);
  fill(layers.beams, [current.beams, selected?.outline, scale], () => [
    current.beams.map((beam) => svg("path", { class: "beam", d: line(beam.map(toPixels)) })),
    selected && svg("path", { class: "selection", d: closed(selected.outline) }),
  ]);
  fill(layers.columns, [current.columns, scale], () => current.columns.map((one) => column(one, toPixels)));
  const [overlaps, gaps] = [live.view ? [] : overlapsIn(current), gapsIn(current)];
  const marked = changedEdges().flatMap(({ index, edge }) => {
    const sides = current.slabs.find((slab) => slab.index === index)?.sides ?? [];
    return sides.filter(([name]) => name === edge).map(([, side]) => side);
  });
  const flaws = [overlaps.flat(), gaps].map((shapes) => shapes.map(({ outline }) => outline));
  fill(layers.flaws, [flaws, marked, scale], () => flawSigns(overlaps, gaps, marked));
  show(layers.handles, selected && handles(selected, current.slabs));
  canvas.setAttribute("aria-label", `${t("document.plan")} ${current.name}`);
  return flawTexts(overlaps, gaps);
}

function place() {
  world.setAttribute("transform", `translate(${view.offset.map(Math.round)})`);
  axes.setAttribute("transform", `translate(10 ${view.size[1] - 8})`);
  paper.classList.toggle("zoomed", !view.isFitted);
}

function legend() {
  const sample = (sign, name) => h("span", {}, svg("svg", { width: 26, height: 11, "aria-hidden": true }, sign), name);
  return h(
    "div",
    { class: "legend" },
    ["simple", "fixed", "free"].map((kind) => sample(support([[0, 9], [26, 9]], kind), t(`terms.${kind}`))),
    sample(svg("path", { class: "wall-sample", d: "M2 7H24" }), t("editing.legend_wall")),
    sample(railing([[0, -9], [26, -9]], ([x, y]) => [x, -y], 1), t("editing.legend_railing")),
  );
}

function showTools() {
  const jump = (selector, label) => button({ class: "link", onclick: () => document.querySelector(selector).scrollIntoView() }, `${label} ↓`);
  fill(tools, [currentTool(), !state.backdrop, state.hidesLines], () => [toolButtons(), linesSwitch(), h("span", { class: "jumps" }, jump(".summary", t("editing.to_table"))), zoomButtons()]);
}

export function showPlan() {
  if (!state.draft || !view.size[0]) return;
  const current = planToDraw();
  canvas.classList.toggle("blank", !current);
  show(empty, !current && t("web.no_plan"));
  const flaws = current ? draw(current) : [];
  place();
  showTools();
  paper.setAttribute("aria-label", t("editing.paper"));
  const isPolygon = current?.slabs.find((slab) => slab.index === state.selected)?.polygon;
  const hint = currentTool() ? t(`editing.hint_${currentTool()}`) : t(isPolygon ? "web.polygon_hint" : "web.plan_hint");
  fill(caption, [current?.name, flaws, hint], () => [
    legend(),
    flaws.length > 0 && !currentTool()
      ? h("p", { class: "hint flaws" }, flaws.join(" "))
      : h("p", { class: "hint" }, current?.name && h("b", {}, `${current.name}. `), hint),
  ]);
}

// The wheel may turn several times between two frames.
let awaitedFrame = null;
on("zoomed", () => {
  awaitedFrame ??= requestAnimationFrame(() => {
    awaitedFrame = null;
    showPlan();
  });
});
on("panned", place);
for (const name of ["tool", "noticed"]) on(name, showPlan);
