package org.dotmark.sinkhorn;

import java.util.Arrays;

/**
 * A band of one image's lines, with its scaling and the factor of the Gibbs kernel along those
 * lines. A band is small, so all that an iteration does to it is done while it is in the cache.
 *
 * <p>The kernel's columns are the pixels of the image whose potential it absorbed, and its rows,
 * which sum to 1, are those of the other image. Each method takes this band's values at the start
 * of an array, and leaves there what the other image's bands need next.
 */
final class SinkhornBand {
  /** Beyond this, entries that the kernel left out would matter. */
  private static final double MAX_SCALING = Math.exp(6);

  private final int length;
  private final double[] shares;
  private final double[] logShares;
  private final double[] scaling;
  private final LineKernel kernel;

  /** The whole image's, in which this band starts at {@link #start}. */
  private final double[] potential;

  private final int start;

  SinkhornBand(double[] allShares, double[] potential, int start, int pixels, int length) {
    this.potential = potential;
    this.start = start;
    this.length = length;
    shares = Arrays.copyOfRange(allShares, start, start + pixels);
    logShares = new double[pixels];
    for (int pixel = 0; pixel < pixels; pixel++) {
      logShares[pixel] = Math.log(shares[pixel]);
    }
    scaling = new double[pixels + LineKernel.RUN];
    kernel = new LineKernel(pixels);
  }

  /** Absorbs the potential, and gives its soft transform along these lines. */
  void startAsColumns(double[] values, double epsilon) {
    for (int pixel = 0; pixel < shares.length; pixel++) {
      values[pixel] = potential[start + pixel] + epsilon * logShares[pixel];
    }
    kernel.absorb(values, length, epsilon);
    Arrays.fill(scaling, 1);
  }

  /** Completes the soft c-transform, which becomes the potential, and starts the first product. */
  void startAsRows(double[] values, double epsilon) {
    kernel.absorb(values, length, epsilon);
    for (int pixel = 0; pixel < shares.length; pixel++) {
      potential[start + pixel] = -values[pixel];
    }
    System.arraycopy(shares, 0, scaling, 0, shares.length);
    kernel.applyTransposed(scaling, values);
  }

  /** Completes one product, rescales, and starts the next. Returns the misfit before. */
  double fitColumns(double[] values, double[] product, double overshoot) {
    kernel.applyTransposed(values, product);
    double misfit = rescale(product, overshoot, true);
    kernel.apply(scaling, values);
    return misfit;
  }

  /** Does the same on the other side of the kernel. */
  double fitRows(double[] values, double[] product, double overshoot) {
    kernel.apply(values, product);
    double misfit = rescale(product, overshoot, false);
    kernel.applyTransposed(scaling, values);
    return misfit;
  }

  /** Takes the scaling into the potential. */
  void endAsColumns(double epsilon) {
    for (int pixel = 0; pixel < shares.length; pixel++) {
      potential[start + pixel] += epsilon * Math.log(scaling[pixel]);
    }
  }

  /** Fits the rows exactly, and takes the scaling into the potential. Returns the misfit before. */
  double endAsRows(double[] values, double[] product, double epsilon) {
    kernel.apply(values, product);
    double misfit = rescale(product, 0, false);
    for (int pixel = 0; pixel < shares.length; pixel++) {
      if (shares[pixel] > 0) {
        potential[start + pixel] += epsilon * Math.log(scaling[pixel] / shares[pixel]);
      }
    }
    return misfit;
  }

  /**
   * Fits one marginal, and goes further by a share of the relative change. Measured against the
   * larger of the two masses, that never lowers the dual. Returns the chi-square misfit before.
   */
  private double rescale(double[] product, double overshoot, boolean bounded) {
    double misfit = 0;
    for (int pixel = 0; pixel < shares.length; pixel++) {
      double wanted = shares[pixel];
      if (wanted > 0 && product[pixel] > 0) {
        double held = scaling[pixel] * product[pixel];
        double change = (wanted - held) / (0.5 * (wanted + held + Math.abs(wanted - held)));
        double next = wanted / product[pixel] * (1 + overshoot * change);
        if (bounded && (next > MAX_SCALING || next < 1 / MAX_SCALING)) {
          next = next > 1 ? MAX_SCALING : 1 / MAX_SCALING;
        }
        scaling[pixel] = next;
        misfit += change * (wanted - held);
      }
    }
    return misfit;
  }
}
