// Under each common value: the slabs that do not take it, and a way to make them.

import { button, h, show } from "../dom.js";
import { t } from "../words.js";
import { idOf } from "./controls.js";
import { isBlank, slabs, valueAt } from "./draft.js";
import { enterAll, listed, nameOf } from "./entering.js";

export const exceptionsSlot = (path) => path[0] === "defaults" && h("p", { class: "hint exceptions", "data-common": JSON.stringify(path) });

export function refreshExceptions(root) {
  for (const slot of root.querySelectorAll("[data-common]")) {
    const path = JSON.parse(slot.dataset.common);
    const ownPath = (index) => ["slabs", index, ...path.slice(1)];
    const own = [...slabs().keys()].filter((index) => !isBlank(valueAt(ownPath(index))));
    const names = listed(own.map(nameOf));
    const share = () => {
      enterAll(own.map((index) => [ownPath(index), null]), [t("editing.shared", { names })]);
      document.getElementById(idOf(path))?.focus();
    };
    const isCommon = !isBlank(valueAt(path)) && !path.some((key) => typeof key === "number");
    const link = button({ id: idOf(path, "share"), class: "link", onclick: share }, t("editing.share"));
    show(slot, isCommon && own.length > 0 && [t("editing.own_values", { names }), " ", link]);
  }
}
