// Editing the design, with undo. "edit" means that a value changed, and "shape" that the form must be rebuilt.

import { emit, state, update } from "../store.js";

export const COMMENTS = "#comments";
const MOST_UNDONE = 200;
const past = [];
const future = [];
let lastTyped = null;

export const isRecord = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
export const isBlank = (value) => value == null || value === "";
export const keysOf = (record) => Object.keys(record).filter((key) => key !== COMMENTS);
export const slabs = () => state.draft.design.slabs;

export const valueAt = (path, root = state.draft.design) =>
  path.reduce((value, key) => (value && typeof value === "object" ? value[key] : undefined), root);

/** What the defaults say of a slab's key. */
export const inherited = (path) => (path[0] === "slabs" ? valueAt(["defaults", ...path.slice(2)]) : undefined);

/** Sets a value. A blank one goes, and takes with it the records that it leaves empty. */
export function put(path, value, parent = state.draft.design) {
  const [key, ...rest] = path;
  if (rest.length) {
    const indexed = typeof rest[0] === "number";
    if (indexed ? !Array.isArray(parent[key]) : !isRecord(parent[key])) parent[key] = indexed ? [] : {};
    put(rest, value, parent[key]);
    const empty = indexed ? parent[key].every(isBlank) : !keysOf(parent[key]).length;
    if (empty && !Array.isArray(parent)) delete parent[key];
  } else if (Array.isArray(parent)) parent[key] = value ?? "";
  else if (isBlank(value)) delete parent[key];
  else parent[key] = value;
}

const snapshot = () => JSON.stringify({ draft: state.draft, selected: state.selected, plan: state.plan });

function remember() {
  past.push(snapshot());
  past.splice(0, past.length - MOST_UNDONE);
  future.length = 0;
}

/** A run of keystrokes in one field is undone as one. */
export function type(path, value) {
  if (lastTyped !== String(path)) remember();
  lastTyped = String(path);
  put(path, value);
  update({}, "edit");
}

export function change(action) {
  remember();
  lastTyped = null;
  action();
  update({}, "edit", "shape");
}

export function replace(draft) {
  emit("replaced");
  change(() => Object.assign(state, { draft, selected: 0, panel: "slab", plan: null, opened: [] }));
}

function travel(from, to) {
  if (!from.length) return;
  to.push(snapshot());
  lastTyped = null;
  update(JSON.parse(from.pop()), "edit", "shape");
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

export const select = (selected, panel = "slab") => update({ selected, panel }, "look", "shape");

/** The draft, and how it is to be checked. */
export const question = () => ({ draft: state.draft, strict: state.strict, pack: state.usePack ? state.pack : null });
