const TIME_AXIS_PIXELS = 20;
const FIGURE_PIXELS = 6.5;
const PRICE_GAP_PIXELS = 30;
const TIME_GAP_PIXELS = 70;
const TIME_STEPS_MS = [5000, 10_000, 15_000, 30_000, 60_000, 120_000];

/** Maps times and prices to a chart's pixels. The price range is whole steps, so it seldom moves. */
export function scales(prices, from, to, width, height) {
  const low = prices.reduce((least, price) => Math.min(least, price), Infinity);
  const high = prices.reduce((most, price) => Math.max(most, price), 0);
  const places = low < 1 && prices.some((price) => /\.\d{4}/.test(price)) ? 4 : 2;
  const bottom = height - TIME_AXIS_PIXELS;
  const right = Math.round(width - 16 - FIGURE_PIXELS * high.toFixed(places).length);

  const step = roundStep(Math.max(10 ** -places, ((high - low) * PRICE_GAP_PIXELS) / bottom));
  const first = Math.floor(low / step + 1e-6) - 1;
  const last = Math.ceil(high / step - 1e-6) + 1;
  const y = (price) => bottom * (1 - (price / step - first + 0.4) / (last - first + 0.8));

  const x = (time) => (right * (time - from)) / (to - from);
  const timeStep = TIME_STEPS_MS.find((each) => x(from + each) >= TIME_GAP_PIXELS) ?? to - from;
  return {
    x,
    y,
    right,
    bottom,
    places,
    priceTicks: range(Math.max(0, first), last).map((index) => (index * step).toFixed(places)),
    timeTicks: range(Math.ceil(from / timeStep), to / timeStep).map((index) => index * timeStep),
  };
}

/** The least 1, 2 or 5 times a power of ten that is at least `step`. */
function roundStep(step) {
  const power = 10 ** Math.floor(Math.log10(step) + 1e-9);
  return power * [1, 2, 5, 10].find((times) => times * power >= step * (1 - 1e-9));
}

function range(first, last) {
  return Array.from({ length: Math.floor(last) - first + 1 }, (_, index) => first + index);
}
