package org.dotmark.data.generate;

import java.nio.ByteBuffer;

/**
 * Random numbers from a 256-bit key, by Blackman and Vigna's xoshiro256++. It is spelt out here,
 * with {@link StrictMath}, because no JDK or library promises the same stream in every release.
 */
final class RandomStream {
  private long a;
  private long b;
  private long c;
  private long d;
  private double spareNormal = Double.NaN;

  RandomStream(byte[] key) {
    ByteBuffer words = ByteBuffer.wrap(key);
    a = words.getLong();
    b = words.getLong();
    c = words.getLong();
    d = words.getLong();
  }

  /** Returns a number from 0 up to, but not including, 1. */
  double uniform() {
    long bits = Long.rotateLeft(a + d, 23) + a;
    long shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = Long.rotateLeft(d, 45);
    return (double) (bits >>> 11) * 0x1p-53;
  }

  double uniform(double low, double high) {
    return low + (high - low) * uniform();
  }

  /** Returns a whole number from 0 up to, but not including, a bound. */
  int below(int bound) {
    return (int) (uniform() * bound);
  }

  /** Returns a Poisson count. Above a mean of 100, it is a normal number of that law, rounded. */
  double count(double mean) {
    if (mean > 100) {
      return Math.max(0, Math.rint(mean + Math.sqrt(mean) * normal()));
    }
    double least = StrictMath.exp(-mean);
    int count = 0;
    for (double product = uniform(); product > least; product *= uniform()) {
      count++;
    }
    return count;
  }

  double[] uniforms(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = uniform();
    }
    return values;
  }

  /** Returns a standard normal number, by Marsaglia's polar method. */
  double normal() {
    double spare = spareNormal;
    if (!Double.isNaN(spare)) {
      spareNormal = Double.NaN;
      return spare;
    }
    while (true) {
      double x = uniform(-1, 1);
      double y = uniform(-1, 1);
      double square = x * x + y * y;
      if (square > 0 && square < 1) {
        double factor = Math.sqrt(-2 * StrictMath.log(square) / square);
        spareNormal = y * factor;
        return x * factor;
      }
    }
  }
}
