package org.dotmark.referee;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.dotmark.referee.threads.JudgingThreads;

/** An exact sum of masses times costs, in 128 bits: enough for masses that total under 2^63. */
final class WideSum {
  private long high;
  private long low;

  /** Adds a product of two numbers that are not negative. */
  void add(long mass, long cost) {
    long product = mass * cost;
    low += product;
    int carry = Long.compareUnsigned(low, product) < 0 ? 1 : 0;
    high += Math.multiplyHigh(mass, cost) + carry;
  }

  /** Adds the terms of a range of numbers to a sum. */
  @FunctionalInterface
  interface Terms {
    void addTo(WideSum sum, int from, int to);
  }

  /** Sums terms for the numbers below {@code items}. */
  static WideSum of(JudgingThreads threads, int items, int stepsEach, Terms terms) {
    WideSum total = new WideSum();
    for (WideSum part : threads.mapRanges(items, stepsEach, (from, to) -> over(from, to, terms))) {
      total.add(part);
    }
    return total;
  }

  private static WideSum over(int from, int to, Terms terms) {
    WideSum sum = new WideSum();
    terms.addTo(sum, from, to);
    return sum;
  }

  void add(WideSum other) {
    low += other.low;
    high += other.high + (Long.compareUnsigned(low, other.low) < 0 ? 1 : 0);
  }

  BigInteger value() {
    return BigInteger.valueOf(high).shiftLeft(64).add(new BigInteger(Long.toUnsignedString(low)));
  }

  /** Returns the sum divided by 2^bits, exactly. */
  BigDecimal shiftedRight(int bits) {
    return new BigDecimal(value()).divide(new BigDecimal(BigInteger.ONE.shiftLeft(bits)));
  }
}
