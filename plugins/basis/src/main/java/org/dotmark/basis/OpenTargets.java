package org.dotmark.basis;

/** An ordered set of targets that finds the cheapest one for a source, in a vectorised scan. */
final class OpenTargets {
  private final Nodes nodes;
  private final int[] target;
  private final int[] x;
  private final int[] y;
  private int size;

  OpenTargets(Nodes nodes) {
    this.nodes = nodes;
    target = new int[nodes.targets()];
    x = new int[target.length];
    y = new int[target.length];
  }

  void add(int node) {
    target[size] = node;
    x[size] = nodes.x[node];
    y[size++] = nodes.y[node];
  }

  int target(int place) {
    return target[place];
  }

  void remove(int place) {
    size--;
    System.arraycopy(target, place + 1, target, place, size - place);
    System.arraycopy(x, place + 1, x, place, size - place);
    System.arraycopy(y, place + 1, y, place, size - place);
  }

  /** Returns the place of the first of the cheapest targets. The set must not be empty. */
  int cheapest(int source) {
    int fromX = nodes.x[source];
    int fromY = nodes.y[source];
    // The Euclidean cost orders targets as its square does.
    return nodes.isManhattan() ? byManhattan(fromX, fromY) : bySquare(fromX, fromY);
  }

  private int bySquare(int fromX, int fromY) {
    int least = Integer.MAX_VALUE;
    for (int place = 0; place < size; place++) {
      least = Math.min(least, IntDuals.square(x[place] - fromX, y[place] - fromY));
    }
    int place = 0;
    while (IntDuals.square(x[place] - fromX, y[place] - fromY) != least) {
      place++;
    }
    return place;
  }

  private int byManhattan(int fromX, int fromY) {
    int least = Integer.MAX_VALUE;
    for (int place = 0; place < size; place++) {
      least = Math.min(least, IntDuals.manhattan(x[place] - fromX, y[place] - fromY));
    }
    int place = 0;
    while (IntDuals.manhattan(x[place] - fromX, y[place] - fromY) != least) {
      place++;
    }
    return place;
  }
}
