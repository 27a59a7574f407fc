import { get } from "./api.js";
import { emit } from "./bus.js";
import { ask } from "./dialog.js";
import { byId, el, note, redraw } from "./dom.js";
import { decoded, gist, kind, reader } from "./fix.js";
import { bind } from "./keys.js";
import { poll } from "./poll.js";
import { SESSION } from "./ticket.js";

/** The FIX messages that answer the ticket, newest first. One opens to its fields. */
export function startReports() {
  const list = byId("reports");
  poll(500, async () => {
    const reports = await get("console/api/ticket");
    const focused = list.querySelector(":focus")?.id;
    redraw(list, reports, () =>
      reports.length ? reports.map(item) : note("The answers to the ticket appear here."),
    );
    if (focused) {
      byId(focused)?.focus();
    }
  });
  bind("r", "The ticket's reports", () => list.querySelector("button")?.focus());
}

function item({ number, fields }) {
  const { value } = reader(fields);
  const refused = value(35) !== "8" || value(150) === "8";
  const tone = refused ? "bad" : Number(value(32)) > 0 ? "good" : "";
  return el(
    "button.report",
    { id: `report-${number}`, type: "button", onclick: () => open(fields) },
    el(`b.${tone}`, {}, kind(fields)),
    el("span", {}, gist(fields)),
    el("span.dim", {}, value(11)),
    value(58) && el("small", {}, value(58)),
  );
}

async function open(fields) {
  const { value } = reader(fields);
  if (await ask(kind(fields), el("div.scroll", {}, decoded(fields)), value(11) && "Explain")) {
    const orderId = value(37) === "NONE" ? undefined : value(37);
    emit("explain", { clOrdId: value(11), session: SESSION, orderId });
  }
}
