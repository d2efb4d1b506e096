package org.dotmark.yardstick;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Random;

/**
 * Prints the least CPU time, in nanoseconds, of many repetitions of a fixed piece of work. Like a
 * solver, it scans reduced costs, and searches a grid with a heap.
 *
 * <p>Stored results hold the hash of this file. Any change to it is a new version, with which they
 * can no longer be compared.
 */
public final class Yardstick {
  private static final int SIDE = 192;
  private static final int NODES = SIDE * SIDE;
  private static final int SCANNED_ROWS = 48;
  private static final int REPETITIONS = 60;

  private final int[] weight = new int[NODES];
  private final int[] distance = new int[NODES];
  private final long[] heap = new long[4 * NODES];
  private int size;

  private Yardstick() {
    Random random = new Random(2017);
    Arrays.setAll(weight, node -> 1 + random.nextInt(1000));
  }

  public static void main(String[] args) {
    if (!System.getProperty("java.vm.name").contains("Server VM")
        || !System.getProperty("java.vm.info").contains("mixed mode")) {
      throw new IllegalStateException("it takes HotSpot's optimising compiler");
    }
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    Yardstick work = new Yardstick();
    long least = Long.MAX_VALUE;
    long checksum = 0;
    for (int repetition = 0; repetition < REPETITIONS; repetition++) {
      long start = clock.getCurrentThreadCpuTime();
      work.search();
      for (int row = 0; row < SCANNED_ROWS; row++) {
        checksum += work.cheapest(row);
      }
      least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
    }
    System.out.println(least + " " + checksum);
  }

  private void search() {
    Arrays.fill(distance, Integer.MAX_VALUE);
    reach(NODES / 2 + SIDE / 2, 0);
    while (size > 0) {
      settle(pop());
    }
  }

  private void settle(long entry) {
    int node = (int) entry;
    int length = (int) (entry >>> 32);
    if (length == distance[node]) {
      reach((node + 1) % NODES, length);
      reach((node + NODES - 1) % NODES, length);
      reach((node + SIDE) % NODES, length);
      reach((node + NODES - SIDE) % NODES, length);
    }
  }

  private void reach(int node, int from) {
    int length = from + weight[node];
    if (length < distance[node]) {
      distance[node] = length;
      long entry = (long) length << 32 | node;
      int place = size++;
      while (place > 0 && heap[(place - 1) / 2] > entry) {
        heap[place] = heap[(place - 1) / 2];
        place = (place - 1) / 2;
      }
      heap[place] = entry;
    }
  }

  private long pop() {
    long top = heap[0];
    long last = heap[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= last) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    return top;
  }

  private int cheapest(int row) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int node = 0; node < NODES; node++) {
      int reduced = row * weight[node] - distance[node];
      if (reduced < least) {
        least = reduced;
        best = node;
      }
    }
    return best;
  }
}
