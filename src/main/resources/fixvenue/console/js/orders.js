import { get, post } from "./api.js";
import { on } from "./bus.js";
import { el, kbd, pane } from "./dom.js";
import { explanation } from "./explanation.js";
import { control, setOptions } from "./form.js";
import { count, sideClass, sideName, words } from "./format.js";
import { bind } from "./keys.js";
import { poll } from "./poll.js";
import { searchBar } from "./search.js";
import { table } from "./table.js";
import { addTab } from "./tabs.js";
import { nextClOrdId, SESSION, sendFix } from "./ticket.js";

const STATUSES = ["open", "new", "partially-filled", "filled", "cancelled", "pending-cancel"];

const COLUMNS = [
  { title: "ClOrdID", text: (order) => order.clOrdId },
  { title: "Session", width: 9, text: (order) => order.session, tone: () => "dim" },
  { title: "Symbol", width: 6, grow: true, text: (order) => order.symbol },
  {
    title: "Side",
    width: 6,
    text: (order) => sideName(order.side),
    tone: (order) => sideClass(order.side),
  },
  { title: "Qty", width: 6, right: true, text: (order) => count(order.quantity) },
  {
    title: "Limit",
    width: 6,
    grow: true,
    right: true,
    text: (order) => order.limit ?? (order.type === "market" ? "Market" : "Peg"),
  },
  {
    title: "Filled",
    width: 6,
    right: true,
    text: (order) => (order.filled ? count(order.filled) : ""),
  },
  { title: "Status", width: 13, text: standing, tone: (order) => (order.leaves ? "" : "dim") },
];

function standing({ type, status, rankedPrice, displayPrice, leaves }) {
  if (!leaves || status === "pending-cancel") {
    return words(status);
  }
  if (!rankedPrice) {
    return type.endsWith("peg") ? "No peg price" : "Routing";
  }
  return `${!displayPrice ? "Hidden" : displayPrice === rankedPrice ? "Booked" : "Slid"} ${rankedPrice}`;
}

export function startOrders() {
  let chosen;
  const amend = control(
    "",
    [
      { name: "quantity", label: "Quantity", width: 5 },
      { name: "limit", label: "Price", width: 5 },
    ],
    {
      label: "Replace",
      run: ({ quantity, limit }) => request("G", chosen, [38, quantity], [44, limit]),
    },
  );
  const cancel = control("", [], {
    label: "Cancel",
    hotkey: kbd("x"),
    run: () => cancelOrder(chosen),
  });
  const story = explanation(
    (order, fresh) => {
      chosen = order;
      cancel.hidden = !order?.leaves;
      amend.hidden = cancel.hidden || order.session !== SESSION;
      amend.show(order ?? {}, fresh);
      cancel.show({}, fresh);
    },
    amend,
    cancel,
  );
  const orders = table({
    label: "Orders",
    columns: COLUMNS,
    key: (order) => order.orderId,
    empty: "No orders. Enter in the search explains a ClOrdID that was rejected.",
    onSelect: (order, fresh) => fresh && story.tell(order),
    onOpen: story.focus,
  });
  const status = el("select", { name: "status", ariaLabel: "Status" });
  setOptions(status, [["", "Any status"], ...STATUSES.map((word) => [word, words(word)])]);
  const search = searchBar(pick, status);
  const tab = addTab("Orders", pane("", search.form, orders.element), story.element);

  async function load() {
    const rows = await get("api/orders", search.query());
    orders.show(rows);
    return rows;
  }

  async function pick(clOrdId) {
    const rows = await load();
    orders.select((rows.find((order) => order.clOrdId === clOrdId) ?? rows[0])?.orderId);
    if (rows.length) {
      orders.element.focus();
    } else if (clOrdId) {
      story.tell({ clOrdId });
    }
  }

  poll(500, load, tab.isOpen);
  poll(500, story.follow, tab.isOpen);
  on("sent", async (clOrdId) => {
    const names = { clOrdId, session: SESSION };
    const { order } = await get("console/api/order", names);
    orders.select(order?.orderId);
    story.tell(order ?? names);
  });
  on("explain", (order) => {
    tab.open();
    orders.select(order.orderId);
    story.tell(order);
  });
  bind(
    "x",
    "Cancel the selected order",
    () => tab.isOpen() && !cancel.hidden && cancel.requestSubmit(),
  );
}

/** The console cancels its own orders as a member does, and any other as the operator. */
function cancelOrder(order) {
  return order.session === SESSION
    ? request("F", order)
    : post("api/orders/cancel", { orderId: order.orderId });
}

function request(type, order, ...terms) {
  const fields = [[11, nextClOrdId()], [41, order.clOrdId], ...terms.filter(([, value]) => value)];
  return sendFix(
    type,
    fields.map(([tag, value]) => ({ tag, value })),
  );
}
