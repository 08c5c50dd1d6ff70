// The bar plans and their schedule. They are drawn only while the card is unfolded.

import { drawing, h, show } from "../dom.js";
import { latest } from "../server.js";
import { on, state } from "../store.js";
import { setup, t } from "../words.js";
import { question } from "./draft.js";
import { live } from "./live.js";

const title = h("h2");
const body = h("div");
export const barPlans = h(
  "details",
  { class: "bar-plans card", id: "bar-plans", hidden: true, ontoggle: refresh },
  h("summary", {}, title),
  body,
);

const request = latest("bar_plans");
// The design that is drawn or awaited, as JSON, and the slabs whose plans those are.
let asked = null;
let slabs = [];

function schedule({ title, head, alignment, rows }) {
  const cells = (tag, row) => row.map((text, at) => h(tag, { class: alignment[at] === ">" ? "n" : null }, text));
  const lines = rows.map((row) => h("tr", {}, cells("td", row)));
  const table = h("table", {}, h("thead", {}, h("tr", {}, cells("th", head))), h("tbody", {}, lines));
  return [h("h4", {}, title), h("div", { class: "scroll" }, table)];
}

const figure = ({ title, svg, note }) =>
  h(
    "figure",
    {},
    h("figcaption", {}, title),
    h("div", { class: "scroll" }, drawing(svg)),
    note && h("p", { class: "hint" }, note),
  );

const notes = ({ title, lines }) => [
  h("h4", {}, title),
  h(
    "ul",
    { class: "notes" },
    lines.map((text) => h("li", {}, text)),
  ),
];

const content = (answer) => [
  answer.caution && h("p", { class: "notice", "data-is": answer.verdict }, answer.caution),
  h("p", {}, answer.headline, " ", answer.is_part && t("bar_plan.of_selected")),
  answer.plans.map(figure),
  answer.plans.length > 0 && h("p", { class: "hint" }, answer.key),
  answer.schedule.rows.length > 0 && schedule(answer.schedule),
  answer.notes.map(notes),
];

async function refresh() {
  title.textContent = t("bar_plan.show");
  barPlans.hidden = !live.view;
  if (!state.draft || !live.view || !barPlans.open) return;
  const design = JSON.stringify([question(), setup.lang]);
  if (design === asked && slabs.includes(state.selected)) return;
  // Plans of an earlier design stay faded until the new ones come.
  body.setAttribute("aria-busy", true);
  if (!body.firstChild) show(body, h("p", { class: "hint" }, t("bar_plan.waiting")));
  if (live.stale) return void (asked = null);
  asked = design;
  slabs = [state.selected];
  const answer = await request(() => ({ ...question(), selected: state.selected }));
  if (!answer || design !== asked) return;
  body.setAttribute("aria-busy", false);
  if (answer.failure) {
    asked = null;
    return show(body, h("p", { class: "notice" }, answer.failure));
  }
  slabs = answer.slabs;
  show(body, content(answer));
}

on("stale", refresh);
on("answer", refresh);
