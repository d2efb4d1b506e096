package org.dotmark.transport.gridflow;

/**
 * A bipartite graph with up to four neighbours for each node, in which the number of steps between
 * two pixels is proportional to their ground cost. Nodes are points (x, y) of a rectangle.
 *
 * <p>The upright lattice, for the Manhattan cost, has all points, and steps along the axes. The
 * diagonal lattice, for the Chebyshev cost, has the points with an even x + y, and steps along the
 * diagonals. Its pixels are the points with even coordinates, and the others are the corners where
 * four pixels meet. So each of a pixel's eight neighbours is two steps away.
 *
 * <p>Nodes are numbered so that a step in a direction always adds the same offset. Numbers that lie
 * between and around the rows belong to no point, and have no edges.
 */
final class Lattice {
  static final int DIRECTIONS = 4;

  final boolean diagonal;

  /** The size in pixels. */
  final int width;

  final int height;

  /** The number of steps from one pixel to the next, and the distance of a row's points. */
  final int pitch;

  final int lastX;
  final int lastY;

  /** The length of arrays that are indexed by node. */
  final int size;

  /** For each node, a bit for each direction in which it has a neighbour. */
  final byte[] edges;

  private final int stride;
  private final int[] offset;

  /** Makes a lattice. A diagonal one needs at least 2 x 2 pixels to be connected. */
  Lattice(int width, int height, boolean diagonal) {
    this.width = width;
    this.height = height;
    this.diagonal = diagonal;
    pitch = diagonal ? 2 : 1;
    lastX = pitch * (width - 1);
    lastY = pitch * (height - 1);
    stride = diagonal ? 2 * width + 1 : width + 1;
    offset =
        diagonal
            ? new int[] {width, -width, width + 1, -width - 1}
            : new int[] {1, -1, stride, -stride};
    size = node(lastX, lastY) + stride + 1;
    edges = new byte[size];
    for (int y = 0; y <= lastY; y++) {
      for (int x = firstX(y), node = node(x, y); x <= lastX; x += pitch, node++) {
        edges[node] = (byte) edgesAt(x, y);
      }
    }
  }

  private int edgesAt(int x, int y) {
    int left = x > 0 ? -1 : 0;
    int right = x < lastX ? -1 : 0;
    int above = y > 0 ? -1 : 0;
    int below = y < lastY ? -1 : 0;
    return diagonal
        ? (left & below & 1) | (right & above & 2) | (right & below & 4) | (left & above & 8)
        : (right & 1) | (left & 2) | (below & 4) | (above & 8);
  }

  static int opposite(int direction) {
    return direction ^ 1;
  }

  /** Returns the first direction in a set of bits. */
  static int first(int directions) {
    return Integer.numberOfTrailingZeros(directions);
  }

  int neighbour(int node, int direction) {
    return node + offset[direction & 3];
  }

  /** Returns the x of a row's first point. */
  int firstX(int y) {
    return diagonal ? y & 1 : 0;
  }

  boolean contains(int x, int y) {
    return x >= 0 && x <= lastX && y >= 0 && y <= lastY;
  }

  /** Returns the node at a point. The nodes of a row have consecutive numbers. */
  int node(int x, int y) {
    return stride + ((y * stride + x) >> (pitch - 1));
  }

  int nodeOfPixel(int column, int row) {
    return (row + 1) * stride + column;
  }

  /** Returns the lattice with steps twice as long that covers this one. */
  Lattice halved() {
    return new Lattice(width / 2 + 1, height / 2 + 1, diagonal);
  }
}
