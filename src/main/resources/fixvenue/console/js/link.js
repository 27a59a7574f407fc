import { ApiError, setToken } from "./api.js";
import { on } from "./bus.js";
import { byId, el, note, setText } from "./dom.js";
import { tell } from "./form.js";
import { newYorkTime } from "./format.js";
import { bind } from "./keys.js";
import { isPaused, togglePause, unlock } from "./poll.js";

const LABELS = {
  live: "Live",
  paused: "Paused",
  gone: "Gone",
  stopped: "Stopped",
  locked: "Locked",
};

/** Says whether what is on the page is live, and asks for the token when the venue wants one. */
export function startLink() {
  const askForToken = tokenDialog();
  let lastHeard = Date.now();

  on("link", ({ state, error, refused }) => {
    lastHeard = state === "live" ? Date.now() : lastHeard;
    const stale = `What you see is from ${newYorkTime(lastHeard)}.`;
    const outage = {
      gone: `The venue is not answering. ${stale} The console reconnects by itself.`,
      stopped: `The venue refuses to answer: ${error}. ${stale}`,
    }[state];
    const shown = state === "live" && isPaused() ? "paused" : state;
    document.body.dataset.link = shown;
    setText(byId("link"), LABELS[shown]);
    setText(byId("outage"), outage ?? "");
    byId("outage").hidden = !outage;
    if (state === "locked") {
      askForToken(refused);
    }
  });
  window.addEventListener("unhandledrejection", (event) => {
    if (event.reason instanceof ApiError) {
      event.preventDefault();
      tell(event.reason.message, true);
    }
  });
  bind("p", "Pause or resume the updates", togglePause);
}

function tokenDialog() {
  const input = el("input", {
    id: "token",
    type: "password",
    required: true,
    autocomplete: "off",
    pattern: "[ -~]+",
  });
  const problem = el("p.problem");
  const form = el(
    "form",
    {},
    el("h2", {}, "This venue needs its API token"),
    note("It is kept in this browser tab, and sent to this venue only."),
    el("label", {}, "Token", input),
    problem,
    el("div.buttons", {}, el("button.primary", {}, "Unlock")),
  );
  const dialog = el("dialog", { onclose: unlock }, form);
  form.onsubmit = (event) => {
    event.preventDefault();
    setToken(input.value.trim());
    form.reset();
    dialog.close();
  };
  document.body.append(dialog);
  return (refused) => {
    setText(problem, refused ? "The venue refused that token." : "");
    if (!dialog.open) {
      dialog.showModal();
    }
  };
}
