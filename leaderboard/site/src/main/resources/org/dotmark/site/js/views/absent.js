// Why a solver of this leaderboard has no entry on a track.
import { board, EXACT, NO_FILTER, rankingOf } from "../board.js";
import { card } from "../card.js";
import { el } from "../dom.js";
import { listed } from "../format.js";
import { accuracyName, coresName, costName, kindName, sizeName } from "../names.js";
import { distinct, groupedBy } from "../statistics.js";
import { explained } from "../terms.js";

function has(track, id) {
  return rankingOf(track, NO_FILTER).entries.some(({ solver }) => solver.id === id);
}

function whyAbsent(id, { track, siblings, family, costed }) {
  const builds = board.solvers.filter((solver) => solver.id === id);
  const where = (tracks) => tracks.filter((other) => has(other, id));
  if (has(track, id)) return "left out by the filter, for coarsening the problem";
  if (!builds.some(({ kinds }) => (kinds ?? ["images"]).includes(track.kind))) {
    return `not made for ${kindName(track)}`;
  }
  if (!builds.some(({ costs }) => costs.includes(track.groundCost))) {
    return `not made for the ${costName(track.groundCost)} cost`;
  }
  if (track.accuracy === EXACT && builds.every(({ exact }) => !exact)) {
    return "approximate, while this track is for exact solvers";
  }
  if (where(siblings).length > 0) {
    const accuracies = where(siblings).map(({ accuracy }) => accuracyName(accuracy));
    return `entered only on other tracks of this size: ${accuracies.join(", ")}`;
  }
  const sizes = where(family);
  if (sizes.length > 0 && sizes.every(({ resolution }) => resolution < track.resolution)) {
    return `entered only up to ${sizeName(sizes.at(-1))}`;
  }
  if (sizes.length === 0 && where(costed).length > 0) {
    return `entered only with ${distinct(where(costed).map(coresName)).join(" or ")}`;
  }
  const alike = ({ kind, groundCost }) => kind === track.kind && groundCost === track.groundCost;
  const elsewhere = where(board.tracks.filter(alike)).sort((a, b) => a.resolution - b.resolution);
  if (elsewhere.length > 0 && elsewhere.at(-1).resolution < track.resolution) {
    return `entered only up to ${sizeName(elsewhere.at(-1))}`;
  }
  if (elsewhere.length === 0) {
    return `not entered for ${kindName(track)} with the ${costName(track.groundCost)} cost`;
  }
  return "not entered in the competition that has this track";
}

/** Says why a solver, by its label, has no score to show. */
export function whyNoScore(label, selection) {
  const entry = selection.entries.find((one) => one.label === label);
  if (entry) return entry.reason;
  const id = label.replace(/@.*/, "");
  const known = board.solvers.some((solver) => solver.id === id);
  return known ? whyAbsent(id, selection) : "not on this leaderboard";
}

export function absentCard(selection) {
  const present = new Set(selection.entries.map(({ solver }) => solver.id));
  const others = distinct(board.solvers.map(({ id }) => id)).filter((id) => !present.has(id));
  const absent = [
    ...selection.entries.filter(({ unavailable }) => unavailable),
    ...others.map((id) => ({ label: id, reason: whyAbsent(id, selection) })),
  ];
  const lines = groupedBy(absent, ({ reason }) => reason).map((group) =>
    el(
      "li",
      {},
      el("b", {}, listed(group.map(({ label }) => el("bdi", {}, label)))),
      ": ",
      explained(group[0].reason),
    ),
  );
  return (
    lines.length > 0 && card({ id: "absent", title: "Not on this track" }, el("ul", {}, lines))
  );
}
