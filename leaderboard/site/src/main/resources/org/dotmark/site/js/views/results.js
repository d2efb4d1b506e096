import { attemptsAt } from "../board.js";
import { controlRow, dropdown, entryOptions } from "../controls.js";
import { el, emptyCard } from "../dom.js";
import { badge, solverLink } from "../entries.js";
import { ABSENT, bytes, duration, pairName } from "../format.js";
import { distinct } from "../statistics.js";
import { captionOf } from "../tables/caption.js";
import { paged } from "../tables/pages.js";
import { tableCard } from "../tables/table.js";

const WRONG_ANSWERS = ["suboptimal", "infeasible", "malformed"];

function attemptRows({ track, instances }, entries) {
  return entries.flatMap((entry) =>
    instances.flatMap((instance) =>
      attemptsAt(entry, instance).map((attempt) => ({
        entry,
        attempt,
        pair: track.instances[instance],
      })),
    ),
  );
}

/** A column of a figure that not all attempts have. It is left out if none has. */
function optionalColumn(rows, title, field, show, more) {
  const value = ({ attempt }) => attempt[field];
  return (
    rows.some((row) => value(row) !== undefined) && {
      title,
      numeric: true,
      value,
      show: show && ((row) => (value(row) === undefined ? ABSENT : show(value(row)))),
      ...more,
    }
  );
}

function statusBadge({ attempt }) {
  const tone = WRONG_ANSWERS.includes(attempt.status) ? "bad" : "warn";
  return badge(
    attempt.status,
    attempt.reason ?? attempt.note,
    attempt.reason === undefined ? "good" : tone,
  );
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
      value: ({ pair }) => pair.class,
      show: ({ attempt, pair }) => [
        pairName(pair),
        repeated && el("span", { class: "small" }, ` fork ${attempt.fork}`),
      ],
    },
    count("Source", ({ pair }) => pair.source),
    count("Target", ({ pair }) => pair.target),
    count("Fork", ({ attempt }) => attempt.fork),
    optionalColumn(rows, "Round", "round", String, { whole: true }),
    { title: "Status", value: ({ attempt }) => attempt.status, show: statusBadge },
    {
      title: "Seconds",
      heading: "Time",
      numeric: true,
      value: ({ attempt }) => attempt.seconds,
      show: ({ attempt }) => (attempt.seconds > 0 ? duration(attempt.seconds) : ABSENT),
    },
    optionalColumn(rows, "Accuracy", "accuracy", String),
    optionalColumn(rows, "Certified error", "certifiedError"),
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
  const rows = attemptRows(selection, selection.entries);
  if (rows.length === 0) return emptyCard("Results", "No result passes these filters.");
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
      optionalColumn(rows, "CPU seconds", "cpuSeconds", duration, { heading: "CPU" }),
      optionalColumn(rows, "Peak bytes", "peakBytes", bytes, { heading: "Memory", whole: true }),
      optionalColumn(rows, "Cost", "cost", String),
      optionalColumn(rows, "PE", "pe"),
      optionalColumn(rows, "RWE", "rwe"),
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
function silentLosses({ entries }) {
  return entries
    .filter(({ missing }) => missing > 0)
    .map(({ label, unavailable, missing }) =>
      unavailable
        ? `${label} was unavailable.`
        : `${label} did not attempt ${missing} of the instances.`,
    )
    .join(" ");
}

export function failuresView(selection, state) {
  const available = selection.entries.filter(({ unavailable }) => !unavailable);
  const rows = attemptRows(selection, available).filter(
    ({ attempt }) => attempt.reason !== undefined,
  );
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
