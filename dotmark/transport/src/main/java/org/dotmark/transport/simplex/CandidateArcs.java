package org.dotmark.transport.simplex;

import java.util.Arrays;

/** The candidate arcs, by source, with their costs. */
public final class CandidateArcs {
  /** The arcs of a source run from its entry here to the next source's. */
  public final int[] first;

  public final int[] target;
  public final long[] cost;

  /** Lists each pair once. */
  public CandidateArcs(BipartiteNetwork network, ArcList pairs) {
    first = new int[network.sources() + 1];
    target = new int[pairs.size];
    for (int pair = 0; pair < pairs.size; pair++) {
      first[pairs.source[pair]]++;
    }
    for (int source = 0; source < network.sources(); source++) {
      first[source + 1] += first[source];
    }
    for (int pair = 0; pair < pairs.size; pair++) {
      target[--first[pairs.source[pair]]] = pairs.target[pair];
    }
    dropRepeats(network);
    cost = new long[first[network.sources()]];
    for (int source = 0; source < network.sources(); source++) {
      for (int arc = first[source]; arc < first[source + 1]; arc++) {
        cost[arc] = network.cost(source, target[arc]);
      }
    }
  }

  /** Takes over arrays that list each pair once. */
  public CandidateArcs(int[] first, int[] target, long[] cost) {
    this.first = first;
    this.target = target;
    this.cost = cost;
  }

  public int count() {
    return first[first.length - 1];
  }

  /** Adds the arcs whose slack is at most a bound to a list. */
  public void addNearlyTight(long[] potential, double bound, ArcList pairs) {
    addNearlyTight(0, first.length - 1, potential, bound, pairs);
  }

  /** Does so for the sources from one up to, but without, another. */
  void addNearlyTight(int from, int to, long[] potential, double bound, ArcList pairs) {
    for (int source = from; source < to; source++) {
      for (int arc = first[source]; arc < first[source + 1]; arc++) {
        if ((double) (cost[arc] - potential[source] - potential[target[arc]]) <= bound) {
          pairs.add(source, target[arc]);
        }
      }
    }
  }

  private void dropRepeats(BipartiteNetwork network) {
    int[] lastSource = new int[network.nodes()];
    Arrays.fill(lastSource, BipartiteNetwork.NO_NODE);
    int size = 0;
    for (int source = 0; source < network.sources(); source++) {
      int from = first[source];
      first[source] = size;
      for (int arc = from; arc < first[source + 1]; arc++) {
        if (lastSource[target[arc]] != source) {
          lastSource[target[arc]] = source;
          target[size++] = target[arc];
        }
      }
    }
    first[network.sources()] = size;
  }
}
