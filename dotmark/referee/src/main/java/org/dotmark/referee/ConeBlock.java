package org.dotmark.referee;

/** A run of apexes, their bounding box, and a plane below their heights. All is in pixels. */
final class ConeBlock {
  final int from;
  final int to;
  final ConeBlock[] parts;
  private double centreX;
  private double centreY;
  private double halfWidth;
  private double halfHeight;
  private double slopeX;
  private double slopeY;
  private double levelAtCentre;

  ConeBlock(int from, int to, ConeBlock[] parts) {
    this.from = from;
    this.to = to;
    this.parts = parts;
  }

  /** Finds the box and the plane, which {@link #bound} needs. */
  void fit(float[] places, double[] levels) {
    float left = Float.MAX_VALUE;
    float top = Float.MAX_VALUE;
    float right = 0;
    float bottom = 0;
    for (int apex = from; apex < to; apex++) {
      left = Math.min(left, places[2 * apex]);
      right = Math.max(right, places[2 * apex]);
      top = Math.min(top, places[2 * apex + 1]);
      bottom = Math.max(bottom, places[2 * apex + 1]);
    }
    centreX = (left + right) / 2;
    centreY = (top + bottom) / 2;
    halfWidth = right - centreX;
    halfHeight = bottom - centreY;
    double[] slope = slope(places, levels, from, to);
    slopeX = slope[0];
    slopeY = slope[1];
    double level = Double.POSITIVE_INFINITY;
    for (int apex = from; apex < to; apex++) {
      double rise =
          slopeX * (places[2 * apex] - centreX) + slopeY * (places[2 * apex + 1] - centreY);
      level = Math.min(level, levels[apex] - rise);
    }
    levelAtCentre = level;
  }

  /** Returns the least-squares gradient, cut to length 1. */
  private static double[] slope(float[] places, double[] levels, int from, int to) {
    double meanX = 0;
    double meanY = 0;
    for (int apex = from; apex < to; apex++) {
      meanX += places[2 * apex];
      meanY += places[2 * apex + 1];
    }
    meanX /= to - from;
    meanY /= to - from;
    // The ridge keeps the system regular when the apexes lie on one line.
    double xx = 1e-9 * (to - from);
    double yy = xx;
    double xy = 0;
    double xLevel = 0;
    double yLevel = 0;
    for (int apex = from; apex < to; apex++) {
      double x = places[2 * apex] - meanX;
      double y = places[2 * apex + 1] - meanY;
      double level = levels[apex] - levels[from];
      xx += x * x;
      yy += y * y;
      xy += x * y;
      xLevel += x * level;
      yLevel += y * level;
    }
    double determinant = xx * yy - xy * xy;
    double alongX = (xLevel * yy - yLevel * xy) / determinant;
    double alongY = (yLevel * xx - xLevel * xy) / determinant;
    double length = Math.max(1, Math.sqrt(alongX * alongX + alongY * alongY));
    return Double.isFinite(length)
        ? new double[] {alongX / length, alongY / length}
        : new double[2];
  }

  /** Returns a value that none of the block's cones is below at a pixel. */
  double bound(double x, double y) {
    double dx = centreX - x;
    double dy = centreY - y;
    double distance = Math.sqrt(dx * dx + dy * dy);
    // At the centre itself dx and dy are 0, and the level plane is a tangent.
    double inverse = 1 / (distance + Double.MIN_NORMAL);
    return levelAtCentre
        + distance
        - Math.abs(slopeX + dx * inverse) * halfWidth
        - Math.abs(slopeY + dy * inverse) * halfHeight;
  }
}
