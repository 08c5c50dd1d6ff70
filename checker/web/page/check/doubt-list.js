// All the design's doubts in one list. A settled one keeps its place, so that the next never slides under the pointer.

import { button, h, show } from "../dom.js";
import { state } from "../store.js";
import { setup, t } from "../words.js";
import { asText, idOf } from "./controls.js";
import { change, isRecord, put, slabs, valueAt } from "./draft.js";
import { nameOf } from "./entering.js";
import { goTo } from "./form.js";
import { floorOf } from "./outlines.js";

const MOST_SHOWN = 200;

export const doubtList = h("div", { class: "doubt-list" });

const textsOf = (owner) => [owner?.confirm ?? []].flat().map(asText).filter(Boolean);
const ownerAt = (index) => (index === null ? ["defaults"] : ["slabs", index]);
const has = (index, text) => textsOf(valueAt(ownerAt(index))).includes(text);

let opened = {};

/** The design as its file had it. */
function original() {
  const text = state.draft.opened?.design ?? "{}";
  if (opened.text !== text) opened = { text, design: JSON.parse(text) };
  return opened.design;
}

/** Each slab's doubts, now and in the file. A slab that was renamed is known by its place. */
function textsBySlab() {
  const before = [original().slabs ?? []].flat().filter(isRecord);
  const key = (slab) => JSON.stringify([slab.floor, slab.id]);
  const byName = new Map(before.map((slab) => [key(slab), slab]));
  const former = (slab, index) => byName.get(key(slab)) ?? (before.length === slabs().length ? before[index] : null);
  return slabs().map((slab, index) => new Set([...textsOf(former(slab, index)), ...textsOf(slab)]));
}

/** Each doubt, with the slabs that have it; null stands for the defaults. One that a whole floor shares is one doubt. */
export function doubts() {
  const common = new Set([...textsOf(original().defaults), ...textsOf(valueAt(["defaults"]))]);
  const all = [...common].map((text) => ({ text, owners: [null], where: t("page_import.all_slabs") }));
  const texts = textsBySlab();
  if (texts.some((own) => own.size)) {
    const floors = new Map();
    for (const index of texts.keys()) floors.get(floorOf(index))?.push(index) ?? floors.set(floorOf(index), [index]);
    for (const [floor, own] of floors) {
      const shared = own.length > 1 ? [...texts[own[0]]].filter((text) => own.every((index) => texts[index].has(text))) : [];
      const where = floors.size > 1 ? t("page_import.whole_floor", { floor }) : t("page_import.all_slabs");
      all.push(...shared.map((text) => ({ text, owners: own, where })));
      for (const index of own) {
        const name = floors.size > 1 ? `${nameOf(index)} · ${floor}` : nameOf(index);
        for (const text of texts[index]) if (!shared.includes(text)) all.push({ text, owners: [index], where: name });
      }
    }
  }
  return all.map((doubt) => ({ ...doubt, isOpen: doubt.owners.some((index) => has(index, doubt.text)) }));
}

function setOpen({ text, owners }, isOpen) {
  change(() => {
    for (const index of owners) {
      const next = [...textsOf(valueAt(ownerAt(index))).filter((other) => other !== text), ...(isOpen ? [text] : [])];
      put([...ownerAt(index), "confirm"], next.length ? next : null);
    }
  });
}

/** Goes to the field that a doubt is about, or else to the slab's shape. */
function lookAt({ text, owners: [index] }) {
  const key = state.draft.doubted?.[text];
  const isCommon = index === null && key && valueAt(["defaults", key]) !== undefined;
  const base = isCommon ? ["defaults"] : ["slabs", index ?? state.selected];
  goTo([...base, key || (valueAt([...base, "outline"]) ? "outline" : "lx")]);
  if (!document.activeElement.closest(".form")) document.getElementById(idOf([...base, "id"]))?.focus();
}

function item(doubt, at) {
  const { text, where, isOpen, owners } = doubt;
  const settle = button({ id: `settle-doubt-${at}`, onclick: () => setOpen(doubt, false) }, t("web.settled"));
  const reopen = button({ id: `reopen-doubt-${at}`, class: "link", onclick: () => setOpen(doubt, true) }, t("page_import.reopen"));
  const done = h("span", { class: "done" }, reopen, h("b", { id: `settle-doubt-${at}`, tabindex: -1 }, `${setup.marks.pass} ${t("page_import.settled")}`));
  return h(
    "li",
    { class: "finding", "data-is": isOpen ? "warn" : "pass", "aria-current": owners.length === 1 && owners[0] === state.selected },
    h("h3", {}, where),
    h("p", {}, text[0].toUpperCase() + text.slice(1)),
    h("footer", {}, button({ id: `see-doubt-${at}`, class: "link", onclick: () => lookAt(doubt) }, t("page_import.go_to_field")), isOpen ? settle : done),
  );
}

export function showDoubts(all) {
  // In a very long list, settled ones make room for the rest.
  const listed = all.length > MOST_SHOWN ? all.filter((doubt) => doubt.isOpen).slice(0, MOST_SHOWN) : all;
  const content = JSON.stringify([listed, state.selected, setup.lang]);
  if (doubtList.shownContent === content) return;
  doubtList.shownContent = content;
  show(doubtList, h("p", { class: "hint lead" }, t("page_import.doubts_hint")), h("ul", {}, listed.map(item)));
}
