package org.dotmark.transport.approximate;

/** The c-transform for the squared Euclidean cost, one axis at a time, in linear time. */
public final class SquaredCTransform {
  private SquaredCTransform() {}

  /**
   * Returns, for every pixel x of the other image, the least |x - y|^2 - potential(y) over the
   * pixels y that have mass in this one.
   */
  public static double[] of(ShareImage image, double[] potential) {
    double[] halfway = alongLines(image, potential);
    double[] transform = new double[halfway.length];
    LineBands across = image.transposedBands();
    across.forEach((band, member) -> finish(across, band, halfway, transform, across.start(band)));
    return transform;
  }

  /** Returns the transform's mean under the other image's mass, and keeps none of its values. */
  static double mean(ShareImage image, double[] potential, ShareImage other) {
    double[] halfway = alongLines(image, potential);
    double[][] buffers = other.bands.buffers(0);
    return other.bands.sum(
        (band, member) -> {
          finish(other.bands, band, halfway, buffers[member], 0);
          return other.weighted(band, buffers[member], 0);
        });
  }

  private static double[] alongLines(ShareImage image, double[] potential) {
    double[] values = new double[potential.length];
    image.bands.forEach(
        (band, member) -> {
          int start = image.bands.start(band);
          int end = image.bands.start(band + 1);
          for (int pixel = start; pixel < end; pixel++) {
            values[pixel] = image.shares[pixel] > 0 ? potential[pixel] : Double.NEGATIVE_INFINITY;
          }
          negatedEnvelopes(values, start, end, image.length);
        });
    return values;
  }

  private static void finish(LineBands across, int band, double[] halfway, double[] into, int at) {
    int end = at + across.pixels(band);
    across.gather(halfway, band, into, at);
    negatedEnvelopes(into, at, end, across.length());
    for (int pixel = at; pixel < end; pixel++) {
      into[pixel] = -into[pixel];
    }
  }

  private static void negatedEnvelopes(double[] values, int from, int to, int length) {
    ParabolaEnvelope envelope = new ParabolaEnvelope(length);
    for (int start = from; start < to; start += length) {
      if (envelope.fit(values, start)) {
        envelope.negated(values, start);
      }
    }
  }
}
