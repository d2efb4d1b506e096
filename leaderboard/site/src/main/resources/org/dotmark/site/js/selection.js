import { board, EXACT, rankingOf, UNCERTIFIED } from "./board.js";
import { distinct, groupedBy } from "./statistics.js";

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
  const classOf = (instance) => track.instances[instance].class;
  const classes = groupedBy(instances, classOf).map((own) => ({
    name: classOf(own[0]),
    instances: own,
  }));
  return { track, filter, instances, classes, ...rankingOf(track, filter) };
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
 * Finds the track that a link asks for. Whatever this leaderboard does not have falls back to a
 * default. Each of kind, suite, costed (one cost), family (one number of cores), sized (one
 * resolution) and siblings (one competition) is the list of tracks from which the next is chosen. A
 * main competition's tracks come first.
 */
export function chooseTrack(state) {
  const named = board.tracks.find(({ suite }) => suite === state.suite);
  const kind = narrow(board.tracks, "kind", named?.kind ?? state.kind);
  const suite = narrow(kind, "suite", state.suite ?? kind.find(({ sealed }) => !sealed)?.suite);
  const costed = narrow(suite, "groundCost", state.cost);
  const family = narrow(costed, "hardware", state.cores);
  const sized = narrow(family, "resolution", state.resolution);
  const siblings = narrow(sized, "definedBy", state.competition);
  return { track: withAccuracy(siblings, state), kind, suite, costed, family, sized, siblings };
}

/** Returns that track under the link's filters. It needs the board's details. */
export function select(state) {
  const choice = chooseTrack(state);
  const shown = state.view === "overview" ? choice.suite : [choice.track];
  const classNames = distinct(shown.flatMap((one) => one.classNames));
  const filter = {
    imageClass: classNames.includes(state.class) ? state.class : "",
    singleScale: state.single === "1",
  };
  return { ...choice, ...slice(choice.track, filter), classNames };
}

/** Returns a whole track as a link to it would select it. */
export function selectWhole(track) {
  return select({
    suite: track.suite,
    cost: track.groundCost,
    cores: track.hardware,
    resolution: String(track.resolution),
    competition: track.definedBy,
    accuracy: String(track.accuracy),
  });
}
