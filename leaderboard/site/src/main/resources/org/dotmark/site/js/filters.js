import { board, EXACT } from "./board.js";
import { checkbox, dropdown, segments } from "./controls.js";
import { capitalised, costName } from "./format.js";
import { distinct } from "./statistics.js";

function choices(tracks, field, name) {
  return distinct(tracks.map((track) => track[field])).map((value) => [String(value), name(value)]);
}

/** The main competition has no key in links. Others are told apart by their run if need be. */
function competitionChoices(tracks) {
  const firsts = [...new Map(tracks.map((track) => [track.definedBy, track])).values()];
  return firsts.map(({ main, definedBy, competition }) => {
    if (main) return ["", `${competition} (main)`];
    const alone = firsts.filter((other) => other.competition === competition).length === 1;
    return [definedBy, alone ? competition : `${competition} (run ${definedBy.slice(0, 8)})`];
  });
}

function trackChoosers({ track, suite, family, sized, siblings }) {
  const costs = choices(suite, "groundCost", costName);
  const resolutions = choices(family, "resolution", String);
  const competitions = competitionChoices(sized);
  const accuracies = choices(siblings, "accuracy", (value) => capitalised(String(value)));
  return [
    costs.length > 1 && dropdown("cost", "Ground cost", costs, track.groundCost),
    segments("resolution", "Resolution", resolutions, String(track.resolution)),
    competitions.length > 1 &&
      dropdown("competition", "Competition", competitions, track.main ? "" : track.definedBy),
    siblings.some(({ accuracy }) => accuracy !== EXACT) &&
      segments("accuracy", "Accuracy", accuracies, String(track.accuracy)),
  ];
}

export function filters(selection, { allTracks }) {
  const { track, filter, classNames } = selection;
  const suites = choices(board.tracks, "suite", String);
  const classes = [["", "All classes"], ...classNames.map((name) => [name, name])];
  return [
    suites.length > 1 && dropdown("suite", "Suite", suites, track.suite),
    !allTracks && trackChoosers(selection),
    dropdown("class", "Class", classes, filter.imageClass),
    checkbox("single", "Single-scale only", filter.singleScale),
  ];
}
