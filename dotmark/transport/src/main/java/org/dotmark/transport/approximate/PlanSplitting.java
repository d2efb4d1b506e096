package org.dotmark.transport.approximate;

import java.util.Arrays;
import org.dotmark.model.Grid;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;

/**
 * Turns a feasible plan between blocks of 2 x 2 pixels into one between the pixels. Blocks are cut
 * in two, for one image and one axis at a time. The first half takes the moves whose other ends lie
 * lowest on that axis, which is the best choice along it. A cut adds at most one move for a block.
 */
final class PlanSplitting {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int SOURCE = 0;
  private static final int TARGET = 2;

  /** The coordinates of each move, indexed by image + axis. */
  private final int[][] ends = new int[4][];

  private final long[] masses;
  private int moves;

  private PlanSplitting(Plan coarse, int coarseWidth, int capacity) {
    Arrays.setAll(ends, end -> new int[capacity]);
    masses = new long[capacity];
    for (; moves < coarse.size(); moves++) {
      ends[SOURCE + X][moves] = coarse.source(moves) % coarseWidth;
      ends[SOURCE + Y][moves] = coarse.source(moves) / coarseWidth;
      ends[TARGET + X][moves] = coarse.target(moves) % coarseWidth;
      ends[TARGET + Y][moves] = coarse.target(moves) / coarseWidth;
      masses[moves] = coarse.mass(moves);
    }
  }

  static Plan of(Plan coarse, Problem fine) {
    int width = fine.width();
    PlanSplitting split =
        new PlanSplitting(coarse, (width + 1) / 2, coarse.size() + 2 * fine.pixels());
    for (int axis : new int[] {X, Y}) {
      split.cut(fine.source(), SOURCE, axis);
      split.cut(fine.target(), TARGET, axis);
    }
    Plan plan = new Plan(split.moves);
    for (int move = 0; move < split.moves; move++) {
      plan.add(
          split.cell(SOURCE, move, width), split.cell(TARGET, move, width), split.masses[move]);
    }
    return plan;
  }

  private int cell(int image, int move, int width) {
    return ends[image + Y][move] * width + ends[image + X][move];
  }

  private void cut(Grid grid, int image, int axis) {
    long[] room = firstHalves(grid, axis);
    int[] place = ends[image + axis];
    for (int move : sortedBy(ends[TARGET - image + axis], Math.max(grid.width(), grid.height()))) {
      int block = cell(image, move, grid.width());
      long taken = Math.min(room[block], masses[move]);
      room[block] -= taken;
      place[move] = 2 * place[move] + (taken == 0 ? 1 : 0);
      if (taken > 0 && taken < masses[move]) {
        for (int[] end : ends) {
          end[moves] = end[move];
        }
        place[moves]++;
        masses[moves++] = masses[move] - taken;
        masses[move] = taken;
      }
    }
  }

  /** Returns the mass in the first half of each block. When rows are cut, columns already are. */
  private static long[] firstHalves(Grid grid, int axis) {
    int width = grid.width();
    long[] halves = new long[(grid.height() + 1) / 2 * width];
    for (int y = 0; y < grid.height(); y += axis == Y ? 2 : 1) {
      for (int x = 0; x < width; x += axis == X ? 2 : 1) {
        halves[y / 2 * width + (axis == X ? x / 2 : x)] += grid.mass(y * width + x);
      }
    }
    return halves;
  }

  private int[] sortedBy(int[] keys, int keyLimit) {
    int[] next = new int[keyLimit + 1];
    for (int move = 0; move < moves; move++) {
      next[keys[move] + 1]++;
    }
    for (int key = 0; key < keyLimit; key++) {
      next[key + 1] += next[key];
    }
    int[] order = new int[moves];
    for (int move = 0; move < moves; move++) {
      order[next[keys[move]]++] = move;
    }
    return order;
  }
}
