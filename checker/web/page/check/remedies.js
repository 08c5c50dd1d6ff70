// Applying one remedy, or all the changes that make the design pass.

import { button, dialog, h, toast } from "../dom.js";
import { ask } from "../server.js";
import { state } from "../store.js";
import { t, verdictBadge } from "../words.js";
import { change, question, undo } from "./draft.js";
import { live } from "./live.js";

/** Changes are for the design that they were worked out on, and are dropped if it has been edited since. */
async function worked(job, body, use) {
  if (live.stale) return;
  const before = JSON.stringify(state.draft);
  document.body.classList.add("busy");
  try {
    const answer = await ask(job, body);
    if (before === JSON.stringify(state.draft)) use(answer);
  } catch (error) {
    toast(error.message);
  }
  document.body.classList.remove("busy");
}

function adopt({ design }) {
  change(() => Object.assign(state.draft, { design }));
  document.getElementById("findings")?.focus({ preventScroll: true });
  toast(t("web.applied"), button({ class: "link", onclick: undo }, t("web.undo")));
}

export const applyRemedy = (changes) => worked("apply", { draft: state.draft, changes }, adopt);

function offer(fix) {
  if (!fix.rows.length) return toast(t("web.no_fix"));
  if (document.querySelector("dialog")) return;
  const accept = () => {
    box.close();
    adopt(fix);
  };
  const rows = fix.rows.map((row) =>
    h(
      "tr",
      {},
      row.map((cell) => h("td", {}, cell)),
    ),
  );
  const box = dialog(
    h("h2", { id: "dialog-title" }, t("web.fix_title")),
    h("table", {}, h("tbody", {}, rows)),
    h("p", { class: "hint" }, fix.total),
    h("p", {}, t("web.after_fix"), " ", verdictBadge(fix.verdict)),
    h(
      "footer",
      {},
      button({ onclick: () => box.close() }, t("web.close")),
      button({ id: "accept-fix", class: "primary", onclick: accept }, t("web.apply")),
    ),
  );
}

export const fixAll = () => worked("fix", question(), offer);
