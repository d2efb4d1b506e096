// Ranks a filtered track by the leaderboard's own rules (Ranking.java and Bootstrap.java), with the
// same random draws, so one class ranks here as it would in a competition of its own.
import { geometricMean } from "./statistics.js";

const RESAMPLES = 1000;
const TAIL = RESAMPLES / 40;

/** Returns a source of what java.util.Random's nextInt(bound) gives, in halves of 24 bits. */
function javaDraws(seed, bound) {
  let high = (seed >>> 24) ^ 0x5de;
  let low = (seed & 0xffffff) ^ 0xece66d;
  const next31Bits = () => {
    const product = low * 0xece66d + 11;
    high = (high * 0xece66d + low * 0x5de + Math.floor(product / 2 ** 24)) & 0xffffff;
    low = product & 0xffffff;
    return (high << 7) | (low >>> 17);
  };
  return () => {
    let bits = next31Bits();
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * bits) / 2 ** 31);
    while (bits - (bits % bound) + bound > 2 ** 31) bits = next31Bits();
    return bits % bound;
  };
}

function meanOver(values, positions) {
  let sum = 0;
  for (let i = 0; i < positions.length; i++) sum += values[positions[i]];
  return sum / positions.length;
}

/** Returns each row's mean log score in each resample. All rows share each resample. */
function resampledMeans(rows, instances) {
  const logs = rows.map(({ entry }) =>
    Float64Array.from(instances, (instance) => Math.log(entry.instanceScores[instance])),
  );
  const means = rows.map(() => new Float64Array(RESAMPLES));
  const draw = javaDraws(instances.length, instances.length);
  const drawn = new Int32Array(instances.length);
  for (let resample = 0; resample < RESAMPLES; resample++) {
    for (let i = 0; i < drawn.length; i++) drawn[i] = draw();
    for (let row = 0; row < rows.length; row++) means[row][resample] = meanOver(logs[row], drawn);
  }
  return means;
}

function beats(faster, slower) {
  return faster.filter((value, resample) => value > slower[resample] - 1e-9).length <= TAIL;
}

function unrankedRow(entry, instances) {
  const solved = instances.filter(entry.solves).length;
  const reason = entry.reason ?? (solved === 0 ? "solved none of these instances" : undefined);
  const score = entry.comparable
    ? { value: geometricMean(instances.map((instance) => entry.instanceScores[instance])) }
    : undefined;
  return { entry, solved, reason, score };
}

function byPlace(a, b) {
  const value = (row) => row.score?.value ?? Number.MAX_VALUE;
  return Boolean(a.reason) - Boolean(b.reason) || value(a) - value(b);
}

/** Returns rows of { entry, rank, tied, score, solved, reason }, the ranked ones first. */
export function rankRows({ track, entries, instances }) {
  if (entries.length === track.entries.length && instances.length === track.instances.length) {
    return entries.map((entry) => ({ ...entry, entry }));
  }
  const rows = entries.map((entry) => unrankedRow(entry, instances)).sort(byPlace);
  const scored = rows.filter((row) => row.score);
  const means = resampledMeans(scored, instances);
  let leader = 0;
  scored.forEach((row, place) => {
    const sorted = means[place].slice().sort();
    row.score.low = Math.min(row.score.value, Math.exp(sorted[TAIL]));
    row.score.high = Math.max(row.score.value, Math.exp(sorted[RESAMPLES - 1 - TAIL]));
    if (row.reason) return;
    if (beats(means[leader], means[place])) leader = place;
    row.rank = leader + 1;
  });
  for (const row of scored) {
    row.tied =
      Boolean(row.rank) && scored.some((other) => other !== row && other.rank === row.rank);
  }
  return rows;
}
