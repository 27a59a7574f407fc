import { get, path, post, put } from "./api.js";
import { on } from "./bus.js";
import { el, pane, setText } from "./dom.js";
import { control } from "./form.js";
import { currentSymbol, listed, watch } from "./market.js";
import { addTab } from "./tabs.js";

const MINUTE_MS = 60_000;
const OFFSET = new Intl.DateTimeFormat("en-US", {
  timeZone: "America/New_York",
  timeZoneName: "longOffset",
});

/** The operator's controls over the flow, the clock and the instruments. */
export function startOperator() {
  const symbol = el("span");
  const clock = clockControl();
  addTab(
    "Operator",
    pane("The market", [], el("div.scroll.controls", {}, flowControls(), clock)),
    pane(symbol, [], el("div.scroll.controls", {}, symbolControls(), venueControls())),
  );
  on("market", (market) =>
    setText(symbol, `${market?.instrument.symbol ?? "Instruments"} and the venue`),
  );
  on("about", (about) => {
    if (!clock.querySelector("input:focus")) {
      clock.show({ time: about.clock.time.slice(0, 19).replace("T", " ") });
    }
  });
}

function flowControls() {
  const regimes = {
    calm: "Calm",
    fast: "Fast",
    crossed: "Locked and crossed",
    fall: "Fall to Rule 201",
  };
  return [
    control(
      "Generator",
      [
        { name: "regime", label: "Regime", options: regimes },
        { name: "seed", label: "Seed", kind: "number", value: 1, width: 4 },
        { name: "rate", label: "Steps a second", kind: "number", hint: "usual" },
        { name: "symbols", label: "Symbols", kind: "list", hint: "all" },
        { name: "orders", label: "Member orders", kind: "checkbox", value: true },
      ],
      { label: "Start", run: (values) => post("api/market/generator", values) },
    ),
    control(
      "Replay",
      [
        { name: "file", label: "CSV file", kind: "file" },
        { name: "speed", label: "Speed, max or step", value: 1 },
      ],
      {
        label: "Start",
        run: ({ file, speed = 1 }) => post(path`api/market/replay?speed=${speed}`, chosen(file)),
      },
    ),
    control(
      "Flow",
      [{ name: "count", label: "Steps", kind: "number", value: 1, width: 4 }],
      { label: "Step", run: (values) => post("api/market/step", values) },
      { label: "Stop", run: () => post("api/market/stop") },
    ),
  ];
}

function clockControl() {
  const advance = (label, minutes) => ({
    label,
    async run() {
      const now = Date.parse((await get("api/clock")).time);
      await put("api/clock", { time: new Date(now + minutes * MINUTE_MS).toISOString() });
    },
  });
  return control(
    "Clock",
    [{ name: "time", label: "New York time; it then stands still", width: 22 }],
    { label: "Set", run: ({ time = "" }) => put("api/clock", { time: inNewYork(time) }) },
    advance("+1 minute", 1),
    advance("+1 hour", 60),
    advance("+1 day", 24 * 60),
  );
}

/** Adds New York's offset to a date and time. */
function inNewYork(text) {
  const local = text.replace(" ", "T");
  const offsetAt = (offset) => OFFSET.format(new Date(local + offset)).slice(-6);
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(local) || !Date.parse(`${local}Z`)) {
    throw new Error("give a time such as 2030-01-07 09:30:00");
  }
  return local + offsetAt(offsetAt("-05:00"));
}

function symbolControls() {
  const flag = (label, action, active) => ({
    label,
    run: () => put(path`api/instruments/${currentSymbol()}/${action}`, { active }),
  });
  return [
    control(
      "Short sales",
      [],
      flag("Restrict", "short-sale-restriction", true),
      flag("Lift", "short-sale-restriction", false),
    ),
    control("Trading", [], flag("Halt", "halt", true), flag("Resume", "halt", false)),
    control(
      "Open orders",
      [],
      {
        label: "Cancel in this symbol",
        confirm: () => `Cancel every member's open orders in ${currentSymbol()}?`,
        run: () => post("api/orders/cancel", { symbol: currentSymbol() }),
      },
      {
        label: "Cancel all",
        confirm: () => "Cancel every member's open orders in every symbol?",
        run: () => post("api/orders/cancel", { all: true }),
      },
    ),
  ];
}

function venueControls() {
  const kinds = {
    "": "Equity",
    standard: "Option, standard",
    penny: "Option, penny",
    "all-penny": "Option, all penny",
  };
  return [
    control(
      "Instrument",
      [
        { name: "symbol", label: "Symbol" },
        { name: "ticks", label: "Kind", options: kinds },
        { name: "priorClose", label: "Prior close", width: 6 },
        { name: "roundLot", label: "Round lot", kind: "number", width: 4 },
      ],
      { label: "List", run: list },
    ),
    control("Instruments", [{ name: "file", label: "CSV file", kind: "file" }], {
      label: "Load",
      run: ({ file }) => post("api/instruments", chosen(file)),
    }),
    control("Venue", [], {
      label: "Reset",
      confirm: () =>
        "Go back to the configuration? Orders and trades are forgotten, and no report is sent.",
      run: () => post("api/reset"),
    }),
  ];
}

async function list({ symbol, ...terms }) {
  if (!symbol) {
    throw new Error("give a symbol");
  }
  // TpC and TPC are two instruments, so only a new symbol with no capital is put in capitals.
  const exact = /[A-Z]/.test(symbol) || (await listed(symbol)).includes(symbol);
  const spelled = exact ? symbol : symbol.toUpperCase();
  await put(path`api/instruments/${spelled}`, {
    ...terms,
    type: terms.ticks && "option",
  });
  watch(spelled);
}

function chosen(file) {
  if (!file) {
    throw new Error("choose a file first");
  }
  return file;
}
