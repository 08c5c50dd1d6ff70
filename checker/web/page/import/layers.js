// Saying which layers of a drawing have the beams, columns and so on, and what its scale is.

import { button, h } from "../dom.js";
import { number, t } from "../words.js";

const ROLES = ["beams", "columns", "edges", "labels", "bars"];

function scaleField(found, choices, onChoice) {
  const onchange = ({ target }) => {
    const text = target.value.trim();
    const scale = Number(/^(?:1\s*[:/]\s*)?(\d{1,4}(?:[.,]\d+)?)$/.exec(text)?.[1].replace(",", "."));
    target.setCustomValidity(text && !scale ? t("page_import.bad_scale") : "");
    if (target.reportValidity()) onChoice({ scale: scale || null });
  };
  // Enter would otherwise import what was read at the old scale.
  const onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    event.target.blur();
  };
  const placeholder = found === 1 ? t("page_import.full_size") : found && `1:${number(found)}`;
  const value = choices.scale && `1:${number(choices.scale)}`;
  return h(
    "div",
    { class: "field" },
    h("label", { for: "import-scale" }, t("page_import.scale")),
    h("span", { class: "control" }, h("input", { id: "import-scale", type: "text", autocomplete: "off", placeholder, value, onchange, onkeydown })),
  );
}

/** `onChoice` is given what changed of the choices, and `light` the layer that is pointed at. */
export function layerChoice({ layers, scale }, choices, onChoice, light) {
  const having = (role) => choices.layers[role] ?? layers.filter(([, roles]) => roles.includes(role)).map(([name]) => name);
  const box = (name, at, role) => {
    const onchange = ({ target }) => {
      const names = [...having(role).filter((other) => other !== name), ...(target.checked ? [name] : [])];
      onChoice({ layers: { ...choices.layers, [role]: names } });
    };
    const label = `${name}: ${t(`page_import.role_${role}`)}`;
    return h("td", {}, h("input", { id: `layer-${at}-${role}`, type: "checkbox", checked: having(role).includes(name), "aria-label": label, onchange }));
  };
  const row = ([name], at) =>
    h(
      "tr",
      { onpointerenter: () => light(name), onfocusin: () => light(name) },
      h("th", { scope: "row", title: name }, name),
      ROLES.map((role) => box(name, at, role)),
    );
  const head = h("tr", {}, h("th", {}, t("page_import.layer")), ROLES.map((role) => h("th", {}, t(`page_import.role_${role}`))));
  const isChosen = choices.scale || Object.keys(choices.layers).length > 0;
  const reset = button({ id: "import-automatic", class: "link", onclick: () => onChoice({ scale: null, layers: {} }) }, t("page_import.automatic"));
  return [
    h("div", { class: "fields" }, scaleField(scale, choices, onChoice), isChosen && reset),
    h("p", { class: "hint" }, t("page_import.layers_hint")),
    h("table", { class: "layers", onpointerleave: () => light(null), onfocusout: () => light(null) }, h("thead", {}, head), h("tbody", {}, layers.map(row))),
  ];
}
