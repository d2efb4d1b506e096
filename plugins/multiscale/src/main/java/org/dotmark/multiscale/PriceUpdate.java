package org.dotmark.multiscale;

import static org.dotmark.multiscale.Forest.NONE;

import java.util.Arrays;

/** Shifts whole trees' prices by their distance to a deficit, with slacks as lengths. */
final class PriceUpdate {
  private final Level level;
  private final Forest forest;
  private final Candidates candidates;
  private final int[] tree;
  private final int[] root;
  private final int[] distance;
  private final int[] firstLink;
  private int[] links = new int[64];
  private int[] queue = new int[64];
  private int[] bucket = new int[64];
  private int queued;
  int trees;

  PriceUpdate(Level level, Forest forest, Candidates candidates) {
    this.level = level;
    this.forest = forest;
    this.candidates = candidates;
    tree = new int[level.nodes];
    root = new int[level.nodes];
    distance = new int[level.nodes];
    firstLink = new int[level.nodes];
  }

  /** Shifts no price by more than the cap, and returns whether every excess was reached. */
  boolean apply(int[] price, int cap, int beyond) {
    findTrees();
    linkTrees(price);
    int waiting = 0;
    queued = 0;
    if (bucket.length <= cap) {
      bucket = new int[cap + 1];
    }
    Arrays.fill(bucket, NONE);
    for (int t = 0; t < trees; t++) {
      distance[t] = cap + 1;
      if (forest.amount[root[t]] < 0) {
        reach(t, 0);
      } else if (forest.amount[root[t]] > 0) {
        waiting++;
      }
    }
    int last = 0;
    for (int d = 0; d <= cap && waiting > 0; d++) {
      while (bucket[d] != NONE) {
        int t = queue[bucket[d]];
        bucket[d] = queue[bucket[d] + 1];
        if (distance[t] != d) {
          continue;
        }
        last = d;
        if (forest.amount[root[t]] > 0) {
          waiting--;
        }
        for (int link = firstLink[t]; link != NONE; link = links[link + 2]) {
          if (d + links[link + 1] < distance[links[link]]) {
            reach(links[link], d + links[link + 1]);
          }
        }
      }
    }
    int most = waiting == 0 ? last : Math.min(cap + 1, last + beyond);
    for (int source = 0; source < level.pixels; source++) {
      price[source] -= Math.min(most, distance[tree[source]]);
    }
    for (int target = level.pixels; target < level.nodes; target++) {
      price[target] += Math.min(most, distance[tree[target]]);
    }
    return waiting == 0;
  }

  private void reach(int t, int d) {
    distance[t] = d;
    if (queued == queue.length) {
      queue = Arrays.copyOf(queue, 2 * queued);
    }
    queue[queued] = t;
    queue[queued + 1] = bucket[d];
    bucket[d] = queued;
    queued += 2;
  }

  private void findTrees() {
    int[] parent = forest.parent;
    trees = 0;
    for (int node = 0; node < level.nodes; node++) {
      tree[node] = NONE;
      if (parent[node] == NONE) {
        root[trees] = node;
        firstLink[trees] = NONE;
        tree[node] = trees++;
      }
    }
    for (int node = 0; node < level.nodes; node++) {
      int known = node;
      while (tree[known] == NONE) {
        known = parent[known];
      }
      for (int on = node; on != known; on = parent[on]) {
        tree[on] = tree[known];
      }
    }
  }

  private void linkTrees(int[] price) {
    int size = 0;
    for (int source = 0; source < level.pixels; source++) {
      int from = tree[source];
      for (int arc = candidates.first[source]; arc < candidates.first[source + 1]; arc++) {
        int target = candidates.target[arc];
        int to = tree[target];
        if (to != from) {
          int slack = price[source] + price[target] - candidates.product[arc];
          int head = firstLink[to];
          if (head != NONE && links[head] == from) {
            links[head + 1] = Math.min(links[head + 1], slack);
          } else {
            if (size + 3 > links.length) {
              links = Arrays.copyOf(links, 2 * size);
            }
            links[size] = from;
            links[size + 1] = slack;
            links[size + 2] = head;
            firstLink[to] = size;
            size += 3;
          }
        }
      }
    }
  }
}
