/** Makes an element. A child that is a string becomes a text node, and so is never markup. */
export function el(tag, properties, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes.filter(Boolean));
  Object.assign(element, properties);
  element.append(...children.flat().filter((child) => child || child === 0));
  return element;
}

export const byId = (id) => document.getElementById(id);

export const kbd = (key) => el("kbd", {}, key);

export const note = (text) => el("p.note", {}, text);

/** Leaves equal text alone, so that the reader's selection survives an update. */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

const drawn = new WeakMap();

/** Rebuilds an element's children, but only if `data` differs from what it last showed. */
export function redraw(element, data, build) {
  const signature = JSON.stringify(data);
  if (drawn.get(element) !== signature) {
    drawn.set(element, signature);
    element.replaceChildren(...[build()].flat().filter(Boolean));
  }
}

/** A column of a tab, under a bar with its title and tools. */
export function pane(title, tools, ...content) {
  const heading = title && el("h3", {}, title);
  return el("div.pane", {}, el("div.bar.minor", {}, heading, tools), content.flat());
}
