import { lookOf } from "../entries.js";
import { scoredEntries } from "../figures.js";
import { factor } from "../format.js";
import { ascending } from "../statistics.js";
import { chartCard, logAxis } from "./chart.js";
import { curve } from "./curve.js";

/** Dolan and Moré's profile: each time as a multiple of the best time on that instance. */
export function performanceProfile(selection) {
  const { instances } = selection;
  const entries = scoredEntries(selection);
  const best = new Map(
    instances.map((instance) => {
      const solvers = entries.filter((entry) => entry.solves(instance));
      return [instance, Math.min(...solvers.map((entry) => entry.instanceScores[instance]))];
    }),
  );
  const ratios = entries.map((entry) =>
    ascending(instances.filter(entry.solves).map((i) => entry.instanceScores[i] / best.get(i))),
  );
  const x = logAxis("Within this factor of the fastest", ratios.flat(), factor);
  const series = entries.map((entry, row) => {
    const steps = ratios[row]
      .map((ratio, i) => [ratio, (100 * (i + 1)) / instances.length])
      .filter(([ratio], i) => ratio !== ratios[row][i + 1]);
    const [first] = steps[0];
    return curve({
      label: entry.label,
      look: lookOf(entry),
      step: "end",
      data: [...(first > 1 ? [[first, 0]] : []), ...steps, [x.max, steps.at(-1)[1]]],
      describe: ([ratio, share]) => [
        entry.label,
        `${share.toFixed(1)}% of instances within ${factor(ratio)} of the fastest`,
      ],
    });
  });
  return chartCard({
    id: "profile",
    title: "Performance profile",
    note: "How often a solver is close to the fastest on an instance. Higher and further left is better.",
    x,
    y: { type: "value", name: "Instances", max: 100, axisLabel: { formatter: "{value}%" } },
    series,
  });
}
