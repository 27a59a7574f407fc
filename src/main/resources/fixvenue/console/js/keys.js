import { ask } from "./dialog.js";
import { byId, el, kbd } from "./dom.js";

const actions = new Map();
const descriptions = new Map();

const LOCAL_KEYS = [
  [["↑", "↓", "j", "k"], "Move in the ladder or a table; also PgUp, PgDn, Home and End"],
  [["Enter"], "Send a form; in the ladder, take the price; in a table, go to the details"],
  [["Tab"], "The next field, button or table"],
  [["Esc"], "Leave a field, so that the other keys work"],
];

/** Gives a key an action, for when no field is being typed in. Keys may share a description. */
export function bind(key, description, action) {
  actions.set(key, action);
  descriptions.set(description, [...(descriptions.get(description) ?? []), key]);
}

/** How many rows a key moves by, or undefined. */
export function stride(event) {
  const rows = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1, PageDown: 10, PageUp: -10 };
  return { ...rows, End: Infinity, Home: -Infinity }[
    event.key.length === 1 ? event.key.toLowerCase() : event.key
  ];
}

export function startKeys() {
  bind("?", "This list", showKeys);
  byId("help").onclick = showKeys;
  document.addEventListener("keydown", (event) => {
    const chord = (event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph");
    if (chord || event.metaKey || document.querySelector("dialog[open]")) {
      return;
    }
    const typing = event.target.matches("select, input:not([type=checkbox], [type=file])");
    if (event.key === "Escape") {
      event.target.blur();
    } else if (!typing && actions.has(event.key.toLowerCase())) {
      event.preventDefault();
      actions.get(event.key.toLowerCase())();
    }
  });
}

function showKeys() {
  const bound = [...descriptions].map(([description, keys]) => [keys, description]);
  const rows = [...bound, ...LOCAL_KEYS].flatMap(([keys, description]) => [
    el("dt", {}, keys.map(kbd)),
    el("dd", {}, description),
  ]);
  ask("Keys", el("dl.keys", {}, rows));
}
