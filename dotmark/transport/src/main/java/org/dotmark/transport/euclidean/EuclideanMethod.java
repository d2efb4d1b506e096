package org.dotmark.transport.euclidean;

import java.util.Arrays;
import org.dotmark.model.Answer;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.transport.support.ThreadTeam;

/**
 * A solver for the Euclidean cost: the network simplex method with column generation, from coarse
 * to fine. It is thread-safe, and an interrupt stops it with a {@code CancellationException}.
 *
 * <p>The cost is rounded up, which keeps the triangle inequality exactly. So the mass that both
 * images have at a pixel stays there, and one height for each pixel serves as both potentials. Mass
 * runs down straight rays, along which hundreds of arcs are nearly tight. A pass finds each node's
 * most negative arc and a random few of those with a quadtree, and pivots on those whose slack is
 * below a tolerance. The tolerance follows the gap down to 0, in about ten passes. For a loose
 * accuracy the coarser level's plan is often good enough, and {@link ChamferRepair} proves it in
 * linear time. Where the rays are about parallel, a {@link SlicedStart} replaces that plan.
 *
 * <p>The threads share the searches by bands of nodes, and the pivots by parts of the tree. Neither
 * depends on the number of threads, so the answer does not either.
 *
 * <p><b>Why it ends.</b> Flows and heights are whole numbers, and every pivot is on an arc with a
 * negative slack in a strongly feasible tree. So no tree comes twice, whichever arcs are listed,
 * and the pivots are finitely many. From the second pass on, the list has each source's most
 * negative arc. If such a pass makes no pivot, no slack at all is below minus the tolerance, and
 * the next tolerance is at most a quarter as large. At 0, a pass without a pivot proves the plan
 * optimal. Floating point chooses the start, the samples and the tolerance, which affect only the
 * speed.
 */
public final class EuclideanMethod {
  /** The relative gap at which a coarse level is a good enough start. */
  private static final double COARSE_ACCURACY = 1e-5;

  /** A coarse level is solved more accurately than the next, which may then need no pivot. */
  private static final double COARSE_SHARE = 0.5;

  private EuclideanMethod() {}

  /** Does {@link #solve(Problem, int)} on the caller's thread. */
  public static Answer solve(Problem problem) {
    return solve(problem, 1);
  }

  /**
   * Returns an optimal plan with its potentials, the same on any number of threads.
   *
   * @throws IllegalArgumentException if the ground cost is not the Euclidean one
   */
  public static Answer solve(Problem problem, int threads) {
    RayFlowLevel level = RayFlowLevel.of(problem);
    RayFlowSolution solution = solve(level, 0, threads);
    long[] target = Arrays.stream(solution.field).map(height -> -height).toArray();
    return answer(problem, level, solution).withPotentials(solution.field, target);
  }

  /** Does {@link #solve(Problem, double, int)} on the caller's thread. */
  public static Answer solve(Problem problem, double accuracy) {
    return solve(problem, accuracy, 1);
  }

  /**
   * Returns a plan of whole masses and a real potential, such that the plan costs at most 1 +
   * accuracy times the lower bound that the potential proves.
   *
   * @throws IllegalArgumentException if the ground cost is not the Euclidean one, or the accuracy
   *     is not a positive, finite number
   */
  public static Answer solve(Problem problem, double accuracy, int threads) {
    if (!Double.isFinite(accuracy) || accuracy <= 0) {
      throw new IllegalArgumentException("the accuracy must be a positive number, not " + accuracy);
    }
    RayFlowLevel level = RayFlowLevel.of(problem);
    RayFlowSolution solution = solve(level, Math.min(accuracy, 1), threads);
    double[] target =
        Arrays.stream(solution.field).mapToDouble(height -> (double) -height).toArray();
    return answer(problem, level, solution).withRealPotential(target);
  }

  private static RayFlowSolution solve(RayFlowLevel level, double accuracy, int threads) {
    try (ThreadTeam team = new ThreadTeam(threads)) {
      return solve(level, accuracy, team);
    }
  }

  private static RayFlowSolution solve(RayFlowLevel level, double accuracy, ThreadTeam team) {
    if (level.nodes == 0) {
      return new RayFlowSolution(new Plan(), new long[level.surplus.length], 0, 0);
    }
    RayFlowLevel coarse = level.halved();
    RayFlowSolution rough = solve(coarse, Math.max(COARSE_SHARE * accuracy, COARSE_ACCURACY), team);
    return ColumnGeneration.solve(
        level,
        RayFlowRefinement.plan(coarse, rough.plan, level),
        RayFlowRefinement.heights(coarse, rough.field, level),
        accuracy,
        team);
  }

  private static Answer answer(Problem problem, RayFlowLevel level, RayFlowSolution solution) {
    Plan moves = solution.plan;
    Plan plan = new Plan(problem.pixels() + moves.size());
    for (int pixel = 0; pixel < problem.pixels(); pixel++) {
      long staying = Math.min(problem.source().mass(pixel), problem.target().mass(pixel));
      if (staying > 0) {
        plan.add(pixel, pixel, staying);
      }
    }
    for (int move = 0; move < moves.size(); move++) {
      plan.add(level.pixel(moves.source(move)), level.pixel(moves.target(move)), moves.mass(move));
    }
    return Answer.exact(plan)
        .withCounter("iterations", solution.passes)
        .withCounter("pivots", solution.pivots);
  }
}
