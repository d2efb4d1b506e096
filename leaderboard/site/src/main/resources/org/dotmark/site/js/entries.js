// How an entry looks wherever it appears.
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
const MEMBERS = board.tracks.flatMap(({ members }) => members);

/** Leaders come first, so that those in the overview differ in colour. */
const ALL_LABELS = distinct([
  ...board.tracks.map(({ members }) => members[0].label),
  ...MEMBERS.map(({ label }) => label),
  ...MEMBERS.flatMap(({ solver }) => solver.variantOf ?? []),
]);

/** Each has a test, a text, its meaning and a tone. An entry has "gives" on an accuracy's track. */
const MARKS = [
  [(e) => e.disqualified, "disqualified", "It gave a wrong answer at this resolution", "bad"],
  [(e) => e.selfReported, "self-reported", "The organiser did not measure these times", "warn"],
  [(e) => e.unchecked, "unchecked", "Not all answers were compared with an optimum", "warn"],
  [(e) => e.converted, "converted", "It ran on another machine than this track's", "warn"],
  [(e) => e.olderRules, "older rules", "Measured by release 1.0.0, without rounds"],
  [(e) => e.gives && e.solver.exact, "exact", "An exact solver, which meets every accuracy"],
  [(e) => e.gives === "plan" && !e.solver.exact, "plan", "Every answer has a plan", "good"],
  [(e) => e.gives === "bound", "bound only", "It proves a lower bound, but gives no plan", "warn"],
];

/** Returns the nth look. Colours repeat after ten, with another kind of line. */
export function look(index) {
  return {
    colour: PALETTE[index % PALETTE.length],
    line: LINE_TYPES[Math.floor(index / PALETTE.length) % LINE_TYPES.length],
  };
}

/** A view may put several entries in one group, whose look they then share. */
export function lookOf({ label, group = label }) {
  return look(ALL_LABELS.indexOf(group));
}

export function swatch({ colour, line }) {
  return el("span", { class: "swatch", style: { borderColor: colour, borderTopStyle: line } });
}

export function badge(text, meaning, tone = "") {
  return el("span", { class: `badge ${tone}`, title: meaning }, text);
}

function marksOf(entry) {
  return MARKS.filter(([applies]) => applies(entry)).map(([, ...mark]) => mark);
}

export function badges(entry) {
  return [
    marksOf(entry).map((mark) => badge(...mark)),
    entry.solver.multiscale && badge("multiscale", "It works on coarsened images too"),
  ];
}

export function remarksOf(entry) {
  return marksOf(entry)
    .map(([text]) => text)
    .join(", ");
}

/** The badges as a column of an export. */
export function remarksColumn(entries) {
  return entries.some(remarksOf) && { title: "Remarks", value: remarksOf, show: false };
}

/** Takes the accuracy of the entry's track, if that may not be the chosen one. */
export function solverLink(entry, accuracy) {
  const href = linkTo({ view: "solvers", solver: entry.label, ...(accuracy && { accuracy }) });
  return el("a", { class: "solver", href }, swatch(lookOf(entry)), el("bdi", {}, entry.label));
}

export function entryCell(entry, accuracy) {
  return el("div", {}, solverLink(entry, accuracy), badges(entry));
}
