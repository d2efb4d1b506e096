// Time against certified error. A point is an entry on one accuracy's track, with its "reached".
import { lookOf, remarksOf } from "../entries.js";
import { accuracyName, duration, figure, shortFigure } from "../format.js";
import { distinct } from "../statistics.js";
import { chartCard, LEAST_ON_LOG_AXIS, logAxis } from "./chart.js";

const MOST_REFERENCES = 3;
const GREY = "#8892a0";

/** Returns the points that no other matches in both error and time, the most accurate first. */
export function frontierOf(points) {
  const frontier = [];
  const order = (a, b) =>
    a.reached.certifiedError - b.reached.certifiedError || a.reached.seconds - b.reached.seconds;
  for (const point of [...points].sort(order)) {
    if (point.reached.seconds < (frontier.at(-1)?.reached.seconds ?? Infinity)) {
      frontier.push(point);
    }
  }
  return frontier;
}

/** The points of a group share a colour and a button in the legend. */
function solverSeries(points, place) {
  return distinct(points.map(({ group }) => group)).map((label) => {
    const own = points.filter(({ group }) => group === label);
    return {
      type: "scatter",
      symbolSize: 11,
      z: 4,
      label,
      look: lookOf({ label }),
      data: own.map((point, index) => ({
        index,
        value: place(point),
        symbol: point.gives === "plan" ? "circle" : "emptyTriangle",
      })),
      describe: ({ index }) => {
        const point = own[index];
        return [
          point.label,
          `Asked for ${accuracyName(point.accuracy)}`,
          `${duration(point.reached.seconds)}, certified error ${figure(point.reached.certifiedError)}`,
          remarksOf(point),
        ];
      },
    };
  });
}

/** An exact solver meets every accuracy, so it is a level line. The fastest shades all above it. */
function referenceSeries(entry, place, x) {
  const { seconds } = entry.reached;
  return {
    type: "line",
    symbol: "rect",
    symbolSize: 7,
    label: `${entry.label} (exact)`,
    look: { ...lookOf(entry), line: "dashed" },
    areaStyle: place === 0 ? { origin: "end", color: GREY, opacity: 0.13 } : undefined,
    data: [x.min, x.max].map((end) => [end, seconds]),
    describe: () => [entry.label, `${duration(seconds)}, exact`],
  };
}

/** Takes the exact entries with the fastest first. */
export function frontierChart(approximate, exact) {
  const slowest = Math.max(...approximate.map(({ reached }) => reached.seconds));
  const references = exact
    .filter(({ reached }, place) => place === 0 || reached.seconds <= slowest)
    .slice(0, MOST_REFERENCES);
  const errors = approximate.map(({ reached }) => reached.certifiedError);
  const drawable = [...errors, ...approximate.map(({ accuracy }) => accuracy)].filter(
    (error) => error >= LEAST_ON_LOG_AXIS,
  );
  const x = logAxis("Certified error", drawable.length > 0 ? drawable : [LEAST_ON_LOG_AXIS]);
  const clamped = errors.some((error) => error < LEAST_ON_LOG_AXIS);
  x.axisLabel.formatter = (error) =>
    `${clamped && error < 2 * x.min ? "≤ " : ""}${shortFigure(error)}`;
  const place = ({ reached }) => [Math.max(reached.certifiedError, x.min), reached.seconds];
  const steps = frontierOf([...exact, ...approximate]).map(place);
  const frontier = {
    type: "line",
    step: "end",
    symbol: "none",
    z: 1,
    label: "frontier",
    look: { colour: GREY, line: "solid" },
    lineStyle: { width: 5, opacity: 0.55 },
    data: [...steps, [x.max, steps.at(-1)[1]]],
  };
  const note = [
    "Each point is one entry at one accuracy: its largest error, and its geometric mean time.",
    "The frontier is the least time for each error.",
    exact.length > 0 &&
      "In the shaded part an exact solver is faster, so approximating does not pay.",
    clamped && "Errors below 1e-10 are at the left edge.",
  ];
  const times = [...approximate, ...references].map(({ reached }) => reached.seconds);
  return chartCard({
    id: "frontier",
    title: "Time against certified error",
    note: note.filter(Boolean).join(" "),
    key: "● gives a plan   △ gives only a bound",
    height: 420,
    x,
    y: logAxis("Time", times, duration),
    series: [
      ...solverSeries(approximate, place),
      ...references.map((entry, i) => referenceSeries(entry, i, x)),
      frontier,
    ],
  });
}
