// A rule in the other editions: what each makes of the sliders' slab, and every value in which it differs.

import { h, show } from "../dom.js";
import { latest } from "../server.js";
import { badge, t } from "../words.js";
import { clauseOf } from "../working.js";
import { definition, provisions, value } from "./lesson.js";

const request = latest("editions");
// The other stages have long tables, and start folded.
const OPEN_STAGES = ["section", "factors"];

function contrasts(edition) {
  const side = (one) => h("div", {}, one ? definition(one) : h("span", { class: "hint" }, t("lessons.absent")));
  const row = ({ ours, theirs }) =>
    h("div", { class: "contrast" }, h("p", { class: "hint" }, (ours ?? theirs).title), side(ours), side(theirs));
  const heading = () =>
    h(
      "div",
      { class: "contrast" },
      h("b", {}, t("lessons.in_this")),
      h("b", {}, t("lessons.in_that", { edition: edition.title })),
    );
  return [...new Set(edition.contrasts.map(({ stage }) => stage))].map((stage) =>
    h(
      "details",
      { class: "section stage", open: OPEN_STAGES.includes(stage) },
      h("summary", {}, t(`teaching.stage_${stage}`)),
      heading(),
      edition.contrasts.filter((one) => one.stage === stage).map(row),
    ),
  );
}

function differences(edition) {
  const title = [
    h("b", {}, edition.title),
    h("span", { class: `change ${edition.change}` }, t(`teaching.edition_${edition.change}`)),
    h("span", { class: "hint" }, clauseOf(edition.clause)),
  ];
  if (edition.change !== "changed") return h("div", { class: "edition" }, title);
  return h(
    "details",
    { class: "section", id: `edition-${edition.id}`, open: edition.values.length + edition.contrasts.length < 4 },
    h("summary", { class: "edition" }, title),
    edition.provisions.length > 0 && provisions(edition),
    edition.values.map(value),
    contrasts(edition),
  );
}

/** The card's content, and a function that judges the slab of `setting` again in every edition. */
export function comparison(topic, lesson, setting) {
  const table = h("div", { class: "scroll" });
  const row = (one) =>
    h(
      "tr",
      { "aria-current": one.current },
      h("td", {}, one.edition),
      one.value
        ? [one.value, one.limit, one.utilisation].map((text) => h("td", {}, text))
        : h("td", { colspan: 3, class: "hint" }, one.reason),
      h("td", {}, badge(one.status)),
    );

  async function refresh() {
    if (topic.example !== "slab" || !lesson.editions.length) return;
    const answer = await request(() => ({ ...topic, values: setting.values }));
    if (!answer) return;
    const titles = [t("lessons.same_slab"), t("lessons.value"), t("lessons.limit"), t("lessons.utilisation"), ""];
    const head = h("thead", {}, h("tr", {}, titles.map((title) => h("th", {}, title))));
    show(table, answer.editions && h("table", { class: "across" }, head, h("tbody", {}, answer.editions.map(row))));
  }

  const content = lesson.editions.length > 0 && [table, lesson.editions.map(differences)];
  return { content, refresh };
}
