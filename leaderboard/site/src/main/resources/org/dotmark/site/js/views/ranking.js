import { cactusPlot } from "../charts/cactus.js";
import { performanceProfile } from "../charts/profile.js";
import { el, emptyCard } from "../dom.js";
import { badges, lookOf, solverLink, unattempted } from "../entrants.js";
import { contenders } from "../figures.js";
import { ABSENT, costName, duration, factor, plural, scoreUnit, shortFigure } from "../format.js";
import { rankRows } from "../rerank.js";
import { linkTo } from "../state.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

export function rankingView(selection) {
  if (selection.entries.length === 0) {
    return emptyCard("Ranking", "No solver on this track passes these filters.");
  }
  const rows = rankRows(selection);
  const charts = contenders(selection).length > 0 && [cactusPlot, performanceProfile];
  return [
    headline(selection, rows),
    rankingTable(selection, rows),
    charts &&
      el(
        "div",
        { class: "pair" },
        charts.map((chart) => chart(selection)),
      ),
  ];
}

function verdict(rows, total) {
  const leaders = rows.filter(({ rank }) => rank === 1);
  const name = ({ entry }) => [
    el("bdi", {}, entry.label),
    entry.selfReported && " (self-reported)",
  ];
  if (leaders.length === 0) {
    return rows.some(({ solved }) => solved > 0) ? "No solver is ranked" : "No instance was solved";
  }
  if (leaders.length > 2) return `${leaders.length} solvers tie for first place`;
  if (leaders.length === 2) return [name(rows[0]), " and ", name(rows[1]), " tie for first place"];
  if (!rows[1]?.rank) return [name(rows[0]), " is the only ranked solver"];
  // With a penalty in either score, their ratio is not one of speeds.
  if (rows[0].solved < total || rows[1].solved < total) {
    return [name(rows[0]), " leads, ahead of ", name(rows[1])];
  }
  const lead = factor(rows[1].score.value / rows[0].score.value);
  return [name(rows[0]), ` leads, ${lead} as fast as `, name(rows[1])];
}

function headline({ track, instances, classes }, rows) {
  const facts = [
    `Resolution ${track.resolution}`,
    `${track.suite} images`,
    `${costName(track.groundCost)} cost`,
    `${track.division} division`,
    `${plural(instances.length, "instance")} in ${plural(classes.length, "class", "classes")}`,
    `time limit ${duration(track.timeoutSeconds, shortFigure)}`,
  ];
  return el(
    "div",
    { id: "headline" },
    el("h2", {}, verdict(rows, instances.length)),
    el("p", {}, facts.join(" · ")),
  );
}

function entrantCell({ entry, reason }) {
  return [
    el("div", {}, solverLink(entry), badges(entry)),
    el("bdi", { class: "small clamp" }, `${entry.solver.name} · ${entry.solver.version}`),
    reason && el("div", { class: "small reason" }, reason),
  ];
}

/** Returns a maker of bars on one logarithmic scale, each with its interval at the end. */
function scoreBars(ranked) {
  const start = Math.log(Math.min(...ranked.map(({ score }) => score.low)) / 2);
  const end = Math.log(Math.max(...ranked.map(({ score }) => score.high)));
  const share = (value) => (100 * (Math.log(value) - start)) / (end - start);
  return ({ entry, score }) =>
    el(
      "div",
      { class: "bar", style: { color: lookOf(entry).colour } },
      el("span", { class: "length", style: { width: `${share(score.value)}%` } }),
      el("span", {
        class: "whisker",
        style: { left: `${share(score.low)}%`, right: `${100 - share(score.high)}%` },
      }),
    );
}

function solvedCell({ entry, solved }, total) {
  const text = `${solved}/${total}`;
  if (solved === total) return text;
  return el("a", { href: linkTo({ view: "failures", solver: entry.label }) }, text);
}

function remarks({ entry, tied }) {
  const flags = [
    tied && "tied",
    entry.disqualified && "disqualified",
    entry.selfReported && "self-reported",
    entry.unchecked && "unchecked",
    unattempted(entry) > 0 && `${unattempted(entry)} not attempted`,
  ];
  return flags.filter(Boolean).join(", ");
}

function rankingTable(selection, rows) {
  const { track, instances } = selection;
  const unit = scoreUnit(track);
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
    { title: "Solver", style: "entrant", value: ({ entry }) => entry.label, show: entrantCell },
    exportOnly("Name", ({ entry }) => entry.solver.name),
    {
      title: `Score (${unit.name})`,
      heading: ["Score", el("div", { class: "small" }, "95% interval")],
      numeric: true,
      value: ({ score }) => score?.value,
      show: ({ score }) => {
        if (!score) return ABSENT;
        const interval = `${unit.show(score.low)} – ${unit.show(score.high)}`;
        return [
          el("b", {}, unit.show(score.value)),
          el("div", { class: "small interval" }, interval),
        ];
      },
    },
    exportOnly("95% low", ({ score }) => score?.low, { numeric: true }),
    exportOnly("95% high", ({ score }) => score?.high, { numeric: true }),
    {
      title: "Log scale; shorter is faster",
      style: "wide bars",
      show: (row) => row.rank && bar(row),
    },
    {
      title: "To best",
      style: "wide",
      numeric: true,
      show: ({ rank, score }) => (rank ? factor(score.value / ranked[0].score.value) : ABSENT),
    },
    {
      title: "Solved",
      ...count,
      value: ({ solved }) => solved,
      show: (row) => solvedCell(row, instances.length),
    },
    exportOnly("Instances", () => instances.length, count),
    rows.some(remarks) && exportOnly("Remarks", remarks),
    rows.some(({ reason }) => reason) && exportOnly("Reason", ({ reason }) => reason),
  ];
  const note = [
    "The score is the geometric mean time, with an unsolved instance counted at twice the limit.",
    "Solvers that a paired bootstrap cannot tell apart share a rank (=).",
    track.relativeToBaseline &&
      `These times come from several machines, so each is a multiple of the time of ${track.baseline} on the same machine.`,
  ];
  return tableCard({
    id: "ranking",
    title: "Ranking",
    note: note.filter(Boolean).join(" "),
    caption: captionOf(`Geometric mean time (PAR-2) in the ${track.division} division`, selection),
    columns,
    rows,
    rowStyle: ({ rank }) => (rank === 1 ? "leader" : !rank && "unranked"),
  });
}
