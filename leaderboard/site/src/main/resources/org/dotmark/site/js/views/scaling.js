import { UNCERTIFIED } from "../board.js";
import { chartCard, logAxis } from "../charts/chart.js";
import { coordinates } from "../charts/scatter.js";
import { emptyCard } from "../dom.js";
import { entryCell, lookOf, remarksOf } from "../entries.js";
import { secondsAt } from "../figures.js";
import { ABSENT, duration, factor, pairName, plural } from "../format.js";
import { acrossResolutions, slice } from "../selection.js";
import { geometricMean, slope } from "../statistics.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

const SCALING_TITLE = "Time against resolution";

export function scalingView(selection) {
  const { track, family, filter } = selection;
  const { levels, shared } = onSharedPairs(
    acrossResolutions(track, family)
      .filter(({ machines }) => machines.join() === track.machines.join())
      .map((other) => slice(other, filter))
      .filter(({ instances }) => instances.length > 0),
  );
  const rows = scalingRows(levels);
  if (levels.length < 2 || rows.length === 0) {
    return emptyCard(
      SCALING_TITLE,
      "This takes solved instances at two resolutions or more, on one machine.",
    );
  }
  const basis = shared
    ? `the ${plural(levels[0].instances.length, "pair")} of images that every resolution has`
    : "each resolution's own instances";
  return [scalingChart(levels, rows, basis), scalingTable(selection, levels, rows, basis)];
}

/** Large resolutions often run fewer pairs, and a change of pairs must not pass for growth. */
function onSharedPairs(levels) {
  const nameIn =
    ({ track }) =>
    (instance) =>
      pairName(track.instances[instance]);
  const names = levels.map((level) => new Set(level.instances.map(nameIn(level))));
  const narrowed = levels.map((level) => ({
    ...level,
    instances: level.instances.filter((i) => names.every((set) => set.has(nameIn(level)(i)))),
  }));
  const shared = narrowed[0].instances.length > 0;
  return { levels: shared ? narrowed : levels, shared };
}

/** Returns seconds of the main machine. Another machine's are known only as part of a score. */
function mainSeconds(entry, instance) {
  return entry.converted ? entry.instanceScores[instance] : secondsAt(entry, instance);
}

function scalingRows(levels) {
  const rows = new Map();
  for (const { track, entries, instances } of levels) {
    for (const entry of entries) {
      if (entry.disqualified || !instances.every(entry.solves)) continue;
      const times = instances.map((instance) => mainSeconds(entry, instance));
      if (times.includes(null)) continue;
      // A submission must not extend the curve of the organiser's entry of that name.
      const key = `${entry.selfReported} ${entry.label}`;
      if (!rows.has(key)) rows.set(key, { entry, times: new Map() });
      rows.get(key).times.set(track.resolution, geometricMean(times));
    }
  }
  return [...rows.values()];
}

function scalingChart(levels, rows, basis) {
  const series = rows.map(({ entry, times }) => ({
    type: "line",
    symbol: "circle",
    symbolSize: 7,
    label: entry.label,
    look: lookOf(entry),
    data: [...times],
    describe: ([side, seconds]) => [entry.label, `${duration(seconds)} at resolution ${side}`],
  }));
  const [first, last] = [levels[0], levels.at(-1)].map(({ track }) => Math.log2(track.resolution));
  return chartCard({
    id: "scaling",
    title: SCALING_TITLE,
    note: `Geometric means over ${basis}, in seconds of this track's main machine. A solver has a point where it solved them all.`,
    height: 420,
    x: {
      type: "log",
      logBase: 2,
      name: "Resolution",
      min: 2 ** Math.floor(first),
      max: 2 ** Math.ceil(last),
    },
    y: logAxis("Time", coordinates(series, 1), duration),
    series,
  });
}

function growth({ times }) {
  return times.size < 2 ? undefined : 2 ** slope([...times].map((point) => point.map(Math.log2)));
}

function scalingTable(selection, levels, rows, basis) {
  const timeColumn = ({ track: { resolution } }) => {
    const value = ({ times }) => times.get(resolution);
    const least = Math.min(...rows.map((row) => value(row) ?? Infinity));
    const bold = (row) => selection.track.accuracy !== UNCERTIFIED && value(row) === least;
    return { title: String(resolution), numeric: true, value, bold };
  };
  return tableCard({
    id: "growth",
    title: "Time per resolution (seconds)",
    note: "Growth is the fitted factor by which the time rises when the side doubles. The pixels rise 4×.",
    caption: captionOf(`Geometric mean seconds over ${basis}`, selection, { allResolutions: true }),
    columns: [
      {
        title: "Solver",
        style: "pinned entry",
        value: ({ entry }) => entry.label,
        show: ({ entry }) => entryCell(entry),
      },
      ...levels.map(timeColumn),
      {
        title: "Growth",
        numeric: true,
        value: growth,
        show: (row) => (growth(row) ? factor(growth(row)) : ABSENT),
      },
      rows.some(({ entry }) => remarksOf(entry)) && {
        title: "Remarks",
        value: ({ entry }) => remarksOf(entry),
        show: false,
      },
    ],
    rows,
  });
}
