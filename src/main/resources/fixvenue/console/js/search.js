import { el, kbd } from "./dom.js";
import { field } from "./form.js";
import { currentSymbol } from "./market.js";
import { refresh } from "./poll.js";

const MOST_ROWS = 100;

/** The search bar over orders or trades. `query` gives the API's parameters. */
export function searchBar(onEnter, ...further) {
  const words = el("input", {
    name: "q",
    ariaLabel: "Search",
    placeholder: "ClOrdID, OrderID, session or symbol",
    autocomplete: "off",
    spellcheck: false,
  });
  const all = field({ name: "all", label: "All symbols", kind: "checkbox" });
  const form = el(
    "form.search",
    { role: "search", oninput: refresh },
    words,
    kbd("/"),
    further,
    all,
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    onEnter(words.value.trim());
  };
  const query = () => ({
    q: words.value.trim(),
    symbol: form.elements.all.checked || words.value.trim() ? "" : currentSymbol(),
    status: form.elements.status?.value,
    limit: MOST_ROWS,
  });
  return { form, query };
}
