import { board } from "../board.js";
import { card, el } from "../dom.js";

/** Returns the selected classes that have pictures. Another suite's would show the wrong images. */
export function picturesFor({ track, classes }) {
  if (track.suite !== board.gallerySuite) return [];
  return classes
    .map(({ name }) => ({ name, pictures: board.gallery.get(name) ?? [] }))
    .filter(({ pictures }) => pictures.length > 0);
}

export function galleryView(selection) {
  const strips = picturesFor(selection).map(({ name, pictures }) => {
    const images = pictures.map((png) =>
      el("img", { src: `data:image/png;base64,${png}`, alt: `An image of the class ${name}` }),
    );
    return el("figure", {}, el("figcaption", {}, name), el("div", { class: "strip" }, images));
  });
  const credit =
    selection.track.suiteKind === "official"
      ? " The images are by DOTmark's authors; the microscopy images are by Stefan Stoldt and Stefan Jakobs."
      : "";
  const note = `The classes, as in Figures 2 and 3. Brighter pixels hold more mass.${credit}`;
  return card({ id: "gallery", title: "Gallery", note }, strips);
}
