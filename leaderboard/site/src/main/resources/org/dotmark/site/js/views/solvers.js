import { board } from "../board.js";
import { controlRow, dropdown, entryOptions } from "../controls.js";
import { card, el, emptyCard, webLink } from "../dom.js";
import { badges, lookOf, swatch } from "../entries.js";
import { bytes, costName, duration, plural, shortFigure } from "../format.js";

const SAFEGUARDS = [
  ["pinning", "CPU pinning"],
  ["sandbox", "sandbox"],
  ["memoryLimit", "whole-process memory limit"],
];

export function solversView({ entries }, state) {
  if (entries.length === 0)
    return emptyCard("Solvers", "No solver on this track passes these filters.");
  const chosen = entries.find(({ label }) => label === state.solver);
  const options = [["", "All solvers"], ...entryOptions(entries)];
  return [
    controlRow(dropdown("solver", "Solver", options, chosen?.label)),
    el(
      "div",
      { class: chosen ? "" : "pair" },
      (chosen ? [chosen] : entries).map((entry) => solverCard(entry, chosen)),
    ),
  ];
}

function factList(facts) {
  const items = facts
    .filter(([, value]) => value)
    .map(([term, value]) => [el("dt", {}, term), el("dd", {}, value)]);
  return el("dl", {}, items);
}

function solverCard(entry, open) {
  const { solver } = entry;
  const parameters = Object.entries(solver.parameters).map((pair) => pair.join(" = "));
  const provenance = entry.runs.map((id) => runFacts(board.runs.get(id)));
  return card(
    { title: [swatch(lookOf(entry)), el("bdi", {}, entry.label), badges(entry)] },
    factList([
      ["Name", solver.name],
      ["Version", solver.version],
      ["Variant of", solver.variantOf],
      ["Authors", solver.authors],
      ["Licence", solver.licence],
      ["Paper", webLink(solver.paper)],
      ["Source", webLink(solver.sourceUrl)],
      [
        "Method",
        `${solver.exact ? "exact" : "approximate"}, ${solver.multiscale ? "multiscale" : "single-scale"}`,
      ],
      ["Costs", solver.costs.map(costName).join(", ")],
      ["Parameters", parameters.join(", ")],
      ["Rounds", entry.rounds],
      ["Not ranked", entry.reason],
    ]),
    el(
      "details",
      { open: Boolean(open) },
      el("summary", {}, "Provenance"),
      factList([
        ["Code SHA-256", el("code", {}, solver.sha256)],
        ["Isolation", isolation(entry.enforced)],
      ]),
      provenance,
    ),
  );
}

function isolation(enforced) {
  const states = SAFEGUARDS.map(([field, name]) => {
    if (enforced.every((held) => held[field])) return name;
    return enforced.some((held) => held[field]) ? `${name} for some results` : `no ${name}`;
  });
  return states.join(", ");
}

function runFacts(run) {
  const { settings, suite } = run;
  const rules = [
    `${duration(settings.timeoutSeconds, shortFigure)} and ${bytes(settings.memoryBytes)}`,
    `${duration(settings.warmUpSeconds, shortFigure)} of warm-up`,
    plural(settings.forks, "fork"),
  ];
  return factList([
    ["Run", [el("code", {}, run.id), run.complete ? "" : " (stopped early)"]],
    ["Measured by", run.selfReported ? "the entrant" : "the organiser"],
    ["Competition", run.competition],
    ["Limits", rules.join(", ")],
    ...run.machines.map(({ cpu, cpus, memoryBytes, os, jvm }) => [
      "Machine",
      [cpu, plural(cpus, "CPU"), bytes(memoryBytes), os, jvm].join(", "),
    ]),
    ["Yardstick", run.yardsticks?.map(({ seconds }) => duration(seconds)).join(", ")],
    ["JVM flags", settings.jvmFlags.length > 0 && el("code", {}, settings.jvmFlags.join(" "))],
    ["Data", [`${suite.name}, `, el("code", {}, suite.fingerprint)]],
    ["Arena version", run.productVersion],
  ]);
}
