package org.dotmark.transport.euclidean;

import static org.dotmark.transport.euclidean.Quadtree.PIXELS_PER_COST;

import java.util.SplittableRandom;
import org.dotmark.model.GroundCost;
import org.dotmark.transport.simplex.ArcList;

/**
 * Finds, for one pixel at a time, the least cost - potential over the nodes of a quadtree, and a
 * sample of the nodes that come close to it.
 *
 * <p>The least value is exact. Floating point only decides what to skip, with errors far below the
 * {@link #MARGIN} by which a node must miss the whole unit that it would have to gain.
 */
final class QuadtreeSearch {
  /** In units of cost. */
  private static final double MARGIN = 0.25;

  private static final int RANDOM_BITS = 24;

  /** A sample is drawn from at most so many leaves, however long the ray. */
  private static final int SAMPLED_LEAVES = 48;

  private final RayFlowLevel level;
  private final Quadtree tree;
  private final QuadtreePlanes planes;
  private final long[] potential;
  private final int[] stack = new int[64];

  private long random;

  // The search under way.
  private int wanted;
  private double window;
  private double noise;

  /** The sample, by rising key: distance + depth + noise, in pixels. */
  private final int[] sample = new int[ArcSampling.MAX_SIZE];

  private final double[] keys = new double[ArcSampling.MAX_SIZE];
  private int sampled;
  private int leaves;

  private int column;
  private int row;
  private long least;
  private int nearest;

  /** What distance + depth must be below to lower {@link #least}. */
  private double toLower;

  /** What a key must be below to enter the sample. */
  private double toEnter;

  QuadtreeSearch(
      RayFlowLevel level, Quadtree tree, QuadtreePlanes planes, long[] potential, long seed) {
    this.level = level;
    this.tree = tree;
    this.planes = planes;
    this.potential = potential;
    random = new SplittableRandom(seed).nextLong();
    nearest = tree.from[0];
  }

  /** Returns the least value at a pixel. A good guess at the node that has it saves time. */
  long least(int column, int row, int guess, ArcSampling sampling) {
    // On a long ray the order is random, or all its nodes would sample the same end of it.
    // Elsewhere a fixed order is faster, as neighbours then take the same branches.
    boolean shuffled = leaves >= SAMPLED_LEAVES;
    begin(column, row, guess, sampling);
    int size = 0;
    stack[size++] = 0;
    while (size > 0) {
      int block = stack[--size];
      int first = tree.firstPart[block];
      int parts = tree.firstPart[block + 1] - first;
      if (parts == 0) {
        scan(block);
        if (++leaves == SAMPLED_LEAVES) {
          closeSample();
        }
        continue;
      }
      double limit = toLower > toEnter ? toLower : toEnter;
      int before = size;
      for (int part = first; part < first + parts; part++) {
        stack[size] = part;
        size += planes.mayReach(part, column, row, limit) ? 1 : 0;
      }
      if (shuffled && size > before + 1) {
        int chosen = before + (int) ((nextRandom() * (size - before)) >>> RANDOM_BITS);
        int part = stack[chosen];
        stack[chosen] = stack[size - 1];
        stack[size - 1] = part;
      }
    }
    if (leaves < SAMPLED_LEAVES) {
      closeSample();
    }
    return least;
  }

  /**
   * Returns the least value at a pixel, given the least value before the potentials fell as {@link
   * Quadtree#leastFall} says.
   */
  long leastAgain(int column, int row, int guess, long before) {
    begin(column, row, guess, ArcSampling.NONE);
    int size = 0;
    stack[size++] = 0;
    while (size > 0) {
      int block = stack[--size];
      if (before + tree.leastFall[block] < least && planes.mayReach(block, column, row, toLower)) {
        int end = tree.firstPart[block + 1];
        if (tree.firstPart[block] == end) {
          scan(block);
        }
        for (int part = tree.firstPart[block]; part < end; part++) {
          stack[size++] = part;
        }
      }
    }
    return least;
  }

  private void closeSample() {
    while (sampled > 0 && keys[sampled - 1] > toEnter) {
      sampled--;
    }
    toEnter = Double.NEGATIVE_INFINITY;
  }

  /** Returns {@link #RANDOM_BITS} random bits. */
  private long nextRandom() {
    random = random * 6364136223846793005L + 1442695040888963407L;
    return random >>> (Long.SIZE - RANDOM_BITS);
  }

  private void begin(int column, int row, int guess, ArcSampling sampling) {
    leaves = 0;
    wanted = sampling.size();
    window = sampling.window() * PIXELS_PER_COST;
    noise = sampling.noise() * PIXELS_PER_COST / (1 << RANDOM_BITS);
    this.column = column;
    this.row = row;
    least = Long.MAX_VALUE;
    toEnter = Double.POSITIVE_INFINITY;
    sampled = 0;
    offer(nearest);
    offer(guess);
  }

  /** Returns the node that had the least value in the last search. */
  int nearest() {
    return nearest;
  }

  /** Returns how many leaves the last call of {@link #least} has read. */
  int leaves() {
    return leaves;
  }

  /** Adds the arcs from a node to the last search's nearest node and sample. */
  void addArcs(int node, ArcList pairs) {
    pairs.add(node, nearest);
    for (int rank = 0; rank < sampled; rank++) {
      pairs.add(node, sample[rank]);
    }
  }

  private void scan(int leaf) {
    double[] x = planes.x;
    double[] y = planes.y;
    double[] depth = planes.depth;
    double fromX = column;
    double fromY = row;
    double limit = toLower > toEnter ? toLower : toEnter;
    for (int node = tree.from[leaf], end = tree.to[leaf]; node < end; node++) {
      double dx = x[node] - fromX;
      double dy = y[node] - fromY;
      double squared = dx * dx + dy * dy;
      double reach = limit - depth[node];
      if (squared <= reach * Math.abs(reach)) {
        consider(node, Math.sqrt(squared) + depth[node]);
      }
    }
  }

  private void consider(int node, double value) {
    if (value <= toLower) {
      offer(node);
    }
    double key = value + noise * (double) nextRandom();
    if (key < toEnter) {
      int rank = sampled < wanted ? sampled++ : wanted - 1;
      for (; rank > 0 && keys[rank - 1] > key; rank--) {
        keys[rank] = keys[rank - 1];
        sample[rank] = sample[rank - 1];
      }
      keys[rank] = key;
      sample[rank] = node;
      if (sampled == wanted && keys[wanted - 1] < toEnter) {
        toEnter = keys[wanted - 1];
      }
    }
  }

  private void offer(int node) {
    long value =
        GroundCost.EUCLIDEAN.of(level.column[node] - column, level.row[node] - row)
            - potential[node];
    if (value < least) {
      least = value;
      nearest = node;
      toLower = ((double) (value - 1) + MARGIN) * PIXELS_PER_COST;
      toEnter = Math.min(toEnter, (double) value * PIXELS_PER_COST + window);
    }
  }
}
