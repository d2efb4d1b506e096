import { board, UNCERTIFIED } from "../board.js";
import { emptyCard, warning } from "../card.js";
import { cactusPlot } from "../charts/cactus.js";
import { chartCard } from "../charts/chart.js";
import { performanceProfile } from "../charts/profile.js";
import { el } from "../dom.js";
import { scoredEntries } from "../figures.js";
import { bytes, capitalised, duration, factor, joined, plural, shortFigure } from "../format.js";
import { accuracyName, coresName, costName, shortfallOf, sizeName, suiteName } from "../names.js";
import { apartTable } from "../tables/apart.js";
import { rankingTable } from "../tables/ranking.js";
import { tableCard } from "../tables/table.js";
import { explained } from "../terms.js";
import { absentCard } from "./absent.js";

export function rankingView(selection) {
  if (selection.entries.length === 0) {
    return emptyCard("Ranking", "No solver on this track passes these filters.");
  }
  const ranking = rankingTable(selection);
  const apart = apartTable(selection);
  const charts = scoredEntries(selection).length > 0 ? [cactusPlot, performanceProfile] : [];
  return [
    headline(selection),
    ranking.visibleRows.length > 0 && tableCard(ranking),
    apart && tableCard(apart),
    absentCard(selection),
    el(
      "div",
      { class: "pair" },
      charts.map((chart) => chartCard(chart(selection))),
    ),
  ];
}

/** Says who leads, from a track's ranking. A provisional entry has no rank, and so leads nothing. */
export function rankingSummary(track, { entries, total }) {
  const [first, second] = entries.filter(({ rank }) => rank);
  const leaders = entries.filter(({ rank }) => rank === 1);
  const name = (entry) => [el("bdi", {}, entry.label), entry.selfReported && " (self-reported)"];
  if (!entries.some(({ solved }) => solved > 0)) return "No instance was solved";
  if (track.accuracy === UNCERTIFIED) return "Results without a certified error have no rank";
  if (leaders.length === 0) return "No solver is ranked";
  if (leaders.length > 2) return `${leaders.length} solvers tie for first place`;
  if (leaders.length === 2) return [name(first), " and ", name(second), " tie for first place"];
  if (!second) return [name(first), " is the only ranked solver"];
  // With a penalty in either score, their ratio is not one of speeds.
  if (first.solved < total || second.solved < total) {
    return [name(first), " leads, ahead of ", name(second)];
  }
  const lead = factor(second.score.value / first.score.value);
  return [name(first), ` leads, ${lead} as fast as `, name(second)];
}

export function opennessOf({ sealed }) {
  if (!sealed) return "Open instances are public, so a solver could be tuned to them.";
  const decides = board.overall.length > 0 ? " They decide the overall winners." : "";
  return `Sealed instances come from a seed that no entrant knew.${decides}`;
}

function confirmationOf({ entries }) {
  const places = entries.filter(({ confirmed }) => confirmed !== undefined);
  const waiting = places.filter(({ confirmed }) => !confirmed).length;
  if (places.length === 0) return undefined;
  if (waiting === 0) return "Every place here is confirmed by the solver's speed on sealed ones.";
  const which = waiting === places.length ? "No place here is" : "The marked places are not";
  return `${which} confirmed by a run on sealed ones yet.`;
}

function headline(selection) {
  const { track, total, classes } = selection;
  const facts = [
    capitalised(suiteName(track)),
    sizeName(track),
    `${costName(track.groundCost)} cost`,
    accuracyName(track.accuracy),
    coresName(track),
    `${plural(total, "instance")} in ${plural(classes.length, "class", "classes")}`,
    `limits ${duration(track.timeoutSeconds, shortFigure)} and ${bytes(track.memoryBytes)}`,
  ];
  const shortfall = shortfallOf(selection);
  return el(
    "div",
    { id: "headline" },
    el("h2", {}, rankingSummary(track, selection)),
    el("p", {}, explained(facts.join(" · ")), " · competition ", el("bdi", {}, track.competition)),
    el(
      "p",
      { id: "openness" },
      el(
        "span",
        { class: `badge ${track.sealed ? "good" : ""}` },
        track.sealed ? "sealed track" : "open track",
      ),
      " ",
      explained(joined([opennessOf(track), confirmationOf(selection)])),
    ),
    shortfall &&
      warning(
        `This track has ${shortfall.has}. To tell close solvers apart takes ${shortfall.needs}.`,
        "caution",
      ),
  );
}
