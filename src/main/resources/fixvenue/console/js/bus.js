const listeners = new Map();

/** How panels hear of each other: "market", "venues", "about", "link", "price", "sent", "explain". */
export function on(subject, listener) {
  listeners.set(subject, [...(listeners.get(subject) ?? []), listener]);
}

export function emit(subject, detail) {
  listeners.get(subject)?.forEach((listener) => listener(detail));
}
