// Who wins what, and by how much.
import { board, EXACT, NO_FILTER, rankingOf } from "../board.js";
import { el } from "../dom.js";
import { isOurs, lookOf, teamLine } from "../entries.js";
import { capitalised, duration, factor, joined, listed } from "../format.js";
import {
  accuracyAnswer,
  coresName,
  costName,
  kindName,
  shortfallOf,
  sizeName,
  suiteName,
} from "../names.js";
import { linkToTrack } from "../state.js";
import { groupedBy } from "../statistics.js";
import { leaderFacts } from "../tables/leaders.js";
import { overallEntries } from "../tables/overall.js";
import { explained } from "../terms.js";

const EVERYDAY_ACCURACY = 0.01;

function labelsOf(entries) {
  return listed(entries.map(({ label }) => el("bdi", {}, label)));
}

/** Our leaders are held against the best solver of others, and any other against the runner-up. */
function rivalOf(ranked) {
  const leaders = ranked.filter(({ rank }) => rank === 1);
  const outsider = leaders.every(isOurs) && ranked.find((entry) => !isOurs(entry));
  if (outsider) return { rival: outsider, role: "the best solver that we did not write" };
  return { rival: ranked.find(({ rank }) => rank > 1), role: "the next best" };
}

/** Takes ranked entries, each with the number of instances that it had to solve. */
function margin(ranked, totalOf) {
  const [first] = ranked;
  const { rival, role } = rivalOf(ranked);
  if (!rival)
    return ranked.length > 1 ? "The times cannot tell them apart." : "No other solver is ranked.";
  const whom = [el("bdi", {}, rival.label), `, ${role}`];
  const short = [first, rival].filter((entry) => entry.solved < totalOf(entry));
  if (short.length > 0) {
    const shares = short.map((entry) => [
      el("bdi", {}, entry.label),
      ` solved ${entry.solved} of ${totalOf(entry)} instances`,
    ]);
    return ["Ahead of ", whom, ". ", listed(shares), "."];
  }
  const lead = el(
    "b",
    { class: "margin" },
    `${factor(rival.score.value / first.score.value)} as fast`,
  );
  return [
    lead,
    " as ",
    whom,
    ` (${duration(first.score.value)} against ${duration(rival.score.value)}).`,
  ];
}

function winnerCard(title, ranked, ...lines) {
  const leaders = ranked.filter(({ rank }) => rank === 1);
  return el(
    "section",
    { class: "card winner", style: { borderTopColor: lookOf(leaders[0]).colour } },
    el("h3", {}, explained(title)),
    el(
      "div",
      { class: "name" },
      labelsOf(leaders),
      leaders.length > 1 && el("span", { class: "badge" }, "tied"),
    ),
    leaders.map(teamLine),
    lines.filter(Boolean).map((line) => el("p", {}, line)),
  );
}

export function overallWinners() {
  return groupedBy(overallEntries(), ({ division }) => division).map((ranked) =>
    winnerCard(
      `${capitalised(ranked[0].division)} division`,
      ranked,
      margin(ranked, ({ instances }) => instances),
      el("a", { href: "#view=contest" }, "All overall places"),
    ),
  );
}

function standingsOf(track) {
  const ranking = rankingOf(track, NO_FILTER);
  const ranked = ranking.entries.filter(({ rank }) => rank);
  return { ...ranking, track, ranked, leaders: ranked.filter(({ rank }) => rank === 1) };
}

function alsoLine(opening, { track, leaders, total }) {
  const named = leaders.map((entry) => [
    el("bdi", {}, entry.label),
    explained(` (${joined(leaderFacts(entry, total), ", ")})`),
  ]);
  return el(
    "span",
    { class: "small" },
    el("a", { href: linkToTrack(track, "ranking") }, opening),
    ": ",
    listed(named),
  );
}

/** Names the leaders on the most cores, at the largest size there. */
function widestLine(wider, accuracy) {
  const widest = wider
    .filter(({ track }) => track.accuracy === accuracy)
    .sort(({ track: a }, { track: b }) => a.cores - b.cores || a.resolution - b.resolution)
    .at(-1);
  return widest && alsoLine(`At ${sizeName(widest.track)} on ${coresName(widest.track)}`, widest);
}

/**
 * Sums up the tracks of one suite, cost and number of cores, at the largest size with a rival.
 * Takes those with more cores too.
 */
function familyWinner(family, wider) {
  const { accuracy } =
    family.find(({ track }) => track.accuracy === EXACT)?.track ?? family[0].track;
  const sizes = family.filter(({ track }) => track.accuracy === accuracy);
  const shown =
    sizes.findLast(({ ranked, total }) => ranked.some((e) => !isOurs(e) && e.solved === total)) ??
    sizes.findLast(({ ranked }) => ranked.length > 1) ??
    sizes.at(-1);
  const { track, ranked, total } = shown;
  const distance = (one) => Math.abs(Math.log(one.track.accuracy / EVERYDAY_ACCURACY));
  const [rough] = family
    .filter(
      (one) =>
        accuracy === EXACT && one.track.certified && one.track.resolution === track.resolution,
    )
    .sort((a, b) => distance(a) - distance(b));
  const where = [
    accuracyAnswer(accuracy),
    sizeName(track),
    suiteName(track),
    track.hardware !== "1" && coresName(track),
    shortfallOf(shown)?.has,
    shown.leaders.some(({ selfReported }) => selfReported) && "self-reported",
    board.contest && shown.leaders.some(({ confirmed }) => confirmed === false) && "not confirmed",
  ];
  return winnerCard(
    `${capitalised(kindName(track))}, ${costName(track.groundCost)} cost`,
    ranked,
    margin(ranked, () => total),
    el("a", { class: "small", href: linkToTrack(track, "ranking") }, joined(where, " · ")),
    rough && alsoLine(accuracyAnswer(rough.track.accuracy), rough),
    shown !== sizes.at(-1) && alsoLine(`At ${sizeName(sizes.at(-1).track)}`, sizes.at(-1)),
    widestLine(wider, accuracy),
  );
}

/** Returns a card for each kind of problem and cost: from sealed tracks, if it has any. */
export function trackWinners() {
  const contested = board.tracks
    .filter(({ main }) => main)
    .map(standingsOf)
    .filter(({ leaders }) => leaders.length > 0);
  return groupedBy(contested, ({ track }) => `${track.kind} ${track.groundCost}`).map((all) => {
    const order = (a, b) => b.track.sealed - a.track.sealed || a.track.cores - b.track.cores;
    const [{ track: first }] = [...all].sort(order);
    const ofSuite = all.filter(({ track }) => track.suite === first.suite);
    return familyWinner(
      ofSuite.filter(({ track }) => track.hardware === first.hardware),
      ofSuite.filter(({ track }) => track.cores > first.cores),
    );
  });
}
