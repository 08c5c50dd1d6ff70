// The submitted file's own lines, under the plan. They are kept apart from the design, which is saved at every edit.

import { tick, toast } from "../dom.js";
import { on, state, update } from "../store.js";
import { t } from "../words.js";

const KEY = "lajecheck-lines-1";
// In characters, with twice the design: a browser keeps about five million, and the design must be free to grow.
const ROOM = 3_500_000;
const STORES = ["sessionStorage", "localStorage"];

// The lines of the last import, which is not always opened at once, and those that the browser has.
let offered = null;
let kept = null;

const fileOf = (draft) => draft?.opened?.sha256;

/** `backdrop` has `{floor, lines}` for each floor of the draft. */
export const offerLines = (draft, backdrop) => (offered = { file: fileOf(draft), backdrop });

function stored(store) {
  try {
    return JSON.parse(window[store].getItem(KEY));
  } catch {
    return null;
  }
}

function keep() {
  if (state.backdrop === kept) return;
  kept = state.backdrop;
  const text = JSON.stringify({ file: fileOf(state.draft), backdrop: kept });
  try {
    for (const store of STORES) window[store].removeItem(KEY);
    if (!kept) return;
    if (text.length + 2 * JSON.stringify(state.draft).length > ROOM) return toast(t("page_import.lines_not_kept"));
    for (const store of STORES) window[store].setItem(KEY, text);
  } catch {
    if (kept) toast(t("page_import.lines_not_kept"));
  }
}

export function linesSwitch() {
  if (!state.backdrop) return null;
  const element = tick("show-lines", t("page_import.show_lines"), !state.hidesLines, (isOn) => update({ hidesLines: !isOn }, "noticed"));
  element.title = t("page_import.show_lines_about");
  return element;
}

on("opened", () => {
  if (offered && offered.file === fileOf(state.draft)) update({ backdrop: offered.backdrop, hidesLines: false }, "noticed");
  keep();
});
on("travelled", keep);

state.backdrop = kept = STORES.map(stored).find((one) => one && one.file === fileOf(state.draft))?.backdrop ?? null;
