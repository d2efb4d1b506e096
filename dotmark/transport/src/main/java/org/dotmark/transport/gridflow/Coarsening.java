package org.dotmark.transport.gridflow;

/**
 * Passes masses to the lattice with steps twice as long, and potentials back. A fine node lies on a
 * coarse node, in the middle of a coarse edge or in the middle of a coarse cell. Masses are shared
 * out with the weights by which potentials are interpolated, so the coarse optimum is the best of
 * all potentials that can be interpolated.
 */
final class Coarsening {
  private static final int PARENTS = 4;

  private final Lattice fine;
  final Lattice coarse;

  /** The coarse nodes around the last point that was located, with repeats if they are fewer. */
  private final int[] parent = new int[PARENTS];

  Coarsening(Lattice fine) {
    this.fine = fine;
    coarse = fine.halved();
  }

  /** Returns the coarse surpluses, in a finer unit if there is room, so that few are rounded. */
  long[] restrict(long[] surplus) {
    long moving = 0;
    for (long each : surplus) {
      moving += Math.max(each, 0);
    }
    int shift = Math.max(0, Math.min(2, Long.numberOfLeadingZeros(moving) - 2));
    long[] shared = new long[coarse.size];
    for (int y = 0; y <= fine.lastY; y++) {
      for (int x = fine.firstX(y), node = fine.node(x, y); x <= fine.lastX; x += fine.pitch) {
        long mass = surplus[node++] << shift;
        if (mass != 0) {
          locate(x, y);
          long share = mass / PARENTS;
          shared[parent[0]] += mass - 3 * share;
          shared[parent[1]] += share;
          shared[parent[2]] += share;
          shared[parent[3]] += share;
        }
      }
    }
    return shared;
  }

  /** Returns a fine potential in which neighbours differ by exactly 1, given such a coarse one. */
  int[] interpolate(int[] coarsePotential, long[] surplus) {
    int[] potential = new int[fine.size];
    for (int y = 0; y <= fine.lastY; y++) {
      for (int x = fine.firstX(y), node = fine.node(x, y); x <= fine.lastX; x += fine.pitch) {
        locate(x, y);
        int sum = 0;
        for (int corner : parent) {
          sum += coarsePotential[corner];
        }
        int value = sum >> 1;
        int parity = (fine.diagonal ? x : x + y) & 1;
        // Only the middle of a saddle has the wrong parity, and it may go either way.
        if ((value & 1) != parity) {
          value += surplus[node] > 0 ? 1 : -1;
        }
        potential[node++] = value;
      }
    }
    return potential;
  }

  private void locate(int x, int y) {
    int left = x >> 1;
    int right = (x + 1) >> 1;
    int top = y >> 1;
    int bottom = (y + 1) >> 1;
    if (!fine.diagonal) {
      set(left, top, right, bottom, 0);
      set(right, top, left, bottom, 2);
    } else if (left != right || ((left + top) & 1) == 0) {
      boolean falling = ((left + top) & 1) == 0;
      set(left, falling ? top : bottom, right, falling ? bottom : top, 0);
      set(left, falling ? top : bottom, right, falling ? bottom : top, 2);
    } else {
      // The border cuts some cells in half. Their middle lies between the two corners on it.
      int across = left > 0 && left < coarse.lastX ? 1 : 0;
      int along = top > 0 && top < coarse.lastY ? 1 : 0;
      set(left - across, top - 1 + across, left + across, top + 1 - across, 0);
      set(left - 1 + along, top - along, left + 1 - along, top + along, 2);
    }
  }

  private void set(int x, int y, int otherX, int otherY, int index) {
    parent[index] = coarse.node(x, y);
    parent[index + 1] = coarse.node(otherX, otherY);
  }
}
