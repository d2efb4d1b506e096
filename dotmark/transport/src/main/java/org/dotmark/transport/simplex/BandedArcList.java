package org.dotmark.transport.simplex;

import java.util.Arrays;
import org.dotmark.transport.support.ThreadTeam;

/**
 * A list of arcs that threads can fill and index together. It has one {@link ArcList} for each band
 * of {@link #BAND} consecutive sources, and each band may be used by another thread.
 */
public final class BandedArcList {
  public static final int BAND = 256;

  private final BipartiteNetwork network;
  private final ArcList[] bands;

  public BandedArcList(BipartiteNetwork network) {
    this.network = network;
    bands = new ArcList[ThreadTeam.ranges(network.sources(), BAND)];
    Arrays.setAll(bands, band -> new ArcList());
  }

  /** Returns the list that takes a source's arcs. */
  public ArcList of(int source) {
    return bands[source / BAND];
  }

  /** Adds arcs of any sources. */
  public void addAll(ArcList pairs) {
    for (int pair = 0; pair < pairs.size; pair++) {
      of(pairs.source[pair]).add(pairs.source[pair], pairs.target[pair]);
    }
  }

  /** Returns the listed arcs, each once. */
  public CandidateArcs index(ThreadTeam team) {
    int[] first = new int[network.sources() + 1];
    int[][] targets = new int[bands.length][];
    int[][] lastSource = new int[team.size()][];
    team.runRanges(
        network.sources(),
        BAND,
        (from, to, member) -> {
          if (lastSource[member] == null) {
            lastSource[member] = new int[network.nodes()];
            Arrays.fill(lastSource[member], BipartiteNetwork.NO_NODE);
          }
          targets[from / BAND] = distinctTargets(from, to, lastSource[member], first);
        });
    for (int source = 0; source < network.sources(); source++) {
      first[source + 1] += first[source];
    }
    int[] target = new int[first[network.sources()]];
    long[] cost = new long[target.length];
    team.runRanges(
        network.sources(),
        BAND,
        (from, to, member) -> {
          System.arraycopy(targets[from / BAND], 0, target, first[from], first[to] - first[from]);
          for (int source = from; source < to; source++) {
            for (int arc = first[source]; arc < first[source + 1]; arc++) {
              cost[arc] = network.cost(source, target[arc]);
            }
          }
        });
    return new CandidateArcs(first, target, cost);
  }

  /** Replaces the list by the arcs whose slack is at most a bound. */
  public void keepNearlyTight(CandidateArcs arcs, long[] potential, double bound, ThreadTeam team) {
    team.runRanges(
        network.sources(),
        BAND,
        (from, to, member) -> {
          of(from).clear();
          arcs.addNearlyTight(from, to, potential, bound, of(from));
        });
  }

  /** Returns a band's targets by source, and counts a source's at the next index of an array. */
  private int[] distinctTargets(int from, int to, int[] lastSource, int[] counts) {
    ArcList pairs = of(from);
    int[] end = new int[to - from + 1];
    for (int pair = 0; pair < pairs.size; pair++) {
      end[pairs.source[pair] - from + 1]++;
    }
    for (int index = 1; index < end.length; index++) {
      end[index] += end[index - 1];
    }
    int[] targets = new int[pairs.size];
    for (int pair = 0; pair < pairs.size; pair++) {
      targets[end[pairs.source[pair] - from]++] = pairs.target[pair];
    }
    for (int source = from, read = 0, size = 0; source < to; source++) {
      int before = size;
      for (; read < end[source - from]; read++) {
        int target = targets[read];
        targets[size] = target;
        size += lastSource[target] == source ? 0 : 1;
        lastSource[target] = source;
      }
      counts[source + 1] = size - before;
    }
    return targets;
  }
}
