import { UNCERTIFIED } from "../board.js";
import { cactusPlot } from "../charts/cactus.js";
import { performanceProfile } from "../charts/profile.js";
import { el, emptyCard } from "../dom.js";
import { entryCell, lookOf, remarksColumn } from "../entries.js";
import { scoredEntries } from "../figures.js";
import {
  ABSENT,
  accuracyName,
  bytes,
  capitalised,
  costName,
  duration,
  factor,
  plural,
  shortFigure,
} from "../format.js";
import { linkTo } from "../state.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";
import { apartTable, isApart, unavailableNote } from "./apart.js";

export function rankingView(selection) {
  if (selection.entries.length === 0) {
    return emptyCard("Ranking", "No solver on this track passes these filters.");
  }
  const rows = selection.entries.filter((entry) => !entry.unavailable && !isApart(entry));
  const charts = scoredEntries(selection).length > 0 && [cactusPlot, performanceProfile];
  return [
    headline(selection),
    rows.length > 0 && rankingTable(selection, rows),
    apartTable(selection),
    unavailableNote(selection),
    charts &&
      el(
        "div",
        { class: "pair" },
        charts.map((chart) => chart(selection)),
      ),
  ];
}

function summary({ track, entries, instances }) {
  const [first, second] = entries;
  const leaders = entries.filter(({ rank }) => rank === 1);
  const name = (entry) => [el("bdi", {}, entry.label), entry.selfReported && " (self-reported)"];
  if (!entries.some(({ solved }) => solved > 0)) return "No instance was solved";
  if (track.accuracy === UNCERTIFIED) return "Results without a certified error have no rank";
  if (leaders.length === 0) return "No solver is ranked";
  if (leaders.length > 2) return `${leaders.length} solvers tie for first place`;
  if (leaders.length === 2) return [name(first), " and ", name(second), " tie for first place"];
  if (!second?.rank) return [name(first), " is the only ranked solver"];
  // With a penalty in either score, their ratio is not one of speeds.
  if (first.solved < instances.length || second.solved < instances.length) {
    return [name(first), " leads, ahead of ", name(second)];
  }
  const lead = factor(second.score.value / first.score.value);
  return [name(first), ` leads, ${lead} as fast as `, name(second)];
}

function headline(selection) {
  const { track, instances, classes, caution } = selection;
  const facts = [
    `Resolution ${track.resolution}`,
    `${track.suite} images`,
    `${costName(track.groundCost)} cost`,
    accuracyName(track.accuracy),
    `${plural(instances.length, "instance")} in ${plural(classes.length, "class", "classes")}`,
    `limits ${duration(track.timeoutSeconds, shortFigure)} and ${bytes(track.memoryBytes)}`,
    `competition ${track.competition}`,
  ];
  return el(
    "div",
    { id: "headline" },
    el("h2", {}, summary(selection)),
    el("p", {}, facts.join(" · ")),
    caution && el("p", { id: "caution", role: "note" }, `${capitalised(caution)}.`),
  );
}

/** Returns a maker of bars on one logarithmic scale, each with its interval at the end. */
function scoreBars(ranked) {
  const start = Math.log(Math.min(...ranked.map(({ score }) => score.low)) / 2);
  const end = Math.log(Math.max(...ranked.map(({ score }) => score.high)));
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

function scoreCell({ score }) {
  if (!score) return ABSENT;
  const interval = `${duration(score.low)} – ${duration(score.high)}`;
  return [el("b", {}, duration(score.value)), el("div", { class: "small interval" }, interval)];
}

function solvedCell({ label, solved }, total) {
  const text = `${solved}/${total}`;
  if (solved === total) return text;
  return el("a", { href: linkTo({ view: "failures", solver: label }) }, text);
}

function rankingTable(selection, rows) {
  const { track, instances } = selection;
  const ranked = rows.filter(({ rank }) => rank);
  const bar = scoreBars(ranked);
  const exportOnly = (title, value, more) => ({ title, value, show: false, ...more });
  const count = { numeric: true, whole: true };
  const columns = [
    {
      title: "Rank",
      heading: "#",
      style: "rank",
      ...count,
      value: ({ rank }) => rank,
      show: ({ rank, tied }) => (rank ? `${tied ? "=" : ""}${rank}` : ABSENT),
    },
    {
      title: "Solver",
      style: "entry",
      value: ({ label }) => label,
      show: (entry) => [
        entryCell(entry),
        el("bdi", { class: "small clamp" }, `${entry.solver.name} · ${entry.solver.version}`),
        entry.reason && el("div", { class: "small reason" }, entry.reason),
      ],
    },
    exportOnly("Name", ({ solver }) => solver.name),
    {
      title: "Score (s)",
      heading: ["Score", el("div", { class: "small" }, "95% interval")],
      numeric: true,
      value: ({ score }) => score?.value,
      show: scoreCell,
    },
    exportOnly("95% low", ({ score }) => score?.low, { numeric: true }),
    exportOnly("95% high", ({ score }) => score?.high, { numeric: true }),
    ranked.length > 0 && {
      title: "Log scale; shorter is faster",
      style: "wide bars",
      show: (entry) => entry.rank && bar(entry),
    },
    ranked.length > 0 && {
      title: "To best",
      style: "wide",
      numeric: true,
      show: ({ rank, score }) => (rank ? factor(score.value / ranked[0].score.value) : ABSENT),
    },
    track.certified && {
      title: "Largest error",
      style: "wide",
      numeric: true,
      value: ({ reached }) => reached?.certifiedError,
    },
    {
      title: "Solved",
      ...count,
      value: ({ solved }) => solved,
      show: (entry) => solvedCell(entry, instances.length),
    },
    exportOnly("Instances", () => instances.length, count),
    rows.some(({ tied }) => tied) && exportOnly("Tied", ({ tied }) => (tied ? "yes" : "no")),
    remarksColumn(rows),
    rows.some(({ reason }) => reason) && exportOnly("Reason", ({ reason }) => reason),
  ];
  const note = [
    "The score is the geometric mean time, with an unsolved instance counted at twice the limit.",
    track.certified && `An answer counts if its certified error is at most ${track.accuracy}.`,
    ranked.length > 0 && "Entries that the times cannot tell apart share a rank (=).",
    rows.some(({ converted, score }) => converted && score) &&
      "Converted times come from another machine, and are in seconds of this track's.",
  ];
  return tableCard({
    id: "ranking",
    title: "Ranking",
    note: note.filter(Boolean).join(" "),
    caption: captionOf("Geometric mean time (PAR-2)", selection),
    columns,
    rows,
    rowStyle: ({ rank }) => (rank === 1 ? "leader" : !rank && "unranked"),
  });
}
