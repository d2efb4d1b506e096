// The whole view is in the address's fragment, so links and the back button keep it.
import { board } from "./board.js";

/** The bare address is the overview. A link that only chooses a track or a filter is a ranking. */
export function readState() {
  const state = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const bare = Object.keys(state).length === 0;
  return { view: bare && board.tracks.length > 1 ? "overview" : "ranking", ...state };
}

/** Returns a link to the current view with some keys changed. An empty value removes its key. */
export function linkTo(changes) {
  const entries = Object.entries({ ...readState(), page: null, ...changes });
  return `#${new URLSearchParams(entries.filter(([, value]) => value))}`;
}

export function linkToTrack(track, view) {
  return linkTo({
    view,
    suite: track.suite,
    cost: track.groundCost,
    resolution: track.resolution,
    competition: !track.main && track.definedBy,
    accuracy: track.accuracy,
    division: null,
  });
}

export function go(changes) {
  location.hash = linkTo(changes);
}
