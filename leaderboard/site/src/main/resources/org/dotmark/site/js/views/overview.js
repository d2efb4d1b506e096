import { EXACT, rankingOf, UNCERTIFIED } from "../board.js";
import { el } from "../dom.js";
import { lookOf, swatch } from "../entries.js";
import { ABSENT, accuracyName, capitalised, costName, duration } from "../format.js";
import { linkToTrack } from "../state.js";
import { distinct } from "../statistics.js";
import { filterTerms } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

const NAMED_LEADERS = 3;

export function overviewView({ suite, filter }) {
  const groups = new Map();
  for (const track of [...suite].sort((a, b) => b.main - a.main)) {
    const key = track.main ? track.groundCost : `${track.groundCost}-${track.definedBy}`;
    groups.set(key, [...(groups.get(key) ?? []), track]);
  }
  const note = [
    `The first rank on each track of the ${suite[0].suite} images, with its score: the geometric mean time.`,
    suite.some(({ certified }) => certified) && "Exact solvers compete at every accuracy.",
    suite.some((track) => rankingOf(track, filter).caution) &&
      "A small run has too few rounds or instances to tell close solvers apart.",
    "Each cell links to its ranking.",
  ];
  return [
    el(
      "div",
      { id: "headline" },
      el("h2", {}, "Who leads at each size, cost and accuracy"),
      el("p", {}, note.filter(Boolean).join(" ")),
    ),
    el(
      "div",
      { id: "overview", class: groups.size > 1 && "pair" },
      [...groups].map(([key, tracks]) => leadersTable(key, tracks, filter)),
    ),
  ];
}

/** The exact track comes first, then the accuracies from coarse to fine, as in the chooser. */
function accuraciesOf(tracks) {
  const all = distinct(tracks.map(({ accuracy }) => accuracy));
  const numbers = all.filter(Number.isFinite).sort((a, b) => b - a);
  return [EXACT, ...numbers, UNCERTIFIED].filter((accuracy) => all.includes(accuracy));
}

function leadersTable(key, tracks, filter) {
  const { main, suite, groundCost, competition } = tracks[0];
  const column = (accuracy) => {
    const cells = new Map(
      tracks
        .filter((track) => track.accuracy === accuracy)
        .map((track) => [track.resolution, leadOf(track, filter)]),
    );
    return {
      title: capitalised(accuracyName(accuracy)),
      style: "lead",
      value: (resolution) => cells.get(resolution) && leadText(cells.get(resolution)),
      show: (resolution) => (cells.get(resolution) ? leadCell(cells.get(resolution)) : ABSENT),
    };
  };
  const cost = `${costName(groundCost)} cost`;
  const terms = [`${suite} images`, cost, !main && `competition ${competition}`];
  return tableCard({
    id: `leaders-${key}`,
    title: [capitalised(cost), !main && [" · ", el("bdi", {}, competition)]],
    caption: `Leaders: ${[...terms, ...filterTerms(filter)].filter(Boolean).join(", ")}.`,
    label: `Leaders for the ${cost}`,
    columns: [
      { title: "Resolution", heading: "Size", style: "size pinned", value: String },
      ...accuraciesOf(tracks).map(column),
    ],
    rows: distinct(tracks.map(({ resolution }) => resolution)),
  });
}

/** Returns nothing where the filter leaves no entry. */
function leadOf(track, filter) {
  const { entries, caution } = rankingOf(track, filter);
  if (entries.length === 0) return undefined;
  const leaders = entries.filter(({ rank }) => rank === 1);
  if (leaders.length === 0) return { track, leaders, facts: ["no ranks"] };
  const [{ score, solved, overall, classes }] = leaders;
  const total = (classes.get(filter.imageClass) ?? overall).instances;
  const facts = [
    duration(score.value),
    leaders.length > 1 && "tied",
    solved < total && `${solved}/${total} solved`,
    track.certified && leaders.every(({ solver }) => solver.exact) && "exact",
    leaders.every(({ gives }) => gives === "bound") && "bound only",
    leaders.some(({ selfReported }) => selfReported) && "self-reported",
    leaders.some(({ unchecked }) => unchecked) && "unchecked",
    caution && "small run",
  ];
  return { track, leaders, facts: facts.filter(Boolean) };
}

function leadText({ leaders, facts }) {
  return `${leaders.map(({ label }) => label).join(" = ")} (${facts.join(", ")})`.trim();
}

function leadCell({ track, leaders, facts }) {
  const name = (entry) => el("div", {}, swatch(lookOf(entry)), el("bdi", {}, entry.label));
  const more = leaders.length - NAMED_LEADERS;
  const style = leaders.length > 0 ? { background: `${lookOf(leaders[0]).colour}1c` } : {};
  return el(
    "a",
    { href: linkToTrack(track, "ranking"), style },
    leaders.slice(0, NAMED_LEADERS).map(name),
    more > 0 && el("div", {}, `and ${more} more`),
    el("div", { class: "small" }, facts.join(" · ")),
  );
}
