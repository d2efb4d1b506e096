package org.dotmark.transport.cloud;

/**
 * Some points that search together, each in a slot with the best partners that it has found. A
 * partner's value is the cost to it less its potential. All that a search changes is in here.
 */
final class SearchBatch {
  /** More than the depth of any tree. */
  private static final int DEPTH = 26;

  /** The slots that are still in the search: a run of them for each box on the way down. */
  final int[] active;

  /** By slot. */
  final int[] point;

  /** By slot: the point's coordinates, and then its squared length. */
  final double[] coordinates;

  /** By slot: only a value below this can still enter. */
  final double[] limit;

  /** By slot: the number of partners. */
  final int[] found;

  int size;

  private final OrderedCloud cloud;
  private final int capacity;

  /** By slot and rank, from the least value up. */
  private final double[] values;

  private final int[] partners;

  /** Makes a batch for a search of some points of a cloud, each of which keeps a few partners. */
  SearchBatch(OrderedCloud cloud, int slots, int capacity) {
    this.cloud = cloud;
    this.capacity = capacity;
    active = new int[slots * DEPTH];
    point = new int[slots];
    limit = new double[slots];
    found = new int[slots];
    coordinates = new double[slots * (cloud.dimensions + 1)];
    values = new double[slots * capacity];
    partners = new int[slots * capacity];
  }

  /** Gives the next slot to a point, which looks for values below a limit. */
  void enter(int newPoint, double newLimit) {
    int dimensions = cloud.dimensions;
    double squares = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double coordinate = cloud.coordinates[newPoint * dimensions + axis];
      coordinates[size * (dimensions + 1) + axis] = coordinate;
      squares += coordinate * coordinate;
    }
    coordinates[size * (dimensions + 1) + dimensions] = squares;
    point[size] = newPoint;
    limit[size] = newLimit;
    found[size++] = 0;
  }

  /** Takes a partner whose value is below the slot's limit. */
  void add(int slot, int partner, double value) {
    int first = slot * capacity;
    int place = first + (found[slot] < capacity ? found[slot]++ : capacity - 1);
    for (; place > first && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      partners[place] = partners[place - 1];
    }
    values[place] = value;
    partners[place] = partner;
    if (found[slot] == capacity) {
      limit[slot] = values[first + capacity - 1];
    }
  }

  int partner(int slot, int rank) {
    return partners[slot * capacity + rank];
  }

  double value(int slot, int rank) {
    return values[slot * capacity + rank];
  }

  /** Returns 1 if a bound is below the limit of a slot and else 0, without a branch. */
  long admits(int slot, double bound) {
    return Double.doubleToRawLongBits(bound - limit[slot]) >>> 63;
  }
}
