package org.dotmark.shielding;

import java.util.Arrays;
import org.dotmark.basis.Basis;
import org.dotmark.basis.Nodes;
import org.dotmark.basis.SparseRows;

/**
 * The shielding neighbourhood of a plan for the squared Euclidean cost. A source gets its own
 * targets, those of its four neighbours, and the rectangle that the neighbours' targets bound.
 *
 * <p>Let the right neighbour s' of s send mass to t', and let t lie to the right of t'. Then the
 * reduced costs obey r(s, t) &gt; r(s, t') + r(s', t). So if the neighbourhood has no negative arc,
 * the most negative of all arcs cannot lie outside it either. That holds at any distance between s
 * and s', so a neighbour is the nearest pixel <em>with mass</em> in the same row or column. A side
 * without one is open to the edge of the image.
 */
final class Neighbourhood {
  private static final int NONE = -1;

  private final Basis basis;
  private final Nodes nodes;
  private final int[] above;
  private final int[] below;

  /** The last source whose row got each target, so that no arc is listed twice. */
  private final int[] listedFor;

  Neighbourhood(Basis basis) {
    this.basis = basis;
    nodes = basis.nodes();
    above = new int[nodes.count()];
    below = new int[nodes.count()];
    listedFor = new int[nodes.targets()];
    Arrays.fill(below, NONE);
    int[] lastInColumn = new int[nodes.problem().width()];
    Arrays.fill(lastInColumn, NONE);
    for (int source = nodes.targets(); source < nodes.count(); source++) {
      above[source] = lastInColumn[nodes.x(source)];
      lastInColumn[nodes.x(source)] = source;
      if (above[source] != NONE) {
        below[above[source]] = source;
      }
    }
  }

  /** Replaces some arcs by the neighbourhood of the basis's current plan. */
  void writeTo(SparseRows arcs) {
    Support support = new Support(basis);
    Arrays.fill(listedFor, NONE);
    arcs.clear();
    for (int source = nodes.targets(); source < nodes.count(); source++) {
      int left = beside(source, -1);
      int right = beside(source, 1);
      addTargetsOf(source, source, support, arcs);
      addTargetsOf(left, source, support, arcs);
      addTargetsOf(right, source, support, arcs);
      addTargetsOf(above[source], source, support, arcs);
      addTargetsOf(below[source], source, support, arcs);

      int minX = left == NONE ? 0 : support.maxX[left];
      int maxX = right == NONE ? nodes.problem().width() - 1 : support.minX[right];
      int minY = above[source] == NONE ? 0 : support.maxY[above[source]];
      int maxY = below[source] == NONE ? nodes.problem().height() - 1 : support.minY[below[source]];
      for (int y = minY; y <= maxY && minX <= maxX; y++) {
        int end = nodes.targetsBefore(maxX + 1, y);
        for (int target = nodes.targetsBefore(minX, y); target < end; target++) {
          add(source, target, arcs);
        }
      }
    }
  }

  private int beside(int source, int step) {
    int other = source + step;
    boolean exists = other >= nodes.targets() && other < nodes.count();
    return exists && nodes.y(other) == nodes.y(source) ? other : NONE;
  }

  private void addTargetsOf(int sender, int source, Support support, SparseRows arcs) {
    if (sender != NONE) {
      for (int i = support.start[sender]; i < support.start[sender + 1]; i++) {
        add(source, support.targets[i], arcs);
      }
    }
  }

  private void add(int source, int target, SparseRows arcs) {
    if (listedFor[target] != source) {
      listedFor[target] = source;
      arcs.add(source, target);
    }
  }
}
