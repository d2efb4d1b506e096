package org.dotmark.transport.multiscale;

/**
 * Every arc whose slack was at most a bound when the list was made, by source.
 *
 * <p>A slack is the sum of the slacks of the two passes of {@link ConjugatePotentials}. In one
 * pass, the slack of y at x grows by at least k for each step that y lies before the best y of x -
 * k, or after the best y of x + k. So only a short window is searched, and no arc is missed.
 */
final class LowSlackArcs {
  static final int MAX_BOUND = 4096;

  private static final int EXPECTED_ARCS_PER_NODE = 12;

  /** From this slack on, a k above 1 narrows a window. */
  private static final int WIDE = 8;

  final MultiscaleLevel level;
  private final ConjugatePotentials conjugate;

  /** The arcs of a source run from its entry here to the next source's. */
  final int[] first;

  private final ArcRows rows;
  private int bound;

  LowSlackArcs(MultiscaleLevel level) {
    this(
        level,
        new ArcRows(
            level.team,
            level.pixels,
            new ArcBuffer(EXPECTED_ARCS_PER_NODE * level.nodesWithMass(), /* withSlacks= */ true)));
  }

  private LowSlackArcs(MultiscaleLevel level, ArcRows rows) {
    this.level = level;
    this.rows = rows;
    first = rows.first;
    conjugate = new ConjugatePotentials(level);
  }

  /** Returns candidates for other masses on this grid. They overwrite this list, to save memory. */
  LowSlackArcs on(MultiscaleLevel other) {
    return new LowSlackArcs(other, rows);
  }

  /** Returns the target node of each arc. */
  int[] targets() {
    return rows.arcs.head;
  }

  /** Returns the slack of each arc when it was listed. */
  short[] slacks() {
    return rows.arcs.slack;
  }

  /** Returns feasible potentials by node, near estimates of the targets' potentials. */
  int[] feasiblePotentials(double[] estimate) {
    int[] potential = conjugate.feasibleNear(estimate);
    // This changes no potential, but finds the windows for the targets' new ones.
    conjugate.fitSources(potential);
    return potential;
  }

  /** Does the same with one transform for three, but leaves some targets without a tight arc. */
  int[] sourcesFor(double[] estimate) {
    int[] potential = conjugate.rounded(estimate);
    conjugate.fitSources(potential);
    return potential;
  }

  /** Gives each source its least feasible potential. */
  void makeFeasible(int[] potential) {
    // Moving a constant from sources to targets changes no slack, and stops any drift.
    for (int node = level.pixels; node < level.nodes; node++) {
      potential[node] += potential[0];
    }
    conjugate.fitSources(potential);
  }

  int size() {
    return rows.arcs.size;
  }

  int bound() {
    return bound;
  }

  /** Lists the arcs, for potentials as {@link #feasiblePotentials} or {@link #makeFeasible} set. */
  void list(int[] potential, int bound) {
    tryToList(potential, bound, Long.MAX_VALUE);
  }

  /** Lists as {@link #list} does, but gives up and returns false beyond so many arcs. */
  boolean tryToList(int[] potential, int bound, long room) {
    this.bound = bound;
    return rows.fill(room, (from, to, arcs, member) -> listSources(from, to, potential, arcs));
  }

  private void listSources(int from, int to, int[] potential, ArcBuffer arcs) {
    for (int source = from; source < to; source++) {
      if (level.mass[source] > 0) {
        listSource(level.row(source), level.column(source), bound - potential[source], arcs);
      }
      first[source + 1] = arcs.size;
    }
  }

  /** Lists the targets y of one source x for which potential(y) - x.y is at most the limit. */
  private void listSource(int row, int column, int limit, ArcBuffer arcs) {
    int width = level.width;
    int source = row * width + column;
    int top = windowStart(conjugate.bestRow, source, width, row, bound);
    int bottom = windowEnd(conjugate.bestRow, source, width, row, level.height - 1, bound);
    int[] rowMinimum = conjugate.rowMinimum;
    for (int y = top; y <= bottom; y++) {
      int spare = limit + row * y - rowMinimum[y * width + column];
      if (spare >= 0) {
        listRow(y * width, column, row * y + limit, spare, arcs);
      }
    }
  }

  private void listRow(int rowStart, int column, int limit, int spare, ArcBuffer arcs) {
    int at = rowStart + column;
    int left = windowStart(conjugate.bestColumn, at, 1, column, spare);
    int right = windowEnd(conjugate.bestColumn, at, 1, column, level.width - 1, spare);
    arcs.makeRoom(level.width);
    int[] target = arcs.head;
    short[] slack = arcs.slack;
    int[] given = conjugate.given;
    int[] nodeAt = level.nodeAt;
    int pixels = level.pixels;
    int bound = this.bound;
    int end = arcs.size;
    // The window holds the best y, and is too short to gain from being unrolled.
    int y = left;
    do {
      int beyond = given[rowStart + y] - column * y - limit;
      target[end] = pixels + nodeAt[rowStart + y];
      slack[end] = (short) (beyond + bound);
      // The sign bit keeps the arc without a branch, which would often be mispredicted.
      end += (beyond - 1) >>> 31;
    } while (y++ != right);
    arcs.size = end;
  }

  /** Returns the first y of a line that can be within a slack of the best for x. */
  private static int windowStart(int[] best, int at, int step, int x, int within) {
    int start = x == 0 ? 0 : Math.max(0, best[at - step] - within);
    if (within >= WIDE) {
      for (int k = 4; k <= Math.min(x, within); k *= 4) {
        start = Math.max(start, best[at - k * step] - within / k);
      }
    }
    return start;
  }

  private static int windowEnd(int[] best, int at, int step, int x, int last, int within) {
    int end = x == last ? last : Math.min(last, best[at + step] + within);
    if (within >= WIDE) {
      for (int k = 4; k <= Math.min(last - x, within); k *= 4) {
        end = Math.min(end, best[at + k * step] + within / k);
      }
    }
    return end;
  }
}
