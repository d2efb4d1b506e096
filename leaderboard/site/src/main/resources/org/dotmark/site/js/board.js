// The leaderboard, as PageData.java wrote it into the page. Ranks, scores and class means come from
// there: the scripts only choose and draw them.
import { rowsOf } from "./columns.js";
import { distinct } from "./statistics.js";

const pageData = JSON.parse(document.getElementById("data").textContent);
const instanceLists = pageData.instances.map(rowsOf);
const unpacked = new Map();

/** The accuracy of a track of exact solvers, and of one whose results have no certified error. */
export const EXACT = "exact";
export const UNCERTIFIED = "uncertified";

const allEntries = pageData.entries.map((entry) => {
  const unsolved = new Set(entry.unsolved);
  return {
    ...entry,
    solver: pageData.solvers[entry.solver],
    classes: new Map(rowsOf(entry.classes).map((means) => [means.class, means])),
    solves: (instance) => !unsolved.has(instance),
  };
});

function trackOf(track) {
  const instances = instanceLists[track.instances];
  return {
    ...track,
    instances,
    classNames: distinct(instances.map((pair) => pair.class)),
    accuracy: track.accuracy ?? (track.division === "exact" ? EXACT : UNCERTIFIED),
    certified: track.accuracy !== undefined,
    members: track.members.map((member) => ({ ...allEntries[member.entry], ...member })),
  };
}

export const board = {
  tracks: pageData.tracks.map(trackOf),
  runs: new Map(pageData.runs.map((run) => [run.id, run])),
  gallerySuite: pageData.gallerySuite,
  gallery: new Map(Object.entries(pageData.gallery)),
};

/** Returns a track's caution and its entries in order, each with its standing under a filter. */
export function rankingOf(track, { imageClass, singleScale }) {
  if (imageClass && !track.classNames.includes(imageClass)) return { entries: [] };
  // A filter that changes nothing has no ranking of its own.
  const name = imageClass && track.classNames.length > 1 ? imageClass : undefined;
  const inClass = track.rankings.filter((ranking) => ranking.imageClass === name);
  const { caution, places } = inClass.find((one) => one.singleScale === singleScale) ?? inClass[0];
  const entries = rowsOf(places).map((place) => ({ ...track.members[place.member], ...place }));
  return { caution, entries };
}

/** Most views need no attempts, so they are unpacked on first use. */
function unpack({ attempts, instanceScores }) {
  if (!unpacked.has(attempts)) {
    const byInstance = instanceScores.map(() => []);
    for (const attempt of rowsOf(attempts)) {
      byInstance[attempt.instance].push({ counters: {}, ...attempt });
    }
    unpacked.set(attempts, byInstance);
  }
  return unpacked.get(attempts);
}

export function attemptsAt(entry, instance) {
  return unpack(entry)[instance];
}
