// Editing the design, with undo. "edit" means that a value changed, and "shape" that the form must be rebuilt.

import { emit, NOT_KEPT, state, update } from "../store.js";

export const COMMENTS = "#comments";
const MOST_UNDONE = 200;
const past = [];
const future = [];
let lastTyped = null;
// Each state of the design has a number, which is larger than those of the states that it came from.
let step = 0;
let lastStep = 0;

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

function snapshot() {
  const { draft, selected, plan, supports, backdrop } = state;
  return { step, draft: JSON.stringify(draft), rest: { selected, plan, supports, backdrop } };
}

function remember() {
  past.push(snapshot());
  past.splice(0, past.length - MOST_UNDONE);
  future.length = 0;
  step = ++lastStep;
}

/** "editing" and "edited" come just before and after an action, for what must change in the same step. */
function watched(action) {
  emit("editing");
  action();
  emit("edited");
}

/** A run of keystrokes in one field is undone as one. Each starts from the design as it was before the first. */
export function retype(field, action) {
  if (lastTyped === field) state.draft.design = JSON.parse(past.at(-1).draft).design;
  else remember();
  lastTyped = field;
  watched(action);
  update({}, "edit");
}

export const change = (action) => restate(() => watched(action));

/** A change that only says the same thing in another way. */
export function restate(action) {
  remember();
  lastTyped = null;
  action();
  update({}, "edit", "shape");
}

/** `source` names where the new design came from. `more` may give a `backdrop` for the plan. */
export function replace(draft, source, more) {
  const old = state.draft;
  emit("replaced");
  restate(() => Object.assign(state, { draft, selected: 0, panel: "slab", opened: [] }, NOT_KEPT, more));
  emit("opened", { old, source: source ?? draft.name });
}

function travel(from, to, isThere = () => true) {
  if (!from.length) return;
  do {
    to.push(snapshot());
    const there = from.pop();
    step = there.step;
    Object.assign(state, there.rest, { draft: JSON.parse(there.draft) });
  } while (from.length && !isThere());
  lastTyped = null;
  update({}, "travelled", "edit", "shape");
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
export const undoTo = (earlier) => travel(past, future, () => step <= earlier);
export const currentStep = () => step;
export const stepsSince = (earlier) => past.filter((one) => one.step >= earlier).length;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

export const select = (selected, panel = "slab") => update({ selected, panel }, "look", "shape");

/** The draft, and how it is to be checked. */
export const question = () => ({ draft: state.draft, strict: state.strict, pack: state.usePack ? state.pack : null });
