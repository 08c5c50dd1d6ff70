// Colours for the rule language. It only paints: the server alone says what a pack means.

import { h } from "../dom.js";

const STARTS =
  "pack|let|table|rule|amend|drop|omits|clause|category|symbol|title|why|for|require|advise|exempt|unchecked|example|optional|unconfirmed|confirmed|otherwise";
const WORDS = "extends|with|where|when|if|then|else|is|in|and|or|not|unknown|interpolated|true|false|en|pt";
const TOKEN = new RegExp(
  `(?<comment>#.*)|(?<string>"(?:[^"\\\\]|\\\\.)*"?)|(?<keyword>(?<=^\\s*)(?:${STARTS})\\b(?!\\s*=)|(?<![\\w.-])(?:${WORDS})(?![\\w.-]))|(?<figure>(?<![\\w.-])\\d+(?:\\.\\d+)?)`,
  "g",
);

export function highlighted(line) {
  const parts = [];
  let done = 0;
  for (const found of line.matchAll(TOKEN)) {
    const kind = Object.keys(found.groups).find((name) => found.groups[name]);
    parts.push(line.slice(done, found.index), h("span", { class: kind }, found[0]));
    done = found.index + found[0].length;
  }
  return [...parts, line.slice(done)];
}
