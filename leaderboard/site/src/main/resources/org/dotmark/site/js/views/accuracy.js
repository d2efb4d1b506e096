import { EXACT } from "../board.js";
import { frontierChart, frontierOf } from "../charts/frontier.js";
import { emptyCard } from "../dom.js";
import { entryCell, remarksColumn, solverLink } from "../entries.js";
import { ABSENT, duration, factor } from "../format.js";
import { slice } from "../selection.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";
import { errorCards } from "./errors.js";

export function accuracyView(selection, state) {
  const { track, siblings, family } = selection;
  const approximate = [track, ...siblings, ...family].find(({ accuracy }) => accuracy !== EXACT);
  return [
    family.some(({ certified }) => certified) && certifiedCards(selection),
    errorCards(selection, approximate, state),
  ];
}

/** The parameter sets of one approximate solver make one group. */
function grouped(level) {
  const groupOf = ({ solver, label }) => (solver.exact ? label : (solver.variantOf ?? label));
  return { ...level, entries: level.entries.map((entry) => ({ ...entry, group: groupOf(entry) })) };
}

function certifiedCards(selection) {
  const levels = selection.siblings
    .filter(({ certified }) => certified)
    .map((track) => grouped(slice(track, selection.filter)));
  const approximate = levels.flatMap(({ track, entries }) =>
    entries
      .filter(({ solver, unavailable }) => !solver.exact && !unavailable)
      .map((entry) => ({ ...entry, accuracy: track.accuracy })),
  );
  const points = approximate.filter(({ reached }) => reached);
  if (points.length === 0) {
    return emptyCard(
      "Time against certified error",
      "No approximate solver here has a certified answer to every instance.",
    );
  }
  const exact = levels[0].entries
    .filter(({ solver, reached }) => solver.exact && reached)
    .sort((a, b) => a.reached.seconds - b.reached.seconds);
  return [
    frontierChart(points, exact),
    payoffTable(selection, levels),
    pointsTable(selection, approximate, exact),
  ];
}

/** The answer follows the ranks, so a difference within the noise is none. */
function payoff({ exact, approximate }) {
  if (!approximate) return exact ? "No" : ABSENT;
  if (!exact) return "No exact solver is ranked";
  if (exact.rank === approximate.rank) return "Too close to tell";
  return approximate.rank < exact.rank ? "Yes" : "No";
}

function payoffTable(selection, levels) {
  const total = selection.instances.length;
  const rows = levels.map(({ track, entries }) => ({
    accuracy: track.accuracy,
    exact: entries.find(({ rank, solver }) => rank && solver.exact),
    approximate: entries.find(({ rank, solver }) => rank && !solver.exact),
  }));
  const best = (kind) => [
    {
      title: `Best ${kind}`,
      style: kind === "exact" ? "entry wide" : "entry",
      value: (row) => row[kind]?.label,
      show: (row) => (row[kind] ? solverLink(row[kind], row.accuracy) : ABSENT),
    },
    {
      title: `Score of the best ${kind} (s)`,
      heading: "Score",
      style: "wide",
      numeric: true,
      value: (row) => row[kind]?.score.value,
      show: ({ [kind]: entry }) => {
        if (!entry) return ABSENT;
        const share = entry.solved < total && ` (${entry.solved}/${total} solved)`;
        return [duration(entry.score.value), share];
      },
    },
  ];
  return tableCard({
    id: "payoff",
    title: "Does approximating pay?",
    note: "It does where an approximate entry ranks above every exact one.",
    caption: captionOf("The best entries at each accuracy", selection, { allAccuracies: true }),
    columns: [
      { title: "Accuracy", value: ({ accuracy }) => String(accuracy) },
      { title: "Pays", value: payoff, bold: (row) => payoff(row) === "Yes" },
      ...best("approximate"),
      ...best("exact"),
    ],
    rows,
  });
}

function pointsTable(selection, approximate, exact) {
  const rows = [...approximate, ...exact];
  const frontier = frontierOf([...exact, ...approximate.filter(({ reached }) => reached)]);
  const speedUp = ({ reached }) => reached && exact[0].reached.seconds / reached.seconds;
  return tableCard({
    id: "points",
    title: "Error and time of each entry",
    note: "The times have no penalties, also where the accuracy was missed, and are in bold on the frontier. An entry has figures only if it has a certified answer to every instance.",
    caption: captionOf("Largest certified error and geometric mean time", selection, {
      allAccuracies: true,
    }),
    columns: [
      {
        title: "Solver",
        style: "entry",
        value: ({ label }) => label,
        show: (entry) => entryCell(entry, entry.accuracy),
      },
      { title: "Asked", value: ({ accuracy }) => String(accuracy ?? EXACT) },
      { title: "Certified error", numeric: true, value: ({ reached }) => reached?.certifiedError },
      {
        title: "Seconds",
        heading: "Time",
        numeric: true,
        value: ({ reached }) => reached?.seconds,
        show: ({ reached }) => (reached ? duration(reached.seconds) : ABSENT),
        bold: (entry) => frontier.includes(entry),
      },
      exact.length > 0 && {
        title: "Speed-up over exact",
        style: "wide",
        numeric: true,
        value: speedUp,
        show: (entry) => (entry.reached ? factor(speedUp(entry)) : ABSENT),
      },
      { title: "Frontier", show: false, value: (e) => (frontier.includes(e) ? "yes" : "no") },
      remarksColumn(rows),
    ],
    rows,
  });
}
