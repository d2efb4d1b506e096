// The leaderboard, as PageData.java wrote it into the page.

const pageData = JSON.parse(document.getElementById("data").textContent);

function entryOf(track, standing, { attempts, enforced }) {
  const attemptsAt = track.instances.map(() => []);
  for (const attempt of attempts) {
    attempt.pair ??= track.instances[attempt.instance];
    attemptsAt[attempt.instance]?.push(attempt);
  }
  const unsolved = new Set(standing.unsolved);
  return {
    ...standing,
    attempts,
    attemptsAt,
    enforced,
    machineKey: standing.machines.join(),
    comparable: standing.instanceScores.length > 0,
    solves: (instance) => !unsolved.has(instance),
  };
}

export const board = {
  tracks: pageData.tracks.map(({ track, details }) => ({
    ...track,
    entries: track.standings.map((standing, i) => entryOf(track, standing, details[i])),
  })),
  runs: new Map(pageData.runs.map((run) => [run.id, run])),
  gallerySuite: pageData.gallerySuite,
  gallery: new Map(Object.entries(pageData.gallery)),
};

export function counts(attempt) {
  return attempt.status === "optimal" || attempt.status === "approximate";
}
