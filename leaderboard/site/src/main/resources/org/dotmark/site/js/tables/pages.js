import { el } from "../dom.js";
import { linkTo } from "../state.js";

const PAGE_ROWS = 50;

/** Returns the rows of the wanted page, which counts from 1, and the links to its neighbours. */
export function paged(rows, wanted) {
  const pages = Math.max(1, Math.ceil(rows.length / PAGE_ROWS));
  const page = Math.min(pages, Math.max(1, Number.parseInt(wanted, 10) || 1));
  const start = (page - 1) * PAGE_ROWS;
  const visibleRows = rows.slice(start, start + PAGE_ROWS);
  const step = (id, text, to) =>
    el("a", { id, href: to >= 1 && to <= pages && linkTo({ page: to }) }, text);
  const range = `${start + 1}–${start + visibleRows.length} of ${rows.length.toLocaleString("en")}`;
  const pager = el(
    "div",
    { class: "pager" },
    el("span", {}, rows.length > 0 ? range : "No result passes these filters."),
    pages > 1 &&
      el(
        "div",
        { class: "segments" },
        step("previous", "Previous", page - 1),
        step("next", "Next", page + 1),
      ),
  );
  return { visibleRows, pager };
}
