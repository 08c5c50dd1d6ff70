// The page's words, and whatever else the server sends at the start.

import { h } from "./dom.js";

export const setup = { lang: "en", words: {} };

export const t = (key, values = {}) => (setup.words[key] ?? key).replace(/\{(\w+)\}/g, (_, name) => values[name]);

export const number = (value, digits = 4) =>
  value.toLocaleString(setup.lang, { maximumSignificantDigits: digits, useGrouping: false });

/** With the language's decimal mark. Three decimals stay as they are: they may be thousands. */
export const localised = (text) =>
  setup.lang === "pt" ? text.replace(/(?<![\d.,])(\d+)\.(\d{1,2}|\d{4,})(?![\d.,])/g, "$1,$2") : text;

/** A pass has a caveat, "warn" or "waived", where a limit is broken without failing it. */
export const verdictName = (verdict, caveat) => t(`terms.verdict_${caveat ?? verdict}`);

export const badge = (status, name = t(`terms.${status}`)) =>
  h("span", { class: "status", "data-is": status }, `${setup.marks[status]} ${name}`);

export const verdictBadge = (verdict, caveat) => badge(caveat ?? verdict, verdictName(verdict, caveat));

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Whether the text has what was searched for, whatever its case and accents. */
export const matches = (text, search) => folded(text).includes(folded(search.trim()));
