// All that a reload must not lose, and who is told when it changes.

import { toast } from "./dom.js";
import { t } from "./words.js";

const KEY = "lajecheck-1";

function stored() {
  try {
    // A browser tab keeps its own work, and a new one starts from the last that was saved.
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

// The last plan and supports that the server gave, and the lines to draw under the plan.
export const NOT_KEPT = { plan: null, supports: null, backdrop: null };

export const state = {
  lang: null,
  tab: "check",
  draft: null,
  selected: 0,
  panel: "slab",
  sections: {},
  opened: [],
  strict: false,
  pack: null,
  packName: null,
  usePack: false,
  lesson: {},
  ...stored(),
  ...NOT_KEPT,
};

let unsaved = false;

export function save() {
  const text = JSON.stringify({ ...state, ...NOT_KEPT });
  try {
    sessionStorage.setItem(KEY, text);
    localStorage.setItem(KEY, text);
    unsaved = false;
  } catch {
    if (!unsaved) toast(t("web.not_saved"));
    unsaved = true;
  }
}

addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

const events = new EventTarget();

export const on = (name, listener) => events.addEventListener(name, (event) => listener(event.detail));

export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

/** Changes the state, and then emits each of the events. */
export function update(changes, ...names) {
  Object.assign(state, changes);
  save();
  for (const name of names) emit(name);
}
