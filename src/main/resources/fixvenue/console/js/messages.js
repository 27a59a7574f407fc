import { get, path } from "./api.js";
import { el, note, pane, redraw } from "./dom.js";
import { decoded, gist, kind, reader } from "./fix.js";
import { timeOfDay } from "./format.js";
import { table } from "./table.js";

const MOST_MESSAGES = 200;

const COLUMNS = [
  { title: "Time", width: 11, text: (message) => timeOfDay(message.time), tone: () => "dim" },
  {
    title: "Dir",
    width: 3,
    text: (message) => message.direction,
    tone: (message) => (message.direction === "in" ? "" : "dim"),
  },
  {
    title: "Seq",
    width: 3,
    grow: true,
    right: true,
    text: (message) => reader(message.fields).value(34) ?? "",
  },
  { title: "Message", text: describe },
];

function describe({ fields }) {
  const { value } = reader(fields);
  const parts = [
    kind(fields) || "Garbled",
    value(43) === "Y" && "PossDup",
    value(11),
    gist(fields),
    value(58),
  ];
  return parts.filter(Boolean).join(" · ");
}

/** A session's latest messages, newest first, beside the fields of the selected one. */
export function messages() {
  const detail = el("div.scroll", { tabIndex: 0, ariaLabel: "Fields" });
  const list = table({
    label: "Messages",
    columns: COLUMNS,
    key: (message) => `${message.cursor} ${message.time}`,
    empty: "No messages over a socket since the venue started.",
    onSelect: ({ fields, text }) =>
      redraw(detail, text, () => [decoded(fields), el("code.raw", {}, text)]),
    onOpen: () => detail.focus(),
  });
  let known = [];
  let session;

  function clear() {
    known = [];
    list.show(known);
    redraw(detail, null, () => note("Select a message to see its fields."));
  }

  /** Fetches only what is new. The last known message comes again, to prove that it still is. */
  async function follow(name) {
    if (name !== session) {
      session = name;
      clear();
    }
    if (name === undefined) {
      return;
    }
    const [last] = known;
    const fetched = await get(path`api/sessions/${name}/messages`, {
      after: last && last.cursor - 1,
    });
    const unbroken = last && fetched[0]?.time === last.time;
    known = [...fetched.reverse(), ...(unbroken ? known.slice(1) : [])].slice(0, MOST_MESSAGES);
    list.show(known);
  }

  clear();
  const panes = [pane("Messages", [], list.element), pane("Fields", [], detail)];
  return { panes, follow, focus: () => list.element.focus() };
}
