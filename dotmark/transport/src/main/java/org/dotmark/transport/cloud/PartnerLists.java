package org.dotmark.transport.cloud;

/** The few best partners of each point of one side. Threads may fill different points at once. */
final class PartnerLists {
  private final int capacity;

  /** By point. */
  final byte[] count;

  /** By point and rank. */
  private final int[] partners;

  PartnerLists(int points, int capacity) {
    this.capacity = capacity;
    count = new byte[points];
    partners = new int[points * capacity];
  }

  /** Replaces the list of a slot's point. */
  void take(SearchBatch batch, int slot) {
    int point = batch.point[slot];
    count[point] = (byte) batch.found[slot];
    for (int rank = 0; rank < batch.found[slot]; rank++) {
      partners[point * capacity + rank] = batch.partner(slot, rank);
    }
  }

  int partner(int point, int rank) {
    return partners[point * capacity + rank];
  }
}
