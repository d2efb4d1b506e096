// Pages of the manual, which ManualPages.java has rendered.
import { board, readPart } from "../board.js";
import { card } from "../card.js";
import { el } from "../dom.js";
import { explained } from "../terms.js";
import { rankedBy } from "./contest.js";
import { contestFacts, contestTitle, organiserText } from "./status.js";

function preface(view) {
  if (view === "rules") {
    const older = ["1.0.0", "1.1.0"].includes(board.rules);
    const terms = board.contest && [
      " See also ",
      el("a", { href: "#view=contest" }, "this contest's terms"),
      ".",
    ];
    return el(
      "p",
      { class: "preface" },
      rankedBy(),
      older && " Those below have changed since.",
      terms,
    );
  }
  if (view !== "enter" || !board.contest) return undefined;
  const closed =
    board.contest.closing && "This contest is closed. Ask its organiser about the next.";
  const meanwhile =
    closed &&
    el(
      "p",
      {},
      "Until then you can ",
      el("a", { href: "#view=submitting" }, "time your solver yourself"),
      explained(" on its open tracks, for a provisional place."),
    );
  return card(
    { id: "entry-terms", title: contestTitle(), note: closed },
    organiserText(),
    contestFacts(),
    meanwhile,
  );
}

export function manualView({ view }) {
  const article = el("article", { class: "card prose" });
  // The project's own text is the only markup that the page ever takes in.
  article.innerHTML = readPart("manual")[view];
  for (const table of article.querySelectorAll("table")) {
    const scroller = el("div", { class: "scroller" });
    table.replaceWith(scroller);
    scroller.append(table);
  }
  return el("div", { class: "reading" }, preface(view), article);
}
