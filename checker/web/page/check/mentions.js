// Waivers, and edges that name a slab, staying with their subjects when these are renamed, renumbered or removed.

import { state } from "../store.js";
import { t } from "../words.js";
import { isBlank, isRecord, keysOf, put, slabs } from "./draft.js";

const NUMBERED = { wall: "walls", opening: "openings" };

const records = (list) => (Array.isArray(list) ? list.filter(isRecord) : []);
const stated = (slab, key) => slab[key] ?? state.draft.design.defaults?.[key];
const slabFloor = (slab) => stated(slab, "floor") ?? "";
const columnFloor = (column) => column.floor ?? "";

export const statedWaivers = () => records([state.draft.design.waivers].flat());

/** What each item is mentioned as. One with no name of its own, as halfway through a swap, is told apart by its number. */
function namesOf(items, floorOf) {
  const namesakes = Map.groupBy(items, (item) => JSON.stringify([floorOf(item), item.id]));
  const isUnique = (item) => !isBlank(item.id) && namesakes.get(JSON.stringify([floorOf(item), item.id])).length === 1;
  return new Map(items.map((item, index) => [item, isUnique(item) ? String(item.id) : `${item.id ?? ""} #${index + 1}`.trim()]));
}

const currentNames = () => ({ slabs: namesOf(slabs(), slabFloor), columns: namesOf(records(state.draft.design.columns), columnFloor) });

const called = (names, name) => [...names.keys()].filter((item) => names.get(item) === String(name));

/** A waiver's slab, and the wall, opening or column that it is about, if any. */
function subjectOf(waiver, names) {
  const named = called(names.slabs, waiver.slab);
  const slab = named.find((one) => slabFloor(one) === (waiver.floor ?? "")) ?? (isBlank(waiver.floor) && named.length === 1 && named[0]);
  if (!slab) return null;
  const place = String(waiver.place ?? "");
  const [, kind, number] = /^(wall|opening) (\d+)$/.exec(place) ?? [];
  if (kind) return { slab, kind, item: records(stated(slab, NUMBERED[kind]))[number - 1] };
  const [, id, direction] = /^(.*?)( [xy]|)$/s.exec(place);
  const columns = called(names.columns, id);
  const column = columns.find((one) => columnFloor(one) === slabFloor(slab)) ?? columns.find((one) => !columnFloor(one));
  return { slab, column, direction };
}

/** Each waiver that names a slab, with its subject. */
export function waiverSubjects(waivers) {
  const names = currentNames();
  return waivers.map((waiver) => [waiver, subjectOf(waiver, names)]).filter(([, subject]) => subject);
}

/** Points a waiver at its subject again. Returns false if that is gone. */
function redirect(waiver, { slab, kind, item, column, direction }, names) {
  const number = item && records(stated(slab, NUMBERED[kind])).indexOf(item) + 1;
  if (!names.slabs.has(slab) || number === 0 || (column && !names.columns.has(column))) return false;
  waiver.slab = names.slabs.get(slab);
  if (!isBlank(waiver.floor) || called(names.slabs, waiver.slab).length > 1) put(["floor"], slabFloor(slab), waiver);
  if (item) waiver.place = `${kind} ${number}`;
  if (column) waiver.place = names.columns.get(column) + direction;
  return true;
}

/** The edges that name slabs, each with those slabs. A word that names none stands as it is. */
function namingEdges(names) {
  return slabs().flatMap((slab) =>
    (isRecord(slab.edges) ? keysOf(slab.edges) : []).flatMap((edge) => {
      const beyond = (name) => called(names.slabs, name).find((other) => slabFloor(other) === slabFloor(slab)) ?? name;
      const others = [slab.edges[edge]].flat().map(beyond);
      return others.some((other) => names.slabs.has(other)) ? [{ edges: slab.edges, edge, others }] : [];
    }),
  );
}

/** A waiver as a notice names it. */
export function waiverName({ slab, place, reason }) {
  const spot = String(place ?? "").replace(/^(wall|opening|west|east|south|north)\b/, (word) => t(`terms.${word}`));
  return `“${reason ?? ""}” (${[slab, spot].filter(Boolean).join(", ")})`;
}

/** Makes an edit that may rename, renumber or remove something. Returns a sentence for each waiver that it affects. */
export function keepingMentions(edit) {
  const before = currentNames();
  const subjects = new Map(statedWaivers().map((waiver) => [waiver, subjectOf(waiver, before)]));
  const edges = namingEdges(before);
  edit();
  const names = currentNames();
  for (const { edges: owner, edge, others } of edges) {
    const left = others.flatMap((other) => (before.slabs.has(other) ? (names.slabs.get(other) ?? []) : other));
    put([edge], Array.isArray(owner[edge]) && left.length ? left : left[0], owner);
  }
  const lines = [];
  const gone = new Set();
  for (const [waiver, subject] of subjects) {
    const old = waiverName(waiver);
    if (!subject) {
      if (subjectOf(waiver, names)) lines.push(t("editing.waiver_adopted", { waiver: old }));
    } else if (!redirect(waiver, subject, names)) {
      gone.add(waiver);
      lines.push(t("editing.waiver_gone", { waiver: old }));
    } else if (waiverName(waiver) !== old) lines.push(t("editing.waiver_followed", { waiver: waiverName(waiver) }));
  }
  const kept = statedWaivers().filter((waiver) => !gone.has(waiver));
  if (gone.size) put(["waivers"], kept.length ? kept : null);
  return lines;
}
