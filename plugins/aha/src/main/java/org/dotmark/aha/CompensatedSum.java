package org.dotmark.aha;

/**
 * A sum that keeps its rounding errors. Near the minimum, a step gains less than a plain sum over
 * all cells would lose.
 */
final class CompensatedSum {
  private double sum;
  private double lost;

  void add(double term) {
    double next = sum + term;
    double taken = next - sum;
    lost += (sum - (next - taken)) + (term - taken);
    sum = next;
  }

  double total() {
    return sum + lost;
  }
}
