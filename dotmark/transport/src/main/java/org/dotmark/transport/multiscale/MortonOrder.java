package org.dotmark.transport.multiscale;

/**
 * Numbers the pixels of a grid by halving it again and again, down to blocks of 4 x 4. Pixels that
 * are near each other in any direction then mostly share a cache line, and any range of numbers is
 * a compact tile that one thread can take.
 */
final class MortonOrder {
  private static final int BLOCK = 4;

  private final int width;

  /** The number of each pixel, row by row. */
  final int[] numberAt;

  /** By number: the row in the upper half and the column in the lower, to spare divisions. */
  private final int[] position;

  private int next;

  MortonOrder(int width, int height) {
    this.width = width;
    numberAt = new int[width * height];
    position = new int[width * height];
    count(0, 0, height, width);
  }

  int row(int number) {
    return position[number] >> Short.SIZE;
  }

  int column(int number) {
    return (short) position[number];
  }

  private void count(int top, int left, int rows, int columns) {
    int half = Integer.highestOneBit(Math.max(rows, columns) - 1);
    if (half < BLOCK) {
      for (int row = top; row < top + rows; row++) {
        for (int column = left; column < left + columns; column++) {
          numberAt[row * width + column] = next;
          position[next++] = row << Short.SIZE | column;
        }
      }
    } else if (rows >= columns) {
      count(top, left, half, columns);
      count(top + half, left, rows - half, columns);
    } else {
      count(top, left, rows, half);
      count(top, left + half, rows, columns - half);
    }
  }
}
