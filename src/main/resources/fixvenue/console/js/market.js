import { get } from "./api.js";
import { emit } from "./bus.js";
import { byId, redraw } from "./dom.js";
import { tell } from "./form.js";
import { bind } from "./keys.js";
import { poll, refresh } from "./poll.js";

const ALL = 10_000;

let symbol = new URLSearchParams(location.hash.slice(1)).get("symbol");
let tape = [];

export const currentSymbol = () => symbol;

/** Follows the chosen symbol, and emits "market" with its whole tape; or null if none is listed. */
export function startMarket() {
  poll(200, look);
  const input = byId("symbol");
  input.value = symbol ?? "";
  input.oninput = () => suggest(input.value);
  input.onfocus = () => suggest("");
  input.onblur = () => (input.value = symbol ?? "");
  byId("symbol-form").onsubmit = async (event) => {
    event.preventDefault();
    const typed = input.value.trim();
    const symbols = await listed(typed);
    if (symbols.length) {
      watch(symbols.includes(typed) ? typed : symbols[0]);
      input.blur();
    } else {
      tell(`No listed symbol starts with ${typed}`, true);
    }
  };
  bind("g", "Go to a symbol", () => input.select());
  bind("[", "The previous or next symbol", () => turn(-1));
  bind("]", "The previous or next symbol", () => turn(1));
}

export function watch(chosen) {
  symbol = chosen;
  tape = [];
  byId("symbol").value = chosen ?? "";
  history.replaceState(null, "", `#${chosen ? new URLSearchParams({ symbol }) : ""}`);
  refresh();
}

async function look() {
  if (!symbol) {
    const [first] = await get("api/instruments", { limit: 1 });
    return first ? watch(first.symbol) : emit("market", null);
  }
  const known = tape;
  const since = known.at(-1)?.time ?? 0;
  try {
    const market = await get("console/api/market", { symbol, since });
    if (known === tape) {
      const kept = known.filter(({ time }) => time >= market.tapeStart && time < since);
      tape = kept.concat(market.tape);
      emit("market", { ...market, tape });
    }
  } catch (failure) {
    if (failure.status !== 404 || known !== tape) {
      throw failure;
    }
    tell(failure.message, true);
    watch(null);
  }
}

/** The symbols that start so, in any letter case. */
export async function listed(start, limit = ALL) {
  return (await get("api/instruments", { q: start, limit })).map((row) => row.symbol);
}

async function suggest(start) {
  const symbols = await listed(start, 50);
  redraw(byId("symbols"), symbols, () => symbols.map((each) => new Option(each)));
}

async function turn(step) {
  const symbols = await listed("");
  watch(symbols.at((symbols.indexOf(symbol) + step) % symbols.length));
}
