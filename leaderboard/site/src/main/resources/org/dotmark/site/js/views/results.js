import { counts } from "../board.js";
import { controlRow, dropdown, entryOptions } from "../controls.js";
import { el, emptyCard } from "../dom.js";
import { badge, solverLink } from "../entrants.js";
import { ABSENT, bytes, duration, pairName } from "../format.js";
import { distinct } from "../statistics.js";
import { captionOf } from "../tables/caption.js";
import { paged } from "../tables/pages.js";
import { tableCard } from "../tables/table.js";

const WRONG_ANSWERS = ["suboptimal", "infeasible", "malformed"];

function attemptRows({ entries, filter }) {
  return entries.flatMap((entry) =>
    entry.attempts
      .filter(({ pair }) => !filter.imageClass || pair.class === filter.imageClass)
      .map((attempt) => ({ entry, attempt })),
  );
}

function statusBadge({ attempt }) {
  const tone = WRONG_ANSWERS.includes(attempt.status) ? "bad" : "warn";
  return badge(attempt.status, attempt.reason ?? attempt.note, counts(attempt) ? "good" : tone);
}

function attemptColumns(rows) {
  const repeated = rows.some(({ attempt }) => attempt.fork > 1);
  const count = (title, value) => ({ title, numeric: true, whole: true, show: false, value });
  return [
    { title: "Solver", value: ({ entry }) => entry.label, show: ({ entry }) => solverLink(entry) },
    {
      title: "Class",
      heading: "Instance",
      style: "instance",
      value: ({ attempt }) => attempt.pair.class,
      show: ({ attempt }) => [
        pairName(attempt.pair),
        repeated && el("span", { class: "small" }, ` fork ${attempt.fork}`),
      ],
    },
    count("Source", ({ attempt }) => attempt.pair.source),
    count("Target", ({ attempt }) => attempt.pair.target),
    count("Fork", ({ attempt }) => attempt.fork),
    { title: "Status", value: ({ attempt }) => attempt.status, show: statusBadge },
    {
      title: "Seconds",
      heading: "Time",
      numeric: true,
      value: ({ attempt }) => attempt.seconds,
      show: ({ attempt }) => (attempt.seconds > 0 ? duration(attempt.seconds) : ABSENT),
    },
  ];
}

/** A paged table of attempts, with filters by solver and status. Exports hold every page. */
function attemptTable(selection, state, { rows, columns, ...table }) {
  const entries = distinct(rows.map(({ entry }) => entry));
  const statuses = distinct(rows.map(({ attempt }) => attempt.status));
  const solver = entries.find(({ label }) => label === state.solver);
  const status = statuses.find((name) => name === state.status);
  const matching = rows.filter(
    ({ entry, attempt }) => (!solver || entry === solver) && (!status || attempt.status === status),
  );
  const { visibleRows, pager } = paged(matching, state.page);
  const controls = controlRow(
    dropdown("solver", "Solver", [["", "All solvers"], ...entryOptions(entries)], solver?.label),
    dropdown(
      "status",
      "Status",
      [["", "Any status"], ...statuses.map((name) => [name, name])],
      status,
    ),
  );
  const caption = captionOf(table.title, selection);
  const all = [...attemptColumns(rows), ...columns];
  return tableCard(
    { ...table, caption, controls, columns: all, rows: matching, visibleRows },
    pager,
  );
}

export function resultsView(selection, state) {
  const rows = attemptRows(selection);
  if (rows.length === 0) return emptyCard("Results", "No result passes these filters.");
  const optional = (title, field, show) =>
    rows.some(({ attempt }) => attempt[field] !== undefined) && {
      title,
      numeric: true,
      value: ({ attempt }) => attempt[field],
      show:
        show && (({ attempt }) => (attempt[field] === undefined ? ABSENT : show(attempt[field]))),
    };
  const peak = optional("Peak bytes", "peakBytes", bytes);
  const cpu = optional("CPU seconds", "cpuSeconds", duration);
  const details = ({ attempt: { counters, reason, note } }) =>
    [...Object.entries(counters).map((counter) => counter.join(" ")), reason, note]
      .filter(Boolean)
      .join(", ");
  return attemptTable(selection, state, {
    id: "results",
    title: "Results",
    note: "Every attempt on this track, timed on the solver's own machine. The cost is the sum of mass × ground cost, in pixels.",
    rows,
    columns: [
      cpu && { ...cpu, heading: "CPU" },
      peak && { ...peak, heading: "Memory", whole: true },
      optional("Cost", "cost", String),
      optional("PE", "pe"),
      optional("RWE", "rwe"),
      { title: "Details", style: "details muted", value: details },
    ],
  });
}

function failureCell({ attempt: { reason, output = [] } }) {
  const lastLines = el("pre", {}, output.join("\n"));
  return [
    reason,
    output.length > 0 && el("details", {}, el("summary", {}, "Last lines of output"), lastLines),
  ];
}

/** Explains unsolved instances that have no failed attempt to show. */
function silentLosses({ entries, instances }) {
  const lines = entries.flatMap((entry) => {
    const lost = instances.filter((i) => !entry.solves(i) && entry.attemptsAt[i].every(counts));
    const missing = lost.filter((i) => entry.attemptsAt[i].length === 0).length;
    const late = lost.length - missing;
    return [
      missing > 0 && `${entry.label} has no result for ${missing} of the instances.`,
      late > 0 && `${entry.label} took longer than this track's limit on ${late} of the instances.`,
    ];
  });
  return lines.filter(Boolean).join(" ");
}

export function failuresView(selection, state) {
  const rows = attemptRows(selection).filter(({ attempt }) => !counts(attempt));
  const losses = silentLosses(selection);
  if (rows.length === 0)
    return emptyCard("Failures", losses || "No attempt that passes these filters failed.");
  return attemptTable(selection, state, {
    id: "failures",
    title: "Failures",
    note: `Every attempt that did not count, and why. ${losses}`,
    rows,
    columns: [
      {
        title: "Reason",
        style: "details",
        value: ({ attempt }) => attempt.reason,
        show: failureCell,
      },
    ],
  });
}
