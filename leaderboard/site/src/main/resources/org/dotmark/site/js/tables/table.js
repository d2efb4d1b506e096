import { card, el } from "../dom.js";
import { downloadButtons } from "../download.js";
import { figure } from "../format.js";
import { TABLE_FORMATS } from "./export.js";

/**
 * A table with its exports. It needs a label if its title is not plain text.
 * A column has a title and may have:
 *   value(row)  a number or a text; without it, the column is not exported
 *   show(row)   what the page shows instead; false keeps the column off the page
 *   numeric     whether its values are numbers, or digits that we wrote, and never users' text
 *   whole       whether its numbers are counts
 *   bold(row), mark(row), heading, style
 */
export function tableCard(table, ...extras) {
  const { id, title, note, controls, rows, visibleRows = rows, rowStyle } = table;
  const columns = table.columns.filter(Boolean);
  const shown = columns.filter((column) => column.show !== false);
  const exported = { ...table, columns: columns.filter((column) => column.value) };
  const head = shown.map((column) =>
    el("th", { scope: "col", class: cellStyle(column) }, column.heading ?? column.title),
  );
  const body = visibleRows.map((row) =>
    el(
      "tr",
      { class: rowStyle?.(row) },
      shown.map((column) => tableCell(column, row)),
    ),
  );
  return card(
    { id, title, note, actions: downloadButtons(id, TABLE_FORMATS, exported) },
    controls,
    el(
      "div",
      { class: "scroller", tabindex: 0, role: "region", "aria-label": table.label ?? title },
      el("table", {}, el("thead", {}, el("tr", {}, head)), el("tbody", {}, body)),
    ),
    extras,
  );
}

function cellStyle(column) {
  return [column.numeric && "numeric", column.style].filter(Boolean).join(" ");
}

function tableCell(column, row) {
  const plain = (value) => (column.numeric && !column.whole ? figure(value) : value);
  const content = column.show ? column.show(row) : plain(column.value(row));
  const best = column.bold?.(row);
  return el("td", { class: cellStyle(column) }, best ? el("strong", {}, content) : content);
}
