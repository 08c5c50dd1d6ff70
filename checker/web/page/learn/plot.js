// The regions in which a rule passes and fails, with the point that the sliders move.

import { h, math, show, svg } from "../dom.js";
import { number, setup, t } from "../words.js";

const WIDTH = 440;
const [LEFT, RIGHT, TOP, BOTTOM] = [46, 16, 12, 26];

function ticks({ low, high }) {
  const rough = (high - low) / 6;
  const step = [1, 2, 5, 10].map((size) => size * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough);
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => (first + index) * step);
}

export const nameOf = (input) => [input.meaning, " ", math(input.symbol)];

/** `y` is absent for a rule with one quantity. `onMove` gets the values under the pointer. */
export function plot(x, y, onMove) {
  const height = y ? 340 : 110;
  const [width, depth] = [WIDTH - LEFT - RIGHT, height - TOP - BOTTOM];
  const clamped = (share) => Math.min(1, Math.max(0, share));
  const share = (input, value) => clamped(((value ?? Infinity) - input.low) / (input.high - input.low));
  const across = (value) => LEFT + width * share(x, value);
  const up = (value) => TOP + depth * (y ? 1 - share(y, value) : 0.5);
  const regions = svg("g", { class: "regions" });
  const guides = svg("path", { class: "guides" });
  const dot = svg("circle", { class: "dot", r: 8 });
  const key = h("div", { class: "legend" });

  function point(event) {
    if (event.type === "pointerdown") drawing.setPointerCapture(event.pointerId);
    if (!drawing.hasPointerCapture(event.pointerId)) return;
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
    const value = ({ low, high, step }, part) =>
      Number((Math.round((low + (high - low) * clamped(part)) / step) * step).toPrecision(10));
    onMove({ [x.name]: value(x, (at.x - LEFT) / width), ...(y && { [y.name]: value(y, 1 - (at.y - TOP) / depth) }) });
  }

  const drawing = svg(
    "svg",
    {
      viewBox: `0 0 ${WIDTH} ${height}`,
      role: "img",
      "aria-label": t("web.plot"),
      onpointerdown: point,
      onpointermove: point,
    },
    regions,
    ticks(x).map((value) => [
      svg("path", { class: "grid", d: `M${across(value)} ${TOP}v${depth}` }),
      svg("text", { x: across(value), y: height - 9, "text-anchor": "middle" }, number(value)),
    ]),
    (y ? ticks(y) : []).map((value) => [
      svg("path", { class: "grid", d: `M${LEFT} ${up(value)}h${width}` }),
      svg("text", { x: LEFT - 7, y: up(value) + 4, "text-anchor": "end" }, number(value)),
    ]),
    svg("rect", { class: "frame", x: LEFT, y: TOP, width, height: depth }),
    guides,
    dot,
  );
  const title = (input, side) =>
    input && h("p", { class: `axis ${side}` }, nameOf(input), input.unit && ` (${input.unit})`);

  function paint({ columns, rows }) {
    // Each status was found at a station, and colours the half step to either side of it.
    const edge = (index, count, size) => size * (count > 1 ? clamped((index - 0.5) / (count - 1)) : index);
    const [paths, widest] = [new Map(), new Map()];
    rows.forEach((runs, row) => {
      const [bottom, top] = [row, row + 1].map((index) => TOP + depth - edge(index, rows.length, depth));
      let column = 0;
      for (const [status, count] of runs) {
        const [left, right] = [column, column + count].map((index) => LEFT + edge(index, columns, width));
        paths.set(status, `${paths.get(status) ?? ""}M${left} ${top}H${right}V${bottom}H${left}Z`);
        widest.set(status, [
          ...(widest.get(status) ?? []),
          ...(right - left > 110 ? [[(left + right) / 2, (top + bottom) / 2, right - left]] : []),
        ]);
        column += count;
      }
    });
    const word = (status) => `${setup.marks[status]} ${t(`terms.${status}`)}`;
    const label = ([status, spots]) => {
      // A quarter of the way in from its wider end, which keeps it off the point's starting place.
      const [[cx, cy] = []] = [0.25, 0.75]
        .map((part) => spots[Math.floor(part * spots.length)])
        .sort((a, b) => b?.[2] - a?.[2]);
      return (
        spots.length > rows.length / 10 &&
        svg("text", { x: cx, y: y ? cy + 5 : TOP + 18, "data-is": status }, word(status))
      );
    };
    show(
      regions,
      [...paths].map(([status, d]) => svg("path", { d, "data-is": status })),
      [...widest].map(label),
    );
    show(
      key,
      [...paths.keys()].map((status) => h("span", { "data-is": status }, word(status))),
    );
  }

  return {
    element: h("figure", { class: "plot" }, title(y, "y"), drawing, title(x, "x"), key),
    paint,
    place(values) {
      const [cx, cy] = [across(values[x.name]), up(values[y?.name])];
      dot.setAttribute("cx", cx);
      dot.setAttribute("cy", cy);
      guides.setAttribute("d", y ? `M${LEFT} ${cy}H${cx}V${TOP + depth}` : `M${cx} ${TOP}v${depth}`);
    },
    tint: (status) => (dot.dataset.is = status),
  };
}
