import { emit, on } from "./bus.js";
import { byId, el, redraw } from "./dom.js";
import { brief, count, decimals, words } from "./format.js";
import { bind, stride } from "./keys.js";
import { chips, legend } from "./sizes.js";

const ROW_PIXELS = 20;
const ROOMY_CHARACTERS = 20;

const element = byId("ladder");
const head = el("tr");
const body = el("tbody");
let market = null;
let modes = new Map();

/** The cursor, in rungs from the middle, so that it stays put as the market moves. */
let cursor = 0;

export function startLadder() {
  Object.assign(element, {
    tabIndex: 0,
    role: "grid",
    ariaLabel: "Arrows move, and Enter takes the price",
  });
  byId("legend").append(...legend());
  element.append(el("table", {}, el("thead", {}, head), body));
  on(
    "venues",
    (venues) => (modes = new Map(venues.map((each) => [each.name, each.behavior?.mode]))),
  );
  on("market", (latest) => {
    cursor = latest?.instrument.symbol === market?.instrument.symbol ? cursor : 0;
    market = latest;
    draw();
  });
  new ResizeObserver(draw).observe(element);
  bind("l", "The ladder; Home centres it", () => element.focus());
  element.onwheel = (event) => move(Math.sign(event.deltaY));
  element.onpointerdown = (event) => {
    const price = event.target.closest("tr")?.dataset.price;
    if (price) {
      event.preventDefault();
      emit("price", price);
    }
  };
  element.onkeydown = (event) => {
    if (stride(event)) {
      event.preventDefault();
      move(event.key === "Home" ? -cursor : stride(event));
    } else if (event.key === "Enter" && body.querySelector(".cursor")?.dataset.price) {
      event.preventDefault();
      emit("price", body.querySelector(".cursor").dataset.price);
    }
  };
}

function move(by) {
  if (market) {
    const { rungs, middle } = market.ladder;
    cursor = clamp(cursor + by, -middle, rungs.length - 1 - middle);
    draw();
  }
}

const clamp = (value, least, most) => Math.max(least, Math.min(value, most));

function draw() {
  const { ladder = { rungs: [], middle: 0 }, venues = [], partial = false } = market ?? {};
  const fit = Math.max(1, Math.floor((element.clientHeight - head.offsetHeight) / ROW_PIXELS));
  const at = clamp(ladder.middle + cursor, 0, ladder.rungs.length - 1);
  const centred = clamp(ladder.middle - Math.floor((fit - 1) / 2), at - fit + 1, at);
  const first = clamp(centred, 0, ladder.rungs.length - fit);
  const rungs = ladder.rungs.slice(first, first + fit);

  byId("partial").hidden = !partial;
  const headings = venues.map((venue) => [venue.name, trouble(venue)]);
  redraw(head, headings, () => [
    el("th.ours.right", {}, "Our bids"),
    el("th.price", {}, "Price"),
    el("th.ours", {}, "Our offers"),
    ...headings.map(([name, state]) => el("th.away", {}, name, el("small.warn", {}, state))),
  ]);
  while (body.rows.length !== rungs.length) {
    body.rows.length < rungs.length ? body.insertRow() : body.deleteRow(-1);
  }
  const places = Math.max(...rungs.map(({ price }) => (price ? decimals(price) : 0)));
  rungs.forEach((rung, index) => drawRung(body.rows[index], rung, places, first + index === at));
}

function trouble({ name, up, selfHelp }) {
  const mode = modes.get(name) ?? "normal";
  return !up ? "Down" : selfHelp ? "Self-help" : mode === "normal" ? "" : words(mode);
}

function drawRung(row, rung, places, atCursor) {
  const { price = "", bid, ask, away = {} } = rung;
  row.dataset.price = price;
  row.classList.toggle("cursor", atCursor);
  row.classList.toggle("nbb", price === market.bid.price);
  row.classList.toggle("nbo", price === market.ask.price);
  row.classList.toggle("last", price === market.instrument.lastTrade);
  const standings = market.venues.map((venue) => standing(venue, away[venue.name], price));
  // Figure spaces line the points up where some prices have more places than others.
  const label = price ? price + "\u2007".repeat(places - decimals(price)) : "⋮";
  redraw(row, [rung, standings, label], () => [
    ourCell("bid", bid),
    el("td.price", {}, label),
    ourCell("ask", ask),
    ...market.venues.map(({ name }, index) => awayCell(name, away[name], standings[index])),
  ]);
}

function ourCell(side, sizes) {
  const all = chips(side, sizes);
  const crowded =
    all.reduce((length, chip) => length + chip.textContent.length + 2, 0) > ROOMY_CHARACTERS;
  const title = all.map((chip) => chip.title).join("\n");
  return el(`td.ours.${side}`, { title }, el(crowded ? "div.crowded" : "div", {}, all));
}

function standing(venue, level, price) {
  if (!venue.up || venue.selfHelp) {
    return "unprotected";
  }
  return level && venue[level.side] === price ? "quote" : "depth";
}

function awayCell(name, level, standingClass) {
  if (!level) {
    return el("td.away");
  }
  const { side, size, hidden } = level;
  const title = `${name} ${side === "bid" ? "bids" : "offers"} ${count(size)}`;
  const cell = el(
    `td.away.${side}.${standingClass}`,
    { title: hidden ? `${title}, and ${count(hidden)} hidden` : title },
    el(
      "div",
      {},
      el("span", {}, size > 0 && brief(size)),
      hidden > 0 && el("small", {}, `(${brief(hidden)})`),
    ),
  );
  const lots = size / market.instrument.roundLot;
  cell.style.setProperty("--share", `${Math.min(100, Math.round(22 * Math.sqrt(lots)))}%`);
  return cell;
}
