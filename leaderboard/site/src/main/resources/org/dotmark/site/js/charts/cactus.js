import { lookOf } from "../entries.js";
import { scoredEntries, solvedScores } from "../figures.js";
import { duration, plural } from "../format.js";
import { ascending } from "../statistics.js";
import { chartCard, logAxis } from "./chart.js";
import { curve } from "./curve.js";

export function cactusPlot(selection) {
  const { instances } = selection;
  const entries = scoredEntries(selection);
  const series = entries.map((entry) =>
    curve({
      label: entry.label,
      look: lookOf(entry),
      data: ascending(solvedScores(entry, instances)).map((time, i) => [i + 1, time]),
      describe: ([solved, time]) => [
        entry.label,
        `${plural(solved, "instance")} within ${duration(time)} each`,
      ],
    }),
  );
  const times = entries.flatMap((entry) => solvedScores(entry, instances));
  return chartCard({
    id: "cactus",
    title: "Cactus plot",
    note: "Each solver's instances, from its quickest to its slowest. Lower and longer is better.",
    x: { type: "value", name: "Instances solved", max: instances.length, minInterval: 1 },
    y: logAxis("Time", times, duration),
    series,
  });
}
