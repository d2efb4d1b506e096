import { board } from "./board.js";
import { checkbox, dropdown, segments } from "./controls.js";
import { costName } from "./format.js";
import { distinct } from "./statistics.js";

function choices(tracks, field, name) {
  return distinct(tracks.map((track) => track[field])).map((value) => [String(value), name(value)]);
}

export function filters({ track, filter, suite, family, divisions, classNames }) {
  const suites = choices(board.tracks, "suite", String);
  const costs = choices(suite, "groundCost", costName);
  const resolutions = choices(family, "resolution", String);
  const kinds = choices(divisions, "division", (name) => name[0].toUpperCase() + name.slice(1));
  const classes = [["", "All classes"], ...classNames.map((name) => [name, name])];
  return [
    suites.length > 1 && dropdown("suite", "Suite", suites, track.suite),
    costs.length > 1 && dropdown("cost", "Ground cost", costs, track.groundCost),
    segments("resolution", "Resolution", resolutions, String(track.resolution)),
    kinds.length > 1 && segments("division", "Division", kinds, track.division),
    dropdown("class", "Class", classes, filter.imageClass),
    checkbox("single", "Single-scale only", filter.singleScale),
  ];
}
