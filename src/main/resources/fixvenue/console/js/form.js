import { ask } from "./dialog.js";
import { byId, el, note, setText } from "./dom.js";
import { refresh } from "./poll.js";

/**
 * A labelled control. `options` maps a select's values to their labels, as pairs or an object.
 * `kind` is "text", "number", "list" (of words), "checkbox" or "file".
 */
export function field({ name, label, kind = "text", options, value, hint = "", width = 8 }) {
  const type = ["checkbox", "file"].includes(kind) ? kind : "text";
  const input = options
    ? el("select", { name })
    : el("input", {
        name,
        type,
        size: width,
        placeholder: hint,
        autocomplete: "off",
        spellcheck: false,
      });
  input.dataset.kind = kind;
  if (options) {
    setOptions(input, options);
  }
  if (value !== undefined) {
    write(input, value);
  }
  return el(`label.${type}`, {}, el("span", {}, label), input);
}

export function setOptions(select, options) {
  const before = select.value;
  const pairs = Array.isArray(options) ? options : Object.entries(options);
  select.replaceChildren(...pairs.map(([value, label]) => new Option(label, value)));
  select.selectedIndex = Math.max(
    0,
    pairs.findIndex(([value]) => value === before),
  );
}

/**
 * One line of controls. Each button has a `label` and `run`, which gets the fields' values, and as
 * pairs those that were edited; one with `confirm` asks that question first. `show` fills in the
 * fields that are not being edited.
 */
export function control(title, fields, ...buttons) {
  const problem = el("p.problem");
  const elements = buttons.map(({ label, hotkey }) => el("button", { name: label }, label, hotkey));
  const form = el(
    "form.control",
    { ariaLabel: title },
    title && el("h4", {}, title),
    el("div.line", {}, fields.map(field), elements, problem),
  );
  const inputs = [...form.querySelectorAll("input, select")];
  const edited = new Set();
  form.oninput = ({ target }) => edited.add(target.name);
  form.onsubmit = async (event) => {
    event.preventDefault();
    const { label, run, confirm } = buttons[Math.max(0, elements.indexOf(event.submitter))];
    const values = Object.fromEntries(inputs.map((input) => [input.name, read(input)]));
    const edits = Object.entries(values).filter(([name]) => edited.has(name));
    if (!confirm || (await ask(label, note(confirm(values)), label))) {
      const name = title ? `${title}: ${label.toLowerCase()}` : label;
      if (await attempt(name, () => run(values, edits), problem)) {
        edited.clear();
      }
    }
  };
  return Object.assign(form, {
    show(values, afresh) {
      if (afresh) {
        edited.clear();
        setText(problem, "");
      }
      inputs
        .filter(({ name }) => name in values && !edited.has(name))
        .forEach((input) => write(input, values[input.name]));
    },
  });
}

/** Does something to the venue, and says in the footer how it went. Resolves to whether it worked. */
export async function attempt(name, action, problem) {
  let error = "";
  try {
    const answer = await action();
    tell(`${name}: done${answer?.count === undefined ? "" : ` (${answer.count})`}`);
  } catch (failure) {
    error = failure.message;
    tell(`${name}: ${error}`, true);
  }
  if (problem) {
    setText(problem, error);
  }
  refresh();
  return !error;
}

export function tell(text, failed = false) {
  setText(byId("outcome"), text);
  byId("outcome").classList.toggle("bad", failed);
}

/** What is not a number goes as it was typed, for the venue to say what is wrong with it. */
function read(input) {
  const text = input.value.trim();
  switch (input.dataset.kind) {
    case "checkbox":
      return input.checked;
    case "file":
      return input.files[0];
    case "list":
      return text.split(/[\s,]+/).filter(Boolean);
    case "number":
      return /^-?\d{1,15}$/.test(text) ? Number(text) : text || undefined;
    default:
      return text || undefined;
  }
}

function write(input, value) {
  const text = [value ?? ""].flat().join(" ");
  if (input.type === "checkbox") {
    input.checked = value;
  } else if (input.value !== text) {
    input.value = text;
  }
}
