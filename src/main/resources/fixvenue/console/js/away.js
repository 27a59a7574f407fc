import { get, path, post, put } from "./api.js";
import { on } from "./bus.js";
import { el, pane, setText } from "./dom.js";
import { control } from "./form.js";
import { count, words } from "./format.js";
import { currentSymbol } from "./market.js";
import { poll } from "./poll.js";
import { table } from "./table.js";
import { addTab } from "./tabs.js";

const MODES = [
  "normal",
  "hold",
  "reject",
  "fade",
  "offline",
  "drop",
  "silent",
  "lose-reports",
  "lose-orders",
  "manual",
];

const COLUMNS = [
  { title: "Venue", width: 7, text: (venue) => venue.name },
  { title: "Market", width: 6, text: (venue) => words(venue.market), tone: () => "dim" },
  { title: "9303", width: 4, text: (venue) => venue.letter, tone: () => "dim" },
  {
    title: "Link",
    width: 5,
    text: (venue) => (venue.up ? "Up" : "Down"),
    tone: (venue) => (venue.up ? "good" : "bad"),
  },
  {
    title: "Behaviour",
    text: (venue) => faults(venue).join(", ") || "Normal",
    tone: (venue) => (faults(venue).length ? "warn" : "dim"),
  },
];

const BEHAVIOUR = [
  { name: "mode", label: "Mode", options: MODES.map((mode) => [mode, words(mode)]) },
  { name: "delayMs", label: "Delay, ms", kind: "number", width: 5 },
  { name: "fillSize", label: "Fill in pieces of", kind: "number", width: 5 },
  { name: "duplicate", label: "Duplicate reports", kind: "checkbox" },
  { name: "unknownTags", label: "Unknown tags", kind: "checkbox" },
];

function faults({ selfHelp, behavior }) {
  const { mode = "normal", delayMs, fillSize, duplicate, unknownTags } = behavior ?? {};
  return [
    !behavior && "Outside this process",
    selfHelp && "Self-help",
    mode !== "normal" && words(mode),
    delayMs && `${count(delayMs)} ms`,
    fillSize && `Fills of ${count(fillSize)}`,
    duplicate && "Duplicates",
    unknownTags && "Unknown tags",
  ].filter(Boolean);
}

export function startAway() {
  let venue;
  let instrument;
  const route = (action) => path`api/away/${venue.name}/${action}`;
  const bookRoute = () => route("books") + path`/${currentSymbol()}`;
  const levels = (name, label) => ({
    name,
    label,
    kind: "list",
    width: 40,
    hint: "500@10.02 200+300@10.03",
  });
  const selfHelp = (label, active) => ({ label, run: () => put(route("self-help"), { active }) });

  const behaviour = control("Behaviour", BEHAVIOUR, {
    label: "Apply",
    run: (values) => put(route("behavior"), values),
  });
  const book = control(
    "Book",
    [levels("bids", "Bids, as size+hidden@price"), levels("asks", "Offers")],
    {
      label: "Set",
      run: ({ bids, asks }) =>
        put(bookRoute(), { bids: bids.map(readLevel), asks: asks.map(readLevel) }),
    },
  );
  const print = control(
    "Tape",
    [
      { name: "size", label: "Size", kind: "number", value: 100 },
      { name: "price", label: "Price" },
    ],
    {
      label: "Print a trade",
      run: (values) => post(route("trades"), { ...values, symbol: currentSymbol() }),
    },
  );
  const controls = el(
    "div.scroll.controls",
    { hidden: true },
    behaviour,
    book,
    print,
    control("Self-help", [], selfHelp("Declare", true), selfHelp("Lift", false)),
    control("Children out", [], {
      label: "Ask for their status",
      run: () => post(route("ask-status")),
    }),
  );
  const heading = el("span");
  const venues = table({
    label: "Away venues",
    columns: COLUMNS,
    key: (row) => row.name,
    empty: "No away venue is configured.",
    onSelect(row, fresh) {
      venue = row;
      behaviour.show(row.behavior ?? {}, fresh);
      if (fresh) {
        changeBook();
      }
    },
    onOpen: () => controls.querySelector("form:not([hidden]) :is(select, button)").focus(),
  });
  const tab = addTab(
    "Away venues",
    el("div.pane", {}, venues.element),
    pane(heading, [], controls),
  );

  const load = poll(
    1000,
    async () => {
      controls.hidden = !venue;
      if (venue) {
        const asked = bookRoute();
        behaviour.hidden = !venue.simulated;
        book.hidden = print.hidden = !venue.simulated || venue.market !== instrument?.type;
        setText(
          heading,
          book.hidden ? venue.name : `${venue.name}, and its ${currentSymbol()} book`,
        );
        const sides = book.hidden ? null : await get(asked);
        if (sides && asked === bookRoute() && !book.querySelector("input:focus")) {
          book.show({ bids: sides.bids.map(spellLevel), asks: sides.asks.map(spellLevel) });
        }
      }
    },
    tab.isOpen,
  );
  /** What was typed for one book must not be set on another. */
  function changeBook() {
    book.show({ bids: [], asks: [] }, true);
    load();
  }

  on("market", (market) => {
    const before = instrument;
    instrument = market?.instrument;
    if (instrument?.symbol !== before?.symbol) {
      changeBook();
    }
  });
  on("venues", (rows) => {
    venues.show(rows);
    if (!venues.selection()) {
      venues.select(rows[0]?.name);
    }
  });
}

const spellLevel = ({ size, hidden, price }) => `${size}${hidden ? `+${hidden}` : ""}@${price}`;

function readLevel(text) {
  const match = /^(\d+)(?:\+(\d+))?@([\d.]+)$/.exec(text);
  if (!match) {
    throw new Error(`"${text}" is not SIZE@PRICE or SIZE+HIDDEN@PRICE`);
  }
  return { size: Number(match[1]), hidden: Number(match[2] ?? 0), price: match[3] };
}
