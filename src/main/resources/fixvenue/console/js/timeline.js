import { el } from "./dom.js";
import { count, millis } from "./format.js";

/** A bar for each child, from when it was sent to when it was answered, on one scale. */
export function timeline({ children }) {
  if (children.length === 0) {
    return null;
  }
  const times = children
    .flatMap(({ sentAt, closedAt }) => [sentAt, closedAt])
    .filter(Boolean)
    .map(millis);
  const start = Math.min(...times);
  const length = Math.max(...times) - start;
  const share = (time) => (length ? (100 * (millis(time) - start)) / length : 0);

  const rows = children.flatMap(({ venue, size, price, iso, filled, state, sentAt, closedAt }) => {
    const bar = el(closedAt ? "i" : "i.out");
    bar.style.left = `min(${share(sentAt)}%, 100% - 4px)`;
    bar.style.width = `${(closedAt ? share(closedAt) : 100) - share(sentAt)}%`;
    bar.style.setProperty("--filled", `${(100 * filled) / size}%`);
    const end =
      { out: "still out", "written-off": "written off" }[state] ??
      `in ${duration(millis(closedAt) - millis(sentAt))}`;
    return [
      el("b", {}, venue),
      el("span.right", {}, `${count(size)} at ${price}${iso ? " ISO" : ""}`),
      el("span.track", {}, bar),
      el(
        "span.right",
        {},
        `${count(filled)} filled, `,
        el(state === "answered" ? "span.dim" : "span.warn", {}, end),
      ),
    ];
  });
  const axis = el("small.axis.dim", {}, el("span", {}, "0"), el("span", {}, duration(length)));
  return el(
    "div.timeline",
    { ariaLabel: "Children" },
    rows,
    el("small.dim", {}, "Children"),
    el("span"),
    axis,
  );
}

const duration = (ms) => (ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(2)} s`);
