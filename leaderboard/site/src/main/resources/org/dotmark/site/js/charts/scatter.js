import { look } from "../entries.js";
import { pairName } from "../format.js";

/**
 * Returns a series of points for each class. point(instance) gives [x, y], or nothing to leave the
 * instance out; describe(x, y, instance) gives the tooltip's lines below the instance's name.
 */
export function pointsByClass({ track, classes }, point, describe) {
  return classes
    .map(({ name, instances }) => ({
      type: "scatter",
      symbolSize: 7,
      label: name,
      look: look(track.classNames.indexOf(name)),
      data: instances.flatMap((instance) => {
        const place = point(instance);
        return place ? [[...place, instance]] : [];
      }),
      describe: ([x, y, instance]) => [
        pairName(track.instances[instance]),
        ...describe(x, y, instance),
      ],
    }))
    .filter(({ data }) => data.length > 0);
}

/** Returns the x (0) or y (1) coordinates of all points. */
export function coordinates(series, axis) {
  return series.flatMap(({ data }) => data.map((point) => point[axis]));
}
