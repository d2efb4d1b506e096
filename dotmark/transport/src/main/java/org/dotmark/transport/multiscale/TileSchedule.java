package org.dotmark.transport.multiscale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dotmark.transport.support.ThreadTeam;

/**
 * Lets a team sweep a network in which a node writes to the heads of its arcs. The senders are cut
 * into tiles, and the tiles are coloured so that no two of a colour touch the same node. The
 * colours take turns. So each node is written to in one order on any team, and sums round alike.
 */
final class TileSchedule {
  private static final int TILE = 2048;

  /** Tiles count as touching a whole block of 2 to the power of this many nodes. */
  private static final int BLOCK_BITS = 6;

  private final ThreadTeam team;
  private final int senders;

  /** The tiles of each colour. */
  private final List<List<Integer>> colours = new ArrayList<>();

  TileSchedule(int[] first, int[] head, int nodes, ThreadTeam team) {
    this.team = team;
    senders = first.length - 1;
    if (senders > TILE) {
      int blocks = (nodes >> BLOCK_BITS) + 1;
      int[][] touched = new int[ThreadTeam.ranges(senders, TILE)][];
      team.runRanges(
          senders,
          TILE,
          (from, to, member) -> touched[from / TILE] = blocksOf(from, to, first, head, blocks));
      colour(touched, blocks);
    }
  }

  /** Runs a task on every tile of senders. */
  void run(ThreadTeam.RangeTask task) {
    if (colours.isEmpty()) {
      task.run(0, senders, 0);
    }
    for (List<Integer> tiles : colours) {
      team.run(
          tiles.size(),
          (index, member) -> {
            int from = tiles.get(index) * TILE;
            task.run(from, Math.min(senders, from + TILE), member);
          });
    }
  }

  private static int[] blocksOf(int from, int to, int[] first, int[] head, int blocks) {
    byte[] touched = new byte[blocks];
    Arrays.fill(touched, from >> BLOCK_BITS, ((to - 1) >> BLOCK_BITS) + 1, (byte) 1);
    for (int arc = first[from], end = first[to]; arc < end; arc++) {
      touched[head[arc] >> BLOCK_BITS] = 1;
    }
    int count = 0;
    for (byte mark : touched) {
      count += mark;
    }
    int[] list = new int[count];
    for (int block = 0, listed = 0; listed < count; block++) {
      list[listed] = block;
      listed += touched[block];
    }
    return list;
  }

  /** Gives each tile the first colour that its blocks lack, or beyond 64 a colour of its own. */
  private void colour(int[][] touched, int blocks) {
    long[] coloursAt = new long[blocks];
    for (int tile = 0; tile < touched.length; tile++) {
      long taken = 0;
      for (int block : touched[tile]) {
        taken |= coloursAt[block];
      }
      long free = Long.lowestOneBit(~taken);
      for (int block : touched[tile]) {
        coloursAt[block] |= free;
      }
      int colour = free == 0 ? colours.size() : Long.numberOfTrailingZeros(free);
      if (colour == colours.size()) {
        colours.add(new ArrayList<>());
      }
      colours.get(colour).add(tile);
    }
  }
}
