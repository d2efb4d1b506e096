// The paper's errors of approximate solvers, at one accuracy.
import { chartCard, LEAST_ON_LOG_AXIS, logAxis } from "../charts/chart.js";
import { coordinates, pointsByClass } from "../charts/scatter.js";
import { controlRow, dropdown } from "../controls.js";
import { el, emptyCard } from "../dom.js";
import { lookOf } from "../entries.js";
import { meanAt, scoredEntries } from "../figures.js";
import { accuracyName, duration, figure, pairName } from "../format.js";
import { acrossResolutions, slice } from "../selection.js";
import { distinct } from "../statistics.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

const ERRORS = new Map([
  ["certifiedError", "Certified error"],
  ["rwe", "Relative Wasserstein error"],
  ["pe", "Precision error"],
]);

export function errorCards(selection, track, state) {
  const approximateOnly = (level) => ({
    ...level,
    entries: level.entries.filter(({ solver }) => !solver.exact),
  });
  const levels = acrossResolutions(track, selection.family).map((other) =>
    approximateOnly(slice(other, selection.filter)),
  );
  const here = levels.find((level) => selection.siblings.includes(level.track));
  return [errorTable({ ...selection, track }, levels), here && errorChart(here, state)];
}

function errorColumns(levels, name, field, show) {
  return levels.flatMap(({ track, entries, classes }) =>
    entries
      .map((entry) => ({ entry, value: (imageClass) => entry.classes.get(imageClass)?.[field] }))
      .filter(({ value }) => classes.some((imageClass) => value(imageClass.name) !== undefined))
      .map(({ entry, value }) => ({
        title: `${entry.label} ${name} ${track.resolution}`,
        heading: [`${name} ${track.resolution}`, el("bdi", { class: "small clamp" }, entry.label)],
        numeric: true,
        value,
        show: (imageClass) => show(value(imageClass)),
      })),
  );
}

function errorTable(selection, levels) {
  const title = `Errors of plans (${accuracyName(selection.track.accuracy)})`;
  const columns = [
    ...errorColumns(levels, "PE", "precisionError", (pe) =>
      pe ? pe.toExponential(2) : figure(pe),
    ),
    ...errorColumns(levels, "RWE", "relativeWassersteinError", figure),
  ];
  if (columns.length === 0) {
    return emptyCard(title, "No approximate solver here solved an instance with a plan.");
  }
  return tableCard({
    id: "errors",
    title,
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
  const { track, instances } = level;
  const entries = scoredEntries(level);
  const point = (entry, instance) => {
    const size = entry.solves(instance) && Math.abs(meanAt(entry, instance, error));
    return size >= LEAST_ON_LOG_AXIS && [size, entry.instanceScores[instance]];
  };
  const facts = (size, time) => [`${ERRORS.get(error)} ${figure(size)}`, duration(time)];
  if (entries.length === 1) {
    return pointsByClass(level, (instance) => point(entries[0], instance), facts);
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
  const plottable = [...ERRORS].filter(
    ([error]) => coordinates(errorSeries(level, error), 0).length > 0,
  );
  if (plottable.length === 0) return undefined;
  const [error, name] = plottable.find(([key]) => key === state.error) ?? plottable[0];
  const series = errorSeries(level, error);
  return chartCard({
    id: "tradeoff",
    title: `Time against error on each instance (${accuracyName(level.track.accuracy)})`,
    note: "One point for each solved instance; lower and further left is better. The scale shows an error's size, and leaves out those below 1e-10.",
    controls: controlRow(dropdown("error", "Error", plottable, error)),
    height: 420,
    x: logAxis(name, coordinates(series, 0)),
    y: logAxis("Time", coordinates(series, 1), duration),
    series,
  });
}
