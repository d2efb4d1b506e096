// The entries that a ranking leaves out.
import { el } from "../dom.js";
import { entryCell, remarksColumn } from "../entries.js";
import { ABSENT, factor, plural } from "../format.js";
import { captionOf } from "../tables/caption.js";
import { tableCard } from "../tables/table.js";

/** A disqualified entry stays in the ranking's table, where its wrong answer is shown. */
export function isApart({ missing, unavailable, disqualified }) {
  return missing > 0 && !unavailable && !disqualified;
}

export function apartTable(selection) {
  const rows = selection.entries.filter(isApart);
  const total = selection.instances.length;
  const count = { numeric: true, whole: true };
  const columns = [
    {
      title: "Solver",
      style: "entry",
      value: ({ label }) => label,
      show: (entry) => entryCell(entry),
    },
    {
      title: "Attempted",
      ...count,
      value: ({ missing }) => total - missing,
      show: ({ missing }) => `${total - missing}/${total}`,
    },
    { title: "Solved", style: "wide", ...count, value: ({ solved }) => solved },
    {
      title: "Time over the leader's",
      numeric: true,
      value: ({ comparison }) => comparison?.ratio,
      show: ({ comparison }) =>
        comparison
          ? [
              el("b", {}, factor(comparison.ratio)),
              el("div", { class: "small" }, `on ${plural(comparison.instances, "instance")}`),
            ]
          : ABSENT,
    },
    { title: "Compared on", ...count, show: false, value: (e) => e.comparison?.instances },
    { title: "Leader", show: false, value: ({ comparison }) => comparison?.leader },
    remarksColumn(rows),
  ];
  const leader = rows.find(({ comparison }) => comparison)?.comparison.leader;
  const basis = leader ? ` Each is compared with ${leader} on the instances that both solved.` : "";
  return (
    rows.length > 0 &&
    tableCard({
      id: "apart",
      title: "Not run on every instance",
      note: `These entries have no rank and no score.${basis}`,
      caption: captionOf("Entries that did not attempt every instance", selection),
      columns,
      rows,
    })
  );
}

export function unavailableNote({ entries }) {
  const lines = entries
    .filter(({ unavailable }) => unavailable)
    .map(({ label, reason }) => el("div", {}, el("bdi", {}, label), ` was ${reason}`));
  return lines.length > 0 && el("div", { id: "unavailable", class: "small" }, lines);
}
