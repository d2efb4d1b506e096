// Cards with charts. ECharts never gets a user's text as a name or as markup: series are named by
// their position, and tooltips are elements that we build.
import { card, el } from "../dom.js";
import { downloadButtons } from "../download.js";
import { swatch } from "../entries.js";
import { shortFigure } from "../format.js";
import { extent } from "../statistics.js";

const PRINT_THEME = { text: "#222222", grid: "#dddddd", paper: "#ffffff", font: "sans-serif" };
const SVG_FORMAT = { title: "SVG", extension: "svg", type: "image/svg+xml", write: toSvg };
const mounted = [];
const resizing = new ResizeObserver((changes) => {
  for (const { target, contentRect } of changes) {
    const drawing = echarts.getInstanceByDom(target);
    if (drawing && Math.abs(drawing.getWidth() - contentRect.width) > 1) drawing.resize();
  }
});

/**
 * A chart has axes x and y, and ECharts series. A series may have a label for the legend, a look,
 * and describe(datum), which gives the lines of a tooltip. A key explains the symbols.
 */
export function chartCard(chart, ...extras) {
  const { id, title, note, controls, key, height = 380 } = chart;
  const canvas = el("div", {
    class: "chart",
    role: "img",
    "aria-label": title,
    style: { height: `${height}px` },
  });
  mounted.push({ canvas, chart });
  const actions = downloadButtons(id, [SVG_FORMAT], chart);
  return card(
    { id, title, note, actions },
    controls,
    canvas,
    legend(chart, canvas),
    key && el("p", { class: "key small" }, key),
    extras,
  );
}

function nextPaint() {
  return new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
}

/** Draws the charts once they have a size in the page. Those out of sight let it paint first. */
export async function drawCharts() {
  const style = getComputedStyle(document.body);
  const [text, grid, paper] = ["--muted", "--line", "--card"].map((name) =>
    style.getPropertyValue(name).trim(),
  );
  for (const { canvas, chart } of [...mounted]) {
    if (canvas.getBoundingClientRect().top > innerHeight) await nextPaint();
    if (!canvas.isConnected) return;
    const option = optionOf(chart, { text, grid, paper, font: style.fontFamily });
    echarts.init(canvas, null, { renderer: "svg" }).setOption(option);
    resizing.observe(canvas);
  }
}

export function disposeCharts() {
  resizing.disconnect();
  for (const { canvas } of mounted.splice(0)) echarts.dispose(canvas);
}

/** ECharts rounds ticks to ten decimals, so a log axis cannot reach below this. */
export const LEAST_ON_LOG_AXIS = 1e-10;

/** An axis of whole decades around some positive values. */
export function logAxis(name, values, show = (value, digits) => digits(value)) {
  const [least, greatest] = extent(values).map(Math.log10);
  const low = Math.floor(least + 1e-9);
  const high = Math.max(low + 1, Math.ceil(greatest - 1e-9));
  return {
    type: "log",
    name,
    min: Number(`1e${low}`),
    max: Number(`1e${high}`),
    splitNumber: 10,
    minorSplitLine: { show: high - low <= 4 },
    minorTick: { splitNumber: 9 },
    axisLabel: { formatter: (value) => show(value, shortFigure) },
  };
}

function legend({ series }, canvas) {
  const buttons = series.map(({ label, look }, index) => {
    const click = ({ currentTarget: button }) => {
      button.setAttribute("aria-pressed", button.getAttribute("aria-pressed") === "false");
      const action = { type: "legendToggleSelect", name: String(index) };
      echarts.getInstanceByDom(canvas).dispatchAction(action);
    };
    const attributes = { type: "button", "aria-pressed": true, click };
    return label && el("button", attributes, swatch(look), el("bdi", {}, label));
  });
  return el("div", { class: "legend" }, buttons);
}

/**
 * Unseen points at the axes' ends. ECharts rounds a log axis's ends to as many decimals as its data
 * has, which would turn 0.1 into 0 once the series with small values is hidden.
 */
function corners(x, y) {
  const data = ["min", "max"].map((end) => [x[end] ?? 0, y[end] ?? 0]);
  return { type: "scatter", symbol: "none", data };
}

function optionOf({ x, y, series }, theme) {
  const lineStyle = { color: theme.grid };
  const themed = (axis) => ({
    axisLine: { lineStyle },
    axisTick: { show: false },
    splitLine: { show: axis.type !== "category", lineStyle },
    ...axis,
    minorSplitLine: { ...axis.minorSplitLine, lineStyle: { ...lineStyle, opacity: 0.35 } },
    axisLabel: {
      color: theme.text,
      fontFamily: theme.font,
      hideOverlap: true,
      padding: [0, 3],
      ...axis.axisLabel,
    },
  });
  return {
    animation: false,
    textStyle: { color: theme.text, fontFamily: theme.font },
    grid: { left: 8, right: 32, top: y.name ? 34 : 8, bottom: x.name ? 30 : 8, containLabel: true },
    xAxis: { nameLocation: "middle", nameGap: 30, ...themed(x) },
    yAxis: { nameTextStyle: { align: "left" }, ...themed(y) },
    legend: { show: false },
    tooltip: {
      confine: true,
      className: "tooltip",
      backgroundColor: theme.paper,
      borderColor: theme.grid,
      formatter: ({ seriesIndex, data }) => {
        const lines = series[seriesIndex].describe(data);
        return el(
          "div",
          {},
          lines.map((line) => el("div", {}, line)),
        );
      },
    },
    series: [...series, corners(x, y)].map(({ label, look, describe, ...own }, index) => ({
      name: String(index),
      color: look?.colour,
      lineStyle: { width: 2, type: look?.line },
      silent: !describe,
      progressive: 0,
      // The axes enclose all data, and rounding must not drop a point that is on an edge.
      clip: false,
      ...own,
    })),
  };
}

/** Draws the chart again for print: on white, and with its legend inside the picture. */
function toSvg(chart) {
  const labelled = [...chart.series.keys()].filter((index) => chart.series[index].label);
  const option = optionOf(chart, PRINT_THEME);
  option.backgroundColor = PRINT_THEME.paper;
  option.title = { subtext: chart.key, left: "center", top: -10 };
  if (labelled.length > 0) {
    option.grid.right = 220;
    option.legend = {
      orient: "vertical",
      left: 680,
      top: 30,
      data: labelled.map(String),
      formatter: (index) => chart.series[index].label,
    };
  }
  const canvas = el("div", {});
  const height = Math.max(chart.height ?? 480, 60 + 24 * labelled.length);
  const drawing = echarts.init(canvas, null, { renderer: "svg", width: 880, height });
  drawing.setOption(option);
  const picture = canvas.querySelector("svg").cloneNode(true);
  drawing.dispose();
  picture.removeAttribute("style");
  return new XMLSerializer().serializeToString(picture);
}
