// The field for points of the plan: an outline's corners, or a wall's two ends.

import { button, h, iconButton } from "../dom.js";
import { t } from "../words.js";
import { contentsNews } from "./contents.js";
import { control, errorSlot, idOf } from "./controls.js";
import { valueAt } from "./draft.js";
import { live } from "./live.js";
import { sayMore } from "./notices.js";
import { shapeOf } from "./outlines.js";
import { canDropPoints, canGivePoints, dropPoints, givePoints, removePoint, sideCount, splitSide } from "./shapes.js";

/** What the points are of: `slab`, `walls` or `openings`. */
const ownerOf = (path) => (["walls", "openings"].includes(path.at(-3)) && path.length > 3 ? path.at(-3) : "slab");

const isFresh = () => Boolean(live.view) && !live.stale;

// Whether these can be pressed depends on the last answer, which comes after the form is built.
const conditions = new WeakMap();

function link(id, label, isPossible, action) {
  const element = button({ id, class: "link shape", onclick: action }, label);
  conditions.set(element, isPossible);
  return element;
}

export function refreshShapeLinks(root) {
  for (const element of root.querySelectorAll(".link.shape")) element.disabled = !conditions.get(element)();
}

/** Stands where the points would, while there are none. */
export const pointsOffer = (spec, path) =>
  h(
    "div",
    { class: "field wide" },
    link(
      idOf(path, "give"),
      t(`web.give_points_${ownerOf(path)}`),
      () => canGivePoints(path, isFresh()),
      () => {
        givePoints(path, spec.least);
        document.getElementById(idOf([...path, 0, 0]))?.focus();
      },
    ),
    errorSlot(path),
  );

export function pointsTable(spec, path) {
  const points = valueAt(path);
  const owner = ownerOf(path);
  const count = spec.closed ? sideCount(points) : 0;
  const row = (_, at) => {
    const name = t("web.point", { number: at + 1 });
    const cell = (axis, index) =>
      h("td", {}, control({ type: "number", help: spec.help }, [...path, at, index], { "aria-label": `${name}, ${axis}` }));
    const split = () => {
      splitSide(path, at);
      document.getElementById(idOf([...path, at + 1, 0])).focus();
    };
    const remove = () => {
      const before = owner === "slab" && path[0] === "slabs" && shapeOf(path[1]);
      removePoint(path, at);
      if (before) sayMore(contentsNews(before, shapeOf(path[1]), false));
    };
    const tools = [
      iconButton("plus", t("web.split_side", { number: at + 1 }), { id: idOf([...path, at], "split"), onclick: split }),
      iconButton("remove", t("web.remove", { name }), {
        id: idOf([...path, at], "remove"),
        disabled: count <= spec.least,
        onclick: remove,
      }),
    ];
    const heading = owner === "slab" && at < count ? `s${at + 1}` : at + 1;
    return h("tr", {}, h("th", { scope: "row" }, heading), ["x", "y"].map(cell), at < count && h("td", {}, tools));
  };
  const head = ["", `x (${spec.unit})`, `y (${spec.unit})`].map((text) => h("th", { scope: "col" }, text));
  const canDrop = () => canDropPoints(path) && canGivePoints(path, isFresh());
  return h(
    "fieldset",
    { class: "points wide field" },
    h("legend", {}, spec.label),
    h("table", {}, h("thead", {}, h("tr", {}, head)), h("tbody", {}, points.map(row))),
    errorSlot(path),
    owner === "slab" && h("p", { class: "hint" }, t("web.outline_hint")),
    link(idOf(path, "drop"), t(`web.drop_points_${owner}`), canDrop, () => dropPoints(path)),
  );
}
