package org.dotmark.referee.cloud;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.referee.threads.JudgingThreads;
import org.jspecify.annotations.Nullable;

/**
 * A kd-tree of the targets, and the sources in the order in which they search it. In few dimensions
 * the leaves are small, and the floors keep nearly all of them shut. In many they part little but
 * clusters, so the leaves are large and are scanned with vector instructions.
 */
final class TreeSearch {
  private static final int FEW_DIMENSIONS = 4;
  private static final int SMALL_LEAF = 16;
  private static final int LARGE_LEAF = 512;

  /** Roughly, for each coordinate of a point: to put it in order, and to search for it. */
  private static final int ORDERING_STEPS = 16;

  private static final int SEARCH_STEPS = 32;

  interface BatchSearch {
    void run(BoxDescent descent, int from, int to);
  }

  final CloudProblem problem;
  final CloudBounds bounds;
  final PointTwins sourceTwins;
  private final PointTwins targetTwins;
  private final TargetBoxes boxes;
  private final LeafGaps leaves;

  /** By row, which is the order that keeps near sources together. */
  final int[] sources;

  final int[] coordinates;

  /** The floor, if it needs no leads. */
  private final @Nullable BoxFloor facets;

  private final JudgingThreads threads;
  private final LongAdder pairs = new LongAdder();

  TreeSearch(
      CloudProblem problem,
      CloudBounds bounds,
      int[] sources,
      int[] targets,
      long[] heights,
      JudgingThreads threads) {
    this.threads = threads;
    this.problem = problem;
    this.bounds = bounds;
    GroundCost cost = problem.groundCost();
    boolean few = problem.dimensions() <= FEW_DIMENSIONS;
    long steps = ORDERING_STEPS * ((long) sources.length + targets.length) * problem.dimensions();
    List<PointTwins> twins =
        threads.both(
            steps,
            () -> new PointTwins(problem.source(), sources),
            () -> new PointTwins(problem.target(), targets),
            List::of);
    sourceTwins = twins.get(0);
    targetTwins = twins.get(1);
    long[] lowest = targetTwins.least(heights);
    int leaf = few ? SMALL_LEAF : LARGE_LEAF;
    Map.Entry<TargetBoxes, int[]> ordered =
        threads.both(
            steps,
            () ->
                new TargetBoxes(
                    bounds, problem.target(), twins.get(1).distinct, lowest, leaf, threads),
            () ->
                bounds.inBoxOrder(
                    problem.source(), twins.get(0).distinct, BoxDescent.BATCH / 4, threads),
            Map::entry);
    boxes = ordered.getKey();
    this.sources = ordered.getValue();
    leaves = few ? new LeafGaps.ByPoint(boxes, cost) : new LeafColumns(boxes, cost);
    coordinates = bounds.coordinates(problem.source(), this.sources);
    boolean fewOrthants =
        cost == GroundCost.MANHATTAN && problem.dimensions() <= FacetFloor.MAX_MANHATTAN_DIMENSIONS;
    facets =
        fewOrthants || cost == GroundCost.CHEBYSHEV ? new FacetFloor(boxes, fewOrthants) : null;
  }

  /** Shares so many sources among the threads, in batches. */
  void inBatches(BoxFloor floor, int count, BatchSearch search) {
    int size = BoxDescent.BATCH;
    threads.forRanges(
        (count + size - 1) / size,
        (long) SEARCH_STEPS * size * boxes.dimensions,
        (first, end) -> {
          BoxDescent descent = new BoxDescent(problem, boxes, floor, leaves);
          for (int batch = first; batch < end; batch++) {
            search.run(descent, batch * size, Math.min(count, (batch + 1) * size));
          }
          pairs.add(descent.pairs());
        });
  }

  /** Returns how many pairs the searches have measured. */
  long pairs() {
    return pairs.sum();
  }

  BoxLeads noLeads() {
    return new BoxLeads(boxes, problem.groundCost() == GroundCost.EUCLIDEAN);
  }

  BoxLeads leadsOf(Plan plan) {
    BoxLeads leads = noLeads();
    int[] rows = sourceTwins.indexIn(sources);
    int[] places = targetTwins.indexIn(boxes.targets);
    for (int move = 0; move < plan.size(); move++) {
      int row = rows[plan.source(move)];
      int place = places[plan.target(move)];
      if (plan.mass(move) > 0 && row >= 0 && place >= 0) {
        leads.add(coordinates, row, place);
      }
    }
    return leads;
  }

  BoxFloor floor(BoxLeads leads) {
    if (facets != null) {
      return facets;
    }
    GroundCost cost = problem.groundCost();
    return cost == GroundCost.EUCLIDEAN
        ? new TangentFloor(boxes, leads.means(), bounds.largestCost(), threads)
        : new AnchorFloor(boxes, leads.means(), cost == GroundCost.SQUARED_EUCLIDEAN, threads);
  }
}
