package org.dotmark.transport.multiscale;

import java.util.Arrays;

/** The candidate arcs of slack zero, by source, and on demand by target too. */
final class TightArcs {
  private static final int EXPECTED_ARCS_PER_NODE = 2;

  private final int pixels;
  private final ArcRows rows;

  /** The arcs of a source run from its entry here to the next source's. */
  final int[] first;

  int[] target = new int[0];

  /** The arcs into a target run from its entry here, less the pixels, to the next one's. */
  int[] firstInto = new int[0];

  int[] source = new int[0];
  private boolean reversed;

  TightArcs(MultiscaleLevel level) {
    pixels = level.pixels;
    int expected = EXPECTED_ARCS_PER_NODE * level.nodesWithMass();
    rows = new ArcRows(level.team, pixels, new ArcBuffer(expected, /* withSlacks= */ false));
    first = rows.first;
  }

  /** Lists the arcs, given how far each node's potential has moved since the candidates' list. */
  void list(LowSlackArcs candidates, int[] shift) {
    rows.fill(Long.MAX_VALUE, (from, to, arcs, member) -> list(from, to, candidates, shift, arcs));
    target = rows.arcs.head;
    reversed = false;
  }

  private void list(int from, int to, LowSlackArcs candidates, int[] shift, ArcBuffer arcs) {
    int[] heads = candidates.targets();
    short[] slack = candidates.slacks();
    arcs.makeRoom(candidates.first[to] - candidates.first[from]);
    int[] tight = arcs.head;
    int size = arcs.size;
    for (int node = from, arc = candidates.first[from]; node < to; node++) {
      for (int own = shift[node] - 1, end = candidates.first[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        tight[size] = head;
        size += (slack[arc] + own + shift[head]) >>> 31;
      }
      first[node + 1] = size;
    }
    arcs.size = size;
  }

  /** Fills {@link #firstInto} and {@link #source}. */
  void reverse() {
    if (reversed) {
      return;
    }
    reversed = true;
    int size = first[pixels];
    if (source.length < size || firstInto.length == 0) {
      source = new int[size + size / 8];
      firstInto = new int[pixels + 2];
    }
    Arrays.fill(firstInto, 0);
    for (int arc = 0; arc < size; arc++) {
      firstInto[target[arc] - pixels + 2]++;
    }
    for (int pixel = 2; pixel < firstInto.length; pixel++) {
      firstInto[pixel] += firstInto[pixel - 1];
    }
    for (int node = 0; node < pixels; node++) {
      for (int arc = first[node]; arc < first[node + 1]; arc++) {
        source[firstInto[target[arc] - pixels + 1]++] = node;
      }
    }
  }
}
