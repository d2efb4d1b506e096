import { board, EXACT, rankingOf, UNCERTIFIED } from "./board.js";
import { distinct } from "./statistics.js";

/** Keeps the tracks that have the wanted value, or else those that agree with the first. */
function narrow(tracks, field, wanted) {
  const matching = tracks.filter((track) => String(track[field]) === wanted);
  return matching.length > 0 ? matching : tracks.filter((t) => t[field] === tracks[0][field]);
}

/** Applies the class and single-scale filters to one track. Instances are positions in it. */
export function slice(track, filter) {
  const instances = [...track.instances.keys()].filter(
    (instance) => !filter.imageClass || track.instances[instance].class === filter.imageClass,
  );
  return {
    track,
    instances,
    classes: [...groupByClass(track, instances)].map(([name, own]) => ({ name, instances: own })),
    ...rankingOf(track, filter),
  };
}

function groupByClass(track, instances) {
  const groups = new Map();
  for (const instance of instances) {
    const name = track.instances[instance].class;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name).push(instance);
  }
  return groups;
}

/** The links of release 1.0.0 name a division, and no accuracy. */
function withAccuracy(tracks, { accuracy, division }) {
  const older = !accuracy && division === "approximate";
  const wanted = older ? UNCERTIFIED : Number(accuracy) || accuracy;
  return (
    tracks.find((track) => track.accuracy === wanted) ??
    tracks.find((track) => older && track.accuracy !== EXACT) ??
    tracks[0]
  );
}

/** Returns a track's like at each resolution: in the main competition, or else in its own. */
export function acrossResolutions(track, family) {
  const alike = family.filter(({ accuracy }) => accuracy === track.accuracy);
  return distinct(alike.map(({ resolution }) => resolution)).flatMap((resolution) => {
    const here = alike.filter((other) => other.resolution === resolution);
    const match = track.main
      ? here.find(({ main }) => main)
      : (here.find(({ definedBy }) => definedBy === track.definedBy) ??
        here.find(({ competition }) => competition === track.competition));
    return match ?? [];
  });
}

/**
 * Finds what a link asks for. Whatever this leaderboard does not have falls back to a default. Each
 * of suite, family (one cost), sized (one resolution) and siblings (one competition) is the list of
 * tracks from which the next is chosen. A main competition's tracks come first.
 */
export function select(state) {
  const suite = narrow(board.tracks, "suite", state.suite);
  const family = narrow(suite, "groundCost", state.cost);
  const sized = narrow(family, "resolution", state.resolution);
  const siblings = narrow(sized, "definedBy", state.competition);
  const track = withAccuracy(siblings, state);
  const shown = state.view === "overview" ? suite : [track];
  const classNames = distinct(shown.flatMap((one) => one.classNames));
  const filter = {
    imageClass: classNames.includes(state.class) ? state.class : "",
    singleScale: state.single === "1",
  };
  return { ...slice(track, filter), filter, suite, family, sized, siblings, classNames };
}
