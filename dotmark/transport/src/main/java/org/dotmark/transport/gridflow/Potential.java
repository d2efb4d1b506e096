package org.dotmark.transport.gridflow;

/**
 * A whole potential in which neighbours differ by exactly 1. So every edge is tight in one
 * direction, downhill, and flow may only run that way.
 */
final class Potential {
  private final Lattice lattice;
  final int[] value;

  /** For each node, a bit for each direction in which the potential falls. */
  final byte[] downhill;

  /** Keeps the array. */
  Potential(Lattice lattice, int[] value) {
    this.lattice = lattice;
    this.value = value;
    downhill = new byte[lattice.size];
    orientEdges();
  }

  /** Returns the potential that is 0 and 1 in turn. */
  static int[] flat(Lattice lattice) {
    int[] value = new int[lattice.size];
    for (int y = 0; y <= lattice.lastY; y++) {
      for (int x = lattice.firstX(y); x <= lattice.lastX; x += lattice.pitch) {
        value[lattice.node(x, y)] = (lattice.diagonal ? x : x + y) & 1;
      }
    }
    return value;
  }

  /** Brings {@link #downhill} up to date after a change of values. */
  void orientEdges() {
    int last = lattice.node(lattice.lastX, lattice.lastY);
    for (int node = lattice.node(0, 0); node <= last; node++) {
      int own = value[node];
      int lower = 0;
      for (int direction = 0; direction < Lattice.DIRECTIONS; direction++) {
        lower |= ((value[lattice.neighbour(node, direction)] - own) >>> 31) << direction;
      }
      downhill[node] = (byte) (lower & lattice.edges[node]);
    }
  }
}
