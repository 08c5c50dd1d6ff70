// Beside the plan: the doubts to settle, the bars to type, or the results. A design with neither has only its results.

import { button, h, patch, show } from "../dom.js";
import { on, state, update } from "../store.js";
import { setup, t } from "../words.js";
import { barsToShow, barTable, cellProblems, showBarTable } from "./bar-table.js";
import { doubtList, doubts, showDoubts } from "./doubt-list.js";
import { findings, problemList } from "./findings.js";
import { live } from "./live.js";

const switcher = h("div", { class: "segments" });
const problems = h("div");
const next = h("div", { class: "next" });
const task = h("section", { class: "task card", tabindex: -1 });
export const panes = h("div", { class: "panes" }, switcher, task, findings);

function choose(pane) {
  update({ pane });
  task.scrollTop = 0;
  showPanes();
}

/** A submission is gone through in order. Any other design opens on its results. */
function firstPane(open) {
  if (!state.draft.lists_bars) return "results";
  return open ? "doubts" : "bars";
}

export function showPanes() {
  const [all, bars] = [doubts(), barsToShow()];
  const open = all.filter((doubt) => doubt.isOpen).length;
  const counts = {
    ...(all.length > 0 && { doubts: open }),
    ...((bars || state.draft.lists_bars) && { bars: bars ? bars.missing || bars.finished.length : null }),
    results: null,
  };
  state.pane ??= firstPane(open);
  const pane = state.pane in counts && (state.pane !== "bars" || bars || live.stale) ? state.pane : "results";
  const choice = ([name, count]) =>
    button(
      { id: `pane-${name}`, "aria-pressed": name === pane, onclick: () => choose(name) },
      t(`page_import.pane_${name}`),
      count !== null && h("span", { class: "count", "data-is": count ? "warn" : "pass" }, count || setup.marks.pass),
    );
  const following = counts[pane] === 0 && (pane === "doubts" && counts.bars ? "bars" : "results");
  const content = JSON.stringify([counts, pane, setup.lang]);
  if (switcher.shownContent !== content) {
    show(switcher, Object.entries(counts).map(choice));
    show(next, following && button({ id: "next-pane", class: "link", onclick: () => choose(following) }, t(`page_import.next_${following}`)));
  }
  switcher.shownContent = content;
  switcher.hidden = Object.keys(counts).length < 2;
  findings.hidden = pane !== "results";
  task.hidden = pane === "results";
  if (task.hidden) return;
  task.setAttribute("aria-label", t(`page_import.pane_${pane}`));
  const inCells = pane === "bars" ? cellProblems() : [];
  show(problems, problemList(live.problems.filter((problem) => !inCells.includes(problem))));
  patch(task, [problems, ...(pane === "doubts" ? [doubtList] : bars ? [barTable] : []), next]);
  if (pane === "doubts") showDoubts(all);
  else if (bars) showBarTable(bars);
}

on("replaced", () => (state.pane = null));
