// Asking the server.

import { waiting } from "./waiting.js";
import { setup, t } from "./words.js";

// A request older than this is given up when a newer one comes; a younger one is left to end first.
const PATIENCE_MS = 1000;

export async function post(job, body, { query = { lang: setup.lang }, signal, isBackground } = {}) {
  let response;
  const done = isBackground ? null : waiting();
  try {
    const content = body instanceof Blob ? body : JSON.stringify(body);
    response = await fetch(`internal/${job}?${new URLSearchParams(query)}`, { method: "POST", body: content, signal });
  } catch {
    throw new Error(t("web.offline"));
  } finally {
    done?.();
  }
  if (response.ok) return response;
  const { errors } = await response.json().catch(() => ({ errors: [{ message: response.statusText }] }));
  throw new Error(errors.map((error) => error.message).join("\n"));
}

export const ask = async (...request) => (await post(...request)).json();

/**
 * For a question that is asked again and again, one at a time. Each call resolves to its answer, to {failure},
 * or to null if a newer call has overtaken it. The question is a function, called when it is sent.
 * Nobody is shown to be waiting for one that `isBackground`.
 */
export function latest(job, { isBackground = false } = {}) {
  let newest = null;
  let running = null;

  return async (question) => {
    const own = (newest = {});
    if (running) {
      const { controller, since, done } = running;
      const timer = setTimeout(() => controller.abort(), since + PATIENCE_MS - performance.now());
      await done;
      clearTimeout(timer);
    }
    if (own !== newest) return null;
    const controller = new AbortController();
    const done = ask(job, question(), { signal: controller.signal, isBackground })
      .catch((error) => ({ failure: error.message }))
      .finally(() => (running = null));
    running = { controller, done, since: performance.now() };
    const answer = await done;
    return own === newest ? answer : null;
  };
}
