// Keeps the result in step with the design. "answer" is emitted when there is news.

import { latest } from "../server.js";
import { emit, on, state, update } from "../store.js";
import { setup } from "../words.js";
import { question } from "./draft.js";

// Remedies are sought once the typing pauses.
const PAUSE_MS = 150;

// `view` is null while the design has problems, and `stale` from an edit until its answer.
export const live = { view: null, problems: [], failure: null, stale: true, remedied: false };

// The question whose answer is awaited, as JSON. The answer to any other is too late.
let awaited = null;
let pause;

const channel = (remedies) => {
  const request = latest("view");
  return async () => {
    const body = { ...question(), selected: state.selected, opened: state.opened, remedies };
    const own = JSON.stringify([body, setup.lang]);
    if (own === awaited) return;
    awaited = own;
    const answer = await request(() => body);
    if (!answer || own !== awaited) return;
    awaited = null;
    const { problems = [], failure = null, ...view } = answer;
    Object.assign(live, { view: view.verdict ? view : null, problems, failure, stale: false, remedied: remedies });
    update({ plan: view.plan ?? state.plan }, "answer");
    if (view.verdict === "fail" && !remedies) pause = setTimeout(withRemedies, PAUSE_MS);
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

export const rowOf = (index) => live.view?.rows.find((row) => row.index === index);

on("replaced", forget);
on("edit", recheck);
on("look", look);
