import { el } from "./dom.js";
import { brief, count } from "./format.js";

/**
 * The kinds of size on our book, from the price outward, which is the order that they trade in (X2).
 * Each has a pattern and a sign of its own, so that colour tells only the side. A slid order's arrows
 * point from where it is ranked to where it is shown, and back.
 */
const KINDS = {
  displayed: { name: "Displayed", says: "displayed", mark: (size) => size },
  slid: {
    name: "Slid: ranked",
    says: "ranked here, and shown a tick behind",
    mark: (size, side) => (side === "bid" ? "▾" : "▴") + size,
  },
  slidShown: {
    name: "shown",
    says: "shown here, and ranked a tick ahead",
    mark: (size, side) => (side === "bid" ? "▴" : "▾") + size,
  },
  hidden: { name: "Hidden", says: "hidden", mark: (size) => `(${size})` },
  pegged: { name: "Peg", says: "pegged and hidden", mark: (size) => `~${size}` },
  reserve: { name: "Reserve", says: "in reserve", mark: (size) => `+${size}` },
};

/** One chip for each kind of size in `sizes`. */
export function chips(side, sizes = {}) {
  return Object.entries(KINDS)
    .filter(([kind]) => sizes[kind])
    .map(([kind, { says, mark }]) =>
      el(
        `span.chip.${kind}`,
        { title: `${count(sizes[kind])} ${says}` },
        mark(brief(sizes[kind]), side),
      ),
    );
}

export function legend() {
  return Object.entries(KINDS).map(([kind, { name, says, mark }]) =>
    el(
      "span",
      { title: `Size that is ${says}` },
      el(`span.chip.${kind}`, {}, mark("1", "bid")),
      name,
    ),
  );
}
