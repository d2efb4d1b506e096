import { el } from "../dom.js";
import { entryCell, lookOf, remarksColumn, solverColumn, teamColumn } from "../entries.js";
import { named } from "../exports/naming.js";
import { ABSENT, duration, factor, joined } from "../format.js";
import { linkTo } from "../state.js";
import { extent } from "../statistics.js";
import { isApart } from "./apart.js";
import { COUNT, csvOnly, NUMBER, placeColumns, scoreColumns } from "./shared.js";

/** Returns a maker of bars on one logarithmic scale, each with its interval at the end. */
function scoreBars(placed) {
  const start = Math.log(extent(placed.map(({ score }) => score.low))[0] / 2);
  const end = Math.log(extent(placed.map(({ score }) => score.high))[1]);
  const share = (value) => (100 * (Math.log(value) - start)) / (end - start);
  return ({ label, score }) =>
    el(
      "div",
      { class: "bar", style: { color: lookOf({ label }).colour } },
      el("span", { class: "length", style: { width: `${share(score.value)}%` } }),
      el("span", {
        class: "whisker",
        style: { left: `${share(score.low)}%`, right: `${100 - share(score.high)}%` },
      }),
    );
}

function solvedCell({ label, solved }, total) {
  const text = `${solved}/${total}`;
  if (solved === total) return text;
  return el("a", { href: linkTo({ view: "failures", solver: label }) }, text);
}

function describedEntry(entry) {
  return [
    entryCell(entry),
    el("bdi", { class: "small clamp" }, `${entry.solver.name} · ${entry.solver.version}`),
    entry.speedUp &&
      el("div", { class: "small narrow" }, `${factor(entry.speedUp)} as fast as on 1 core`),
    entry.reason && el("div", { class: "small reason" }, entry.reason),
  ];
}

function rankingNote({ track }, rows) {
  return joined([
    "The score is the geometric mean time, with an unsolved instance counted at twice the limit.",
    track.certified && `An answer counts if its certified error is at most ${track.accuracy}.`,
    rows.some(({ tied }) => tied) && "Entries that the times cannot tell apart share a rank (=).",
    rows.some(({ provisionalRank }) => provisionalRank) &&
      "A place in brackets is provisional: the entry would take it if the organiser measured the same times.",
    rows.some(({ converted, score }) => converted && score) &&
      "Converted times come from another machine, and are in seconds of this track's.",
  ]);
}

/** What more cores cost and bring. On one core, only a CSV file has these. */
function parallelColumns({ track, filter, entries }) {
  const meansOf = (entry) => entry.classes.get(filter.imageClass) ?? entry.overall;
  const column = (title, csv, value, text) => {
    const present = track.cores > 1 && entries.some(value);
    const show = (entry) => (value(entry) ? text(value(entry)) : ABSENT);
    return { title, csv, style: "wide", ...NUMBER, value, show: present && show, print: present };
  };
  return [
    {
      ...column("Mean CPU (s)", "meanCpuSeconds", (entry) => meansOf(entry).cpuSeconds, duration),
      heading: () => "Mean CPU time",
    },
    column("Speed-up over 1 core", "speedUp", ({ speedUp }) => speedUp, factor),
  ];
}

export function rankingTable(selection) {
  const { track, total, entries: rows } = selection;
  const leader = rows.find(({ rank }) => rank);
  const placed = rows.filter((entry) => entry.rank ?? entry.provisionalRank);
  const bar = scoreBars(placed);
  // With a penalty in either score, their ratio is not one of speeds.
  const comparable = (entry) => placed.includes(entry) && entry.solved === total;
  const columns = [
    ...placeColumns(),
    solverColumn(describedEntry),
    teamColumn(rows),
    ...scoreColumns(),
    placed.length > 0 && {
      title: "Log scale; shorter is faster",
      style: "wide bars",
      show: (entry) => placed.includes(entry) && bar(entry),
    },
    leader?.solved === total && {
      title: "To best",
      style: "wide",
      ...NUMBER,
      show: (entry) =>
        comparable(entry) ? factor(entry.score.value / leader.score.value) : ABSENT,
    },
    {
      title: "Largest error",
      csv: "certifiedError",
      style: "wide",
      ...NUMBER,
      value: ({ reached }) => reached?.certifiedError,
      ...(track.certified ? {} : { show: false, print: false }),
    },
    ...parallelColumns(selection),
    {
      title: "Solved",
      csv: "solved",
      ...COUNT,
      value: ({ solved }) => solved,
      mark: () => `/${total}`,
      show: (entry) => solvedCell(entry, total),
    },
    csvOnly("instances", () => total, COUNT),
    csvOnly("rounds", ({ rounds }) => rounds, COUNT),
    csvOnly("tied", ({ tied }) => tied),
    csvOnly("provisional", ({ provisional }) => provisional),
    csvOnly("provisionalRank", ({ provisionalRank }) => provisionalRank, COUNT),
    csvOnly("confirmed", ({ confirmed }) => confirmed),
    csvOnly("name", ({ solver }) => solver.name),
    csvOnly("version", ({ solver }) => solver.version),
    remarksColumn(rows),
    {
      title: "Not ranked",
      csv: "reason",
      value: ({ reason }) => reason,
      show: false,
      print: rows.some(({ reason }) => reason),
    },
  ];
  return {
    ...named("ranking", "Geometric mean time, with twice the limit if unsolved", selection),
    title: "Ranking",
    note: rankingNote(selection, rows),
    columns,
    rows,
    // The page has other places for the rest, while a download holds the whole track.
    visibleRows: rows.filter((entry) => !entry.unavailable && !isApart(entry)),
    rowStyle: ({ rank }) => (rank === 1 ? "leader" : !rank && "unranked"),
  };
}
