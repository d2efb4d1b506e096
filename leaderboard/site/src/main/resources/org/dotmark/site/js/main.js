import { board, EXACT } from "./board.js";
import { disposeCharts, drawCharts } from "./charts/chart.js";
import { el, emptyCard, fill } from "./dom.js";
import { filters } from "./filters.js";
import { select } from "./selection.js";
import { linkTo, readState } from "./state.js";
import { accuracyView } from "./views/accuracy.js";
import { classesView } from "./views/classes.js";
import { galleryView, picturesFor } from "./views/gallery.js";
import { headToHeadView } from "./views/head-to-head.js";
import { iterationsView } from "./views/iterations.js";
import { overviewView } from "./views/overview.js";
import { rankingView } from "./views/ranking.js";
import { failuresView, resultsView } from "./views/results.js";
import { scalingView } from "./views/scaling.js";
import { solversView } from "./views/solvers.js";

const RANKING = { id: "ranking", title: "Ranking", render: rankingView };
const VIEWS = [
  {
    id: "overview",
    title: "Overview",
    render: overviewView,
    offered: () => board.tracks.length > 1,
    allTracks: true,
  },
  RANKING,
  { id: "classes", title: "By class", render: classesView },
  { id: "duel", title: "Head to head", render: headToHeadView },
  { id: "scaling", title: "Scaling", render: scalingView },
  { id: "iterations", title: "Iterations", render: iterationsView },
  {
    id: "accuracy",
    title: "Accuracy",
    render: accuracyView,
    offered: ({ family }) => family.some(({ accuracy }) => accuracy !== EXACT),
  },
  { id: "results", title: "Results", render: resultsView },
  { id: "failures", title: "Failures", render: failuresView },
  { id: "solvers", title: "Solvers", render: solversView },
  {
    id: "gallery",
    title: "Gallery",
    render: galleryView,
    offered: (selection) => picturesFor(selection).length > 0,
  },
];

function tab(view, current) {
  const href = linkTo({ view: view.id, solver: null, status: null });
  return el("a", { id: `tab-${view.id}`, href, "aria-current": current && "page" }, view.title);
}

async function renderPage() {
  const link = location.hash;
  const main = document.getElementById("view");
  if (board.tracks.length > 0) renderView(main);
  else fill(main, emptyCard("No results yet", "No solver has a result on any track."));
  await drawCharts();
  // Tells tests and screenshot tools that this link is fully drawn.
  if (link === location.hash) main.dataset.link = link;
}

function renderView(main) {
  const state = readState();
  const selection = select(state);
  const views = VIEWS.filter((view) => view.offered?.(selection) ?? true);
  const view = views.find(({ id }) => id === state.view) ?? RANKING;
  const focused = document.activeElement?.id;

  disposeCharts();
  const tabs = views.map((other) => tab(other, other === view));
  fill(document.getElementById("views"), tabs);
  fill(document.getElementById("filters"), filters(selection, view));
  fill(main, view.render(selection, state));

  document.title = `${view.title} · DOTmark Arena`;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  if (main.dataset.view !== view.id) reveal(tabs[views.indexOf(view)]);
  main.dataset.view = view.id;
}

/** A new view starts at the top, with its tab in sight where the tabs scroll sideways. */
function reveal(currentTab) {
  currentTab.scrollIntoView({ block: "nearest", inline: "center" });
  scrollTo(0, 0);
}

addEventListener("hashchange", renderPage);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", renderPage);
renderPage();
