import { el } from "./dom.js";
import { count } from "./format.js";

const spaced = (name) => name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** Reads the fields of a decoded message by tag. */
export function reader(fields) {
  const find = (tag) => fields.find((field) => field.tag === tag);
  return {
    value: (tag) => find(tag)?.value,
    name: (tag) => spaced(find(tag)?.meaning || (find(tag)?.value ?? "")),
  };
}

/** What happened, in a word or two: a report's ExecType, or else the type of message. */
export function kind(fields) {
  const { value, name } = reader(fields);
  return { 1: "Bust", 2: "Correction", 3: "Status" }[value(20)] ?? (name(150) || name(35));
}

/** A message's main terms in a few words. */
export function gist(fields) {
  const { value, name } = reader(fields);
  const at = (size, price) => size && count(size) + (price ? ` at ${price}` : "");
  const terms =
    Number(value(32)) > 0
      ? [at(value(32), value(31)), value(375) && `on ${value(375)}`]
      : [name(54), value(55), at(value(38), value(44))];
  const range = value(7) && `${value(7)} to ${value(16)}`;
  return [...terms, range, value(36), value(112)].filter(Boolean).join(" ");
}

/** Every field, a line each. */
export function decoded(fields) {
  const line = ({ tag, name, value, meaning }) =>
    el(
      "tr",
      {},
      el("td.right.dim", {}, tag),
      el("td.dim", {}, name),
      el("td", {}, value, meaning && el("em", {}, meaning)),
    );
  return el("table.decoded", {}, el("tbody", {}, fields.map(line)));
}
