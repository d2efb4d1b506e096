package org.dotmark.transport.cloud;

import java.util.Arrays;
import org.dotmark.model.Answer;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.Plan;
import org.dotmark.transport.support.ThreadTeam;

/**
 * A problem between {@link DistinctPoints}, and the way back to the given one. The larger cloud
 * becomes the sources, since the simplex method is quickest when each source has few arcs.
 */
final class ReducedProblem {
  final CloudLevel level;
  private final DistinctPoints source;
  private final DistinctPoints target;
  private final boolean swapped;

  ReducedProblem(CloudProblem problem, ThreadTeam team) {
    int[] origin = new int[problem.dimensions()];
    Arrays.setAll(origin, axis -> problem.source().coordinate(0, axis));
    PointRepeats[] repeats = new PointRepeats[2];
    team.run(
        2,
        (side, member) ->
            repeats[side] = new PointRepeats(side == 0 ? problem.source() : problem.target()));
    PointRepeats sources = repeats[0];
    PointRepeats targets = repeats[1];
    long mass = sources.masses[sources.firsts[0]];
    if (sources.isEvenWithFewRepeats(mass) && targets.isEvenWithFewRepeats(mass)) {
      // Large samples repeat a point by chance. Merging it would cost the assignment its auctions.
      sources.separate();
      targets.separate();
    }
    source = new DistinctPoints(sources, origin, team);
    target = new DistinctPoints(targets, origin, team);
    swapped = source.cloud.points < target.cloud.points;
    level =
        swapped
            ? new CloudLevel(target.cloud, source.cloud, problem.groundCost(), team)
            : new CloudLevel(source.cloud, target.cloud, problem.groundCost(), team);
  }

  /** Returns the answer to the given problem. Call it once. */
  Answer answer(CloudSolution solution, boolean exact) {
    long[] first = level.sourcePart(solution.potential);
    long[] second = level.targetPart(solution.potential);
    long[] u = source.spread(swapped ? second : first);
    long[] v = target.spread(swapped ? first : second);
    Answer answer =
        Answer.exact(plan(solution.plan))
            .withCounter("iterations", solution.passes)
            .withCounter("pivots", solution.pivots);
    return exact
        ? answer.withPotentials(u, v)
        : answer.withRealPotential(Arrays.stream(v).asDoubleStream().toArray());
  }

  private Plan plan(Plan moves) {
    Plan plan = new Plan(moves.size());
    for (int move = 0; move < moves.size(); move++) {
      int first = moves.source(move);
      int second = moves.target(move) - level.sources();
      int from = swapped ? second : first;
      int to = swapped ? first : second;
      for (long left = moves.mass(move); left > 0; ) {
        long mass = Math.min(left, Math.min(source.available(from), target.available(to)));
        plan.add(source.take(from, mass), target.take(to, mass), mass);
        left -= mass;
      }
    }
    return plan;
  }
}
