import { get, path, post, put } from "./api.js";
import { el } from "./dom.js";
import { control } from "./form.js";
import { count } from "./format.js";
import { messages } from "./messages.js";
import { poll } from "./poll.js";
import { table } from "./table.js";
import { addTab } from "./tabs.js";
import { SESSION } from "./ticket.js";

const COLUMNS = [
  { title: "Session", text: (row) => row.session },
  { title: "Version", width: 8, text: (row) => row.version, tone: () => "dim" },
  {
    title: "State",
    width: 9,
    text: state,
    tone: (row) => (row.disabled ? "bad" : row.loggedOn ? "good" : "dim"),
  },
  { title: "Next in", width: 7, right: true, text: (row) => count(row.nextIn) },
  { title: "Next out", width: 7, right: true, text: (row) => count(row.nextOut) },
];

const number = (name, label, value) => ({ name, label, value, kind: "number", width: 7 });
const flag = (name, label) => ({ name, label, kind: "checkbox" });

const SETTINGS = [
  { name: "member", label: "Member" },
  {
    name: "sliding",
    label: "Sliding",
    options: { slide: "Slide", "opt-out": "Opt out", "cancel-cross": "Cancel a cross" },
  },
  { name: "profile", label: "Profile", options: { lenient: "Lenient", strict: "Strict" } },
  number("maxOrderSize", "Max size"),
  { name: "maxNotional", label: "Max notional" },
  number("maxOpenOrders", "Max open"),
  number("maxRate", "Max rate"),
  {
    name: "dropCopy",
    label: "Drop copy",
    options: { none: "None", fills: "Fills", all: "All reports" },
  },
  { name: "dropCopyOf", label: "Of", kind: "list" },
  flag("cancelOnDisconnect", "Cancel on disconnect"),
  flag("venueTags", "Venue tags"),
  flag("restatements", "Restatements"),
];

function state({ session, disabled, loggedOn }) {
  return disabled
    ? "Disabled"
    : loggedOn
      ? "Logged on"
      : session === SESSION
        ? "Ticket"
        : "Offline";
}

/** A setting that is sent stands over the configuration for good, so only the edited ones go. */
function changes(edits, applied) {
  return Object.fromEntries(
    edits
      .map(([key, value]) => [key, value ?? ""])
      .filter(([key, value]) => String(value) !== String(applied[key])),
  );
}

export function startSessions() {
  let name;
  let applied = {};
  const route = (action) => path`api/sessions/${name}/${action}`;
  const button = (label, action, send = post) => ({
    label,
    run: (values) => send(route(action), values),
  });
  const disable = (label, active) => ({ label, run: () => put(route("disabled"), { active }) });
  const delay = control("Delay", [number("delayMs", "ms")], button("Set", "delay", put));
  const settings = control("Settings", SETTINGS, {
    label: "Apply",
    run: (_, edits) => put(route("settings"), changes(edits, applied)),
  });
  const controls = el(
    "div.scroll.controls",
    { hidden: true },
    control(
      "Link",
      [],
      button("Test request", "test-request"),
      button("Drop", "drop"),
      disable("Disable", true),
      disable("Enable", false),
    ),
    delay,
    control("Gap", [number("count", "Numbers", 1)], button("Skip", "skip")),
    control(
      "PossDup",
      [{ ...number("seqNum", "MsgSeqNum"), hint: "last" }],
      button("Send again", "duplicate"),
    ),
    control(
      "Next order",
      [{ name: "text", label: "Text", width: 16 }],
      button("Reject", "reject-next"),
    ),
    control("Open orders", [], {
      label: "Cancel all",
      confirm: () => `Cancel every open order of ${name}?`,
      run: () => post("api/orders/cancel", { session: name }),
    }),
    settings,
  );
  const log = messages();
  const sessions = table({
    label: "Sessions",
    columns: COLUMNS,
    key: (row) => row.session,
    empty: "No member has logged on yet.",
    onSelect(row, fresh) {
      name = row.session;
      delay.show(row, fresh);
      applied = row.settings;
      settings.show(row.settings, fresh);
      if (fresh) {
        load();
      }
    },
    onOpen: log.focus,
  });
  const tab = addTab(
    "Sessions",
    el("div.pane.split", {}, sessions.element, controls),
    ...log.panes,
  );
  const load = poll(
    500,
    async () => {
      const rows = await get("api/sessions");
      sessions.show(rows);
      if (!sessions.selection()) {
        sessions.select((rows.find((row) => row.loggedOn) ?? rows[0])?.session);
      }
      controls.hidden = rows.length === 0;
      await log.follow(sessions.selection()?.session);
    },
    tab.isOpen,
  );
}
