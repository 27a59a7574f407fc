import { ApiError } from "./api.js";
import { on } from "./bus.js";

const REST_PER_WORK = 10;
const LONGEST_REST_MS = 10_000;
const RETRY_MS = 1000;

const polls = [];
let paused = false;
let locked = false;
let gone = false;

/**
 * Repeats a task while the page is visible and `wanted` holds. Calls never overlap, and two slow ones
 * earn a longer rest, so a busy venue is asked less. Returns a function that runs it now.
 */
export function poll(everyMs, task, wanted = () => true) {
  let timer;
  let running = false;
  let again = false;
  let lastTook = 0;

  async function run() {
    clearTimeout(timer);
    again = running;
    if (running || locked || document.hidden || !wanted()) {
      return;
    }
    running = true;
    const began = performance.now();
    try {
      await task();
    } catch (failure) {
      if (!(failure instanceof ApiError)) {
        reportError(failure);
      }
    }
    running = false;
    const took = performance.now() - began;
    const rest = Math.min(LONGEST_REST_MS, REST_PER_WORK * Math.min(took, lastTook));
    lastTook = took;
    timer = again
      ? setTimeout(run)
      : setTimeout(() => paused || run(), Math.max(gone ? RETRY_MS : everyMs, rest));
  }

  polls.push(run);
  return run;
}

/** Brings everything on show up to date, once even while paused. */
export function refresh() {
  polls.forEach((run) => run());
}

export const isPaused = () => paused;

export function togglePause() {
  paused = !paused;
  refresh();
}

export function unlock() {
  locked = false;
  refresh();
}

on("link", ({ state }) => {
  locked ||= state === "locked";
  gone = state === "gone";
});
document.addEventListener("visibilitychange", refresh);
