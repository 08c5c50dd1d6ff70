// Showing that the server is at work, once a request has become long.

import { h } from "./dom.js";
import { t } from "./words.js";

const QUIET_MS = 1500;
const TICK_MS = 250;
const pending = new Set();
let timer = null;
let chip = null;

function tick() {
  const waited = pending.size ? performance.now() - Math.min(...[...pending].map(({ since }) => since)) : 0;
  if (waited >= QUIET_MS) {
    chip ??= document.body.appendChild(h("p", { id: "waiting", role: "timer" }));
    chip.textContent = t("web.working", { seconds: Math.round(waited / 1000) });
    return;
  }
  chip?.remove();
  chip = null;
  if (pending.size) return;
  clearInterval(timer);
  timer = null;
}

/** Counts the time of one request, until the function that it returns is called. */
export function waiting() {
  const request = { since: performance.now() };
  pending.add(request);
  timer ??= setInterval(tick, TICK_MS);
  return () => {
    pending.delete(request);
    tick();
  };
}
