package org.dotmark.transport.multiscale;

import java.util.concurrent.atomic.AtomicLong;
import org.dotmark.transport.support.Interrupts;
import org.dotmark.transport.support.ThreadTeam;

/**
 * The arcs of a network by their tails, in one list that a team can fill. Where a node's arcs begin
 * is not known beforehand, so each task lists its nodes in a buffer, and after a few tasks for each
 * thread the buffers are copied to their places. The list is the same on any team.
 */
final class ArcRows {
  private static final int NODES_PER_TASK = 1024;
  private static final int TASKS_PER_MEMBER = 8;

  /** Nodes can have very many arcs, so the room is checked after so many of them. */
  private static final int NODES_PER_CHECK = 128;

  /** Lists the arcs of a range of nodes. */
  @FunctionalInterface
  interface Lister {
    /** Adds each node's arcs to the buffer, and then notes its size at {@code first[node + 1]}. */
    void list(int from, int to, ArcBuffer buffer, int member);
  }

  private final ThreadTeam team;
  private final int nodes;
  private final ArcBuffer[] buffers;

  /** The arcs of a node run from its entry here to the next node's. */
  final int[] first;

  final ArcBuffer arcs;

  ArcRows(ThreadTeam team, int nodes, ArcBuffer arcs) {
    this.team = team;
    this.nodes = nodes;
    this.arcs = arcs;
    first = new int[nodes + 1];
    buffers = new ArcBuffer[team.size() == 1 ? 0 : TASKS_PER_MEMBER * team.size()];
    for (int task = 0; task < buffers.length; task++) {
      buffers[task] = arcs.emptyLike();
    }
  }

  /** Fills the list anew, but gives up and returns false beyond so many arcs. */
  boolean fill(long room, Lister lister) {
    AtomicLong left = new AtomicLong(room);
    arcs.size = 0;
    int wave = Math.max(1, buffers.length) * NODES_PER_TASK;
    for (int from = 0; from < nodes && left.get() >= 0; from += wave) {
      Interrupts.check();
      int to = Math.min(nodes, from + wave);
      if (to - from <= NODES_PER_TASK) {
        list(from, to, arcs, 0, lister, left);
      } else {
        listByTeam(from, to - from, lister, left);
      }
    }
    return left.get() >= 0;
  }

  private void listByTeam(int start, int count, Lister lister, AtomicLong left) {
    team.runRanges(
        count,
        NODES_PER_TASK,
        (from, to, member) -> {
          ArcBuffer buffer = buffers[from / NODES_PER_TASK].reused();
          buffers[from / NODES_PER_TASK] = buffer;
          list(start + from, start + to, buffer, member, lister, left);
        });
    if (left.get() < 0) {
      return;
    }
    int[] place = new int[ThreadTeam.ranges(count, NODES_PER_TASK)];
    int size = arcs.size;
    for (int task = 0; task < place.length; task++) {
      place[task] = size;
      size += buffers[task].size;
    }
    arcs.makeRoom(size - arcs.size);
    arcs.size = size;
    team.runRanges(
        count,
        NODES_PER_TASK,
        (from, to, member) -> {
          int task = from / NODES_PER_TASK;
          buffers[task].copyTo(arcs, place[task]);
          for (int node = start + from; node < start + to; node++) {
            first[node + 1] += place[task];
          }
        });
  }

  private static void list(
      int from, int to, ArcBuffer buffer, int member, Lister lister, AtomicLong left) {
    boolean fits = true;
    for (int start = from; start < to && fits; start += NODES_PER_CHECK) {
      int before = buffer.size;
      lister.list(start, Math.min(to, start + NODES_PER_CHECK), buffer, member);
      fits = left.addAndGet(before - buffer.size) >= 0;
    }
  }
}
