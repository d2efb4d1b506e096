// The first screen. It uses only the board's outline, so it shows before the rest has loaded.
import { board, NO_FILTER, rankingOf } from "../board.js";
import { card, emptyCard } from "../card.js";
import { el } from "../dom.js";
import { allQuestions } from "../filters.js";
import { chooseTrack } from "../selection.js";
import { linkToTrack } from "../state.js";
import { explained } from "../terms.js";
import { entriesSummary } from "./contest.js";
import { rankingSummary } from "./ranking.js";
import { closingWarnings, contestFacts, contestTitle, organiserText } from "./status.js";
import { overallWinners, trackWinners } from "./winners.js";

function action(view, text, style = "action") {
  return el("a", { class: style, href: `#view=${view}` }, text);
}

function introduction() {
  const picture = document.getElementById("picture").content.cloneNode(true);
  return el(
    "section",
    { id: "introduction" },
    el(
      "div",
      {},
      el("h2", {}, "Which optimal transport solver is the fastest?"),
      el(
        "p",
        {},
        explained(
          "Optimal transport finds the cheapest way to move one image or cloud of points onto another. Here solvers race on the same problems, and a referee checks every answer.",
        ),
      ),
      el(
        "div",
        { class: "actions" },
        action("enter", "Enter a solver", "action main"),
        action("about", "About"),
        action("rules", "Rules"),
      ),
    ),
    el("figure", {}, picture, el("figcaption", {}, "The cheapest way to move blue onto orange")),
  );
}

/** Before there are results, the contest itself is the news. */
function contestNews() {
  const { contest, tracks } = board;
  const more = el("a", { href: "#view=contest" }, "Terms, teams and how to check the result");
  const announced = tracks.length === 0;
  return card(
    { id: "news", title: contestTitle() },
    closingWarnings(),
    el("div", { class: !announced && "clamp" }, organiserText()),
    announced && contestFacts(),
    el(
      "p",
      {},
      entriesSummary(contest),
      !contest.closing && explained(" The winners are decided at the close, on sealed instances."),
      " ",
      more,
    ),
  );
}

function winners(id, title, cards, note) {
  return (
    cards.length > 0 &&
    el(
      "section",
      { id },
      el("h2", { class: "section" }, title),
      note && el("p", { class: "note" }, explained(note)),
      el("div", { class: "winners" }, cards),
    )
  );
}

function trackPicker(state) {
  const choice = chooseTrack(state);
  const { track } = choice;
  const note = "A track is one ranking. Answer these for the problem that you have.";
  return card(
    { id: "picker", title: "Find your track", note },
    el("div", { class: "controls" }, allQuestions(choice)),
    el(
      "p",
      { id: "picked" },
      el("b", {}, rankingSummary(track, rankingOf(track, NO_FILTER)), "."),
      el(
        "a",
        { id: "see-ranking", class: "action main", href: linkToTrack(track, "ranking") },
        "See this ranking",
      ),
      board.tracks.length > 1 && el("a", { href: linkToTrack(track, "overview") }, "All tracks"),
    ),
  );
}

/** Where no solver solved everything, the overall list says least about speed, and comes last. */
function allWinners() {
  const undecided = board.contest && !board.contest.closing;
  const title = undecided ? "Who leads so far" : "Who wins what";
  const byTrack = winners("track-winners", title, trackWinners());
  const whole = board.overall.some(({ solved, instances }) => solved === instances);
  const note =
    !whole &&
    "No solver solved every instance of every sealed track. These solved the most, which favours those that entered many tracks.";
  const overall = winners("overall-winners", "Overall winners", overallWinners(), note);
  return whole ? [overall, byTrack] : [byTrack, overall];
}

export function homeView(state) {
  const nothing = board.contest
    ? "The organiser has not run the entries yet."
    : "No solver has a result on any track.";
  // Once a contest is closed its winners are the news, unless something casts doubt on them.
  const settled = board.contest?.closing && closingWarnings().length === 0;
  return [
    introduction(),
    board.contest && !settled && contestNews(),
    allWinners(),
    settled && contestNews(),
    board.tracks.length > 0 ? trackPicker(state) : emptyCard("No results yet", nothing),
  ];
}
