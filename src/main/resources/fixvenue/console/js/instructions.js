/** The ticket's fields, and the FIX tags that they amount to. docs/fix.md defines the values. */

const isPeg = (order) => ["R", "P", "M"].includes(order.type);
const isRoutable = (order) => order.handling === "R";
const choices = (...pairs) => pairs.map((pair) => pair.split("="));

export const HANDLINGS = choices("R=Routable", "B=Book only", "P=Post Only", "Q=Partial Post Only");

/**
 * `span` is in sixths of the ticket's width. A field with a `tag` is sent as it is, if it has a
 * value. One whose `when` does not hold is disabled, and is not sent.
 */
export const FIELDS = [
  {
    name: "side",
    label: "Side",
    tag: 54,
    options: choices("1=Buy", "2=Sell", "5=Short", "6=Short exempt"),
  },
  { name: "quantity", label: "Quantity", tag: 38, value: "100" },
  { name: "price", label: "Price", tag: 44, when: (order) => order.type !== "1" },
  {
    name: "type",
    label: "Type",
    options: choices("2=Limit", "1=Market", "R=Primary peg", "P=Market peg", "M=Midpoint peg"),
  },
  {
    name: "timeInForce",
    label: "Time in force",
    tag: 59,
    options: choices("0=Day", "3=IOC", "4=FOK", "1=GTC", "5=GTX", "6=GTD"),
  },
  { name: "iso", label: "Sweep", options: choices("=None", "f=ISO", "s=Modified ISO") },
  { name: "handling", label: "Handling", span: 3, options: HANDLINGS },
  {
    name: "display",
    label: "Display and sliding",
    span: 3,
    tag: 9479,
    options: choices(
      "=Session's default",
      "S=Slide",
      "R=Opt out of sliding",
      "L=Slide lock, cancel cross",
      "I=Hidden",
      "r=Hidden, opted out",
    ),
  },
  {
    name: "strategy",
    label: "Strategy",
    when: isRoutable,
    options: choices("D=Parallel D", "2=Parallel 2D", "T=Parallel T", "C=CYCLE"),
  },
  {
    name: "balance",
    label: "Balance",
    tag: 20001,
    when: isRoutable,
    options: choices("=Repeat, post", "P=Post", "R=Repeat", "N=No rescrape"),
  },
  {
    name: "recycle",
    label: "RECYCLE",
    when: isRoutable,
    options: choices("N=Never", "L=Lock or cross", "C=Cross only"),
  },
  { name: "maxFloor", label: "Max floor", tag: 111 },
  { name: "minQty", label: "Minimum quantity", tag: 110 },
  { name: "maxRemove", label: "Max remove %", tag: 9618, when: (order) => order.handling === "Q" },
  { name: "discretion", label: "Discretion", tag: 9622 },
  {
    name: "pegOffset",
    label: "Peg offset",
    tag: 211,
    when: (order) => ["R", "P"].includes(order.type),
  },
  {
    name: "prevention",
    label: "Match prevention",
    tag: 7928,
    options: choices(
      "=None",
      "NF=Cancel newest",
      "OF=Cancel oldest",
      "BF=Cancel both",
      "DF=Decrement",
    ),
  },
  { name: "account", label: "Account", tag: 1 },
  {
    name: "capacity",
    label: "Capacity",
    tag: 47,
    options: choices("=Not sent", "A=Agency", "P=Principal", "R=Riskless"),
  },
  {
    name: "openClose",
    label: "Open or close",
    tag: 77,
    when: (order) => order.isOption,
    options: choices("=Not sent", "O=Open", "C=Close"),
  },
  { name: "clOrdId", label: "ClOrdID" },
  {
    name: "expiry",
    label: "Expires, UTC",
    tag: 126,
    hint: "20300107-20:00:00",
    when: (order) => order.timeInForce === "6",
  },
  { name: "further", label: "Further tags", hint: "114=N|50=A" },
];

/** Whether the venue would reject the order as routable. */
export const cannotRoute = (order) =>
  isPeg(order) || order.iso === "f" || order.timeInForce === "4";

/** The NewOrderSingle's body, as tags and values. Throws if the further tags cannot be read. */
export function tags(order) {
  const plain = FIELDS.filter(({ tag, when }) => tag && (!when || when(order)));
  const [side, quantity, price, ...rest] = plain.map(({ tag, name }) => [tag, order[name]]);
  return [
    [11, order.clOrdId],
    [55, order.symbol],
    side,
    quantity,
    [40, isPeg(order) ? "P" : order.type],
    price,
    [18, `${isPeg(order) ? order.type : ""} ${order.iso}`.trim()],
    [9303, isRoutable(order) ? `R${order.recycle}${order.strategy}` : order.handling],
    ...rest,
    ...order.further
      .split("|")
      .filter((pair) => pair.trim())
      .map(furtherTag),
  ]
    .filter(([, value]) => value)
    .map(([tag, value]) => ({ tag, value }));
}

function furtherTag(pair) {
  const match = /^(\d{1,6})=(.+)$/.exec(pair.trim());
  if (!match) {
    throw new Error(`Further tags: "${pair}" is not TAG=VALUE`);
  }
  return [Number(match[1]), match[2]];
}
