// Sliders for a rule's inputs. Every move is judged by the server, from the rule's own text.

import { button, drawing, h, show, tick } from "../dom.js";
import { latest } from "../server.js";
import { save } from "../store.js";
import { badge, number, setup, t } from "../words.js";
import { equation, formula, steps } from "../working.js";
import { nameOf, plot } from "./plot.js";
import { solution, unbroken } from "./solution.js";

// Stations along each axis: a rough plot at once, and a fine one when the sliders rest.
const [ROUGH, FINE] = [40, 130];
// On a slab, each station is a whole solve.
const [ROUGH_SLAB, FINE_SLAB] = [24, 64];
const REST_MS = 200;
const [askTrial, askRough, askFine] = ["trial", "region", "region"].map(latest);

function control(input, values, onChange) {
  const id = `input-${input.name}`;
  const set = (value) => onChange({ [input.name]: value });
  if (input.kind === "flag") return tick(id, input.meaning || input.name, values[input.name], set);
  if (input.kind === "choice") {
    const options = Object.entries(input.members).map(([value, name]) =>
      h("option", { value, selected: value === values[input.name] }, name),
    );
    return h(
      "div",
      { class: "slider" },
      h("label", { for: id }, input.unit ? nameOf(input) : input.meaning || input.name),
      h("select", { id, onchange: ({ target }) => set(target.value) }, options),
    );
  }
  const range = {
    id,
    type: "range",
    min: input.low,
    max: input.high,
    step: input.step,
    oninput: ({ target }) => set(target.valueAsNumber),
  };
  return h(
    "div",
    { class: "slider" },
    h("label", { for: id }, nameOf(input)),
    h("output", { for: id, "aria-live": "off" }),
    h("input", range),
  );
}

/**
 * `setting` is {values, x, y}: it is changed in place, and saved. `topic` names the book, rule and example.
 * `slab` is set where the sliders are those of a sample slab. `onRest` is called when they have stopped.
 */
export function playground(topic, inputs, setting, slab, onRest) {
  const quantities = inputs.filter((input) => input.kind === "quantity");
  const named = (name) => quantities.find((input) => input.name === name);
  setting.values = Object.fromEntries(
    inputs.map(({ name, value }) => [name, name in (setting.values ?? {}) ? setting.values[name] : value]),
  );
  // A ratio seldom makes as good an axis as a size or a load.
  const telling = quantities.toSorted((a, b) => b.decisive - a.decisive || !a.unit - !b.unit);
  if (!named(setting.x) || (setting.y && !named(setting.y)))
    [setting.x, setting.y] = telling.map((input) => input.name);
  const question = (more) => () => ({ ...topic, ...setting, ...more });
  const verdict = h("div", { class: "trial", id: "trial" });
  const said = h("span", { role: "status" });
  const sources = h("div");
  const figure = h("div");
  const picture = h("figure", { class: "slab-drawing" });
  const described = h("p", { class: "specimen" });
  const sliders = h(
    "div",
    { class: slab ? "sliders paired" : "sliders" },
    inputs.map((input) => control(input, setting.values, change)),
  );
  let chart;
  let turn = 0;
  let resting;

  async function judge() {
    for (const input of quantities) {
      const [value, range] = [setting.values[input.name], sliders.querySelector(`[id="input-${input.name}"]`)];
      range.value = value ?? input.high;
      range.previousSibling.value = `${value === null ? "∞" : number(value, 6)} ${input.unit}`;
      range.setAttribute("aria-valuetext", range.previousSibling.value);
    }
    chart?.place(setting.values);
    const check = await askTrial(question());
    if (!check) return;
    const status = check.status ?? "unchecked";
    if (verdict.dataset.is !== status) show(said, badge(status));
    verdict.dataset.is = status;
    chart?.tint(status);
    const { substituted, steps: used = [] } = check.working ?? {};
    show(
      verdict,
      said,
      slab && substituted && h("div", { class: "equation condition" }, formula(check.working.formula)),
      equation(formula(substituted)),
      h("b", {}, check.utilisation),
      h("p", { class: "hint" }, check.failure ?? check.reason),
    );
    if (check.drawing) show(picture, drawing(check.drawing));
    show(described, unbroken(check.statement ?? ""), " ", h("b", {}, check.task));
    show(sources, check.solution ? solution(check.solution) : steps(used));
    clearTimeout(resting);
    resting = setTimeout(() => verdict.isConnected && onRest(), 2 * REST_MS);
  }

  async function survey() {
    const own = ++turn;
    for (const [request, resolution] of chart
      ? [
          [askRough, slab ? ROUGH_SLAB : ROUGH],
          [askFine, slab ? FINE_SLAB : FINE],
        ]
      : []) {
      const region = own === turn && (await request(question({ resolution })));
      if (!region?.rows || own !== turn) return;
      chart.paint(region);
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
    }
  }

  function change(changes) {
    Object.assign(setting.values, changes);
    save();
    judge();
    if (Object.keys(changes).some((name) => name !== setting.x && name !== setting.y)) survey();
  }

  function axisChoice(axis, other, label) {
    const onchange = ({ target }) => {
      if (target.value === setting[other]) setting[other] = setting[axis];
      setting[axis] = target.value;
      save();
      drawChart();
    };
    const options = quantities.map(({ name, meaning }) =>
      h("option", { value: name, selected: name === setting[axis] }, meaning || name),
    );
    return h(
      "div",
      { class: "field" },
      h("label", { for: `axis-${axis}` }, label),
      h("select", { id: `axis-${axis}`, onchange }, options),
    );
  }

  function drawChart() {
    chart = setting.x && !slab?.slow ? plot(named(setting.x), named(setting.y), change) : null;
    const axes =
      quantities.length > 2 &&
      h("div", { class: "fields" }, axisChoice("x", "y", t("web.axis_x")), axisChoice("y", "x", t("web.axis_y")));
    show(figure, chart?.element, axes);
    figure.hidden = !chart;
    judge();
    survey();
  }

  drawChart();
  if (slab) {
    return [
      verdict,
      h("div", { class: "bench" }, picture, sliders),
      h(
        "div",
        { class: "bench worked" },
        h("div", {}, h("h4", {}, t("lessons.step_by_step")), described, sources),
        h("div", { hidden: slab.slow }, h("h4", {}, t("web.plot")), figure),
      ),
    ];
  }
  return [
    verdict,
    h("div", { class: "playground" }, figure, sliders),
    h("details", { class: "section" }, h("summary", {}, t("document.sources")), sources),
  ];
}

export const exampleButtons = (examples, slab, chosen, onChoose) =>
  h(
    "div",
    { class: "picker samples" },
    h("span", { class: "hint" }, t("web.start_from")),
    slab &&
      button(
        { id: "example-slab", class: "chip", "aria-pressed": chosen === "slab", onclick: () => onChoose("slab") },
        t("web.whole_slab"),
      ),
    examples.map(({ status }, index) =>
      button(
        {
          id: `example-${index}`,
          class: "chip",
          "data-is": status,
          "aria-pressed": index === chosen,
          "aria-label": `${t("teaching.example", { number: index + 1 })}: ${t(`terms.${status}`)}`,
          onclick: () => onChoose(index),
        },
        `${setup.marks[status]} ${index + 1}`,
      ),
    ),
  );
