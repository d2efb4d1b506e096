const MOST_MARKED_POINTS = 120;

/** A line through [x, y] points. A long one is thinned, except for its slow and telling tail. */
export function curve({ data, ...series }) {
  const stride = Math.ceil(data.length / MOST_MARKED_POINTS);
  const kept = data.filter((_, i) => i % stride === 0 || i >= data.length - 2 * stride);
  return {
    type: "line",
    symbol: "circle",
    symbolSize: kept.length > 30 ? 3 : 6,
    data: kept,
    ...series,
  };
}
