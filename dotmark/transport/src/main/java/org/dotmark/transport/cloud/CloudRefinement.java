package org.dotmark.transport.cloud;

import java.util.Arrays;
import org.dotmark.model.Plan;

/** Makes a level's coarser one, and turns a solution of that into a start. */
final class CloudRefinement {
  /** Runs of 2^2 points become one. */
  private static final int SHIFT = 2;

  final CloudLevel coarse;
  private final CloudLevel fine;
  private final boolean assignment;
  private final int sourceShift;
  private final int targetShift;

  /** A much smaller cloud stays as it is, until the other has come down to its size. */
  CloudRefinement(CloudLevel fine) {
    this.fine = fine;
    sourceShift = 2 * fine.source.points > fine.target.points ? SHIFT : 0;
    targetShift = 2 * fine.target.points > fine.source.points ? SHIFT : 0;
    OrderedCloud source = fine.source.coarsened(sourceShift);
    OrderedCloud target = fine.target.coarsened(targetShift);
    // The last runs may be short. An assignment is solved so much sooner that this is overlooked.
    assignment = fine.isAssignment;
    coarse =
        assignment ? fine.between(source.evened(), target.evened()) : fine.between(source, target);
  }

  CloudSolution refine(CloudSolution solution) {
    Plan plan = assignment ? pairs(solution.plan) : plan(solution.plan);
    return new CloudSolution(plan, potential(solution));
  }

  /** Pairs off the children of each move, and then those that the short runs leave over. */
  private Plan pairs(Plan moves) {
    Plan plan = new Plan(fine.sources());
    int[] spare = new int[2];
    for (int move = 0; move < moves.size(); move++) {
      int source = firstChild(moves.source(move));
      int target = firstChild(moves.target(move));
      int sources = firstChild(moves.source(move) + 1) - source;
      int targets = firstChild(moves.target(move) + 1) - target;
      addPairs(plan, source, target, Math.min(sources, targets));
      if (sources > targets) {
        spare[0] = source + targets;
      } else if (targets > sources) {
        spare[1] = target + sources;
      }
    }
    addPairs(plan, spare[0], spare[1], fine.sources() - plan.size());
    return plan;
  }

  private void addPairs(Plan plan, int source, int target, int count) {
    for (int pair = 0; pair < count; pair++) {
      plan.add(source + pair, target + pair, fine.source.masses[0]);
    }
  }

  /** Shares each move among the children by the north-west corner rule, which closes no cycle. */
  private Plan plan(Plan moves) {
    long[] left = Arrays.copyOf(fine.source.masses, fine.nodes());
    System.arraycopy(fine.target.masses, 0, left, fine.sources(), fine.target.points);
    int[] child = new int[coarse.nodes()];
    Arrays.setAll(child, this::firstChild);
    Plan plan = new Plan(fine.nodes());
    for (int move = 0; move < moves.size(); move++) {
      int from = moves.source(move);
      int to = moves.target(move);
      for (long rest = moves.mass(move); rest > 0; ) {
        long mass = Math.min(rest, Math.min(left[child[from]], left[child[to]]));
        plan.add(child[from], child[to], mass);
        rest -= mass;
        left[child[from]] -= mass;
        left[child[to]] -= mass;
        child[from] += left[child[from]] == 0 ? 1 : 0;
        child[to] += left[child[to]] == 0 ? 1 : 0;
      }
    }
    return plan;
  }

  /** Gives each node its c-transform over the coarse nodes with which its parent trades. */
  private long[] potential(CloudSolution solution) {
    CloudLevel fromFine = fine.between(fine.source, coarse.target);
    CloudLevel toFine = fine.between(coarse.source, fine.target);
    long[] potential = new long[fine.nodes()];
    Arrays.fill(potential, Long.MAX_VALUE);
    for (int move = 0; move < solution.plan.size(); move++) {
      int from = solution.plan.source(move);
      int to = solution.plan.target(move);
      for (int node = firstChild(from); node < firstChild(from + 1); node++) {
        long cost = fromFine.pointCost(node, to - coarse.sources());
        potential[node] = Math.min(potential[node], cost - solution.potential[to]);
      }
      for (int node = firstChild(to); node < firstChild(to + 1); node++) {
        long cost = toFine.pointCost(from, node - fine.sources());
        potential[node] = Math.min(potential[node], cost - solution.potential[from]);
      }
    }
    if (!DenseSimplex.suits(fine) && fine.dimensions >= leastDimensionsToSharpen()) {
      sharpen(potential, solution, fromFine, toFine);
    }
    return potential;
  }

  /** Two of the costs have so many ties in few dimensions that sharp potentials add passes. */
  private int leastDimensionsToSharpen() {
    return switch (fine.groundCost) {
      case EUCLIDEAN -> 2;
      case SQUARED_EUCLIDEAN -> 3;
      case MANHATTAN, CHEBYSHEV -> 16;
    };
  }

  /**
   * Lowers the potentials to their c-transforms over all coarse nodes. In many dimensions, and
   * along the rays of a distance, a node's best partners are not its parent's. Without this the few
   * nodes whose estimates are much too high would fill all lists, pass after pass.
   */
  private void sharpen(
      long[] potential, CloudSolution solution, CloudLevel fromFine, CloudLevel toFine) {
    Plan fromChildren = new Plan(fine.nodes());
    Plan toChildren = new Plan(fine.nodes());
    for (int move = 0; move < solution.plan.size(); move++) {
      int from = solution.plan.source(move);
      int to = solution.plan.target(move);
      long mass = solution.plan.mass(move);
      for (int node = firstChild(from); node < firstChild(from + 1); node++) {
        fromChildren.add(node, to - coarse.sources() + fine.sources(), mass);
      }
      for (int node = firstChild(to); node < firstChild(to + 1); node++) {
        toChildren.add(from, node - fine.sources() + coarse.sources(), mass);
      }
    }
    ArcListing sources = ArcListing.atSources(fromFine, null);
    sources.fit(
        new CloudSolution(
            fromChildren,
            joined(fine.sourcePart(potential), coarse.targetPart(solution.potential))));
    ArcListing targets = ArcListing.atTargets(toFine, null);
    targets.fit(
        new CloudSolution(
            toChildren, joined(coarse.sourcePart(solution.potential), fine.targetPart(potential))));
    System.arraycopy(joined(sources.feasible, targets.feasible), 0, potential, 0, potential.length);
  }

  private static long[] joined(long[] sources, long[] targets) {
    long[] both = Arrays.copyOf(sources, sources.length + targets.length);
    System.arraycopy(targets, 0, both, sources.length, targets.length);
    return both;
  }

  private int firstChild(int node) {
    return node < coarse.sources()
        ? node << sourceShift
        : Math.min(fine.nodes(), fine.sources() + ((node - coarse.sources()) << targetShift));
  }
}
