// The Check tab: lays out its parts, and tells each when to draw itself.

import { button, h, show } from "../dom.js";
import { on, state } from "../store.js";
import { localised, t } from "../words.js";
import { barPlans } from "./bar-plans.js";
import { refresh } from "./controls.js";
import { redo, undo } from "./draft.js";
import { showFindings, verdict } from "./findings.js";
import { buildForm, form, refreshForm } from "./form.js";
import { forget, live, recheck } from "./live.js";
import { notice } from "./notices.js";
import { openFile } from "./opening.js";
import { panes, showPanes } from "./panes.js";
import "./pasting.js";
import { plan, showPlan } from "./plan.js";
import { refreshShapeLinks } from "./points.js";
import { slabChecks, showSlabChecks } from "./slab-checks.js";
import { buildTable, refreshTable, table } from "./table.js";
import { refreshToolbar, toolbar, welcome } from "./toolbar.js";

export { openFile };

// Offered as they are typed, since few keyboards have ø.
const CALLOUTS = ["5", "6.3", "8", "10", "12.5"].flatMap((size) =>
  ["10", "12.5", "15", "20"].map((step) => `ø${size} c/${step}`),
);

// An answer that takes longer than this leaves the old results faded.
const SLOW_MS = 250;

const desk = h("div", { class: "desk" }, verdict, form, h("div", { class: "beside-findings" }, plan), panes, table, slabChecks);
let panel;
let slowness;

export function mount(element) {
  panel = element;
  if (!state.draft) return show(panel, welcome());
  const callouts = h(
    "datalist",
    { id: "callouts" },
    CALLOUTS.map((text) => h("option", { value: localised(text) })),
  );
  const skip = button({ class: "skip", onclick: () => panes.querySelector("section:not([hidden])").focus() }, t("web.skip"));
  show(panel, toolbar(), skip, desk, barPlans, notice, callouts);
  forget();
  recheck();
  buildForm();
  buildTable();
  showResults();
}

function showWaiting() {
  desk.setAttribute("aria-busy", live.stale);
  if (live.stale) slowness ??= setTimeout(() => desk.classList.add("slow"), SLOW_MS);
  else {
    clearTimeout(slowness);
    slowness = null;
    desk.classList.remove("slow");
  }
}

function showResults() {
  showWaiting();
  showPlan();
  showPanes();
  showFindings();
  showSlabChecks();
  refreshToolbar();
}

const whenShown = (action) => () => desk.isConnected && state.draft && action();

on("shape", () => {
  if (state.tab !== "check") return;
  if (!desk.isConnected || !state.draft) return mount(panel);
  const hadFocus = desk.contains(document.activeElement);
  buildForm();
  buildTable();
  showPlan();
  showPanes();
  // What was pressed may be gone, or disabled.
  if (hadFocus && document.activeElement === document.body) form.focus({ preventScroll: true });
});

on(
  "stale",
  whenShown(() => {
    showWaiting();
    refresh(form);
    refreshTable();
    refreshShapeLinks(form);
    refreshToolbar();
    if (!live.view && !live.problems.length) showResults();
  }),
);

on(
  "answer",
  whenShown(() => {
    refreshForm();
    refreshTable();
    showResults();
  }),
);

addEventListener("keydown", (event) => {
  if (state.tab !== "check" || !(event.ctrlKey || event.metaKey) || document.querySelector("dialog")) return;
  const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
});
