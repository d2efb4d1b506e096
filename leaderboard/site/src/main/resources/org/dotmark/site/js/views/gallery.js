import { board, readPart } from "../board.js";
import { card } from "../card.js";
import { el } from "../dom.js";
import { capitalised, joined } from "../format.js";
import { isCloud, suiteName } from "../names.js";
import { groupedBy } from "../statistics.js";

function whyUnpictured(track) {
  if (track.sealed) return "Their seed is secret, and a picture would give them away.";
  const licence = track.suiteKind === "official" && "No licence to pass them on is known.";
  return joined(["This site was made without these images.", licence]);
}

function suiteCard(track, classes) {
  const title = capitalised(suiteName(track));
  if (!classes) return card({ title, note: `No pictures. ${whyUnpictured(track)}` });
  const strips = Object.entries(classes).map(([name, pictures]) => {
    const images = pictures.map((png) =>
      el("img", { src: `data:image/png;base64,${png}`, alt: `One of the class ${name}` }),
    );
    return el("figure", {}, el("figcaption", {}, name), el("div", { class: "strip" }, images));
  });
  const note = [
    isCloud(track)
      ? "Each row is a class, and any two of its clouds make an instance. Brighter spots hold more mass. A cloud of over two dimensions is seen along its first two axes."
      : "Each row is a class, and any two of its images make an instance. Brighter pixels hold more mass.",
    track.sealed && "Their seed was revealed when the contest closed.",
    track.suiteKind === "official" &&
      "The images are by DOTmark's authors; the microscopy images are by Stefan Stoldt and Stefan Jakobs.",
  ];
  return card({ title, note: joined(note) }, strips);
}

export function galleryView() {
  const pictures = new Map(Object.entries(readPart("gallery")));
  const suites = groupedBy(board.tracks, ({ suite }) => suite).map(([first]) => first);
  suites.sort((a, b) => pictures.has(b.suite) - pictures.has(a.suite) || isCloud(a) - isCloud(b));
  return el(
    "div",
    { id: "gallery" },
    el("div", { id: "headline" }, el("h2", {}, "What the solvers are given")),
    suites.map((track) => suiteCard(track, pictures.get(track.suite))),
  );
}
