// Columns that many tables have. See formats.js and table.js for their fields.
import { el } from "../dom.js";
import { ABSENT, duration, figure } from "../format.js";
import { explained } from "../terms.js";

export const NUMBER = { numeric: true };
export const COUNT = { numeric: true, whole: true };

export function csvOnly(csv, value, kind) {
  return { title: csv, csv, value, show: false, print: false, ...kind };
}

function scoreCell({ score }) {
  if (!score) return ABSENT;
  const [low, high] = [score.low, score.high].map((end) => el("span", {}, duration(end)));
  return [
    el("b", {}, duration(score.value)),
    el("div", { class: "small interval" }, low, " – ", high),
  ];
}

export function scoreColumns() {
  return [
    {
      title: "Score (s)",
      csv: "scoreSeconds",
      heading: () => [explained("Score"), el("div", { class: "small" }, explained("95% interval"))],
      ...NUMBER,
      value: ({ score }) => score?.value,
      show: scoreCell,
    },
    {
      title: "95% interval (s)",
      csv: false,
      show: false,
      value: ({ score }) => score && `${figure(score.low)}–${figure(score.high)}`,
    },
    csvOnly("lowSeconds", ({ score }) => score?.low, NUMBER),
    csvOnly("highSeconds", ({ score }) => score?.high, NUMBER),
  ];
}

export function placeText({ rank, tied, provisionalRank }) {
  if (rank) return `${tied ? "=" : ""}${rank}`;
  return provisionalRank ? `(${provisionalRank})` : ABSENT;
}

export function placeColumns() {
  return [
    {
      title: "Rank",
      heading: () => "#",
      csv: false,
      style: "rank",
      repeated: true,
      value: placeText,
    },
    csvOnly("rank", ({ rank }) => rank, COUNT),
  ];
}
