import { get } from "./api.js";
import { emit, on } from "./bus.js";
import { byId, el, redraw, setText } from "./dom.js";
import { count, timeOfDay, words } from "./format.js";
import { poll } from "./poll.js";

const NONE = "–";

/** The NBBO, the symbol's flags, the clock and the flow. It also emits "venues" and "about". */
export function startHeader() {
  on("market", showQuote);
  poll(1000, async () => {
    const routes = ["api/clock", "api/market", "api/away", "api/venue"];
    const [clock, flow, venues, about] = await Promise.all(routes.map((route) => get(route)));
    setText(byId("clock"), timeOfDay(clock.time, 0));
    setText(byId("clock-kind"), clock.manual ? `Set, ${clock.time.slice(0, 10)}` : "New York");
    setText(byId("phase"), words(clock.phase));
    byId("phase").className = clock.phase === "regular" ? "" : "warn";
    setText(byId("flow"), describeFlow(flow));
    setText(byId("about"), `${about.compId} · FIX port ${about.fixPort} · ${about.version}`);
    emit("venues", venues);
    emit("about", { ...about, clock });
  });
}

function describeFlow({ source, running, done, total }) {
  const steps = total === null ? count(done) : `${count(done)} of ${count(total)}`;
  return source === "none"
    ? "None"
    : `${words(source)} ${running ? "at" : "ended at"} step ${steps}`;
}

function showQuote(market) {
  const { instrument = {}, bid = {}, ask = {} } = market ?? {};
  for (const [id, best] of Object.entries({ nbb: bid, nbo: ask })) {
    setText(byId(id), best.price ?? NONE);
    setText(byId(`${id}-size`), best.price ? `×${count(best.size)}` : "");
  }
  setText(byId("last"), instrument.lastTrade ?? NONE);
  setText(byId("change"), change(instrument));
  const title = market ? `${instrument.symbol} · fixvenue` : "fixvenue";
  if (document.title !== title) {
    document.title = title;
  }
  const flags = [
    !market && ["warn", "No instrument is listed"],
    instrument.halted && ["bad", "Halted"],
    instrument.shortSaleRestriction && ["warn", "Short sale restriction"],
    bid.price && bid.price === ask.price && ["plain", "Locked"],
    ask.price && Number(bid.price) > Number(ask.price) && ["plain", "Crossed"],
  ].filter(Boolean);
  redraw(byId("flags"), flags, () =>
    flags.map(([tone, text]) => el(`span.flag.${tone}`, {}, text)),
  );
}

function change({ lastTrade, priorClose }) {
  if (!lastTrade || !priorClose) {
    return "";
  }
  const percent = (lastTrade / priorClose - 1) * 100;
  return `${percent < 0 ? "−" : "+"}${Math.abs(percent).toFixed(2)}%`;
}
