// One entry's figures on one instance, over all of its repetitions.
import { attemptsAt } from "./board.js";
import { geometricMean, mean, SHORTEST_SECONDS } from "./statistics.js";

/** Seconds on the entry's own machine. Only instanceScores compare between machines. */
export function secondsAt(entry, instance) {
  const attempts = attemptsAt(entry, instance);
  return geometricMean(attempts.map(({ seconds }) => Math.max(seconds, SHORTEST_SECONDS)));
}

export function meanAt(entry, instance, field) {
  return mean(attemptsAt(entry, instance).map((attempt) => attempt[field]));
}

export function solvedScores(entry, instances) {
  return instances.filter(entry.solves).map((instance) => entry.instanceScores[instance]);
}

/** The entries that a chart of times can compare. */
export function scoredEntries({ entries }) {
  return entries.filter(({ score }) => score);
}
