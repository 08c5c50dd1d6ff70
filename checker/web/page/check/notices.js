// Telling what an edit changed besides the value that was entered: above all, supports and continuity.

import { button, h, iconButton, show } from "../dom.js";
import { emit, on, state } from "../store.js";
import { number, t } from "../words.js";
import { currentStep, select, stepsSince, undoTo } from "./draft.js";
import { distanceTo, middleOf, TOLERANCE } from "./geometry.js";
import { live } from "./live.js";

export const notice = h("aside", { class: "changes", id: "notice", "aria-live": "polite" });

// Stands for an edge where a beam or a column is under none.
const INSIDE = "inside";

// `state.supports` are those of the last verdict, and these of the last verdict before that step.
let earlier = null;
// By step, the sentences that the edits themselves gave.
const said = new Map();
// By step, those about the waivers that lapsed.
const lapsed = new Map();
// What is being shown, the step that it was made at, and the one that undoing it goes back to.
let shown = null;
let dismissed = "";

export const edgeName = (edge) => {
  if (edge === INSIDE) return t("editing.inside");
  if (/^s\d/.test(edge)) return t("editing.side", { name: edge });
  return t(edge.startsWith("notch_") ? "editing.notch" : "editing.edge", { name: t(`terms.${edge.replace("notch_", "")}`) });
};

/** The edges that the notice names, for the plan to mark. */
export const changedEdges = () => (shown?.step === currentStep() ? shown.changes.filter(({ edge }) => edge !== INSIDE) : []);

export function say(lines) {
  said.set(currentStep(), lines);
  compose();
}

export const sayMore = (lines) => say([...(said.get(currentStep()) ?? []), ...lines]);

export function sayLapsed(lines) {
  if (!lines.length && !lapsed.has(currentStep())) return;
  lapsed.set(currentStep(), lines);
  sayMore([]);
}

export const sayMoreLapsed = (lines) => sayLapsed([...(lapsed.get(currentStep()) ?? []), ...lines]);

/** The indices of the slabs whose supports or continuity the last verdict found changed. */
export const resupported = () => (earlier ? changesOf(earlier, state.supports).map(({ index }) => index) : []);

/** For each slab of now, its index at an earlier verdict. Names may be swapped, but slabs are only added last, or removed. */
const formerIndices = (supports) => supports.remaining ?? [...supports.slabs.keys()];

export function noteRemoved(index) {
  if (state.supports) state.supports = { ...state.supports, remaining: formerIndices(state.supports).toSpliced(index, 1) };
}

/** The difference of level between two slabs, in centimetres. */
const stepBetween = (slab, other) => Math.round(1000 * Math.abs(slab.drop - other.drop)) / 10;

/** What an edge was called, where the slab's sides have been renamed or renumbered. */
function formerEdge(edge, before, now) {
  const side = now?.sides.find(([name]) => name === edge)?.[1];
  if (!side || !before) return edge;
  const away = ([, old]) => distanceTo(old, middleOf(side));
  const [nearest] = before.sides.toSorted((a, b) => away(a) - away(b));
  const isSame = away(nearest) <= TOLERANCE || before.sides.every(([name]) => name !== edge);
  return isSame ? nearest[0] : edge;
}

/** The beams and columns that an edge has lost and gained. One that was only renamed, or only moved, is the same. */
function carrierChanges(before = [], now = []) {
  const lacking = (some, others) => some.filter(([id, where]) => !others.some((other) => other[0] === id || String(other[1]) === String(where)));
  const told = (key, members) => members.length > 0 && t(key, { names: members.map(([id]) => id).join(", ") });
  return [told("editing.carriers_lost", lacking(before, now)), told("editing.carriers_gained", lacking(now, before))].filter(Boolean);
}

function changesOf(before, now) {
  const former = formerIndices(before);
  const drawnIn = ({ plan }, index) => plan.slabs.find((slab) => slab.index === index);
  return now.slabs.flatMap((slab, index) => {
    const old = before.slabs[former[index]];
    if (!old) return [];
    const isRenamed = String(Object.keys(old.edges)) !== String(Object.keys(slab.edges));
    const [oldEdges, edges] = [old, slab].map((one) => ({ ...one.edges, [INSIDE]: [null, []] }));
    return Object.entries(edges).flatMap(([edge, [support, beyond]]) => {
      const name = isRenamed && edge !== INSIDE ? formerEdge(edge, drawnIn(before, former[index]), drawnIn(now, index)) : edge;
      if (!oldEdges[name]) return [];
      const [was, wasBeyond] = oldEdges[name];
      const carriers = carrierChanges(old.carriers?.[name], slab.carriers?.[edge]);
      const lost = wasBeyond.filter((other) => !beyond.some((one) => former[one] === other)).map((other) => before.slabs[other].name);
      const stepTo = (other) => stepBetween(slab, now.slabs[other]);
      const isNew = (other) => !wasBeyond.includes(former[other]);
      const gained = beyond.filter((other) => isNew(other) && !stepTo(other)).map((other) => now.slabs[other].name);
      const stepped = beyond.filter((other) => stepTo(other) && (isNew(other) || stepTo(other) !== stepBetween(old, before.slabs[former[other]])));
      const parts = [
        was !== support && `${t(`terms.${was}`)} → ${t(`terms.${support}`)}`,
        ...carriers,
        lost.length > 0 && t("editing.continuity_lost", { names: lost.join(", ") }),
        gained.length > 0 && t("editing.continuity_gained", { names: gained.join(", ") }),
        ...stepped.map((other) => t("editing.continuity_stepped", { name: now.slabs[other].name, step: number(stepTo(other)) })),
      ].filter(Boolean);
      return parts.length ? [{ index, edge, slab: slab.name, text: parts.join("; "), isOfSupport: was !== support || carriers.length > 0 }] : [];
    });
  });
}

function compose() {
  const step = currentStep();
  const isAnswered = state.supports?.step === step;
  const before = isAnswered ? earlier : state.supports;
  for (const old of said.keys()) if (old !== step && old <= (before?.step ?? step)) said.delete(old);
  const changes = isAnswered && before ? changesOf(before, state.supports).sort((a, b) => b.isOfSupport - a.isOfSupport) : [];
  for (const old of lapsed.keys()) if (!said.has(old)) lapsed.delete(old);
  const lapses = [...new Set([...lapsed.values()].flat())];
  const lines = [...lapses, ...[...said.values()].flat()];
  const first = [...said.keys()].find((one) => said.get(one).length || lapsed.get(one)?.length);
  const lasts = changes.length + lapses.length > 0;
  const next = { step, back: changes.length ? before.step : first - 1, lines, changes, lasts };
  if (lines.length || changes.length) shown = JSON.stringify(next) === dismissed ? null : next;
  // Only a change of support or a lapsed waiver outlasts the next edit.
  else if (shown?.step === step || !shown?.lasts) shown = null;
  draw();
}

function close() {
  dismissed = JSON.stringify(shown);
  shown = null;
  const hadFocus = notice.contains(document.activeElement);
  draw();
  emit("noticed");
  if (hadFocus) document.getElementById("paper")?.focus({ preventScroll: true });
}

function draw() {
  const later = shown ? stepsSince(shown.step) : 0;
  const content = JSON.stringify([shown, later]);
  // A screen reader would repeat an unchanged notice at every keystroke.
  if (notice.shownContent === content) return;
  notice.shownContent = content;
  if (!shown) return show(notice);
  const { lines, changes, back } = shown;
  const goBack = () => {
    close();
    undoTo(back);
  };
  const item = ({ index, slab, edge, text }) => {
    const name = later ? slab : button({ class: "link", onclick: () => select(index) }, slab);
    return h("li", {}, h("b", {}, name, `, ${edgeName(edge)}: `), text);
  };
  show(
    notice,
    h(
      "header",
      {},
      h("h3", {}, t(changes.length ? "editing.supports_changed" : "editing.what_changed")),
      button({ id: "undo-notice", class: "link", onclick: goBack }, later ? t("editing.undo_later", { count: later }) : t("web.undo")),
      iconButton("close", t("web.close"), { id: "close-notice", onclick: close }),
    ),
    h("ul", {}, changes.map(item), lines.map((text) => h("li", {}, text))),
  );
}

function clear() {
  said.clear();
  lapsed.clear();
  [earlier, shown] = [null, null];
  draw();
}

on("verdict", () => {
  const step = currentStep();
  if (state.supports?.step !== step) earlier = state.supports;
  // By slab, its forces at the verdict before, and by rule those that its waivers were given for.
  const last = earlier ?? state.supports;
  const former = last ? formerIndices(last) : [];
  const [lastForces, waived] = [former.map((index) => last.slabs[index]?.forces), former.map((index) => last.waived[index])];
  state.supports = { step, slabs: live.view.supports, plan: live.view.plan, lastForces, waived };
  compose();
});
on("opened", ({ old, source }) => {
  const name = old?.design.project || old?.name || t("editing.untitled");
  if (old) say([t("editing.replaced", { old: name, source })]);
});
on("edit", draw);
on("travelled", clear);
on("replaced", clear);
on("tab", clear);
