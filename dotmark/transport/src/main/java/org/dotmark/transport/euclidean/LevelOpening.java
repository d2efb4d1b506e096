package org.dotmark.transport.euclidean;

import java.util.List;
import java.util.stream.Stream;
import org.dotmark.model.Plan;
import org.dotmark.transport.support.ThreadTeam;

/** Where the simplex method starts on a level. */
final class LevelOpening {
  /** The error of heights that come from the coarser level, in units of cost. */
  private static final double COARSE_ERROR = 30_000;

  /** On a smaller level, trying other starts costs more than it saves. */
  private static final int SLICED_PIXELS = 2048;

  /** Feasible, and without cycles. */
  final Plan plan;

  /** An estimate for each node, which guides the first sample of arcs. */
  final long[] heights;

  /** How far off the heights are thought to be. */
  final double error;

  private LevelOpening(Plan plan, long[] heights, double error) {
    this.plan = plan;
    this.heights = heights;
    this.error = error;
  }

  /** Takes the cheapest of the plan from the coarser level and the {@link SlicedStart}s. */
  static LevelOpening choose(RayFlowLevel level, Plan refined, long[] heights, ThreadTeam team) {
    if (level.surplus.length < SLICED_PIXELS) {
      return new LevelOpening(refined, heights, COARSE_ERROR);
    }
    SlicedStart mean = SlicedStart.alongMeanMove(level);
    List<SlicedStart> slicings =
        Stream.of(mean, SlicedStart.ROWS, SlicedStart.COLUMNS).distinct().toList();
    long[] plane = mean.heights(level);
    long[] potential = level.potentials(plane);
    Plan[] plans = new Plan[slicings.size() + 1];
    DualityGap[] gaps = new DualityGap[plans.length];
    team.run(
        plans.length,
        (index, member) -> {
          plans[index] = index < slicings.size() ? slicings.get(index).plan(level) : refined;
          gaps[index] = DualityGap.of(level, plans[index], potential);
        });
    int best = 0;
    for (int index = 1; index < plans.length; index++) {
      best = gaps[index].excess() < gaps[best].excess() ? index : best;
    }
    double slack = Math.max(0, gaps[best].meanSlack());
    return best < slicings.size() && slack < COARSE_ERROR
        ? new LevelOpening(plans[best], plane, slack)
        : new LevelOpening(plans[best], heights, COARSE_ERROR);
  }
}
