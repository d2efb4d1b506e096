package org.dotmark.data.generate;

/** A bivariate Cauchy density with a random centre and direction. */
final class CauchyDensity {
  private CauchyDensity() {}

  /**
   * As in the originals, the scale ellipse widens from a ridge in image 1 to a disc in image 10.
   */
  static double[] sample(int side, int number, RandomStream random) {
    double centreX = random.uniform(0.2, 0.8);
    double centreY = random.uniform(0.2, 0.8);
    double angle = random.uniform(0, Math.PI);
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    // The paper gives no axes. These follow least-squares fits to the originals.
    double longAxis = 0.72 - 0.02 * number;
    double shortAxis = 0.05 * number;
    double[] density = new double[side * side];
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double x = (column + 0.5) / side - centreX;
        double y = (row + 0.5) / side - centreY;
        double along = (x * cos + y * sin) / longAxis;
        double across = (y * cos - x * sin) / shortAxis;
        double base = 1 + along * along + across * across;
        density[row * side + column] = 1 / (base * Math.sqrt(base));
      }
    }
    return density;
  }
}
