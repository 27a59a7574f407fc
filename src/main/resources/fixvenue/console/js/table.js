import { el, note, setText } from "./dom.js";
import { stride } from "./keys.js";

const FIGURE_PIXELS = 7;
const PADDING_PIXELS = 12;
const NARROWEST_REST = 7;

let rowIds = 0;

/**
 * A table that keeps its rows, selection and scroll position as it is updated. A column has a
 * `title`, a `text` function and a `width` in characters (or takes the rest). It may be `right`, may
 * `grow` to fit its text, and may have a `tone` function that gives a class. `onSelect` hears of a
 * new selection, and of changes to it.
 */
export function table({ label, columns, key, empty, onSelect, onOpen }) {
  const body = el("tbody");
  const nothing = note(empty);
  const grid = el("table", {}, el("thead", {}, el("tr", {}, columns.map(heading))), body);
  const element = el("div.table", { tabIndex: 0, role: "grid", ariaLabel: label }, grid, nothing);
  let lines = new Map();
  let selected;

  function select(id) {
    const line = lines.get(id);
    lines.get(selected)?.element.removeAttribute("aria-selected");
    selected = id;
    if (line) {
      line.element.ariaSelected = "true";
      element.setAttribute("aria-activedescendant", line.element.id);
      onSelect?.(line.row, true);
    }
  }

  function newLine(id) {
    const cells = columns.map(() => el("td"));
    return { element: el("tr", { id: `row-${++rowIds}`, onpointerdown: () => select(id) }, cells) };
  }

  function update(line, row, id) {
    const signature = JSON.stringify(row);
    if (line.signature === signature) {
      return;
    }
    Object.assign(line, { row, signature });
    columns.forEach(({ text, tone, right }, index) => {
      const cell = line.element.cells[index];
      setText(cell, String(text(row) ?? ""));
      cell.title = cell.textContent;
      cell.className = `${right ? "right" : ""} ${tone?.(row) ?? ""}`;
    });
    if (id === selected) {
      line.element.ariaSelected = "true";
      onSelect?.(row, false);
    }
  }

  function show(rows) {
    const before = lines;
    lines = new Map(rows.map(key).map((id) => [id, before.get(id) ?? newLine(id)]));
    before.forEach((line, id) => lines.has(id) || line.element.remove());
    let next = body.firstChild;
    for (const row of rows) {
      const line = lines.get(key(row));
      update(line, row, key(row));
      if (line.element === next) {
        next = next.nextSibling;
      } else {
        body.insertBefore(line.element, next);
      }
    }
    nothing.hidden = rows.length > 0;
    fit(grid, columns, rows);
  }

  element.onkeydown = (event) => {
    const ids = [...lines.keys()];
    if (stride(event) && ids.length) {
      event.preventDefault();
      select(ids[Math.min(ids.length - 1, Math.max(0, ids.indexOf(selected) + stride(event)))]);
      lines.get(selected).element.scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter" && lines.has(selected)) {
      event.preventDefault();
      onOpen?.(lines.get(selected).row);
    }
  };
  return { element, show, select, selection: () => lines.get(selected)?.row };
}

const heading = ({ title, right }) => el(right ? "th.right" : "th", { scope: "col" }, title);

/** Widths are fixed, so that the columns stand still as rows come and go. */
function fit(grid, columns, rows) {
  let total = 0;
  columns.forEach(({ width, grow, text }, index) => {
    const lengths = grow ? rows.map((row) => text(row).length) : [];
    const pixels = Math.max(width ?? NARROWEST_REST, ...lengths) * FIGURE_PIXELS + PADDING_PIXELS;
    grid.rows[0].cells[index].style.width = width ? `${pixels}px` : "";
    total += pixels;
  });
  grid.style.minWidth = `${total}px`;
}
