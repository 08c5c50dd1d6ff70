// Accepting a failure, or marking a check as made by other means, from its card.

import { button, dialog, h, tick, toast } from "../dom.js";
import { t } from "../words.js";
import { change, put, undo, valueAt } from "./draft.js";
import { goTo } from "./form.js";
import { live } from "./live.js";

function setWaivers(waivers, text) {
  change(() => put(["waivers"], waivers.length ? waivers : null));
  document.getElementById("findings").focus({ preventScroll: true });
  toast(text, button({ class: "link", onclick: undo }, t("web.undo")));
}

const stated = () => [valueAt(["waivers"]) ?? []].flat();

function ask(group) {
  const kind = group.status === "fail" ? "accept" : "verify";
  const members = group.members.map(([index, place, bound]) => {
    const { id, floor, name } = live.view.supports[index];
    const waiver = { rule: group.rule, slab: id, ...(floor && { floor }), ...(place && { place }), ...(bound && { up_to: bound }) };
    return { waiver, label: place ? `${name} (${group.places[place]})` : name };
  });
  const chosen = new Set(members);
  const reason = h("textarea", { id: "waiver-reason", rows: 3, required: true, autofocus: true });
  const confirm = h("button", { id: "confirm-waiver", class: "primary" }, t(`editing.confirm_${kind}`));
  const choose = (member, isOn) => {
    chosen[isOn ? "add" : "delete"](member);
    confirm.disabled = !chosen.size;
  };
  const onsubmit = (event) => {
    event.preventDefault();
    reason.value = reason.value.replace(/\s+/g, " ").trim();
    if (!reason.reportValidity()) return;
    box.close();
    const rest = { reason: reason.value, ...(kind === "verify" && { verified: "true" }) };
    const added = members.filter((member) => chosen.has(member)).map(({ waiver }) => ({ ...waiver, ...rest }));
    // A bound that was passed gives way to the new one.
    const isSame = (old, one) => ["rule", "slab", "floor", "place"].every((key) => old[key] === one[key]);
    const kept = stated().filter((old) => !(kind === "accept" && old.up_to && added.some((one) => isSame(old, one))));
    setWaivers([...kept, ...added], t(`editing.done_${kind}`));
  };
  const ticks = members.map((member, at) => tick(`waive-${at}`, member.label, true, (isOn) => choose(member, isOn)));
  const box = dialog(
    h(
      "form",
      { class: "waiver", onsubmit },
      h("h2", { id: "dialog-title" }, t(`editing.title_${kind}`)),
      h("p", {}, h("b", {}, group.title), members.length === 1 && ` · ${members[0].label}`),
      members.length > 1 && h("div", { class: "members" }, ticks),
      h("label", { for: reason.id }, t(`editing.reason_${kind}`)),
      reason,
      h("p", { class: "hint" }, t("editing.waiver_hint"), members.some(({ waiver }) => waiver.up_to) && ` ${t("editing.bound_hint")}`),
      h("footer", {}, button({ onclick: () => box.close() }, t("editing.cancel")), confirm),
    ),
  );
}

/** What a card offers besides its remedies. While an edit is being checked, its findings may be gone. */
export function waiverButton(group) {
  const link = (name, label, action) => button({ id: `${name}-${group.key}`, class: `link ${name}`, onclick: () => live.stale || action() }, label);
  const withdraw = () => setWaivers(stated().filter((_, number) => !group.waivers.includes(number)), t("editing.withdrawn"));
  if (group.waivers?.length) return link("withdraw", t("editing.withdraw"), withdraw);
  if (group.is_doubt) return link("settle", t("editing.settle"), () => goTo(["slabs", group.slab, "confirm"]));
  return group.members && link("waive", t(group.status === "fail" ? "editing.accept" : "editing.verify"), () => ask(group));
}
