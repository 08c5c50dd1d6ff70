// The download menu: the design file, and its reports at the chosen length.

import { button, h, menu, saveFile, show, toast } from "../dom.js";
import { ask, post } from "../server.js";
import { state, update } from "../store.js";
import { setup, t } from "../words.js";
import { question } from "./draft.js";

const FIRST_FORMATS = ["pdf", "html", "xlsx"];
// Programs read these, and they always hold everything.
const OF_ONE_LENGTH = ["json", "csv", "junit", "bcf", "dxf"];
const LENGTHS = ["brief", "normal", "full"];

const length = () => (LENGTHS.includes(state.detail) ? state.detail : "normal");

/** Shows that the page is working until the action ends, and any error that it ends in. */
export async function whileBusy(action) {
  document.body.classList.add("busy");
  try {
    await action();
  } catch (error) {
    toast(error.message);
  }
  document.body.classList.remove("busy");
}

const download = (format, extension) =>
  whileBusy(async () => {
    const asked = structuredClone(question());
    const detail = OF_ONE_LENGTH.includes(format) ? "normal" : length();
    const { stem } = await ask("about_download", asked);
    // A report in xlsx, csv or json must not be taken for the file that it is about.
    const name = format === "yaml" ? stem : t(`opinion.name_${detail}`, { name: stem });
    saveFile(await (await post("download", { ...asked, format, detail })).blob(), name + extension);
  });

function lengths() {
  const about = h("p", { class: "hint" }, t(`opinion.about_${length()}`));
  const choose = (detail) => {
    update({ detail });
    show(about, t(`opinion.about_${detail}`));
  };
  const choice = (name) =>
    h(
      "label",
      {},
      h("input", {
        id: `detail-${name}`,
        type: "radio",
        name: "detail",
        checked: name === length(),
        onchange: () => choose(name),
      }),
      t(`opinion.length_${name}`),
    );
  return h(
    "div",
    // A click anywhere else in a menu closes it.
    { class: "lengths", onclick: (event) => event.stopPropagation() },
    h("div", { role: "radiogroup", "aria-label": t("opinion.length") }, LENGTHS.map(choice)),
    about,
  );
}

export function downloadMenu(label) {
  const rank = ({ format }) => FIRST_FORMATS.indexOf(format) + 1 || Infinity;
  const item = ({ format, extension, label }) =>
    button(
      { id: `download-${format}`, class: "row", onclick: () => download(format, extension) },
      label,
      h("code", {}, extension),
    );
  const edited = h("p", { id: "edited", class: "notice", "data-is": "warn", hidden: true });
  const element = menu("download", label, [
    item({ format: "yaml", extension: ".yaml", label: t("web.design_file") }),
    h("h4", {}, t("web.reports")),
    lengths(),
    setup.formats.toSorted((a, b) => rank(a) - rank(b) || 0).map(item),
    // Last, so that no item moves under the pointer when it appears.
    edited,
  ]);
  element.addEventListener("toggle", async () => {
    edited.hidden = true;
    if (!element.open) return;
    const { edited_from: file } = await ask("about_download", question()).catch(() => ({}));
    show(edited, t("opinion.downloads_marked", { file }));
    edited.hidden = !file;
  });
  return element;
}
