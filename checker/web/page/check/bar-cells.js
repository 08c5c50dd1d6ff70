// The cells of the table of bars: typing, moving and pasting as in Excel. An empty one is `unknown`, and never designed.

import { h, toast } from "../dom.js";
import { on, state, update } from "../store.js";
import { t } from "../words.js";
import { asText, idOf } from "./controls.js";
import { change, currentStep, inherited, isBlank, isRecord, put, retype, valueAt } from "./draft.js";
import { live } from "./live.js";
import { say } from "./notices.js";
import { cellsOf } from "./pasting.js";

// Half a call-out is a bad value, so a cell is checked once the typing pauses.
const PAUSE_MS = 450;
const UNKNOWN = /^(unknown|desconhecid[ao]s?|n[aã]o informad[ao]s?)$/i;
const WORDS = /^(none|nenhum|sem|n[aã]o|unknown|desconhecid|auto|[-–—])/i;

const pathsOf = new WeakMap();
let pending = null;
// The step of the last entry here, whose answer may show that some slabs are finished.
let enteredAt = null;

export const typedAt = (paths) => paths.map((path) => asText(valueAt(path))).find((text) => text && !UNKNOWN.test(text)) ?? "";

/** One value that stands for several keys is written out first, so that the others keep it. */
function spread(path) {
  const whole = valueAt(path);
  if (isRecord(whole) || path.at(-1) !== "bars") return;
  if (path[0] === "columns") {
    const isWord = isBlank(whole) || WORDS.test(whole);
    return isBlank(whole) || put(path, { x: whole, y: whole, ...(isWord && { collapse: whole }) });
  }
  const standing = whole ?? inherited(path) ?? "auto";
  if (!isRecord(standing)) put(path, { bottom: standing, ...(WORDS.test(standing) && { top: standing }) });
}

function write(input, text) {
  for (const path of pathsOf.get(input)) {
    spread(path.slice(0, -1));
    put(path, text || "unknown");
  }
  state.draft.lists_bars = true;
  enteredAt = currentStep();
}

function commit(input) {
  cancel();
  const text = input.value.trim();
  if (input.isConnected && text !== input.entered) retype(input.id, () => write(input, text));
  input.entered = text;
}

function cancel() {
  clearTimeout(pending);
  pending = null;
}

export const isBeingTyped = (input) => pending !== null && input === document.activeElement;

const cellsRound = (input) => [...input.closest("table").querySelectorAll("input")];

function fill(inputs, texts, lines = []) {
  cancel();
  change(() => {
    inputs.forEach((input, at) => write(input, texts[at]));
    say(lines);
  });
  for (const input of inputs) input.value = input.entered = typedAt(pathsOf.get(input));
}

function onkeydown(event) {
  const { key, shiftKey, ctrlKey, altKey, target } = event;
  const step = { Enter: shiftKey ? -1 : 1, Tab: shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[key];
  const cells = cellsRound(target);
  const next = cells[cells.indexOf(target) + (step ?? -1)];
  if (ctrlKey && key.toLowerCase() === "d") {
    event.preventDefault();
    if (next) fill([target], [next.value.trim()]);
  }
  if (!step || altKey || ctrlKey) return;
  commit(target);
  if (!next && key === "Tab") return;
  event.preventDefault();
  next?.focus();
  next?.select();
}

function onpaste(event) {
  const rows = cellsOf(event.clipboardData.getData("text/plain"));
  event.stopPropagation();
  if (rows.length === 1 && rows[0].length === 1) return;
  event.preventDefault();
  if (rows.some((row) => row.length > 1)) return toast(t("page_import.one_column"));
  const texts = rows.flat();
  const hasHeading = texts[0] !== "" && !/\d/.test(texts[0]) && !WORDS.test(texts[0]);
  if (hasHeading) texts.shift();
  const cells = cellsRound(event.target);
  const inputs = cells.slice(cells.indexOf(event.target)).slice(0, texts.length);
  const lost = texts.slice(inputs.length).filter(Boolean).length;
  const lines = [hasHeading && t("editing.heading_left_out"), lost > 0 && t("editing.cells_left_out", { count: lost })].filter(Boolean);
  fill(inputs, texts, lines.length ? [t("editing.pasted", { count: inputs.length }), ...lines] : []);
}

export function barCell(paths, attributes) {
  const oninput = () => {
    cancel();
    pending = setTimeout(() => commit(input), PAUSE_MS);
  };
  const handlers = { oninput, onkeydown, onpaste, onchange: () => commit(input) };
  const input = h("input", { id: idOf(paths[0], "typed"), type: "text", autocomplete: "off", spellcheck: "false", ...attributes, ...handlers });
  pathsOf.set(input, paths);
  return input;
}

function close() {
  for (const [path, value] of live.view.bars.closing) put(path, structuredClone(value));
  state.draft.lists_bars = true;
}

/** Takes `unknown` from the places that need no bars, in the slabs whose others all have them. */
export const finishSlabs = () => live.stale || change(close);

// The entry that completes a slab finishes it, and is undone together with that.
on("answer", () => {
  if (enteredAt !== currentStep() || live.stale || !live.view?.bars?.closing.length) return;
  enteredAt = null;
  close();
  update({}, "edit", "shape");
});
for (const name of ["travelled", "replaced"]) on(name, cancel);
