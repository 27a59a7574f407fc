import { get, post } from "./api.js";
import { byId, el, pane, setText } from "./dom.js";
import { control } from "./form.js";
import { words } from "./format.js";
import { poll } from "./poll.js";
import { table } from "./table.js";
import { addTab } from "./tabs.js";

const TONES = { waiting: "dim", running: "warn", passed: "good", failed: "bad", skipped: "dim" };

const COLUMNS = [
  {
    title: "Result",
    width: 8,
    text: (item) => words(item.status),
    tone: (item) => TONES[item.status],
  },
  { title: "Item", text: (item) => item.name },
  { title: "Checklist", width: 15, text: (item) => item.checklist, tone: () => "dim" },
];

export function startCertification() {
  const bar = el("progress", { ariaLabel: "Progress" });
  const tally = el("span");
  const prompt = el("p.prompt", { role: "status" });
  const detail = el("code.raw.detail", { hidden: true });
  const skip = control("", [], {
    label: "Skip this item",
    run: () => post("api/certification/skip"),
  });
  const items = table({
    label: "Checklist",
    columns: COLUMNS,
    key: (item) => item.index,
    empty: "No checklist.",
    onSelect(item) {
      setText(detail, item.detail);
      detail.hidden = !item.detail;
    },
  });
  addTab(
    "Certification",
    pane(tally, bar, items.element),
    pane("What the OMS should do now", skip, el("div.scroll", {}, prompt, detail)),
  );

  poll(1000, async () => {
    const { running, session, instruction, items: rows = [] } = await get("api/certification");
    const counted = (...statuses) => rows.filter(({ status }) => statuses.includes(status)).length;
    const done = counted("passed", "failed", "skipped");
    const progress = `${done} of ${rows.length}${counted("failed") ? `, ${counted("failed")} failed` : ""}`;
    items.show(rows.map((item, index) => ({ ...item, index })));
    Object.assign(bar, { value: done, max: rows.length || 1, hidden: !rows.length });
    setText(tally, rows.length ? `${session || "No OMS yet"}: ${progress}` : "Checklist");
    setText(byId("certified"), progress);
    byId("certifying").hidden = !rows.length;
    skip.hidden = !running;
    const idle = rows.length
      ? "The certification is over."
      : "No certification is running. ./venue certify starts one, with its own venue and console.";
    setText(prompt, running ? instruction || "Nothing: the venue is at work." : idle);
  });
}
