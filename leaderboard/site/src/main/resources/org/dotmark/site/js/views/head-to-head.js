import { chartCard, logAxis } from "../charts/chart.js";
import { coordinates, pointsByClass } from "../charts/scatter.js";
import { controlRow, dropdown, entryOptions } from "../controls.js";
import { el, emptyCard } from "../dom.js";
import { scoredEntries } from "../figures.js";
import { duration, factor } from "../format.js";
import { geometricMean } from "../statistics.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

export function headToHeadView(selection, state) {
  const entries = scoredEntries(selection);
  if (entries.length < 2) {
    return emptyCard("Head to head", "This takes two solvers with times that can be compared.");
  }
  const first = entries.find(({ label }) => label === state.a) ?? entries[0];
  const others = entries.filter((entry) => entry !== first);
  const second = others.find(({ label }) => label === state.b) ?? others[0];
  const controls = controlRow(
    dropdown("a", "Solver A", entryOptions(entries), first.label),
    dropdown("b", "Solver B", entryOptions(others), second.label),
  );
  return el(
    "div",
    { class: "pair" },
    headToHeadChart(selection, first, second, controls),
    winsTable(selection, first, second),
  );
}

function headToHeadChart(selection, first, second, controls) {
  const outcome = (entry, instance) => {
    const time = entry.solves(instance) ? duration(entry.instanceScores[instance]) : "unsolved";
    return `${entry.label}: ${time}`;
  };
  const series = pointsByClass(
    selection,
    (instance) => [first.instanceScores[instance], second.instanceScores[instance]],
    (_x, _y, instance) => [outcome(first, instance), outcome(second, instance)],
  );
  const axis = logAxis("", [...coordinates(series, 0), ...coordinates(series, 1)], duration);
  const diagonal = {
    type: "line",
    symbol: "none",
    lineStyle: { color: "#8892a0", width: 1, type: "dashed" },
    data: [axis.min, axis.max].map((end) => [end, end]),
  };
  return chartCard({
    id: "head-to-head",
    title: "Head to head",
    note: "One point for each instance. Above the diagonal, A is faster. An unsolved instance is drawn at twice the time limit.",
    controls,
    height: 420,
    x: { ...axis, name: `A: ${first.label}` },
    y: { ...axis, name: `B: ${second.label}` },
    series: [...series, diagonal],
  });
}

function winsTable(selection, first, second) {
  const { classes, instances } = selection;
  const wins = (entry, other) => (row) =>
    row.instances.filter(
      (i) =>
        entry.solves(i) && (!other.solves(i) || entry.instanceScores[i] < other.instanceScores[i]),
    ).length;
  const winsColumn = (letter, entry, other) => ({
    title: `${letter} wins`,
    numeric: true,
    whole: true,
    value: wins(entry, other),
    bold: (row) => wins(entry, other)(row) > wins(other, entry)(row),
  });
  const ratio = (row) =>
    geometricMean(row.instances.map((i) => second.instanceScores[i] / first.instanceScores[i]));
  const pairing = `A is ${first.label} and B is ${second.label}`;
  return tableCard({
    id: "wins",
    title: "Wins per class",
    note: `${pairing}. The ratio is that of their scores: above 1, A is faster.`,
    caption: captionOf(`Instances won, where ${pairing}`, selection),
    columns: [
      { title: "Class", value: ({ name }) => name },
      winsColumn("A", first, second),
      winsColumn("B", second, first),
      { title: "B / A", numeric: true, value: ratio, show: (row) => factor(ratio(row)) },
    ],
    rows: classes.length > 1 ? [...classes, { name: "Overall", instances, total: true }] : classes,
    rowStyle: ({ total }) => total && "total",
  });
}
