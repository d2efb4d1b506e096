package org.dotmark.referee;

import java.math.BigDecimal;
import java.math.BigInteger;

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

  BigInteger value() {
    return BigInteger.valueOf(high).shiftLeft(64).add(new BigInteger(Long.toUnsignedString(low)));
  }

  /** Returns the sum divided by 2^bits, exactly. */
  BigDecimal shiftedRight(int bits) {
    return new BigDecimal(value()).divide(new BigDecimal(BigInteger.ONE.shiftLeft(bits)));
  }
}
