package org.dotmark.transport.euclidean;

import static org.dotmark.transport.simplex.BandedArcList.BAND;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.dotmark.model.Plan;
import org.dotmark.transport.simplex.ArcList;
import org.dotmark.transport.simplex.BandedArcList;
import org.dotmark.transport.support.Interrupts;
import org.dotmark.transport.support.ThreadTeam;

/**
 * The potentials of a level's nodes, and the searches over all arcs that make them feasible. The
 * threads share the searches in bands of nodes. Each band has its own random numbers, so the
 * samples are the same on any team.
 */
final class RayFlowDuals {
  /** By node. The slack of an arc is its cost less the potentials of its two ends. */
  final long[] potential;

  private final RayFlowLevel level;
  private final ThreadTeam team;
  private final Side sources;
  private final Side targets;

  /** By node: a node that it shares a move with, at which its search starts. */
  private final int[] partner;

  /** The potentials after the sources were last fitted, which were feasible. */
  private final long[] feasible;

  private long searches;

  RayFlowDuals(RayFlowLevel level, ThreadTeam team) {
    this.level = level;
    this.team = team;
    potential = new long[level.nodes];
    feasible = new long[level.nodes];
    partner = new int[level.nodes];
    sources = Side.of(level, 0, level.sources);
    targets = Side.of(level, level.sources, level.nodes);
  }

  /**
   * Starts again from heights. The lowest target is put at 0, so that the numbers which matter to a
   * search stay below the image's diameter.
   */
  void reset(long[] heights, Plan plan) {
    long lowest = Arrays.stream(heights, level.sources, level.nodes).min().orElseThrow();
    for (int node = 0; node < level.nodes; node++) {
      potential[node] = node < level.sources ? heights[node] - lowest : lowest - heights[node];
    }
    for (int move = 0; move < plan.size(); move++) {
      partner[plan.source(move)] = plan.target(move);
      partner[plan.target(move)] = plan.source(move);
    }
  }

  /** Gives each source its greatest feasible potential, and samples its arcs. */
  void fitSources(ArcSampling sampling, BandedArcList pairs) {
    fit(sources, targets, pairs::of, sampling, this::sample);
    System.arraycopy(potential, 0, feasible, 0, level.nodes);
  }

  /**
   * Fits the sources again after few pivots. It looks only where a slack can have fallen since the
   * last fit, and samples only the sources with a negative one.
   */
  void refitSources(ArcSampling sampling, BandedArcList pairs) {
    targets.tree.compare(feasible, potential);
    fit(sources, targets, pairs::of, sampling, this::sampleIfViolated);
    System.arraycopy(potential, 0, feasible, 0, level.nodes);
  }

  /** Fits the targets and samples their arcs. The sources must have been fitted. */
  void fitTargets(ArcSampling sampling, BandedArcList pairs) {
    ArcList[] found = new ArcList[ThreadTeam.ranges(level.nodes - level.sources, BAND)];
    Arrays.setAll(found, band -> new ArcList());
    fit(targets, sources, node -> found[(node - level.sources) / BAND], sampling, this::sample);
    Arrays.stream(found).forEach(pairs::addAll);
  }

  /**
   * Returns a height for every pixel. Once sources and targets are fitted, no two heights differ by
   * more than the cost between their pixels.
   */
  long[] field() {
    long[] field = new long[level.surplus.length];
    targets.planes.fit(potential, team);
    team.runRanges(
        field.length,
        BAND,
        (from, to, member) -> {
          QuadtreeSearch search = searchOf(targets, 0);
          for (int pixel = from; pixel < to; pixel++) {
            int node = level.nodeAt[pixel];
            if (node == RayFlowLevel.NO_NODE) {
              field[pixel] =
                  search.least(
                      pixel % level.width, pixel / level.width, search.nearest(), ArcSampling.NONE);
            } else {
              field[pixel] = node < level.sources ? potential[node] : -potential[node];
            }
          }
        });
    return field;
  }

  /** The sources or the targets. */
  private record Side(Quadtree tree, QuadtreePlanes planes, LaggingNodes lagging) {
    static Side of(RayFlowLevel level, int firstNode, int endNode) {
      Quadtree tree = new Quadtree(level, firstNode, endNode);
      return new Side(
          tree, new QuadtreePlanes(level, tree), new LaggingNodes(level, firstNode, endNode));
    }
  }

  /** Returns a node's greatest feasible potential, and may list some of its arcs. */
  private interface NodeFit {
    long least(QuadtreeSearch search, int node, ArcSampling sampling, ArcList pairs);
  }

  /** Fits the nodes of one side. {@code lists} gives the list that takes a node's arcs. */
  private void fit(
      Side side, Side other, IntFunction<ArcList> lists, ArcSampling sampling, NodeFit fit) {
    other.planes.fit(potential, team);
    searchBands(
        side,
        other,
        (search, node) -> {
          long least = fit.least(search, node, sampling, lists.apply(node));
          side.lagging.note(node, least - potential[node]);
          potential[node] = least;
        });
    side.lagging.review(sampling);
    searchBands(
        side,
        other,
        (search, node) -> {
          Optional<ArcSampling> wider = side.lagging.sampling(node, sampling);
          if (wider.isPresent()) {
            sample(search, node, wider.get(), lists.apply(node));
          }
        });
  }

  private void searchBands(Side side, Side other, ObjIntConsumer<QuadtreeSearch> action) {
    long seed = ++searches << Integer.SIZE;
    int first = side.tree.from[0];
    team.runRanges(
        side.tree.to[0] - first,
        BAND,
        (from, to, member) -> {
          QuadtreeSearch search = searchOf(other, seed + from);
          for (int node = first + from; node < first + to; node++) {
            action.accept(search, node);
          }
        });
  }

  private QuadtreeSearch searchOf(Side side, long seed) {
    Interrupts.check();
    return new QuadtreeSearch(level, side.tree, side.planes, potential, seed);
  }

  private long sample(QuadtreeSearch search, int node, ArcSampling sampling, ArcList pairs) {
    long least = search.least(level.column[node], level.row[node], partner[node], sampling);
    search.addArcs(node, pairs);
    return least;
  }

  private long sampleIfViolated(
      QuadtreeSearch search, int source, ArcSampling sampling, ArcList pairs) {
    long least =
        search.leastAgain(
            level.column[source], level.row[source], partner[source], feasible[source]);
    return least < potential[source] ? sample(search, source, sampling, pairs) : least;
  }
}
