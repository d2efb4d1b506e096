package org.dotmark.transport.multiscale;

/**
 * Makes new arcs tight, by shortest paths from the excesses with slacks as lengths. Arcs with flow
 * must stay tight, so a tree moves as one: its sources' potentials rise by its distance and its
 * targets' fall.
 */
final class PotentialUpdate {
  private static final int NONE = -1;

  private final MultiscaleLevel level;
  private final FlowForest forest;
  private final LowSlackArcs candidates;
  private final int[] root;

  /** By root: a list of the tree's sources, linked by {@link #nextSource}. */
  private final int[] firstSource;

  private final int[] nextSource;

  private final TreeDistances distances;

  PotentialUpdate(MultiscaleLevel level, FlowForest forest, LowSlackArcs candidates) {
    this.level = level;
    this.forest = forest;
    this.candidates = candidates;
    root = new int[level.nodes];
    distances = new TreeDistances(level.nodes);
    firstSource = new int[level.nodes];
    nextSource = new int[level.pixels];
  }

  /** Adds to the shifts at most cap + 1, and returns whether every deficit was within the cap. */
  boolean apply(int[] shift, int cap) {
    distances.clear(cap);
    addTrees();
    findRoots();
    listSources();
    boolean reached = distances.search(tree -> scan(tree, shift));
    level.share(level.pixels, (from, to, member) -> move(from, to, shift));
    return reached;
  }

  /** Returns a label for the next flow. A tree without a deficit would rise to 1 first anyway. */
  int firstLabel(int node) {
    return forest.amount[root[node]] < 0 ? 0 : 1;
  }

  private void addTrees() {
    for (int node = 0; node < level.nodes; node++) {
      root[node] = forest.parent(node);
      if (forest.isRoot(node)) {
        root[node] = node;
        firstSource[node] = NONE;
        distances.addTree(node, forest.amount[node]);
      }
    }
  }

  /** Halves every path until all end at a root. That beats walking them, whose lengths vary. */
  private void findRoots() {
    int changed;
    do {
      changed = 0;
      for (int node = 0; node < root.length; node++) {
        int above = root[node];
        int higher = root[root[above]];
        root[node] = higher;
        changed |= above ^ higher;
      }
    } while (changed != 0);
  }

  private void listSources() {
    for (int source = level.pixels - 1; source >= 0; source--) {
      nextSource[source] = firstSource[root[source]];
      firstSource[root[source]] = source;
    }
  }

  private void scan(int tree, int[] shift) {
    int[] target = candidates.targets();
    short[] slack = candidates.slacks();
    for (int source = firstSource[tree]; source != NONE; source = nextSource[source]) {
      int own = distances.of(tree) + shift[source];
      int end = candidates.first[source + 1];
      for (int arc = candidates.first[source]; arc < end; arc++) {
        distances.offer(root[target[arc]], own + shift[target[arc]] + slack[arc]);
      }
    }
  }

  private void move(int from, int to, int[] shift) {
    for (int source = from, target = level.pixels + from; source < to; source++, target++) {
      shift[source] += distances.step(root[source]);
      shift[target] -= distances.step(root[target]);
    }
  }
}
