import { el, kbd } from "./dom.js";

/** Shows a dialog until it is closed. Resolves to whether its `verb` button closed it. */
export function ask(title, content, verb) {
  const buttons = el(
    "div.buttons",
    {},
    verb && el("button.primary", { value: "yes", autofocus: true }, verb, kbd("Enter")),
    el("button", {}, verb ? "Back" : "Close", kbd("Esc")),
  );
  const form = el("form", { method: "dialog" }, el("h2", {}, title), content, buttons);
  const dialog = el("dialog", {}, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}
