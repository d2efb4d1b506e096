package org.dotmark.transport.approximate;

/** The c-transform for the squared Euclidean cost, one axis at a time, in linear time. */
public final class SquaredCTransform {
  private SquaredCTransform() {}

  /**
   * Returns, for every pixel x of the other image, the least |x - y|^2 - potential(y) over the
   * pixels y that have mass in this one.
   */
  public static double[] of(ShareImage image, double[] potential) {
    double[] values = alongLines(image, potential);
    LineBands across = image.transposedBands();
    across.forEach(
        (band, member) -> {
          int end = across.start(band + 1);
          negatedEnvelopes(values, across.start(band), end, across.length());
          for (int pixel = across.start(band); pixel < end; pixel++) {
            values[pixel] = -values[pixel];
          }
        });
    return values;
  }

  /**
   * Returns the transform's mean under the other image's mass, taken while a band is in the cache.
   */
  static double mean(ShareImage image, double[] potential, ShareImage other) {
    double[] values = alongLines(image, potential);
    LineBands across = other.bands;
    return across.sum(
        (band, member) -> {
          negatedEnvelopes(values, across.start(band), across.start(band + 1), other.length);
          return -other.weighted(band, values);
        });
  }

  /** Takes the first axis, and transposes. */
  private static double[] alongLines(ShareImage image, double[] potential) {
    double[] turned = new double[potential.length];
    double[][] buffers = image.bands.buffers(0);
    image.bands.forEach(
        (band, member) -> {
          double[] values = buffers[member];
          int start = image.bands.start(band);
          int pixels = image.bands.pixels(band);
          for (int i = 0; i < pixels; i++) {
            values[i] =
                image.shares[start + i] > 0 ? potential[start + i] : Double.NEGATIVE_INFINITY;
          }
          negatedEnvelopes(values, 0, pixels, image.length);
          image.bands.transpose(band, values, turned);
        });
    return turned;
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
