import { get } from "./api.js";
import { el, note, pane, redraw, setText } from "./dom.js";
import { count, sideName, timeOfDay } from "./format.js";
import { refresh } from "./poll.js";
import { timeline } from "./timeline.js";

/** A long day takes a while to read. */
const PATIENCE_MS = 600_000;

/**
 * A pane that tells one order's life, with `tools` in its bar. `onOrder` hears of the order as it
 * now stands, or of null, and whether it is another than before.
 */
export function explanation(onOrder, ...tools) {
  const title = el("span", {}, "Explanation");
  const body = el("div.scroll", { tabIndex: 0, ariaLabel: "Explanation" });
  const element = pane(title, tools, body);
  let subject;

  function tell({ orderId, clOrdId, session }) {
    subject = { names: { orderId, clOrdId, session } };
    onOrder(null, true);
    setText(title, clOrdId);
    redraw(body, "reading", () => note("Reading the records…"));
    refresh();
  }

  /** The records are read again only when the order has changed, since that is the costly call. */
  async function follow() {
    const asked = subject;
    if (!asked) {
      return;
    }
    try {
      const { order, version } = await get("console/api/order", asked.names);
      if (version === asked.told || asked !== subject) {
        return;
      }
      onOrder(order, asked.told === undefined);
      setText(title, order ? headline(order) : asked.names.clOrdId);
      const { clOrdId, session, orderId } = order ?? asked.names;
      const story = await get("console/api/explain", { clOrdId, session, orderId }, PATIENCE_MS);
      if (asked === subject) {
        asked.told = version;
        redraw(body, story, () => [timeline(story), ...story.steps.map(step)]);
      }
    } catch (failure) {
      if (![400, 404].includes(failure.status)) {
        throw failure;
      }
      if (asked === subject) {
        subject = undefined;
        redraw(body, failure.message, () => note(failure.message));
      }
    }
  }

  element.classList.add("story");
  redraw(body, null, () =>
    note("Select a row to see what happened to the order, and under which rules."),
  );
  queueMicrotask(() => onOrder(null, true));
  return { element, tell, follow, focus: () => body.focus() };
}

function headline({ clOrdId, side, quantity, symbol, limit }) {
  return `${clOrdId} · ${sideName(side)} ${count(quantity)} ${symbol}${limit ? ` at ${limit}` : ""}`;
}

/** A rule is cited once, and the quotes are repeated only when they have changed. */
function step({ time, rule, citation, text, quotes }, index, steps) {
  const changed = quotes !== steps.slice(0, index).findLast((earlier) => earlier.quotes)?.quotes;
  const first = steps.findIndex((other) => other.rule === rule) === index;
  const grounds = [first && citation, changed && quotes].filter(Boolean).join(" · ");
  return el(
    "div.step",
    {},
    el("span.dim", {}, timeOfDay(time)),
    el("b", {}, rule),
    el("span", {}, text),
    grounds && el("small", {}, grounds),
  );
}
