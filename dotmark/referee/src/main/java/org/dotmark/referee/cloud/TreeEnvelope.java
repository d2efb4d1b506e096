package org.dotmark.referee.cloud;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.referee.threads.JudgingThreads;
import org.jspecify.annotations.Nullable;

/**
 * The envelope in two or more dimensions, by a search in a kd-tree of the targets. In few
 * dimensions the leaves are small, and the floors keep nearly all of them shut. In many they part
 * little but clusters, so the leaves are large and are scanned with vector instructions.
 */
final class TreeEnvelope implements CloudEnvelope {
  private static final int FEW_DIMENSIONS = 4;
  private static final int SMALL_LEAF = 16;
  private static final int LARGE_LEAF = 512;

  /** Each round of {@link #values} has this many times the sources of the one before. */
  private static final int GROWTH = 8;

  /** Roughly, for each coordinate of a point: to put it in order, and to search for it. */
  private static final int ORDERING_STEPS = 16;

  private static final int SEARCH_STEPS = 32;

  private interface BatchSearch {
    void run(BoxDescent descent, int from, int to);
  }

  private final CloudProblem problem;
  private final CloudBounds bounds;
  private final PointTwins sourceTwins;
  private final PointTwins targetTwins;
  private final TargetBoxes boxes;
  private final LeafGaps leaves;

  /** By row, which is the order that keeps near sources together. */
  private final int[] sources;

  private final int[] coordinates;

  /** The floor, if it needs no leads. */
  private final @Nullable BoxFloor facets;

  private final JudgingThreads threads;
  private final LongAdder pairs = new LongAdder();

  TreeEnvelope(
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

  /**
   * There is no plan to give leads, so the sources are taken in rounds, from a sparse sample to
   * all. The best targets of one round are the leads and the first guesses of the next.
   */
  @Override
  public long[] values() {
    long[] values = new long[problem.sources()];
    int[] bestPlaces = new int[sources.length];
    BoxLeads leads = noLeads();
    int step = 1;
    while (sources.length / step > BoxDescent.BATCH) {
      step *= GROWTH;
    }
    for (int known = 0; step > 0; known = step, step /= GROWTH) {
      int[] rows = everyRowBut(step, known);
      searchRound(floor(leads), rows, known, values, bestPlaces);
      for (int i = 0; step > 1 && i < rows.length; i++) {
        leads.add(coordinates, rows[i], bestPlaces[rows[i]]);
      }
    }
    int[] twin = sourceTwins.firstTwin;
    Arrays.setAll(values, x -> twin[x] == PointTwins.LEFT_OUT ? 0 : values[twin[x]]);
    return values;
  }

  /** Returns the multiples of a step, without those of an earlier one, if that is not 0. */
  private int[] everyRowBut(int step, int known) {
    return IntStream.rangeClosed(0, (sources.length - 1) / step)
        .map(multiple -> multiple * step)
        .filter(row -> known == 0 || row % known != 0)
        .toArray();
  }

  private void searchRound(BoxFloor floor, int[] rows, int known, long[] values, int[] bestPlaces) {
    inBatches(
        floor,
        rows.length,
        (descent, from, to) -> {
          for (int slot = 0; slot < to - from; slot++) {
            int row = rows[from + slot];
            descent.enter(slot, sources[row], coordinates, row, Double.POSITIVE_INFINITY);
            descent.offer(slot, known == 0 ? 0 : bestPlaces[row - row % known]);
          }
          descent.search(to - from);
          for (int slot = 0; slot < to - from; slot++) {
            int row = rows[from + slot];
            values[sources[row]] = (long) Math.scalb(descent.best(slot), bounds.bits());
            bestPlaces[row] = descent.bestPlace(slot);
          }
        });
  }

  /** Later sources than one that has failed are passed over, so a bad certificate is quick too. */
  @Override
  public OptionalInt firstBelow(long[] ceilings, Plan guide) {
    int[] highest = sourceTwins.greatest(ceilings);
    double[] found = new double[ceilings.length];
    Arrays.fill(found, Double.POSITIVE_INFINITY);
    // Which sources are passed over depends on the threads, but the first to fail never is.
    AtomicInteger failed = new AtomicInteger(Integer.MAX_VALUE);
    inBatches(
        floor(leadsOf(guide)),
        sources.length,
        (descent, from, to) -> {
          int[] batch = new int[to - from];
          int slots = 0;
          for (int row = from; row < to; row++) {
            if (sources[row] < failed.get()) {
              descent.enter(
                  slots, sources[row], coordinates, row, (double) ceilings[highest[sources[row]]]);
              batch[slots++] = sources[row];
            }
          }
          descent.search(slots);
          for (int slot = 0; slot < slots; slot++) {
            if (descent.bestPlace(slot) != BoxDescent.NO_PLACE) {
              found[batch[slot]] = descent.best(slot);
              failed.accumulateAndGet(highest[batch[slot]], Math::min);
            }
          }
        });
    int[] twin = sourceTwins.firstTwin;
    return IntStream.range(0, ceilings.length)
        .filter(x -> twin[x] != PointTwins.LEFT_OUT && found[twin[x]] < (double) ceilings[x])
        .findFirst();
  }

  private void inBatches(BoxFloor floor, int count, BatchSearch search) {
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

  private BoxLeads noLeads() {
    return new BoxLeads(boxes, problem.groundCost() == GroundCost.EUCLIDEAN);
  }

  private BoxLeads leadsOf(Plan plan) {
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

  private BoxFloor floor(BoxLeads leads) {
    if (facets != null) {
      return facets;
    }
    GroundCost cost = problem.groundCost();
    return cost == GroundCost.EUCLIDEAN
        ? new TangentFloor(boxes, leads.means(), bounds.largestCost(), threads)
        : new AnchorFloor(boxes, leads.means(), cost == GroundCost.SQUARED_EUCLIDEAN, threads);
  }
}
