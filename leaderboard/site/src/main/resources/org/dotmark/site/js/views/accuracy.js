import { chartCard, LEAST_ON_LOG_AXIS, logAxis } from "../charts/chart.js";
import { coordinates, pointsByClass } from "../charts/scatter.js";
import { controlRow, dropdown } from "../controls.js";
import { el, emptyCard } from "../dom.js";
import { lookOf } from "../entrants.js";
import { contenders, meanAt } from "../figures.js";
import { ABSENT, figure, pairName, scoreUnit } from "../format.js";
import { slice } from "../selection.js";
import { distinct, mean } from "../statistics.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

const ERRORS = new Map([
  ["rwe", "Relative Wasserstein error"],
  ["pe", "Precision error"],
]);

export function accuracyView(selection, state) {
  const levels = selection.family
    .filter(({ division }) => division === "approximate")
    .map((track) => slice(track, selection.filter));
  const columns = ["pe", "rwe"].flatMap((error) => errorColumns(levels, error));
  if (columns.length === 0) {
    return emptyCard(
      "Accuracy",
      "No approximate solver that passes these filters solved anything.",
    );
  }
  const here = levels.find(({ track }) => track.resolution === selection.track.resolution);
  return [errorTable(selection, levels, columns), errorChart(here, state)];
}

function errorColumns(levels, error) {
  return levels.flatMap(({ track, entries, classes, instances }) =>
    entries
      .filter((entry) => instances.some(entry.solves))
      .map((entry) => {
        const measure = `${error.toUpperCase()} ${track.resolution}`;
        const value = (name) => {
          const own = classes.find((imageClass) => imageClass.name === name)?.instances ?? [];
          return mean(own.filter(entry.solves).map((instance) => meanAt(entry, instance, error)));
        };
        return {
          title: `${entry.label} ${measure}`,
          heading: [measure, el("bdi", { class: "small clamp" }, entry.label)],
          numeric: true,
          value,
          show: (name) =>
            error === "pe" ? (value(name)?.toExponential(2) ?? ABSENT) : figure(value(name)),
        };
      }),
  );
}

function errorTable(selection, levels, columns) {
  return tableCard({
    id: "errors",
    title: "Errors of approximate solvers",
    note: "Means over the solved instances at each resolution, as in Table 4. The precision error (PE) is the share of the mass that is wrongly allocated. The relative Wasserstein error (RWE) compares the plan's distance with the exact one.",
    caption: captionOf(
      "Mean precision error (PE) and relative Wasserstein error (RWE)",
      selection,
      { allResolutions: true },
    ),
    columns: [{ title: "Class", style: "pinned", value: (name) => name }, ...columns],
    rows: distinct(levels.flatMap(({ classes }) => classes.map(({ name }) => name))),
  });
}

/** Colours tell solvers apart, or the classes where there is only one solver. */
function errorSeries(level, error) {
  const { track, instances, classes } = level;
  const entries = contenders(level);
  const point = (entry, instance) => {
    const size = entry.solves(instance) && Math.abs(meanAt(entry, instance, error));
    return size >= LEAST_ON_LOG_AXIS && [size, entry.instanceScores[instance]];
  };
  const facts = (size, time) => [
    `${error.toUpperCase()} ${figure(size)}`,
    scoreUnit(track).show(time),
  ];
  if (entries.length === 1) {
    const classNames = classes.map(({ name }) => name);
    return pointsByClass(
      { ...level, classNames },
      (instance) => point(entries[0], instance),
      facts,
    );
  }
  return entries.map((entry) => ({
    type: "scatter",
    symbolSize: 7,
    label: entry.label,
    look: lookOf(entry),
    data: instances.filter((i) => point(entry, i)).map((i) => [...point(entry, i), i]),
    describe: ([size, time, i]) => [
      entry.label,
      pairName(track.instances[i]),
      ...facts(size, time),
    ],
  }));
}

function errorChart(level, state) {
  const title = "Time against error";
  const plottable = [...ERRORS].filter(
    ([error]) => level && coordinates(errorSeries(level, error), 0).length > 0,
  );
  if (plottable.length === 0)
    return emptyCard(title, "No answer at this resolution has an error to plot.");
  const [error, name] = plottable.find(([key]) => key === state.error) ?? plottable[0];
  const series = errorSeries(level, error);
  const unit = scoreUnit(level.track);
  return chartCard({
    id: "tradeoff",
    title,
    note: "One point for each solved instance; lower and further left is better. The scale shows an error's size, and leaves out those below 1e-10.",
    controls: controlRow(dropdown("error", "Error", plottable, error)),
    height: 420,
    x: logAxis(name, coordinates(series, 0)),
    y: logAxis(unit.axis, coordinates(series, 1), unit.show),
    series,
  });
}
