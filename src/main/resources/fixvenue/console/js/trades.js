import { get, path, post } from "./api.js";
import { pane } from "./dom.js";
import { explanation } from "./explanation.js";
import { control } from "./form.js";
import { count, sideClass, sideName, timeOfDay, words } from "./format.js";
import { poll } from "./poll.js";
import { searchBar } from "./search.js";
import { table } from "./table.js";
import { addTab } from "./tabs.js";

const COLUMNS = [
  { title: "Time", width: 11, text: (fill) => timeOfDay(fill.time), tone: () => "dim" },
  { title: "ClOrdID", text: (fill) => fill.clOrdId },
  { title: "Symbol", width: 6, grow: true, text: (fill) => fill.symbol },
  {
    title: "Side",
    width: 6,
    text: (fill) => sideName(fill.side),
    tone: (fill) => sideClass(fill.side),
  },
  {
    title: "Size",
    width: 6,
    right: true,
    text: (fill) => (fill.busted ? "Busted" : count(fill.size)),
    tone: (fill) => (fill.busted ? "bad" : ""),
  },
  { title: "Price", width: 6, grow: true, right: true, text: (fill) => fill.price },
  {
    title: "Where",
    width: 8,
    text: (fill) => (fill.liquidity === "routed" ? fill.venue : words(fill.liquidity)),
  },
  { title: "Fee", width: 6, right: true, text: (fill) => fill.fee, tone: () => "dim" },
];

export function startTrades() {
  let chosen;
  const amend = control(
    "",
    [
      { name: "size", label: "Size", kind: "number", width: 5 },
      { name: "price", label: "Price", width: 5 },
    ],
    { label: "Correct", run: (terms) => post(path`api/trades/${chosen.tradeId}/correct`, terms) },
    {
      label: "Bust",
      confirm: () =>
        `Bust trade ${chosen.tradeId}, ${count(chosen.size)} ${chosen.symbol} at ${chosen.price}? Its shares are not reopened.`,
      run: () => post(path`api/trades/${chosen.tradeId}/bust`),
    },
  );
  const story = explanation((order) => (amend.hidden = !order || chosen.busted), amend);
  const fills = table({
    label: "Trades",
    columns: COLUMNS,
    key: (fill) => fill.execId,
    empty: "No trades.",
    onSelect(fill, fresh) {
      chosen = fill;
      amend.show(fill, fresh);
      if (fresh) {
        story.tell(fill);
      }
    },
    onOpen: story.focus,
  });

  async function load() {
    const rows = await get("api/trades", search.query());
    fills.show(rows);
    return rows;
  }

  const search = searchBar(async () => {
    fills.select((await load())[0]?.execId);
    fills.element.focus();
  });
  const tab = addTab("Trades", pane("", search.form, fills.element), story.element);
  poll(500, load, tab.isOpen);
  poll(500, story.follow, tab.isOpen);
}
