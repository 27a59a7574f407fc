import { get, path, post, put } from "./api.js";
import { emit, on } from "./bus.js";
import { el, pane } from "./dom.js";
import { control } from "./form.js";
import { count, sideClass, sideName, timeOfDay, words } from "./format.js";
import { poll } from "./poll.js";
import { table } from "./table.js";
import { addTab } from "./tabs.js";

const STRATEGIES = [
  ["C", "CYCLE"],
  ["D", "Parallel D"],
  ["2", "Parallel 2D"],
  ["T", "Parallel T"],
];

const TERMS = [
  { title: "Venue", width: 5, text: (row) => row.venue },
  { title: "Symbol", width: 6, grow: true, text: (row) => row.symbol },
  {
    title: "Side",
    width: 6,
    text: (row) => sideName(row.side),
    tone: (row) => sideClass(row.side),
  },
  { title: "Size", width: 6, right: true, text: (row) => count(row.size) },
  { title: "Price", width: 6, grow: true, right: true, text: (row) => row.price },
];

const CHILDREN = [
  { title: "Sent", width: 11, text: (child) => timeOfDay(child.sentAt), tone: () => "dim" },
  ...TERMS,
  { title: "Filled", width: 6, right: true, text: (child) => count(child.filled) },

  {
    title: "State",
    text: (child) => words(child.state),
    tone: (child) => (child.state === "answered" ? "dim" : "warn"),
  },
];

export function startRouting() {
  const writeOff = control("", [], {
    label: "Write off",
    confirm: () => "Treat the child as answered? A later fill goes to the error account.",
    run: () => post(path`api/children/${chosen.childId}/write-off`),
  });
  let chosen;
  const children = table({
    label: "Children",
    columns: CHILDREN,
    key: (child) => child.childId,
    empty: "No order has been routed today.",
    onSelect(child) {
      chosen = child;
      writeOff.hidden = child.state !== "out";
    },
    onOpen: async (child) => emit("explain", await get(path`api/orders/${child.orderId}`)),
  });
  const errors = table({
    label: "Error account",
    columns: [...TERMS, { title: "Reason", text: (fill) => fill.reason }],
    key: (fill) => JSON.stringify(fill),
    empty: "The error account is empty.",
  });
  const tables = ["equity", "option"].map(routingTables);
  writeOff.hidden = true;
  const tab = addTab(
    "Routing",
    pane("Children, those still out first", writeOff, children.element),
    pane(
      "Routing tables and the error account",
      [],
      el("div.controls", {}, tables),
      errors.element,
    ),
  );
  poll(
    500,
    async () => {
      const [out, latest, fills, venues] = await Promise.all([
        get("console/api/children-out"),
        get("api/children"),
        get("api/error-account"),
        get("api/routing-tables"),
      ]);
      const listed = new Set(out.map((child) => child.childId));
      children.show([...out, ...latest.filter((child) => !listed.has(child.childId))]);
      errors.show(fills);
      tables[0].show(venues.equity);
      tables[1].show(venues.option);
    },
    tab.isOpen,
  );
}

function routingTables(market) {
  const fields = STRATEGIES.map(([name, label]) => ({ name, label, kind: "list", width: 20 }));
  let known = [];
  on("venues", (venues) => (known = venues.map(({ name }) => name)));
  const spell = (typed) =>
    known.includes(typed)
      ? typed
      : (known.find((name) => name.toUpperCase() === typed.toUpperCase()) ?? typed);
  return control(words(market), fields, {
    label: "Set",
    async run(_, edits) {
      for (const [letter, venues] of edits) {
        await put(path`api/routing-tables/${market}/${letter}`, { venues: venues.map(spell) });
      }
    },
  });
}
