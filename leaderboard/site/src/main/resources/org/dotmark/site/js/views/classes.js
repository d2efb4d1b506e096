import { EXACT, UNCERTIFIED } from "../board.js";
import { boxPlots } from "../charts/boxes.js";
import { el, emptyCard } from "../dom.js";
import { scoredEntries } from "../figures.js";
import { figure } from "../format.js";
import { slice } from "../selection.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

const CLASS_TITLE = "Time per class";

export function classesView(selection, state) {
  if (timedEntries(selection).length === 0) {
    return emptyCard(CLASS_TITLE, "No solver that passes these filters has a time to show.");
  }
  return [classTable(selection), scoredEntries(selection).length > 0 && boxPlots(selection, state)];
}

/** Returns the mean seconds of the track's main machine. */
function meanTime(entry, means) {
  return entry.converted ? means.convertedSeconds : means.seconds;
}

function timedEntries({ entries }) {
  return entries.filter(
    (entry) =>
      !entry.disqualified && entry.solved > 0 && meanTime(entry, entry.overall) !== undefined,
  );
}

/** The paper sets exact and approximate solvers side by side, as an accuracy's track does anyway. */
function guests({ track, siblings, filter }) {
  const wanted = track.accuracy === EXACT ? UNCERTIFIED : EXACT;
  const other = !track.certified && siblings.find(({ accuracy }) => accuracy === wanted);
  return other ? timedEntries(slice(other, filter)) : [];
}

function classCell(entry, { name, total }) {
  const means = total ? entry.overall : entry.classes.get(name);
  const { solved, instances } = means;
  const share = solved < instances && `${solved}/${instances}`;
  return { time: meanTime(entry, means), solved, share };
}

function classTable(selection) {
  const { track, classes } = selection;
  const own = timedEntries(selection);
  const entries = [...own, ...guests(selection)];
  const contested = track.accuracy !== UNCERTIFIED;
  const overall = classes.length > 1 ? [{ name: "Overall", total: true }] : [];
  const rows = [...classes, ...overall].map((row) => {
    const cells = entries.map((entry) => classCell(entry, row));
    const eligible = cells.slice(0, own.length).filter(({ share }) => contested && !share);
    const least = Math.min(...eligible.map(({ time }) => time));
    return { ...row, cells, best: eligible.filter(({ time }) => time === least) };
  });
  const solverColumn = (entry, i) => {
    const share = (row) => row.cells[i].share;
    const guest = i >= own.length;
    const remark = [
      (guest || track.certified) && (entry.solver.exact ? "exact" : "approximate"),
      entry.selfReported && "self-reported",
      entry.converted && "converted",
    ]
      .filter(Boolean)
      .join(", ");
    return {
      title: remark ? `${entry.label} (${remark})` : entry.label,
      heading: [el("bdi", {}, entry.label), remark && el("div", { class: "small" }, remark)],
      style: guest && "muted",
      numeric: true,
      value: (row) => row.cells[i].time,
      show: (row) => [
        figure(row.cells[i].time),
        share(row) && el("div", { class: "small" }, share(row)),
      ],
      mark: (row) => (share(row) ? ` (${share(row)})` : ""),
      bold: (row) => row.best.includes(row.cells[i]),
      csvBeside: rows.some(share) && {
        title: `${entry.label} solved`,
        numeric: true,
        value: (row) => row.cells[i].solved,
      },
    };
  };
  const absent = selection.entries.filter((entry) => !own.includes(entry));
  const note = [
    "Arithmetic means, as in Tables 2 and 3. A mean over only some instances says how many.",
    contested && "This track's fastest mean over a whole class is in bold.",
    absent.length > 0 &&
      `Without times to compare: ${absent.map(({ label }) => label).join(", ")}.`,
  ];
  return tableCard({
    id: "classes",
    title: `${CLASS_TITLE} (seconds)`,
    note: note.filter(Boolean).join(" "),
    caption: captionOf("Mean time (seconds) over the solved instances", selection),
    columns: [
      { title: "Class", style: "pinned", value: ({ name }) => name },
      ...entries.map(solverColumn),
    ],
    rows,
    rowStyle: ({ total }) => total && "total",
  });
}
