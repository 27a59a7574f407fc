import { get, path } from "./api.js";
import { el, note, pane, redraw, setText } from "./dom.js";
import { count, sideName, timeOfDay } from "./format.js";
import { refresh } from "./poll.js";
import { timeline } from "./timeline.js";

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
    subject = { orderId, clOrdId, session };
    onOrder(null, true);
    refresh();
  }

  /** The records are read again only when the order has changed, since that is the costly call. */
  async function follow() {
    const asked = subject;
    if (!asked) {
      return;
    }
    try {
      const order = asked.orderId ? await get(path`api/orders/${asked.orderId}`) : null;
      const state = JSON.stringify(order);
      if (state === asked.told || asked !== subject) {
        return;
      }
      onOrder(order, !asked.told);
      setText(title, order ? headline(order) : asked.clOrdId);
      const { clOrdId, session, orderId } = order ?? asked;
      const story = await get(path`api/explain/${clOrdId}`, { session, orderId });
      if (asked === subject) {
        asked.told = state;
        redraw(body, story, () => [timeline(story), ...story.steps.map(step)]);
      }
    } catch (failure) {
      if (![400, 404, 409].includes(failure.status)) {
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

function step({ time, rule, citation, text, quotes }) {
  return el(
    "div.step",
    {},
    el("span.dim", {}, timeOfDay(time)),
    el("abbr", { title: citation ?? "" }, rule),
    el("span", {}, text),
    quotes && el("small", {}, quotes),
  );
}
