import { boxPlots } from "../charts/boxes.js";
import { el, emptyCard } from "../dom.js";
import { contenders, meanAt } from "../figures.js";
import { figure, scoreUnit } from "../format.js";
import { slice } from "../selection.js";
import { mean } from "../statistics.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

const CLASS_TITLE = "Time per class";

export function classesView(selection, state) {
  if (contenders(selection).length === 0) {
    return emptyCard(CLASS_TITLE, "No solver that passes these filters has a time to show.");
  }
  return [classTable(selection), boxPlots(selection, state)];
}

/** The paper sets both divisions side by side. That is fair on one machine and the same instances. */
function guests({ track, divisions, filter }, rivals) {
  const other = divisions.find((division) => division !== track);
  const alike =
    other &&
    !track.relativeToBaseline &&
    JSON.stringify(other.instances) === JSON.stringify(track.instances);
  const entries = alike ? contenders(slice(other, filter)) : [];
  return entries.filter(({ machineKey }) => machineKey === rivals[0].machineKey);
}

function classCell(track, entry, instances) {
  const solved = instances.filter(entry.solves);
  const time = (instance) =>
    track.relativeToBaseline ? entry.instanceScores[instance] : meanAt(entry, instance, "seconds");
  return {
    time: mean(solved.map(time)),
    solved: solved.length,
    whole: solved.length === instances.length,
  };
}

function classTable(selection) {
  const { track, classes, instances } = selection;
  const rivals = contenders(selection);
  const entries = [...rivals, ...guests(selection, rivals)];
  const overall = classes.length > 1 ? [{ name: "Overall", instances, total: true }] : [];
  const rows = [...classes, ...overall].map((row) => {
    const cells = entries.map((entry) => classCell(track, entry, row.instances));
    const eligible = cells.slice(0, rivals.length).filter(({ whole }) => whole);
    const least = Math.min(...eligible.map(({ time }) => time));
    return { ...row, cells, best: eligible.filter(({ time }) => time === least) };
  });
  const solverColumn = (entry, i) => {
    const share = (row) => !row.cells[i].whole && `${row.cells[i].solved}/${row.instances.length}`;
    const guest = i >= rivals.length && (entry.solver.exact ? "exact" : "approximate");
    const remark = [guest, entry.selfReported && "self-reported"].filter(Boolean).join(", ");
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
  const unit = track.relativeToBaseline ? scoreUnit(track).name : "seconds";
  const absent = selection.entries.filter((entry) => !rivals.includes(entry));
  const omitted =
    absent.length > 0
      ? ` Without times to compare: ${absent.map(({ label }) => label).join(", ")}.`
      : "";
  return tableCard({
    id: "classes",
    title: `${CLASS_TITLE} (${unit})`,
    note: `Arithmetic means, as in Tables 2 and 3, with this division's fastest in bold. A mean over only some instances says how many, and cannot be the best.${omitted}`,
    caption: captionOf(`Mean time (${unit}) over the solved instances`, selection),
    columns: [
      { title: "Class", style: "pinned", value: ({ name }) => name },
      ...entries.map(solverColumn),
    ],
    rows,
    rowStyle: ({ total }) => total && "total",
  });
}
