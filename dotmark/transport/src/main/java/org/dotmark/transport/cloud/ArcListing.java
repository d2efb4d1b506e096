package org.dotmark.transport.cloud;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.dotmark.transport.support.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Lists the arcs of least slack at each point of one side: the sources, or the targets.
 *
 * <p>Slacks differ by orders of magnitude between dense and sparse regions. So the first pass sends
 * scouts ahead, and each other point looks about as far as the scout beside it had to.
 */
final class ArcListing {
  private static final int LISTED = 12;

  /** Among few partners another pass costs little, so shorter lists are quicker. */
  private static final int LISTED_AMONG_FEW = 8;

  private static final int FEW_PARTNERS = 512;
  private static final int SCOUT_SPACING = 8;

  /** A scout's first limit comes from so many partners around its mate. */
  private static final int NEIGHBOURS = 16;

  /** The share of its scout's reach by which a point looks further than the scout. */
  private static final double ALLOWANCE = 0.4;

  /** After the first pass, only slacks below this share of the reach are listed. */
  private static final double LATER_SHARE = 0.3;

  /** By point: a potential that no arc violates, given the partners' in the last pass. */
  final long[] feasible;

  /** By point: its best partners in the last pass that listed any. */
  final PartnerLists lists;

  private final CloudLevel level;
  private final int firstPoint;
  private final int firstPartner;
  private final int listed;
  private final KdTreeSearch search;

  /** By scout: the largest slack in its list, and how far that is above the least. */
  private final double[] horizon;

  private final double[] reach;
  private long[] own = new long[0];
  private long[] others = new long[0];
  private int[] mate = new int[0];

  private ArcListing(CloudLevel level, CostEstimates estimates, int firstPoint, int firstPartner) {
    this.level = level;
    this.firstPoint = firstPoint;
    this.firstPartner = firstPartner;
    listed = level.target.points <= FEW_PARTNERS ? LISTED_AMONG_FEW : LISTED;
    search = new KdTreeSearch(level, estimates);
    lists = new PartnerLists(level.sources(), listed);
    feasible = new long[level.sources()];
    horizon = new double[(level.sources() - 1) / SCOUT_SPACING + 1];
    reach = new double[horizon.length];
  }

  static ArcListing atSources(CloudLevel level, @Nullable KeptEstimates kept) {
    CostEstimates estimates = kept == null ? new ComputedEstimates(level) : kept;
    return new ArcListing(level, estimates, 0, level.sources());
  }

  static ArcListing atTargets(CloudLevel level, @Nullable KeptEstimates kept) {
    CloudLevel reversed = level.reversed();
    CostEstimates estimates = kept == null ? new ComputedEstimates(reversed) : kept.reversed();
    return new ArcListing(reversed, estimates, level.sources(), 0);
  }

  /** Only finds the {@link #feasible} potentials. */
  void fit(CloudSolution state) {
    prepare(state);
    search(every(1), 1, point -> slack(point, mate[point]) + 1, this::keepLeast);
  }

  /** Lists each point's best arcs, and measures the reach. */
  void listFirst(CloudSolution state) {
    prepare(state);
    search(every(SCOUT_SPACING), listed, this::scoutLimit, this::measure);
    search(every(1), listed, this::followerLimit, this::keepList);
    // A point with half a list would become a bottleneck, so it looks again.
    int[] starved =
        IntStream.range(0, own.length).filter(point -> 2 * lists.count[point] <= listed).toArray();
    search(starved, listed, this::scoutLimit, this::keepList);
  }

  /** Lists each point's best arcs among those that are violated or nearly tight. */
  void list(CloudSolution state) {
    prepare(state);
    search(every(1), listed, point -> Math.floor(LATER_SHARE * reach(point)), this::keepList);
  }

  /** Returns how far the slacks of the best arcs spread near a point. */
  double reach(int point) {
    return reach[point / SCOUT_SPACING];
  }

  double meanReach() {
    return Arrays.stream(reach).average().orElseThrow();
  }

  double medianReach() {
    double[] sorted = reach.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  private void prepare(CloudSolution state) {
    int points = level.source.points;
    int partners = level.target.points;
    own = Arrays.copyOfRange(state.potential, firstPoint, firstPoint + points);
    others = Arrays.copyOfRange(state.potential, firstPartner, firstPartner + partners);
    mate = state.mates(firstPoint, points, firstPartner);
    search.prepare(others, state.mates(firstPartner, partners, firstPoint));
  }

  private int[] every(int spacing) {
    int[] points = new int[(own.length - 1) / spacing + 1];
    Arrays.setAll(points, place -> place * spacing);
    return points;
  }

  /** Shares out the points in batches. A result may write only what belongs to its own point. */
  private void search(
      int[] points, int most, IntToDoubleFunction slackLimit, ObjIntConsumer<SearchBatch> result) {
    @Nullable SearchBatch[] batches = new SearchBatch[level.team.size()];
    level.team.runRanges(
        points.length,
        search.batchSize,
        (from, to, member) -> {
          Interrupts.check();
          SearchBatch batch = batches[member];
          if (batch == null) {
            batch = new SearchBatch(level.source, Math.min(search.batchSize, points.length), most);
            batches[member] = batch;
          }
          batch.size = 0;
          for (int place = from; place < to; place++) {
            int point = points[place];
            batch.enter(point, (double) own[point] + slackLimit.applyAsDouble(point));
          }
          search.find(batch, mate);
          for (int slot = 0; slot < batch.size; slot++) {
            result.accept(batch, slot);
          }
        });
  }

  /** Returns a slack that enough partners to fill a list are below. */
  private double scoutLimit(int point) {
    int first = Math.max(0, Math.min(mate[point] & -NEIGHBOURS, others.length - NEIGHBOURS));
    double most = Double.NEGATIVE_INFINITY;
    for (int partner = first; partner < Math.min(first + NEIGHBOURS, others.length); partner++) {
      most = Math.max(most, slack(point, partner));
    }
    return most + 1;
  }

  private double followerLimit(int point) {
    return Math.ceil(horizon[point / SCOUT_SPACING] + ALLOWANCE * reach(point)) + 1;
  }

  private double slack(int point, int partner) {
    return (double) (level.pointCost(point, partner) - own[point] - others[partner]);
  }

  private void measure(SearchBatch batch, int slot) {
    int point = batch.point[slot];
    double last = batch.value(slot, Math.max(0, batch.found[slot] - 1));
    horizon[point / SCOUT_SPACING] = last - (double) own[point];
    reach[point / SCOUT_SPACING] = last - batch.value(slot, 0);
  }

  private void keepList(SearchBatch batch, int slot) {
    lists.take(batch, slot);
    keepLeast(batch, slot);
  }

  private void keepLeast(SearchBatch batch, int slot) {
    int point = batch.point[slot];
    feasible[point] = batch.found[slot] == 0 ? own[point] : (long) batch.value(slot, 0);
  }
}
