import { accuracyName, costName } from "../format.js";

export function filterTerms({ imageClass, singleScale }) {
  return [imageClass && `class ${imageClass}`, singleScale && "single-scale solvers"];
}

/** Says what an exported table holds, since it leaves the filters behind. */
export function captionOf(subject, { track, filter }, { allResolutions, allAccuracies } = {}) {
  const terms = [
    `${track.suite} images`,
    !allResolutions && `resolution ${track.resolution}`,
    `${costName(track.groundCost)} cost`,
    !allAccuracies && accuracyName(track.accuracy),
    !track.main && `competition ${track.competition}`,
    ...filterTerms(filter),
  ];
  return `${subject}: ${terms.filter(Boolean).join(", ")}.`;
}
