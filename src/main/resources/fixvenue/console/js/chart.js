import { on } from "./bus.js";
import { byId, setText } from "./dom.js";
import { count, decimals, newYorkTime } from "./format.js";
import { bind } from "./keys.js";
import { isPaused } from "./poll.js";
import { scales } from "./scales.js";

const SPANS = [
  ["1 min", 60_000],
  ["5 min", 300_000],
  ["15 s", 15_000],
];
const SHORTEST_SPAN_MS = 15_000;
const HALF_LABEL_PIXELS = 22;
const REDRAW_MS = 350;
const TRIGGER = 0.9;

const canvas = byId("chart");
const pen = canvas.getContext("2d");
const style = getComputedStyle(canvas);
const colour = (name) => style.getPropertyValue(`--${name}`);
let market = null;
let span = 0;

export function startChart() {
  const turn = (by) => {
    span = (span + by) % SPANS.length;
    setText(byId("span").firstChild, SPANS[span][0]);
    draw();
  };
  turn(0);
  byId("span").onclick = () => turn(1);
  bind("c", "Change the chart's span", () => turn(1));
  let drawnAt = 0;
  on("market", (latest) => {
    const turned = latest?.instrument.symbol !== market?.instrument.symbol;
    market = latest;
    if (turned || isPaused() || performance.now() - drawnAt > REDRAW_MS) {
      drawnAt = performance.now();
      draw();
    }
  });
  new ResizeObserver(draw).observe(byId("plot"));
}

function draw() {
  const { clientWidth: width, clientHeight: height } = byId("plot");
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `10.5px ${style.fontFamily}`;
  pen.textBaseline = "middle";
  if (!market) {
    return;
  }
  const { now, tape, tapeStart, instrument, bid, ask } = market;
  const from = now - Math.min(SPANS[span][1], Math.max(SHORTEST_SPAN_MS, now - tapeStart));
  const points = tape.slice(
    Math.max(
      0,
      tape.findLastIndex(({ time }) => time <= from),
    ),
  );
  const prints = points
    .filter(({ time }) => time >= from)
    .flatMap(({ time, prints }) => prints.map((print) => ({ ...print, time })));
  const prices = [
    ...points.flatMap((point) => [point.bid, point.ask]),
    ...prints.map((print) => print.price),
  ].filter(Boolean);
  canvas.ariaLabel = `The NBBO of ${instrument.symbol}, with ${count(prints.length)} ${prints.length === 1 ? "trade" : "trades"}`;
  if (prices.length === 0) {
    pen.fillStyle = colour("dim");
    pen.fillText("No quotes or trades", 12, 18);
    return;
  }
  const scale = scales(prices, from, now, width, height);
  drawGrid(scale, height, [bid.price, ask.price].filter(Boolean).map(scale.y));
  if (instrument.priorClose) {
    drawLevel(scale, instrument.priorClose, "Prior close");
    drawLevel(scale, instrument.priorClose * TRIGGER, "Rule 201 trigger");
  }
  if (prints.length > width / 2) {
    drawSpecks(scale, prints);
    drawQuotes(scale, points);
  } else {
    drawQuotes(scale, points);
    for (const place of ["away", "routed", "here"]) {
      prints.filter((print) => print.place === place).forEach((print) => drawPrint(scale, print));
    }
  }
  const apart = Math.abs(scale.y(bid.price) - scale.y(ask.price)) >= 14;
  drawTag(scale, bid.price, "bid", apart ? 0 : 7);
  drawTag(scale, ask.price, "ask", apart ? 0 : -7);
}

/** A price label gives way to the tags at the heights `tagged`. */
function drawGrid({ x, y, right, bottom, priceTicks, timeTicks }, height, tagged) {
  for (const price of priceTicks) {
    pen.fillStyle = colour("rule");
    pen.fillRect(0, Math.round(y(price)), right, 1);
    if (tagged.every((tag) => Math.abs(tag - y(price)) > 18)) {
      pen.fillStyle = colour("dim");
      pen.fillText(price, right + 7, y(price) + 1);
    }
  }
  for (const time of timeTicks) {
    pen.fillStyle = colour("rule");
    pen.fillRect(Math.round(x(time)), 0, 1, bottom + 3);
    if (x(time) > HALF_LABEL_PIXELS) {
      pen.fillStyle = colour("dim");
      pen.fillText(newYorkTime(time), x(time) - HALF_LABEL_PIXELS, height - 9);
    }
  }
}

function drawLevel({ y, right, bottom }, price, name) {
  const level = Math.round(y(price));
  if (level > 0 && level < bottom - 14) {
    pen.fillStyle = colour("dim");
    for (let dash = 0; dash < right; dash += 7) {
      pen.fillRect(dash, level, 3, 1);
    }
    pen.fillText(name, right - pen.measureText(name).width - 6, level + 9);
  }
}

/** Each quote stands until the next. The band between them is the spread, and warns when crossed. */
function drawQuotes({ x, y, right }, points) {
  const edges = [...points.map(({ time }) => Math.max(0, Math.round(x(time)))), right];
  const bands = [colour("band"), colour("crossed")];
  points.forEach(({ bid, ask }, index) => {
    if (bid && ask) {
      pen.fillStyle = bands[Number(Number(bid) > Number(ask))];
      pen.fillRect(edges[index], y(ask), edges[index + 1] - edges[index], y(bid) - y(ask));
    }
  });
  pen.lineWidth = points.length > right / 3 ? 0.75 : 1.25;
  for (const side of ["bid", "ask"]) {
    pen.beginPath();
    points.forEach((point, index) => {
      if (point[side]) {
        pen[points[index - 1]?.[side] ? "lineTo" : "moveTo"](edges[index], y(point[side]));
        pen.lineTo(edges[index + 1], y(point[side]));
      }
    });
    pen.strokeStyle = colour(side);
    pen.stroke();
  }
}

/** When there are too many trades for marks, they are a faint cloud behind the quotes. */
function drawSpecks({ x, y }, prints) {
  pen.fillStyle = colour("speck");
  for (const { time, price } of prints) {
    pen.fillRect(Math.round(x(time)), Math.round(y(price)), 1, 1);
  }
}

/** A disc here, a diamond for a routed fill and a small square away. The first two grow with size. */
function drawPrint({ x, y }, { time, price, size, place }) {
  const [across, down] = [x(time), y(price)];
  const radius = Math.min(4.5, 1.3 + 0.6 * Math.sqrt(size / market.instrument.roundLot));
  pen.beginPath();
  if (place === "here") {
    pen.arc(across, down, radius, 0, 2 * Math.PI);
  } else if (place === "routed") {
    const reach = radius + 1;
    [
      [0, -reach],
      [reach, 0],
      [0, reach],
      [-reach, 0],
    ].forEach(([a, b]) => pen.lineTo(across + a, down + b));
  } else {
    pen.rect(across - 1.25, down - 1.25, 2.5, 2.5);
  }
  pen.fillStyle = colour(`print-${place}`);
  pen.fill();
}

function drawTag({ y, right, places }, price, side, shift) {
  if (price) {
    const text = Number(price).toFixed(Math.max(places, decimals(price)));
    pen.fillStyle = colour(side);
    pen.fillRect(right + 2, y(price) + shift - 7, pen.measureText(text).width + 10, 14);
    pen.fillStyle = colour("ground");
    pen.fillText(text, right + 7, y(price) + shift + 1);
  }
}
