import { costName } from "../format.js";

/** Says what an exported table holds, since it leaves the filters behind. */
export function captionOf(subject, { track, filter }, { allResolutions = false } = {}) {
  const terms = [
    `${track.suite} images`,
    !allResolutions && `resolution ${track.resolution}`,
    `${costName(track.groundCost)} cost`,
    filter.imageClass && `class ${filter.imageClass}`,
    filter.singleScale && "single-scale solvers",
  ];
  return `${subject}: ${terms.filter(Boolean).join(", ")}.`;
}
