import { byId, el, kbd } from "./dom.js";
import { bind } from "./keys.js";
import { refresh } from "./poll.js";

const tabs = [];
let current;

/** Adds a tab under the next digit. Its content is polled only while `isOpen`. */
export function addTab(title, ...panes) {
  const key = String(tabs.length + 1);
  const id = title.toLowerCase().replace(" ", "-");
  const panel = el("div.panel", { id, role: "tabpanel", ariaLabel: title, hidden: true }, panes);
  const button = el("button", { id: `tab-${id}`, type: "button", role: "tab" }, title, kbd(key));
  const tab = {
    panel,
    button,
    isOpen: () => current === tab,
    open() {
      current = tab;
      for (const each of tabs) {
        each.panel.hidden = each !== tab;
        each.button.ariaSelected = String(each === tab);
      }
      refresh();
    },
  };
  button.onclick = tab.open;
  bind(key, "Open a tab", () => {
    tab.open();
    (panel.querySelector(".table, button") ?? button).focus();
  });
  tabs.push(tab);
  byId("tabs").append(button);
  byId("records").append(panel);
  return tab;
}

export function startTabs() {
  bind("/", "Search the orders or trades", () => {
    if (!current.panel.querySelector("[name=q]")) {
      tabs[0].open();
    }
    current.panel.querySelector("[name=q]").select();
  });
  tabs[0].open();
}
