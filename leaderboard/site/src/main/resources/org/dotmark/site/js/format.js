const COST_NAMES = new Map([
  ["squared-euclidean", "squared Euclidean"],
  ["manhattan", "Manhattan"],
  ["euclidean", "Euclidean"],
  ["chebyshev", "Chebyshev"],
]);

export const ABSENT = "–";

/** Three significant digits, and all the digits of a number from 1000 up. */
export function figure(value) {
  if (value === undefined) return ABSENT;
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < 1e-4) return value.toExponential(2);
  return size >= 999.5 ? value.toFixed(0) : value.toPrecision(3);
}

/** As figure, without trailing zeros: for axes and limits. */
export function shortFigure(value) {
  const rounded = Number(value.toPrecision(3));
  const extreme = rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6);
  return extreme ? rounded.toExponential() : String(rounded);
}

export function duration(seconds, digits = figure) {
  if (seconds === 0 || seconds >= 0.9995) return `${digits(seconds)}\u00a0s`;
  if (seconds >= 0.9995e-3) return `${digits(seconds * 1e3)}\u00a0ms`;
  return `${digits(seconds * 1e6)}\u00a0µs`;
}

export function factor(value, digits = figure) {
  return `${digits(value)}×`;
}

export function bytes(count) {
  if (count === undefined) return ABSENT;
  const [unit, name] = count >= 2 ** 30 ? [2 ** 30, "GiB"] : [2 ** 20, "MiB"];
  return `${shortFigure(count / unit)}\u00a0${name}`;
}

export function plural(count, noun, nouns = `${noun}s`) {
  return `${count} ${count === 1 ? noun : nouns}`;
}

export function costName(id) {
  return COST_NAMES.get(id) ?? id;
}

export function pairName(pair) {
  return `${pair.class} ${pair.source}-${pair.target}`;
}

export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Takes a track's accuracy, which is a number or a word. */
export function accuracyName(accuracy) {
  return typeof accuracy === "number" ? `error ≤\u00a0${accuracy}` : accuracy;
}
