import { board } from "../board.js";
import { card, factList } from "../card.js";
import { el } from "../dom.js";
import { badge } from "../entries.js";
import { capitalised, listed, plural } from "../format.js";
import { distinct, groupedBy } from "../statistics.js";
import { overallTable } from "../tables/overall.js";
import { tableCard } from "../tables/table.js";
import { closingWarnings, contestFacts, contestTitle, organiserText } from "./status.js";

/** Reads the three texts from the leaderboard, so no organiser's text is part of a command. */
const BY_HAND = String.raw`jq -j '.contest | "\(.closing.seed)\n\(.closing.salt)\n\(.terms)\n"' leaderboard.json | sha256sum`;
const DEEPEST_TERM = 6;

export function rankedBy() {
  const ranked = `This leaderboard is ranked by the rules of release ${board.rules}.`;
  const former = `Its file was ranked by those of ${board.formerRules}, so places may differ from it.`;
  return board.formerRules ? `${ranked} ${former}` : ranked;
}

function solverText({ id, label, parameters, maxResolution }) {
  const details = [
    label && `as ${label}`,
    ...Object.entries(parameters ?? {}).map(([name, value]) => `${name} = ${value}`),
    maxResolution && `up to size ${maxResolution}`,
  ].filter(Boolean);
  return details.length > 0 ? `${id} (${details.join("; ")})` : String(id);
}

/** Shows JSON as words and lists: "pairsAt" becomes "Pairs at". */
function readable(value, depth = 0) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (value === null || typeof value !== "object") return String(value ?? "none") || "none";
  if (depth > DEEPEST_TERM || Object.keys(value).length === 0) {
    return depth > DEEPEST_TERM ? "see the text below" : "none";
  }
  if (!Array.isArray(value)) {
    const words = (key) =>
      capitalised(key.replace(/(?<=[a-z])[A-Z]/g, (c) => ` ${c.toLowerCase()}`));
    return factList(
      Object.entries(value)
        .filter(([key]) => key !== "formatVersion")
        .map(([key, own]) => [words(key), readable(own, depth + 1)]),
    );
  }
  const items = value.map((own) => (own?.id ? solverText(own) : readable(own, depth + 1)));
  if (value.length > 1 && value.every((own) => own?.open)) {
    return items.map((item, n) =>
      el("details", {}, el("summary", {}, readable(value[n].open.name)), item),
    );
  }
  return items.every((item) => typeof item === "string")
    ? items.join(", ")
    : items.map((item) => el("div", { class: "item" }, item));
}

function termsCard({ terms }) {
  let parsed;
  try {
    parsed = JSON.parse(terms);
  } catch {
    parsed = terms;
  }
  const note = "All that decides the result, fixed when the contest was announced.";
  return card(
    { id: "terms", title: "Terms", note },
    el("p", {}, rankedBy(), " ", el("a", { href: "#view=rules" }, "Read the rules.")),
    readable(parsed),
    el(
      "details",
      {},
      el("summary", {}, "The exact text that the commitment covers"),
      el("pre", {}, terms),
    ),
  );
}

function sealCard({ commitment, closing }) {
  const code = (text) => text && el("code", {}, text);
  const note = closing
    ? "The winners were decided on sealed instances. The commitment was published at the start, and the seed at the close. So you can check that neither it nor the terms were chosen after the entries were known."
    : "The winners will be decided on sealed instances, made from a secret seed. It is revealed at the close. Keep the commitment: it lets you check then that neither the seed nor the terms were changed.";
  return card(
    { id: "seal", title: "Check it yourself", note },
    factList([
      ["Commitment", code(commitment)],
      ["Seed", code(closing?.seed) ?? "Secret until the close"],
      ["Salt", code(closing?.salt)],
    ]),
    el(
      "p",
      {},
      "With this site's leaderboard.json, this recomputes every place",
      closing && " and checks the seed",
      ":",
    ),
    el("pre", {}, "dotmark verify leaderboard.json"),
    closing && [
      el(
        "p",
        {},
        "The commitment is the SHA-256 of the seed, the salt and the terms, each followed by a line feed:",
      ),
      el("pre", {}, BY_HAND),
    ],
  );
}

function entryItem({ team, file, sha256, solvers, fault }) {
  return el(
    "li",
    {},
    el("b", {}, el("bdi", {}, team || "No team")),
    " · ",
    el("bdi", { title: sha256 && `SHA-256 ${sha256}` }, file || "no file"),
    fault && badge("could not run", undefined, "bad"),
    fault
      ? el("div", { class: "reason as-written" }, fault)
      : el("div", { class: "small" }, "Runs as ", listed(solvers.map((id) => el("bdi", {}, id)))),
  );
}

function organisersCard() {
  const items = groupedBy(
    board.solvers.filter(({ team }) => !team),
    ({ authors }) => authors,
  ).map((own) =>
    el(
      "li",
      {},
      el("b", {}, listed(distinct(own.map(({ id }) => id)).map((id) => el("bdi", {}, id)))),
      own[0].authors && el("div", { class: "small" }, "By ", el("bdi", {}, own[0].authors)),
    ),
  );
  const note = "No team entered these, and their authors need not have taken part.";
  return (
    items.length > 0 &&
    card({ id: "without-team", title: "Other solvers", note }, el("ul", { class: "plain" }, items))
  );
}

export function entriesSummary({ entries, closing }) {
  if (entries.length === 0) return closing ? "No team entered." : "No team has entered yet.";
  const teams = plural(distinct(entries.flatMap(({ team }) => team || [])).length, "team");
  const faults = entries.filter(({ fault }) => fault).length;
  const failed = faults > 0 ? `, of which ${faults} could not run` : "";
  return `${teams} made ${plural(entries.length, "entry", "entries")}${failed}.`;
}

export function contestView() {
  const { contest } = board;
  const overall = overallTable();
  return el(
    "div",
    { class: "reading" },
    card(
      { id: "contest", title: contestTitle() },
      closingWarnings(),
      organiserText(),
      contestFacts(),
    ),
    overall && tableCard(overall),
    card(
      { id: "teams", title: "Teams and their entries", note: entriesSummary(contest) },
      el("ul", { class: "plain" }, contest.entries.map(entryItem)),
    ),
    organisersCard(),
    sealCard(contest),
    termsCard(contest),
  );
}
