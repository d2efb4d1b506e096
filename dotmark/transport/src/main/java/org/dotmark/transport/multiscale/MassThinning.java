package org.dotmark.transport.multiscale;

import java.util.SplittableRandom;

/**
 * Makes a level with fewer pixels of mass, on the same grid. The heaviest pixels stay where they
 * are, since their places decide the potentials far around. In each block, one of the others takes
 * the mass of them all. It is drawn by its mass, so that on average no mass is moved.
 */
final class MassThinning {
  private final MultiscaleLevel level;
  private final MultiscaleLevel thin;
  private final int side;

  /** The seed is fixed, so that one problem always gets one plan. */
  private final SplittableRandom random = new SplittableRandom(1);

  private MassThinning(MultiscaleLevel level, int side) {
    this.level = level;
    this.side = side;
    thin = level.empty();
  }

  /** Returns a level that has at most two pixels with mass for each block of a side, on average. */
  static MultiscaleLevel of(MultiscaleLevel level, int side) {
    MassThinning thinning = new MassThinning(level, side);
    for (int image = 0; image < level.nodes; image += level.pixels) {
      long heavy = thinning.leastHeavyMass(image);
      for (int top = 0; top < level.height; top += side) {
        for (int left = 0; left < level.width; left += side) {
          thinning.gather(image, top, left, heavy);
        }
      }
    }
    return thinning.thin;
  }

  /** Returns the least power of two that no more pixels reach than there are blocks. */
  private long leastHeavyMass(int image) {
    int[] byBits = new int[Long.SIZE];
    for (int node = image; node < image + level.pixels; node++) {
      byBits[Long.SIZE - Long.numberOfLeadingZeros(level.mass[node])]++;
    }
    int bits = Long.SIZE - 2;
    int room = level.pixels / (side * side);
    for (; bits > 0 && byBits[bits] <= room; bits--) {
      room -= byBits[bits];
    }
    return 1L << bits;
  }

  private void gather(int image, int top, int left, long heavy) {
    long sum = 0;
    int drawn = image;
    for (int row = top; row < Math.min(level.height, top + side); row++) {
      for (int column = left; column < Math.min(level.width, left + side); column++) {
        int node = image + level.node(row, column);
        long own = level.mass[node];
        if (own >= heavy) {
          thin.mass[node] = own;
        } else if (own > 0) {
          sum += own;
          drawn = random.nextDouble() * (double) sum <= (double) own ? node : drawn;
        }
      }
    }
    thin.mass[drawn] += sum;
  }
}
