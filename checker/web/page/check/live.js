// Keeps the result in step with the design. "answer" is emitted when there is news.

import { latest } from "../server.js";
import { emit, on, state, update } from "../store.js";
import { setup } from "../words.js";
import { question, slabs } from "./draft.js";

// Remedies are sought once the typing pauses. In a large design they take long, and wait longer.
const pauseMs = () => Math.max(150, Math.min(10 * slabs().length, 1500));

// `view` is null while the design has problems, and `stale` from an edit until its answer.
export const live = { view: null, problems: [], failure: null, stale: true, remedied: false };

// The question whose answer is awaited, as JSON. The answer to any other is too late.
let awaited = null;
let pause;

// The parts of the last result, by their stamps. The server sends only the stamps of those that are unchanged.
let held = new Map();

function complete(view, known) {
  held = new Map();
  const whole = (part) => {
    const found = known.get(part) ?? part;
    held.set(found.stamp, found);
    return found;
  };
  const lists = [[view, "rows"], [view, "supports"], [view.plan, "slabs"], ...Object.values(view.groups).map((group) => [group, "first"])];
  for (const [owner, key] of lists) owner[key] = owner[key].map(whole);
}

const channel = (remedies) => {
  const request = latest(remedies ? "remedies" : "view", { isBackground: remedies });
  return async () => {
    const body = { ...question(), selected: state.selected, opened: state.opened, remedies };
    const own = JSON.stringify([body, setup.lang]);
    if (own === awaited) return;
    awaited = own;
    const known = held;
    const answer = await request(() => ({ ...body, held: [...known.keys()] }));
    if (!answer || own !== awaited) return;
    awaited = null;
    const { problems = [], failure = null, ...view } = answer;
    if (view.verdict) complete(view, known);
    Object.assign(live, { view: view.verdict ? view : null, problems, failure, stale: false, remedied: remedies });
    state.plan = view.plan ?? state.plan;
    if (view.verdict) emit("verdict");
    emit("answer");
    if (view.verdict === "fail" && !remedies) pause = setTimeout(withRemedies, pauseMs());
  };
};

const quickly = channel(false);
const withRemedies = channel(true);

function look() {
  clearTimeout(pause);
  if (state.draft) (live.remedied ? withRemedies : quickly)();
  else awaited = null;
}

export const forget = () => Object.assign(live, { view: null, problems: [], failure: null });

export function recheck() {
  Object.assign(live, { stale: true, remedied: false });
  emit("stale");
  look();
}

export const isOpen = (key) => state.opened.includes(key);

export function toggle(key) {
  update({ opened: isOpen(key) ? state.opened.filter((other) => other !== key) : [...state.opened, key] }, "look");
}

export const rowOf = (index) => live.view?.rows[index - live.view.rows[0].index];

on("replaced", forget);
on("edit", recheck);
on("look", look);
