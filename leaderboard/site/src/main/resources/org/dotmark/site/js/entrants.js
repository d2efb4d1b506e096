// How a solver looks wherever it appears.
import { board } from "./board.js";
import { el } from "./dom.js";
import { linkTo } from "./state.js";
import { distinct } from "./statistics.js";

const PALETTE = [
  "#2f6fdb",
  "#e8801a",
  "#1a9e6e",
  "#d6455d",
  "#8d62d9",
  "#17a2b8",
  "#a8703f",
  "#dd6fb8",
  "#8a9a1b",
  "#76849a",
];
const LINE_TYPES = ["solid", "dashed", "dotted"];
const ALL_LABELS = distinct(board.tracks.flatMap((track) => track.entries.map((e) => e.label)));

/** Returns the nth look. Colours repeat after ten, with another kind of line. */
export function look(index) {
  return {
    colour: PALETTE[index % PALETTE.length],
    line: LINE_TYPES[Math.floor(index / PALETTE.length) % LINE_TYPES.length],
  };
}

export function lookOf({ label }) {
  return look(ALL_LABELS.indexOf(label));
}

export function swatch({ colour, line }) {
  return el("span", { class: "swatch", style: { borderColor: colour, borderTopStyle: line } });
}

export function badge(text, meaning, tone = "") {
  return el("span", { class: `badge ${tone}`, title: meaning }, text);
}

export function badges(entry) {
  return [
    entry.disqualified && badge("disqualified", "It gave a wrong answer on this track", "bad"),
    entry.selfReported && badge("self-reported", "The entrant measured these times", "warn"),
    unattempted(entry) > 0 &&
      badge(`${unattempted(entry)} not attempted`, "These instances count as unsolved", "warn"),
    entry.unchecked && badge("unchecked", "Not all costs were compared with an optimum", "warn"),
    entry.solver.multiscale && badge("multiscale", "It works on coarsened images too"),
  ];
}

export function solverLink(entry) {
  const href = linkTo({ view: "solvers", solver: entry.label });
  return el("a", { class: "solver", href }, swatch(lookOf(entry)), el("bdi", {}, entry.label));
}

/** Returns the number of the whole track's instances on which an entry was never run. */
export function unattempted(entry) {
  return entry.attemptsAt.filter((attempts) => attempts.length === 0).length;
}
