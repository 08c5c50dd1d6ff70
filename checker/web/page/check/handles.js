// What can be pressed round the selected slab. Nothing here lies over another slab and edits at one click.

import { button, h, show, svg } from "../dom.js";
import { on } from "../store.js";
import { t } from "../words.js";
import { isBlank, valueAt } from "./draft.js";
import { goTo } from "./form.js";
import { clamp, contains, distance, middleOf, pointOf } from "./geometry.js";
import { edgeName } from "./notices.js";
import { isCantilever, freeStretches, roomBeside, roomOn, slabsNear } from "./outlines.js";
import { pressable } from "./plan-signs.js";
import { addBalcony, addSlab, BALCONY_DEPTH, setSupport, supportOf } from "./slabs.js";
import { onPaper, toPixels, view } from "./viewport.js";

// In pixels. The shortest side that has room for a name and a button to add a slab, side by side.
const ROOMY_SIDE = 64;
const SHORTEST_SIDE = 16;
const BUTTON_RADIUS = 11;
const MENU_SIZE = [190, 200];

export const edgeMenu = h("div", { class: "edge-menu", role: "menu" });

export const closeMenu = () => show(edgeMenu);

function balconyRoom(slab, side, floor) {
  const others = slab.placed ? slabsNear(slab, BALCONY_DEPTH, floor) : [];
  const [stretch] = freeStretches(side, others);
  return stretch && !isCantilever(slab.index) && roomOn(side, stretch, BALCONY_DEPTH, others);
}

function openMenu(slab, edge, side, floor) {
  const current = supportOf(slab, edge, false);
  const leave = () => document.getElementById(`edge-${edge}`)?.focus({ preventScroll: true });
  const item = (id, label, action, attributes) => {
    const onclick = () => {
      leave();
      closeMenu();
      action();
    };
    return button({ id, role: "menuitem", onclick, ...attributes }, label);
  };
  const support = (kind) =>
    item(`support-${kind}`, t(`terms.${kind}`), () => setSupport(slab, edge, kind), { role: "menuitemradio", "aria-checked": kind === current });
  const room = current !== "free" && balconyRoom(slab, side, floor);
  show(
    edgeMenu,
    h("b", {}, `${slab.id}, ${edgeName(edge)}`),
    ["simple", "fixed", "free"].map(support),
    !isBlank(valueAt(["slabs", slab.index, "edges", edge])) && item("support-unstated", t("editing.by_neighbours"), () => setSupport(slab, edge, null)),
    room && item("add-balcony", t("editing.add_balcony"), () => addBalcony(slab, edge, room)),
  );
  onPaper(middleOf(side)).forEach((value, axis) => {
    edgeMenu.style[["left", "top"][axis]] = `${Math.max(0, Math.min(value + 10, view.size[axis] - MENU_SIZE[axis]))}px`;
  });
  edgeMenu.onkeydown = (event) => {
    const step = { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[event.key];
    if (step) event.target[step]?.focus();
    if (event.key === "Escape") leave();
    if (step) event.preventDefault();
  };
  edgeMenu.querySelector("[aria-checked=true]").focus({ preventScroll: true });
}

for (const type of ["pointerdown", "focusin"]) document.addEventListener(type, ({ target }) => edgeMenu.contains(target) || closeMenu());
for (const name of ["zoomed", "panned", "edit"]) on(name, closeMenu);

const at = (point) => `translate(${toPixels(point)})`;

function sideHandles(slab, edge, side, floor) {
  const length = distance(...side) * view.scale;
  if (length < SHORTEST_SIDE) return null;
  // So many pixels along the side from a distance in metres, and so many out from it.
  const beside = (metres, along, out) => pointOf(side, metres + along / view.scale, out / view.scale);
  const middle = distance(...side) / 2;
  const name = slab.polygon ? edge : t(`terms.${edge}`);
  const names = { slab: slab.id, edge: name, support: t(`terms.${supportOf(slab, edge, false)}`) };
  const isNamed = slab.polygon || slab.angle !== 0;
  const room = roomBeside(slab, edge, floor);
  const plusAt = (out) => beside((room.stretch[0] + room.stretch[1]) / 2, isNamed ? 14 : 0, out);
  const rim = (centre) => [[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1]].map((way) => centre.map((value, axis) => value + (way[axis] * BUTTON_RADIUS) / view.scale));
  const isClear = (centre) => !slabsNear(slab, 50 / view.scale, floor).some(({ outline }) => rim(centre).some((point) => contains(outline, point)));
  // In a re-entrant corner, the button would cover the next side's name.
  const isCrowded = () => slab.sides.some(([, other]) => other !== side && distance(plusAt(22), middleOf(other)) * view.scale < 38);
  const canAdd = room && isClear(plusAt(24)) && (!isNamed || (length >= ROOMY_SIDE && !isCrowded()));
  const width = 10 + 6 * name.length;
  // How far the name's box reaches along the side, and away from it.
  const [along, across] = [0, 1].map((axis) => {
    const part = Math.abs(side[1][axis] - side[0][axis]) / distance(...side);
    return (part * width) / 2 + Math.sqrt(Math.max(0, 1 - part ** 2)) * 8;
  });
  return [
    pressable(
      `edge-${edge}`,
      t(slab.polygon ? "web.side_button" : "web.edge_button", names),
      () => openMenu(slab, edge, side, floor),
      { class: "edge", "aria-haspopup": "menu", transform: at(middleOf(side)) },
      svg("circle", { r: clamp(length / 8, 3.5, 7) }),
    ),
    isNamed &&
      pressable(
        `bars-${edge}`,
        t("web.side_bars", names),
        () => goTo(["slabs", slab.index, "bars", edge]),
        { class: "side-name", transform: at(beside(middle, canAdd ? -along - 3 : 0, 10 + across)) },
        svg("rect", { x: -width / 2, y: -8, width, height: 16, rx: 8 }),
        svg("text", { y: 3.5 }, name),
      ),
    canAdd &&
      pressable(
        `beside-${edge}`,
        t(slab.polygon ? "web.add_beside_side" : "web.add_beside", names),
        () => addSlab(edge),
        { class: "beside", transform: at(plusAt(24)) },
        svg("circle", { r: BUTTON_RADIUS }),
        svg("path", { d: "M-5 0h10M0-5v10" }),
      ),
  ];
}

export const handles = (slab, floor) => slab.sides.map(([edge, side]) => edge && sideHandles(slab, edge, side, floor));
