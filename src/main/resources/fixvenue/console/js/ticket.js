import { post } from "./api.js";
import { emit, on } from "./bus.js";
import { byId, el, kbd, redraw, setText } from "./dom.js";
import { attempt, field, setOptions } from "./form.js";
import { cannotRoute, FIELDS, HANDLINGS, tags } from "./instructions.js";
import { bind } from "./keys.js";

export const SESSION = "CONSOLE";

const form = byId("ticket");
const inputs = form.elements;
const message = el("code", { id: "message" });
const problem = el("p.problem");
const summary = el("span");
const send = el("button.primary", { id: "send" }, summary, kbd("Enter"));
const prefix = Math.random().toString(36).slice(2, 6).toUpperCase();
let sent = 0;
let instrument;
let venues = [];
let destinations = "";
let compId = "";

export const nextClOrdId = () => `${prefix}-${++sent}`;

/** Sends a message of the console's session through the venue's FIX gateway. */
export const sendFix = (type, fields) => post("console/api/ticket", { type, fields });

export function startTicket() {
  const labels = FIELDS.map((spec) =>
    Object.assign(field(spec), { className: `span-${spec.span ?? 2}` }),
  );
  form.append(...labels, message, problem, send);
  inputs.clOrdId.value = nextClOrdId();
  form.oninput = ({ target }) => {
    if (
      target !== inputs.handling &&
      target.matches("select") &&
      inputs.handling.value === "R" &&
      cannotRoute(order())
    ) {
      inputs.handling.value = "B";
    }
    setText(problem, "");
    update();
  };
  form.onkeydown = (event) => {
    if (event.key === "Enter" && (event.repeat || event.target.matches("select"))) {
      event.preventDefault();
      event.repeat || form.requestSubmit();
    }
  };
  form.onsubmit = submit;
  on("market", follow);
  on("venues", (latest) => (venues = latest));
  on("about", (about) => (compId = about.compId));
  on("price", (price) => start({ price }));
  bind("b", "Start a buy or a sell in the ticket", () => start({ side: "1" }));
  bind("s", "Start a buy or a sell in the ticket", () => start({ side: "2" }));
  update();
}

function start(values) {
  Object.entries(values).forEach(([name, value]) => (inputs[name].value = value));
  update();
  inputs.quantity.select();
}

/** A new symbol brings its own price and size, so that the last one's are not sent by mistake. */
function follow(market) {
  if (market && market.instrument.symbol !== instrument?.symbol) {
    inputs.price.value = market.bid.price ?? market.instrument.priorClose ?? "";
    inputs.quantity.value = market.instrument.roundLot;
  }
  instrument = market?.instrument;
  const away = venues
    .filter((venue) => venue.market === instrument?.type && venue.letter)
    .map(({ letter, name }) => [letter, `Directed to ${name}`]);
  if (String(away) !== destinations) {
    destinations = String(away);
    setOptions(inputs.handling, [...HANDLINGS, ...away]);
  }
  update();
}

function order() {
  const values = Object.fromEntries(FIELDS.map(({ name }) => [name, inputs[name].value.trim()]));
  return { ...values, symbol: instrument?.symbol ?? "", isOption: instrument?.type === "option" };
}

function update() {
  const current = order();
  FIELDS.filter(({ when }) => when).forEach(
    ({ name, when }) => (inputs[name].disabled = !when(current)),
  );
  const chosen = (name) => inputs[name].selectedOptions[0].text;
  const price = current.type === "2" ? current.price : chosen("type").toLowerCase();
  setText(summary, `${chosen("side")} ${current.quantity} ${current.symbol} at ${price}`);
  send.dataset.side = current.side === "1" ? "bid" : "ask";
  redraw(message, [current, compId], () => spell(current));
}

function spell(current) {
  try {
    const header = [
      { tag: 35, value: "D" },
      { tag: 49, value: SESSION },
      { tag: 56, value: compId },
    ];
    return [...header, ...tags(current)].map(({ tag, value }) =>
      el("span", {}, el("i", {}, `${tag}=`), value, el("i", {}, "|")),
    );
  } catch (failure) {
    return el("span.bad", {}, failure.message);
  }
}

/** The ClOrdID changes only once the venue has answered, so a second press cannot double an order. */
async function submit(event) {
  event.preventDefault();
  const current = order();
  if (await attempt(`Send ${current.clOrdId}`, () => sendFix("D", tags(current)), problem)) {
    inputs.clOrdId.value = nextClOrdId();
    update();
    emit("sent", current.clOrdId);
  }
}
