import { board } from "./board.js";
import { distinct } from "./statistics.js";

/** Keeps the tracks that have the wanted value, or else those that agree with the first. */
function narrow(tracks, field, wanted) {
  const matching = tracks.filter((track) => String(track[field]) === wanted);
  return matching.length > 0 ? matching : tracks.filter((t) => t[field] === tracks[0][field]);
}

/** Applies the class and single-scale filters to one track. Instances are positions in it. */
export function slice(track, { imageClass, singleScale }) {
  const instances = [...track.instances.keys()].filter(
    (instance) => !imageClass || track.instances[instance].class === imageClass,
  );
  return {
    track,
    instances,
    classes: [...groupByClass(track, instances)].map(([name, own]) => ({ name, instances: own })),
    entries: track.entries.filter((entry) => !(singleScale && entry.solver.multiscale)),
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

/** Finds what a link asks for. Whatever this leaderboard does not have falls back to a default. */
export function select(state) {
  const suite = narrow(board.tracks, "suite", state.suite);
  const family = narrow(suite, "groundCost", state.cost);
  const divisions = narrow(family, "resolution", state.resolution);
  const [track] = narrow(divisions, "division", state.division);
  const classNames = distinct(track.instances.map((pair) => pair.class));
  const filter = {
    imageClass: classNames.includes(state.class) ? state.class : "",
    singleScale: state.single === "1",
  };
  return { ...slice(track, filter), filter, suite, family, divisions, classNames };
}
