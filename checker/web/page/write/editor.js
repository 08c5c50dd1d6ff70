// A text area with clear letters, laid exactly over a painted copy of its text.

import { h } from "../dom.js";
import { highlighted } from "./highlight.js";

export function editor(label, text, onInput) {
  const painted = h("div", { class: "painted", "aria-hidden": true });
  const area = h("textarea", {
    id: "pack",
    "aria-label": label,
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
  });
  let lines = [];

  function paint() {
    const earlier = lines;
    lines = area.value.split("\n");
    lines.forEach((line, index) => {
      if (line === earlier[index]) return;
      const row = h("div", {}, highlighted(line));
      if (painted.children[index]) painted.children[index].replaceWith(row);
      else painted.append(row);
    });
    while (painted.children.length > lines.length) painted.lastChild.remove();
  }

  /** Through the browser's own editing, so that Ctrl+Z takes it back. */
  function insert(words) {
    area.focus();
    document.execCommand("insertText", false, words);
  }

  /** The server counts a column in letters, and a text area in UTF-16 units. */
  function offsetOf(line, column) {
    const before = [...(lines[line - 1] ?? "")].slice(0, column - 1).join("");
    return lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, before.length);
  }

  area.value = text;
  area.addEventListener("input", () => {
    paint();
    onInput(area.value);
  });
  area.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    const line = area.value.slice(0, area.selectionStart).split("\n").at(-1);
    event.preventDefault();
    insert(`\n${/^(rule|table|amend)\s/.test(line) ? "  " : line.match(/^ *(?=\S)|/)[0]}`);
  });
  paint();

  return {
    element: h("div", { class: "editor" }, h("div", {}, painted, area)),
    insert,
    replace(words) {
      area.select();
      insert(words);
      area.setSelectionRange(0, 0);
      painted.firstChild.scrollIntoView({ block: "nearest" });
    },
    /** `marks` maps a line's number to a status. */
    mark(marks) {
      [...painted.children].forEach((row, index) => {
        if (marks.has(index + 1)) row.dataset.is = marks.get(index + 1);
        else delete row.dataset.is;
      });
    },
    /** Makes the changes whose text is still in its place, from the last, so that none moves another. */
    apply(fixes) {
      for (const fix of fixes.toSorted((a, b) => b.line - a.line || b.column - a.column)) {
        const at = offsetOf(fix.line, fix.column);
        if (!area.value.startsWith(fix.old, at)) continue;
        area.focus({ preventScroll: true });
        area.setSelectionRange(at, at + fix.old.length);
        insert(fix.new);
      }
    },
    goTo(line, column = 1) {
      const at = offsetOf(line, column);
      area.focus({ preventScroll: true });
      area.setSelectionRange(at, at);
      painted.children[line - 1]?.scrollIntoView({ block: "nearest" });
    },
  };
}
