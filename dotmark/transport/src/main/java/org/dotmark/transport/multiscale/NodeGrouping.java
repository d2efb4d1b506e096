package org.dotmark.transport.multiscale;

import java.util.Arrays;

/**
 * Groups the nodes of a soft flow as Borůvka's algorithm does: in a round, each group joins the one
 * with which it shares its fullest arc. So a set of nodes that hangs on the rest by thin arcs
 * becomes one group before it joins anything else, however the masses differ.
 */
final class NodeGrouping {
  /** The group of a node without arcs, or whose group had no arc to another. */
  static final int NONE = -1;

  private static final int ON_PATH = -1;

  private final SoftFlow flow;

  /** The group of each node. */
  final int[] group;

  private int count;

  /** The senders of a group run in {@link #members} from its entry here to the next group's. */
  final int[] firstMember;

  final int[] members;

  NodeGrouping(SoftFlow flow, int rounds) {
    this.flow = flow;
    count = flow.nodes();
    group = new int[count];
    Arrays.setAll(group, node -> node);
    for (int round = 0; round < rounds; round++) {
      int[] joined = components(fullestNeighbours());
      for (int node = 0; node < group.length; node++) {
        if (group[node] != NONE) {
          group[node] = joined[group[node]] - 1;
        }
      }
    }
    firstMember = new int[count + 2];
    members = new int[flow.senders()];
    listMembers();
  }

  int count() {
    return count;
  }

  /** Returns for each group the bits of its fullest arc's flow, above the other group plus 1. */
  private long[] fullestNeighbours() {
    long[] byNode = new long[group.length];
    flow.tiles.run((from, to, member) -> findFullestArcs(from, to, byNode));
    long[] fullest = new long[count];
    for (int node = 0; node < group.length; node++) {
      if (group[node] != NONE) {
        fullest[group[node]] = larger(fullest[group[node]], byNode[node]);
      }
    }
    return fullest;
  }

  private void findFullestArcs(int from, int to, long[] fullest) {
    for (int node = from; node < to; node++) {
      int own = group[node];
      if (own == NONE) {
        continue;
      }
      long best = fullest[node];
      double scale = flow.scale[node];
      for (int arc = flow.first[node], end = flow.first[node + 1]; arc < end; arc++) {
        int head = flow.head[arc];
        int other = group[head];
        float amount = (float) (flow.weight[arc] * scale * flow.inverse[head]);
        long bits = (long) (Float.floatToRawIntBits(amount) & Integer.MAX_VALUE) << Integer.SIZE;
        long ifOutside = -(own ^ other) >> 31;
        best = larger(best, (bits | (other + 1)) & ifOutside);
        fullest[head] = larger(fullest[head], (bits | (own + 1)) & ifOutside);
      }
      fullest[node] = best;
    }
  }

  /** Compares numbers that are not negative. {@link Math#max} would branch, often wrongly. */
  private static long larger(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> 63));
  }

  /** Numbers the joined groups from 1, and gives 0 to those that have no neighbour. */
  private int[] components(long[] fullest) {
    int[] number = new int[fullest.length];
    count = 0;
    for (int start = 0; start < number.length; start++) {
      if (fullest[start] != 0 && number[start] == 0) {
        int at = start;
        for (; number[at] == 0; at = (int) fullest[at] - 1) {
          number[at] = ON_PATH;
        }
        int found = number[at] == ON_PATH ? ++count : number[at];
        for (at = start; number[at] == ON_PATH; at = (int) fullest[at] - 1) {
          number[at] = found;
        }
      }
    }
    return number;
  }

  private void listMembers() {
    for (int node = 0; node < members.length; node++) {
      if (group[node] != NONE) {
        firstMember[group[node] + 2]++;
      }
    }
    for (int at = 2; at < firstMember.length; at++) {
      firstMember[at] += firstMember[at - 1];
    }
    for (int node = 0; node < members.length; node++) {
      if (group[node] != NONE) {
        members[firstMember[group[node] + 1]++] = node;
      }
    }
  }
}
